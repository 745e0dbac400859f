// A form that runs one task at a time, shows its progress and explains its failure.
import { fieldText, useTask } from "@halfkey/shared-ui/form";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Progress, watchers } from "../agent/background";
import { Withdrawn } from "../browser/passkey";
import type { Parent } from "./parts";

/** The text of a field, or of the button that was pressed; "" if there is none, or it is not ticked. */
export type Typed = (name: string) => string;

let running = 0;
export const isBusy = () => running > 0;

/** Keeps the page from locking itself. Returns the way to stop. */
export function beBusy(): () => void {
  running++;
  return () => {
    running--;
  };
}

export type Look = "primary" | "plain" | "danger" | "link";

const explain = (error: unknown) => (error instanceof Withdrawn ? undefined : explainToUser(error));

interface Props extends Parent {
  /** The button's text. Without it, the children bring their own buttons. */
  action?: string;
  look?: Look;
  /** Runs the task as soon as the form appears. */
  atOnce?: boolean;
  /** Shown until the task first runs. */
  problem?: string;
  task: (typed: Typed, data: FormData) => void | Promise<void>;
}

export function Form({ action, look = "primary", atOnce, task, children, ...given }: Props) {
  const { busy, problem, start } = useTask(explain, given.problem);
  const form = useRef<HTMLFormElement>(null);

  async function run(submitter?: HTMLElement | null) {
    if (!form.current) return;
    const data = new FormData(form.current, submitter);
    await start(async () => {
      const release = beBusy();
      try {
        await task((name) => fieldText(data, name), data);
      } finally {
        release();
      }
    });
  }

  useEffect(() => {
    if (atOnce) void run();
  }, []);
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    void run(event.submitter);
  };
  return (
    <form ref={form} onSubmit={submit}>
      {children}
      {problem && <Notice tone="bad">{problem}</Notice>}
      {action && (
        <button class={look} aria-disabled={busy}>
          {action}
        </button>
      )}
      {busy && look !== "link" && <Working />}
    </form>
  );
}

function Working() {
  const [progress, setProgress] = useState<Progress>();
  useLayoutEffect(() => {
    watchers.add(setProgress);
    return () => watchers.delete(setProgress);
  }, []);
  const doing = progress?.doing ?? t("One moment…");
  return (
    <div>
      <progress key={progress?.share === undefined} aria-label={t("Progress")} value={progress?.share} />
      <p class="quiet" role="status">
        {doing}
      </p>
    </div>
  );
}
