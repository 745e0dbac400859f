// Stands before anything that needs an open keyring: creates, imports, fetches or unlocks one, and locks it again.
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useReducer, useState } from "preact/hooks";
import { Keyring } from "../agent/keyring";
import { IDLE_MINUTES, watchIdle } from "../browser/idle";
import { downloadBackup, store, watchers } from "../browser/storage";
import { Form, type Typed, isBusy } from "./form";
import { Back, Field, Link, Step, useLoaded } from "./parts";
import { Create, Import } from "./setup";
import { FromVault } from "./vault/arrive";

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
      if (keyring.isOpen) keyring.lock(`The keyring locked itself after ${IDLE_MINUTES} idle minutes.`);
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

export const useStored = () => useLoaded(async () => ({ stored: await store.read() }), watchers);

interface Props {
  held: Held;
  /** The user says that they have an account, so a new keyring is unlikely to be what they need. */
  returning?: boolean;
  children: (keyring: Keyring) => ComponentChildren;
}

export function Gate({ held: [keyring, hold], returning, children }: Props) {
  if (keyring?.isOpen) return <>{children(keyring)}</>;
  return <Closed onOpen={hold} returning={returning} because={keyring?.lockedBecause} />;
}

function Closed({ onOpen, returning, because }: { onOpen: Held[1]; returning?: boolean; because?: string }) {
  const { value, error } = useStored();
  const [view, setView] = useState<"help" | "import" | "create" | "fetch" | "recover">();
  const back = <Back onClick={() => setView(undefined)} />;
  const vaultLink = <Link onClick={() => setView("fetch")}>Fetch from a vault</Link>;
  if (view === "fetch" || view === "recover") {
    return <FromVault way={view} onOpen={onOpen} onBack={() => setView(undefined)} />;
  }
  if (error) {
    // A borrowed keyring needs no storage.
    return (
      <>
        <Notice tone="bad">{explainToUser(error)}</Notice>
        <div class="links">{vaultLink}</div>
      </>
    );
  }
  if (!value) return null;
  const replacing = value.stored !== undefined;
  const importLink = <Link onClick={() => setView("import")}>Import a keyring</Link>;

  if (view === "import")
    return (
      <>
        <Import replacing={replacing} onOpen={onOpen} />
        {back}
      </>
    );
  if (view === "create")
    return (
      <>
        <Create replacing={replacing} onOpen={onOpen} />
        {back}
      </>
    );
  if (!replacing) {
    const ways = (
      <div class="links">
        {vaultLink}
        {importLink}
      </div>
    );
    return (
      <>
        {because && <Notice>{because}</Notice>}
        {returning && (
          <Notice>
            This browser has no keyring yet. If you signed up on another device, bring its keyring here: a new one will
            not open that account.{ways}
          </Notice>
        )}
        <Create replacing={false} onOpen={onOpen} />
        {!returning && ways}
      </>
    );
  }
  if (view === "help") {
    return (
      <>
        <Step>Forgotten passphrase</Step>
        <p>If your keyring is in a vault, its recovery sheet brings the passphrase back.</p>
        <button class="primary" onClick={() => setView("recover")}>
          Recover from a vault
        </button>
        <p>
          Otherwise nobody can reset it. You can start a new keyring, then ask each site for an invitation, which gives
          your account a new key.
        </p>
        <button onClick={() => setView("create")}>Start a new keyring</button>
        <Form action="Download this one, locked" look="plain" task={() => downloadBackup()} />
        {back}
      </>
    );
  }
  const unlock = async (typed: Typed) => onOpen(await Keyring.unlock(store, typed("passphrase")));
  return (
    <>
      {because && <Notice>{because}</Notice>}
      <Form action="Unlock" task={unlock}>
        <Field
          label="Passphrase"
          name="passphrase"
          type="password"
          autocomplete="current-password"
          first
          hint={`It opens your keyring, and never leaves this browser. Type it only at ${location.host}.`}
        />
      </Form>
      <div class="links">
        <Link onClick={() => setView("help")}>Forgot it?</Link>
        {vaultLink}
        {importLink}
      </div>
    </>
  );
}
