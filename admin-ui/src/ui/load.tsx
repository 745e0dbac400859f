// Everything that a view reads comes through here, and so has a loading and an error state.
import { Refusal } from "@halfkey/shared-ui/errors";
import { type Loaded, keepLoaded } from "@halfkey/shared-ui/load";
import { explainToMember } from "@halfkey/shared-ui/messages";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Notice } from "./parts";

const readers = new Set<() => void>();

/** Has everything on screen read again. What it shows stays until the answer comes. */
export function refresh(): void {
  for (const reader of readers) reader();
}

/** Runs `read` whenever `inputs` change. An answer to earlier inputs is never returned. */
export function useLoad<T>(read: () => Promise<T>, inputs: unknown[]): Loaded<T> {
  const key = JSON.stringify(inputs);
  const [state, setState] = useState<Loaded<T> & { key?: string }>({});
  useEffect(() => keepLoaded(read, (loaded) => setState({ key, ...loaded }), readers), [key]);
  return state.key === key ? state : {};
}

/** `value`, once it has stopped changing. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 250);
    return () => clearTimeout(timer);
  }, [JSON.stringify(value)]);
  return settled;
}

/**
 * While `isWanted`, calls `look` every few seconds. Each look counts as use of the session, so it pauses after ten
 * minutes, and then returns the way to go on.
 */
export function useWatch(isWanted: boolean, look: () => void): (() => void) | undefined {
  const [isPaused, setPaused] = useState(false);
  useEffect(() => {
    if (!isWanted || isPaused) return;
    const until = Date.now() + 10 * 60_000;
    const timer = setInterval(() => {
      if (Date.now() > until) setPaused(true);
      else if (!document.hidden) look();
    }, 2000);
    return () => clearInterval(timer);
  }, [isWanted, isPaused]);
  return isPaused ? () => setPaused(false) : undefined;
}

export function Loading() {
  return (
    <div class="loading" role="status">
      <span class="unseen">Loading</span>
      <i />
      <i />
      <i />
    </div>
  );
}

export function Await<T>({ loaded, children }: { loaded: Loaded<T>; children: (value: T) => ComponentChildren }) {
  if (loaded.error === undefined) return loaded.value === undefined ? <Loading /> : <>{children(loaded.value)}</>;
  const isFinal = loaded.error instanceof Refusal && [400, 403, 404].includes(loaded.error.status);
  return (
    <Notice tone="bad" alert>
      <div class="heading">
        <span>{explainToMember(loaded.error)}</span>
        {!isFinal && (
          <button type="button" onClick={refresh}>
            Try again
          </button>
        )}
      </div>
    </Notice>
  );
}
