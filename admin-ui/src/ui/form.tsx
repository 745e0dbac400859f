import { fieldText, useTask } from "@halfkey/shared-ui/form";
import { explainToMember } from "@halfkey/shared-ui/messages";
import { type ComponentChildren, type JSX, createContext } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import { Cancelled } from "../api/client";
import { Notice } from "./parts";

/** What a form held when it was sent. */
export class Values {
  constructor(private readonly data: FormData) {}

  /** As typed, for a password. */
  exact(name: string): string {
    return fieldText(this.data, name);
  }

  text(name: string): string {
    return this.exact(name).trim();
  }

  /** Addresses, split at white space and at a comma that ends one. */
  addresses(name: string): string[] {
    return this.text(name)
      .split(/[,;]?\s+|[,;]$|[,;](?=https?:)/i)
      .filter(Boolean);
  }

  /** The lines that are not blank. */
  lines(name: string): string[] {
    return this.text(name)
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  }

  /** Undefined if it was left blank. */
  number(name: string): number | undefined {
    return this.text(name) ? Number(this.text(name)) : undefined;
  }

  checked(name: string): boolean {
    return this.data.has(name);
  }

  file(name: string): File | undefined {
    const value = this.data.get(name);
    return value instanceof File ? value : undefined;
  }
}

export interface FormProps {
  /** The button's words. Without any, the form only shows its values. */
  action: string | false;
  run: (values: Values) => Promise<unknown>;
  danger?: boolean;
  disabled?: boolean;
  /** More buttons. */
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

const explain = (error: unknown) => (error instanceof Cancelled ? undefined : explainToMember(error));

/** What the broker has against one field. */
const FaultContext = createContext<{ name: string; text: string } | undefined>(undefined);

/** The broker names what it refuses, as in "email: must…" or "groups[2]: must…". The form may have that field. */
function faultIn(form: HTMLFormElement | null, problem = "") {
  const [, name = "", index, rule = ""] = /^(\w+)(?:\[(\d+)\])?: (.+)$/s.exec(problem) ?? [];
  const control = form?.elements.namedItem(name);
  if (!(control instanceof HTMLElement)) return undefined;
  // Most rules lack a subject, which the field stood for.
  const isBare = /^(must|is|has|does|did|needs) /.test(rule);
  const text = index ? `Entry ${Number(index) + 1}${isBare ? "" : ":"} ${rule}` : isBare ? `This ${rule}` : rule;
  return { name, control, text: text.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, ".") };
}

/** A field under `More` cannot take the focus, or show its fault, while that is closed. */
const disclose = (control: Element) => control.closest("details")?.setAttribute("open", "");

/** Runs once at a time. After a failure it shows the cause, and keeps what was typed. */
export function Form({ action, run, danger, disabled, beside, children }: FormProps) {
  const { busy, problem, start } = useTask(explain);
  const form = useRef<HTMLFormElement>(null);
  const fault = faultIn(form.current, problem);
  useEffect(() => {
    if (fault) disclose(fault.control);
    fault?.control.focus();
    if (problem) form.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  return (
    <form
      ref={form}
      class="stack"
      aria-busy={busy}
      onInvalidCapture={(event) => disclose(event.target as Element)}
      onSubmit={(event) => {
        event.preventDefault();
        const values = new Values(new FormData(event.currentTarget));
        void start(() => run(values));
      }}
    >
      {children && (
        <fieldset class="stack" disabled={!action}>
          <FaultContext.Provider value={fault}>{children}</FaultContext.Provider>
        </fieldset>
      )}
      {problem && !fault && (
        <Notice tone="bad" alert>
          {problem}
        </Notice>
      )}
      {action && (
        <div class="row">
          <button type="submit" class={danger ? "primary danger" : "primary"} disabled={disabled} aria-disabled={busy}>
            {busy ? "Working…" : action}
          </button>
          {beside}
        </div>
      )}
    </form>
  );
}

/** Fields that few people need. They are sent with the form, also while they are out of sight. */
export function More({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <details>
      <summary>{label}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}

interface Labelled {
  label: string;
  hint?: ComponentChildren;
}

type Control = (link: { id: string; "aria-describedby"?: string; "aria-invalid"?: true }) => ComponentChildren;

/** Not `useId`, which starts again in each dialog, and so would tie its labels to the page's fields. */
let fields = 0;

interface FieldProps extends Labelled {
  name: unknown;
  control: Control;
  kind?: "field" | "check";
}

function Field({ label, hint, name, control, kind = "field" }: FieldProps) {
  const [id] = useState(() => `field-${++fields}`);
  const refused = useContext(FaultContext);
  const fault = refused && refused.name === name ? refused.text : undefined;
  const element = control(
    fault
      ? { id, "aria-describedby": `${id}-fault`, "aria-invalid": true }
      : { id, "aria-describedby": hint ? `${id}-hint` : undefined },
  );
  return (
    <div class={kind}>
      {kind === "check" && element}
      <label for={id}>{label}</label>
      {kind === "field" && element}
      {fault && (
        <small id={`${id}-fault`} class="fault" role="alert">
          {fault}
        </small>
      )}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function Input({ label, hint, ...rest }: Labelled & JSX.IntrinsicElements["input"]) {
  return (
    <Field {...{ label, hint }} name={rest.name} control={(link) => <input autocomplete="off" {...link} {...rest} />} />
  );
}

export function Check({ label, hint, ...rest }: Labelled & JSX.IntrinsicElements["input"]) {
  return (
    <Field
      kind="check"
      {...{ label, hint }}
      name={rest.name}
      control={(link) => <input type="checkbox" {...link} {...rest} />}
    />
  );
}

export function Lines({ label, hint, ...rest }: Labelled & JSX.IntrinsicElements["textarea"]) {
  return (
    <Field
      {...{ label, hint }}
      name={rest.name}
      control={(link) => <textarea rows={3} spellcheck={false} {...link} {...rest} />}
    />
  );
}

interface SelectProps<T extends string> extends Labelled {
  name?: string;
  options: Partial<Record<T, string>>;
  initial?: T;
  /** For a caller that keeps the choice itself. */
  value?: T;
  onChange?: (value: T) => void;
}

export function Select<T extends string>({ label, hint, name, options, initial, value, onChange }: SelectProps<T>) {
  const [own, setOwn] = useState(initial ?? Object.keys(options)[0]);
  function choose(chosen: string) {
    setOwn(chosen);
    onChange?.(chosen as T);
  }
  const control: Control = (link) => (
    <select {...link} name={name} value={value ?? own} onChange={(event) => choose(event.currentTarget.value)}>
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {String(text)}
        </option>
      ))}
    </select>
  );
  return <Field {...{ label, hint, name, control }} />;
}
