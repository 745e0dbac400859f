// The keyring that a page has open, and when it locks again.
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useReducer, useState } from "preact/hooks";
import type { Keyring } from "../agent/keyring";
import { IDLE_MINUTES, watchIdle } from "../browser/idle";
import { kept, watchers } from "../browser/storage";
import { isBusy } from "./form";
import { useLoaded } from "./parts";

/** The keyring that this page has opened, if any, and the way to open another. It may since have locked. */
export type Held = [keyring: Keyring | undefined, hold: (keyring: Keyring) => void];

export function useKeyring(): Held {
  const [keyring, hold] = useState<Keyring>();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    if (!keyring) return;
    const changed = () => redraw(undefined);
    // A failure here shows at the next use, which reads again.
    const reload = () => void (keyring.isOpen && keyring.reload().catch(() => undefined));
    const lock = () => keyring.lock();
    const stopWatching = watchIdle(isBusy, () => {
      if (keyring.isOpen)
        keyring.lock(t("This page locked itself after {minutes} idle minutes.", { minutes: IDLE_MINUTES }));
    });
    keyring.watchers.add(changed);
    watchers.add(reload);
    // The Back button can revive a page with its memory.
    addEventListener("pagehide", lock);
    return () => {
      keyring.watchers.delete(changed);
      watchers.delete(reload);
      removeEventListener("pagehide", lock);
      stopWatching();
      lock();
    };
  }, [keyring]);
  return [keyring, hold];
}

/** A browser that refuses storage keeps none. */
export const useKept = () => useLoaded(() => kept().catch(() => []), watchers).value;
