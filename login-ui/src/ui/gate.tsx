// Stands before anything that needs an open keyring. Passkeys come first, and every screen leads to the other ways in.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import type { Keyring } from "../agent/keyring";
import { Unlocker } from "../agent/unlocker";
import { recoveryCode } from "../agent/vault/typed";
import { isFor, openBy, unlock } from "../browser/opening";
import { hasPasskeys } from "../browser/passkey";
import { type Kept, downloadBackup, storeOf } from "../browser/storage";
import { Form, type Typed } from "./form";
import { type Held, useKept } from "./held";
import { Back, Field, Link, Step, orRecover } from "./parts";
import { Autofill, IAmNew, UsePasskey } from "./passkey";
import { Create, Import, type OnOpen } from "./setup";
import { FromVault } from "./vault/arrive";
import { Borrowed } from "./vault/parts";

interface Props {
  held: Held;
  /** "rekey" is for a new key to an account that exists, whose owner is not new and may have lost the passkey. */
  purpose: "login" | "signup" | "rekey" | "manage";
  /** The site whose login this is. */
  site?: Descriptor;
  /** The site has passwords too, so a visitor without keys here is not prompted for a passkey unasked. */
  hasPasswords?: boolean;
  /** Turns a login into a sign-up. Without it, a login does not offer to make a passkey. */
  onNew?: () => void;
  children: (keyring: Keyring) => ComponentChildren;
}

export function Gate({ held: [keyring, hold], children, ...props }: Props) {
  const kept = useKept();
  if (keyring?.isOpen) return <>{children(keyring)}</>;
  if (!kept) return null;
  return (
    <>
      {keyring?.lockedBecause && <Notice>{keyring.lockedBecause}</Notice>}
      <Closed {...props} kept={kept} last={keyring} onOpen={hold} />
    </>
  );
}

type View = "passkey" | "passphrase" | "create" | "code" | "forgot" | "import" | "fetch" | "recover";
type ClosedProps = Omit<Props, "held" | "children"> & { kept: Kept[]; last?: Keyring; onOpen: OnOpen };

function Closed({ purpose, site, hasPasswords, onNew, kept, last, onOpen }: ClosedProps) {
  const [chosen, choose] = useState<{ view?: View; why?: string }>();
  const [isBorrowed, setBorrowed] = useState(!!last?.isBorrowed);
  const knowsPasskey = kept.some((it) => isFor(it, "passkey"));
  const typedFor = kept.find((it) => isFor(it, "passphrase"));
  const usual = hasPasskeys() && (knowsPasskey || !typedFor) ? "passkey" : typedFor ? "passphrase" : "create";
  const view = chosen?.view ?? usual;
  const to = (view: View, words: string) => <Link onClick={() => choose({ view })}>{words}</Link>;
  const back = view !== usual && <Back onClick={() => choose({})} />;
  const host = location.hostname;
  const borrowing = { isBorrowed, onBorrowed: setBorrowed };
  const fromElsewhere = (
    <>
      {to("code", t("Use a recovery code"))}
      {to("fetch", t("Fetch from a vault"))}
      {!isBorrowed && to("import", t("Import a backup file"))}
    </>
  );

  if (view === "fetch" || view === "recover")
    return <FromVault way={view} startsBorrowed={isBorrowed} onOpen={onOpen} onBack={() => choose({})} />;
  if (view === "import") {
    return (
      <>
        <Import onOpen={onOpen} />
        {back}
      </>
    );
  }
  if (view === "code") {
    const task = async (typed: Typed) =>
      onOpen(await openBy(await Unlocker.ofCode(recoveryCode(typed("code"))), isBorrowed));
    return (
      <>
        <Form action={t("Continue")} task={task}>
          <h2>{t("Use a recovery code")}</h2>
          <Field label={t("Recovery code")} name="code" hint={t("Type it only at {host}.", { host })} first />
          <Borrowed {...borrowing} />
        </Form>
        <div class="links">{to("recover", t("My sheet also has a vault number"))}</div>
        <p class="quiet">
          {t("If you have no way in left, ask each site for an invitation. It gives your account a new key.")}{" "}
          {orRecover(site)}
        </p>
        {back}
      </>
    );
  }
  if (view === "forgot" && typedFor) {
    return (
      <>
        <Step>{t("Forgotten passphrase")}</Step>
        <p>{t("A recovery code opens your keyring without it, and so does a vault's recovery sheet.")}</p>
        <button class="primary" onClick={() => choose({ view: "code" })}>
          {t("Use a recovery code")}
        </button>
        <button onClick={() => choose({ view: "recover" })}>{t("Recover from a vault")}</button>
        <p>
          {t(
            "Otherwise nobody can reset it. You can start a new keyring, then ask each site for an invitation, which gives your account a new key.",
          )}{" "}
          {orRecover(site)}
        </p>
        <button onClick={() => choose({ view: hasPasskeys() ? "passkey" : "create" })}>
          {t("Start a new keyring")}
        </button>
        {hasPasskeys() && (
          <button onClick={() => choose({ view: "create" })}>{t("Start one with a new passphrase")}</button>
        )}
        <Form action={t("Download this one, locked")} look="plain" task={() => downloadBackup(storeOf(typedFor.id))} />
        {back}
      </>
    );
  }
  if (view === "passphrase" && typedFor) {
    return (
      <>
        <Form action={t("Unlock")} task={async (typed) => onOpen(await unlock(typed("passphrase")))}>
          <Field
            label={t("Passphrase")}
            name="passphrase"
            type="password"
            autocomplete="current-password webauthn"
            first
            hint={t("It opens your keyring, and never leaves this browser. Type it only at {host}.", {
              host: location.host,
            })}
          />
        </Form>
        <Autofill onOpen={onOpen} />
        <div class="links">
          {to("forgot", t("Forgot it?"))}
          {hasPasskeys() && to("passkey", t("Use a passkey"))}
          {fromElsewhere}
        </div>
      </>
    );
  }
  if (view !== "passkey") {
    return (
      <>
        {chosen?.why && (
          <Notice tone="warn" announce="alert">
            {chosen.why} {t("Choose a passphrase instead, or go back and try another device.")}
          </Notice>
        )}
        {!hasPasskeys() && (
          <Notice>
            {t(
              "Passkeys do not work in this browser, or at this address. If you have one, use another browser or your recovery code.",
            )}
          </Notice>
        )}
        {purpose === "login" && kept.length === 0 && (
          <Notice>
            {t(
              "This browser has no keyring yet. If you signed up on another device, bring its keyring here: a new one will not open that account.",
            )}
          </Notice>
        )}
        {purpose === "login" && <div class="links">{fromElsewhere}</div>}
        <Create hasOthers={kept.length > 0} onOpen={onOpen} />
        {purpose !== "login" && <div class="links">{fromElsewhere}</div>}
        {back}
      </>
    );
  }

  const isRekey = purpose === "rekey";
  const leadsWithNew = (purpose === "signup" || isRekey) && !knowsPasskey;
  const iAmNew = (purpose !== "login" || onNew) && !isBorrowed && (
    <IAmNew
      action={isRekey ? t("Create a new passkey") : undefined}
      look={leadsWithNew ? "primary" : "plain"}
      onOpen={(keyring) => {
        onNew?.();
        onOpen(keyring);
      }}
      onNoSecret={(why) => {
        onNew?.();
        choose({ view: "create", why });
      }}
    />
  );
  const actions = {
    login: t("Log in with a passkey"),
    signup: t("Sign up with your passkey"),
    rekey: t("Use your passkey"),
    manage: t("Open with a passkey"),
  };
  return (
    <>
      {leadsWithNew && (
        <p>
          {t(
            "A passkey lets you in with your fingerprint, face or screen lock. One passkey serves every site that logs in through {host}.",
            { host },
          )}
        </p>
      )}
      {leadsWithNew && iAmNew}
      <UsePasskey
        key="use"
        action={leadsWithNew ? t("I have a passkey for {host}", { host }) : actions[purpose]}
        look={leadsWithNew ? "plain" : "primary"}
        atOnce={purpose === "login" && !last && !chosen && (knowsPasskey || !hasPasswords)}
        isBorrowed={isBorrowed}
        onOpen={onOpen}
      />
      {!leadsWithNew && (isRekey || !knowsPasskey) && iAmNew}
      <details>
        <summary>{t("Other ways")}</summary>
        <div class="stack">
          <div class="links">
            {!isBorrowed && to(typedFor ? "passphrase" : "create", t("Use a passphrase"))}
            {fromElsewhere}
          </div>
          <Borrowed {...borrowing} />
          {isBorrowed && <p class="quiet">{t("To make a new passkey or keyring, use a device of your own.")}</p>}
          {knowsPasskey && !isRekey && iAmNew}
        </div>
      </details>
    </>
  );
}
