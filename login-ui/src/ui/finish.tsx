// What follows a keyring login: the end of its sync, and whatever the user must read before going on.
import { isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { useLayoutEffect, useState } from "preact/hooks";
import { downloadBackup } from "../browser/storage";
import { type Synced, trySync } from "../browser/vault";
import type { Entered } from "./account";
import { Form } from "./form";
import { Step } from "./parts";
import { Moves } from "./vault/parts";

interface Props {
  entered: Entered;
  /** The user has nothing more to read, but the sync goes on. */
  onLinger?: () => void;
  /** How long the sync may then put off `onLeave`. Without it, until it ends. */
  patienceMs?: number;
  onLeave: () => void;
}

export function Finish({ entered, onLinger, patienceMs, onLeave }: Props) {
  const { keyring, enrolled, unsaved, syncing } = entered;
  const [synced, setSynced] = useState<Synced | undefined>(syncing ? undefined : { moved: [] });
  const [isGoing, setGoing] = useState(!enrolled && !unsaved);
  const [backedUp, setBackedUp] = useState(false);
  const isOnlyCopy = enrolled && keyring.isBorrowed;

  useLayoutEffect(() => {
    void syncing?.then((result) => {
      // A vault that is out of reach mends itself. One that refuses the token never will.
      const needsUser = isRefusal(result.error, "unauthenticated") || (isOnlyCopy && result.error !== undefined);
      if (needsUser || result.moved.length > 0) setGoing(false);
      setSynced(result);
    });
  }, []);
  useLayoutEffect(() => {
    // It stays open only while the user can try the vault again.
    if (synced && !synced.error) keyring.lock();
    if (!isGoing) return;
    const leave = () => {
      keyring.lock();
      onLeave();
    };
    if (synced) leave();
    else onLinger?.();
    if (synced || !patienceMs || isOnlyCopy) return;
    const timer = setTimeout(leave, patienceMs);
    return () => clearTimeout(timer);
  }, [synced, isGoing]);

  const hasFailed = synced?.error !== undefined;
  const needsBackup = enrolled && (!entered.isLinked || hasFailed);
  const backUp = async () => {
    await downloadBackup(keyring.store);
    setBackedUp(true);
  };
  return (
    <>
      <Step>{needsBackup ? "You are in. Now keep a backup" : "You are in"}</Step>
      {unsaved && (
        <Notice tone="warn">
          This browser could not update your keyring. Your key still works, and the next login will try again.
        </Notice>
      )}
      {!synced && <p role="status">Saving your key in the vault…{isOnlyCopy && " Keep this page open."}</p>}
      {syncing && synced && !hasFailed && <Notice tone="good">Your key is saved in the vault.</Notice>}
      {synced && <Moves moved={synced.moved} />}
      {hasFailed && (
        <Form action="Try the vault again" look="plain" task={async () => setSynced(await trySync(keyring))}>
          <Notice tone="warn">
            The vault was not updated. {explainToUser(synced.error)}{" "}
            {isOnlyCopy && <strong>If you leave now, the key to your new account is lost.</strong>}
          </Notice>
        </Form>
      )}
      {needsBackup && (
        <>
          <p>
            Your new key is only in this browser. If its data is cleared, or the device is lost, a backup is your way
            back in. The file opens only with your passphrase.
          </p>
          <Form action="Download a backup" look={backedUp ? "plain" : "primary"} task={backUp} />
          {!entered.isLinked && (
            <p class="quiet">
              Or{" "}
              <a href="/#vault" target="_blank">
                create a vault
              </a>
              , which backs up each new key by itself.
            </p>
          )}
        </>
      )}
      {!isGoing && (
        <button class={needsBackup && !backedUp ? "plain" : "primary"} onClick={() => setGoing(true)}>
          Continue
        </button>
      )}
    </>
  );
}
