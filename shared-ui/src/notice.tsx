import type { ComponentChildren } from "preact";

export type Tone = "good" | "info" | "warn" | "bad" | "plain";

interface Props {
  tone?: Tone;
  /** How a screen reader announces the notice. By default bad news interrupts, and good news waits its turn. */
  announce?: "alert" | "status" | false;
  children?: ComponentChildren;
}

const ANNOUNCED: Partial<Record<Tone, "alert" | "status">> = { bad: "alert", good: "status" };

/** A failure, a warning or a result, set apart from the page. Each front end styles the class `notice`. */
export function Notice({ tone, announce = tone && ANNOUNCED[tone], children }: Props) {
  return (
    <div class={`notice ${tone ?? ""}`} role={announce || undefined}>
      {children}
    </div>
  );
}
