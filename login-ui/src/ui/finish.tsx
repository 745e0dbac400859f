// What follows a keyring login: the end of its sync, whatever the user must read, an address, and a second way in.
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import type { Keyring } from "../agent/keyring";
import { isShutOut } from "../agent/vault/linked";
import { hasNoVault } from "../agent/vault/unlockers";
import { hasPasskeys } from "../browser/passkey";
import { downloadBackup } from "../browser/storage";
import { type Synced, trySync } from "../browser/vault";
import { AskAddress, addressDue } from "./address/ask";
import type { Entered } from "./enter";
import { Form, beBusy } from "./form";
import { NewCode } from "./manage/code";
import { AddPasskey } from "./manage/ways";
import { Step } from "./parts";
import { Dropped, Moves } from "./vault/parts";

/** The pauses before a sign-up tries its vault again by itself. */
const RETRY_SECONDS = [2, 5, 15, 30, 60];

interface Props {
  entered: Entered;
  /** The site, if this login may ask for an address. */
  asksAt?: Descriptor;
  /** The page goes on with the keyring, so it is not locked, and nothing is offered. */
  staysOpen?: boolean;
  /** Nothing is left that the site must wait for, though this page stays. */
  onLinger?: () => void;
  /** How long a login's sync may put off `onLeave`. Without it, until it ends. A sign-up always waits. */
  patienceMs?: number;
  onLeave: () => void;
}

/** A second way in after a first sign-up, or a passkey for somebody who had to use their code. */
function offerFor({ keyring, enrolled }: Entered): "code" | "passkey" | undefined {
  if (!keyring.isOpen) return undefined;
  if (keyring.isOpenedByCode) return hasPasskeys() && !keyring.isBorrowed ? "passkey" : undefined;
  const { unlockers, slots } = keyring.contents;
  return enrolled && unlockers?.length === 1 && slots.length === 1 ? "code" : undefined;
}

export function Finish({ entered, asksAt, staysOpen, onLinger, patienceMs, onLeave }: Props) {
  const { keyring, enrolled, isAgain, unsaved, syncing } = entered;
  const [link] = useState(keyring.isOpen ? keyring.contents.vault : undefined);
  const [offer] = useState(() => (staysOpen ? undefined : offerFor(entered)));
  const [due, setDue] = useState(asksAt && addressDue(asksAt, entered));
  const [synced, setSynced] = useState<Synced | undefined>(syncing ? undefined : { moved: [] });
  const [tries, setTries] = useState(0);
  const [hasRead, setRead] = useState(false);
  const error = synced?.error;
  const hasNone = !link || hasNoVault(link, error);
  const isOnlyCopy = enrolled && (hasNone || error !== undefined);
  // After a login, a vault that is out of reach mends itself. One that has shut this device out never will.
  const hasNews = unsaved || keyring.hasDropped || isOnlyCopy || isShutOut(error) || !!synced?.moved.length;
  const isSettled = (hasRead || !hasNews) && (!!synced || !enrolled);
  const again = async () => {
    setSynced(await trySync(keyring));
    setTries(tries + 1);
  };
  const leave = () => {
    if (!staysOpen) keyring.lock();
    onLeave();
  };

  useLayoutEffect(() => void syncing?.then(setSynced), []);
  useLayoutEffect(() => {
    if (!isSettled || due === "required") return;
    // The keyring may have locked itself while the user looked for the mail.
    const hasMore = due ?? (keyring.isOpen && offer);
    if (synced && !hasMore) leave();
    else onLinger?.();
    if (synced || hasMore || !patienceMs) return;
    const timer = setTimeout(leave, patienceMs);
    return () => clearTimeout(timer);
  }, [synced, isSettled, due]);
  const isRetrying = isOnlyCopy && !hasNone && !isShutOut(error) && !hasRead;
  useLayoutEffect(() => {
    if (!isRetrying) return;
    const retry = () => void again();
    const seconds = RETRY_SECONDS[tries];
    const timer = seconds && setTimeout(retry, seconds * 1000);
    addEventListener("online", retry);
    // Locking would end the tries, and this screen shows nothing but the way to finish.
    const release = beBusy();
    return () => {
      release();
      clearTimeout(timer);
      removeEventListener("online", retry);
    };
  }, [isRetrying, tries]);

  if (isSettled && due && asksAt)
    return <AskAddress descriptor={asksAt} login={entered} onDone={() => setDue(undefined)} />;
  if (isSettled && offer && keyring.isOpen) return <Offer keyring={keyring} offer={offer} onDone={leave} />;
  const isUnfinished = enrolled && !hasNone && (!synced || error !== undefined);
  const unfinished = isAgain ? t("Your new key is only in this browser so far") : t("Your sign-up is not finished yet");
  return (
    <>
      <Step key={isUnfinished}>
        {isUnfinished ? unfinished : due === "required" ? t("One more step") : t("You are in")}
      </Step>
      {unsaved && (
        <Notice tone="warn">
          {t("This browser could not update your keys. Your key still works, and the next login will try again.")}
        </Notice>
      )}
      {!synced && <p role="status">{t("Saving your key, so that your other devices can use it…")}</p>}
      <Dropped keyring={keyring} />
      {synced && <Moves moved={synced.moved} />}
      {error !== undefined && !hasNone && (
        <Notice tone="warn" announce="alert">
          {enrolled && `${t("Your new key could not be saved for your other devices.")} `}
          {explainToUser(error)}
        </Notice>
      )}
      {isRetrying && <Form action={t("Try again")} task={again} />}
      {isOnlyCopy && (
        <OnlyCopy keyring={keyring} isUrgent={!isRetrying} hasNone={hasNone && !!link} offersVault={!link} />
      )}
      {(hasNews || (isSettled && offer)) && (
        <button onClick={isSettled ? leave : () => setRead(true)}>
          {isRetrying ? t("Continue anyway") : t("Continue")}
        </button>
      )}
    </>
  );
}

function OnlyCopy({ keyring, ...is }: { keyring: Keyring; isUrgent: boolean; hasNone: boolean; offersVault: boolean }) {
  return (
    <>
      {is.hasNone && (
        <Notice tone="warn">
          {t(
            "This login service is not keeping a copy of your keys, so a passkey alone will not bring them to another device.",
          )}
        </Notice>
      )}
      <p>
        {keyring.isBorrowed ? (
          <strong>{t("This browser keeps nothing. If you leave now without a backup, your new key is lost.")}</strong>
        ) : (
          t(
            "Your new key is only in this browser. If its data is cleared, or this is a private window, a backup file is your way back in. Only your passkey, passphrase or recovery code opens it.",
          )
        )}
      </p>
      <Form
        action={t("Download a backup")}
        look={is.isUrgent ? "primary" : "plain"}
        task={() => downloadBackup(keyring.store)}
      />
      {is.offersVault && (
        <a href="/#vault" target="_blank">
          {t("Or create a vault, which backs up each new key by itself")}
        </a>
      )}
    </>
  );
}

function Offer({ keyring, offer, onDone }: { keyring: Keyring; offer: "code" | "passkey"; onDone: () => void }) {
  return offer === "code" ? (
    <NewCode keyring={keyring} onDone={onDone} isOffer />
  ) : (
    <AddPasskey keyring={keyring} onDone={onDone} isOffer />
  );
}
