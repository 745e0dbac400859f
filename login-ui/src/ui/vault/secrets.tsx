// Choosing a vault's secrets, for a new vault or an existing one, and the recovery sheet that follows.
import { Fault } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { date } from "@halfkey/shared-ui/page";
import { useState } from "preact/hooks";
import type { Keyring } from "../../agent/keyring";
import type { Recovery } from "../../agent/vault/keys";
import type { Moved } from "../../agent/vault/merge";
import type { Access } from "../../agent/vault/remote";
import { QUESTIONS, grouped, longPhrase, newRecoveryCode, pin } from "../../agent/vault/typed";
import { IDLE_MINUTES } from "../../browser/idle";
import { vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { Back, Step, Tick } from "../parts";
import { PresentPassphrase, confirmedPassphrase } from "../setup";
import { Answers, IfOn, SecretField, Values, typedAnswers } from "./parts";

export interface VaultProps {
  keyring: Keyring;
  /** Back to the keyring page, with what to say there. */
  onDone: (news?: string, moved?: Moved[]) => void;
}

function chosenAccess(typed: Typed): Access {
  const access = { pin: pin(typed("pin")), phrase: longPhrase(typed("phrase")) };
  if (access.pin !== pin(typed("pin again"))) throw new Fault("The two PINs differ. Type them again.");
  if (access.phrase !== longPhrase(typed("phrase again"))) {
    throw new Fault("The two long phrases differ. Type them again.");
  }
  return access;
}

export function ChooseSecrets({ keyring, onDone }: VaultProps) {
  const [linked] = useState(keyring.contents.vault?.number);
  const [wantsSheet, setWantsSheet] = useState(!linked);
  const [byAnswers, setByAnswers] = useState(false);
  const [isSending, setSending] = useState(false);
  const [sheet, setSheet] = useState<{ number: string; recovery: Recovery; moved?: Moved[] }>();
  if (sheet) {
    const news = linked ? "The secrets are changed. Destroy your old sheet." : "Your keyring is in the vault.";
    return <Sheet {...sheet} onDone={() => onDone(news, sheet.moved)} />;
  }

  const send = async (typed: Typed) => {
    const [vault, access] = [vaultOf(keyring), chosenAccess(typed)];
    const recovery: Recovery =
      wantsSheet && byAnswers ? typedAnswers(typed) : { method: "code", secrets: [newRecoveryCode()] };
    const secrets = { ...access, passphrase: await confirmedPassphrase(keyring, typed) };
    if (!linked) {
      setSheet({ number: await vault.create(secrets, recovery), recovery });
    } else if (!wantsSheet) {
      onDone("The PIN and long phrase are changed. Your sheet still works.", await vault.changeAccess(secrets));
    } else {
      const moved = await vault.changeAccess(secrets, recovery).catch((error: unknown) => {
        throw new Fault(`${explainToUser(error)} Your old sheet may or may not work now, so do this again.`);
      });
      setSheet({ number: linked, recovery, moved });
    }
  };
  const task = (typed: Typed) => {
    setSending(true);
    return send(typed).finally(() => setSending(false));
  };
  return (
    <>
      <IfOn>
        <Form action={linked ? "Change them" : "Create the vault"} task={task}>
          <Step>{linked ? "Change the PIN and long phrase" : "Create a vault"}</Step>
          <p class="quiet">
            {linked
              ? "To keep one of them, type the present one."
              : "A new device fetches your keyring with a vault number, a PIN, a long phrase and your passphrase."}
          </p>
          <SecretField label="PIN" name="pin" inputMode="numeric" hint="4 to 12 digits." />
          <SecretField label="Repeat the PIN" name="pin again" inputMode="numeric" />
          <SecretField
            label="Long phrase"
            name="phrase"
            hint="12 to 64 letters or digits, and not your passphrase. You will be asked for three of them, by position."
          />
          <SecretField label="Repeat the long phrase" name="phrase again" />
          <PresentPassphrase />
          {linked && (
            <Tick checked={wantsSheet} onChange={(event) => setWantsSheet(event.currentTarget.checked)}>
              Also make a new recovery sheet, which ends the old one
            </Tick>
          )}
          {wantsSheet && (
            <Tick checked={byAnswers} onChange={(event) => setByAnswers(event.currentTarget.checked)}>
              Recover by five questions instead of a printed code. This is weaker: people who know you can guess them.
            </Tick>
          )}
          {wantsSheet && byAnswers && <Answers />}
        </Form>
      </IfOn>
      {/* Leaving would not stop the change: the old sheet would end, and the new one go unseen. */}
      {!isSending && <Back onClick={() => onDone()} />}
    </>
  );
}

function Sheet({ number, recovery, onDone }: { number: string; recovery: Recovery; onDone: () => void }) {
  const code = recovery.method === "code" ? recovery.secrets[0] : undefined;
  return (
    <>
      <Step>Recovery sheet</Step>
      <Values
        of={{
          "Login service": location.origin,
          "Vault number": grouped(number),
          "Recovery code": code && grouped(code),
          Made: date(new Date().toISOString()),
        }}
      />
      {!code && (
        <ol aria-label="Questions">
          {QUESTIONS.map((question) => (
            <li key={question}>{question}</li>
          ))}
        </ol>
      )}
      <p>
        On a new device, open the login service and choose “Fetch from a vault”. If you have forgotten a secret, go on
        to “Forgot your PIN, phrase or passphrase?”
      </p>
      <Notice tone="warn">
        Whoever has this sheet{code ? "" : " and can answer its questions"} can open your keyring. Lock it away.
      </Notice>
      <div class="stack unprinted">
        <button class="primary" onClick={() => print()}>
          Print
        </button>
        <p class="quiet">
          This page locks after {IDLE_MINUTES} idle minutes. If that is too soon, unlock it and make a new sheet.
        </p>
        <Form action="Done" look="plain" task={onDone}>
          <Tick required>I have printed it or written it down. It is not shown again.</Tick>
        </Form>
      </div>
    </>
  );
}
