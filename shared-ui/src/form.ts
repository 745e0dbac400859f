import { useRef, useState } from "preact/hooks";

/** The text of a field as it was typed, or "" if the form sent none. */
export function fieldText(data: FormData, name: string): string {
  const value = data.get(name);
  return typeof value === "string" ? value : "";
}

/** Runs a form's task, one at a time. `problem` is `initial` at first, and then the explanation of a failure. */
export function useTask(explain: (error: unknown) => string | undefined, initial?: string) {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState(initial);
  // State changes only at the next render, too late for a double click.
  const started = useRef(false);

  async function start(task: () => Promise<unknown>): Promise<void> {
    if (started.current) return;
    started.current = true;
    setBusy(true);
    setProblem(undefined);
    try {
      await task();
    } catch (error) {
      setProblem(explain(error));
    } finally {
      started.current = false;
      setBusy(false);
    }
  }
  return { busy, problem, start };
}
