// Choosing a vault's secrets, for a new vault or an existing one, and the recovery sheet that follows.
import { Fault } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { date } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Recovery } from "../../agent/vault/keys";
import type { Moved } from "../../agent/vault/merge";
import type { Access } from "../../agent/vault/remote";
import { grouped, longPhrase, newRecoveryCode, pin, questions } from "../../agent/vault/typed";
import { IDLE_MINUTES } from "../../browser/idle";
import { vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import type { ViewProps } from "../manage/view";
import { Back, Step, Tick } from "../parts";
import { PresentPassphrase, confirmedPassphrase } from "../setup";
import { Answers, IfOn, SecretField, Values, typedAnswers } from "./parts";

function chosenAccess(typed: Typed): Access {
  const access = { pin: pin(typed("pin")), phrase: longPhrase(typed("phrase")) };
  if (access.pin !== pin(typed("pin again"))) throw new Fault(t("The two PINs differ. Type them again."));
  if (access.phrase !== longPhrase(typed("phrase again"))) {
    throw new Fault(t("The two long phrases differ. Type them again."));
  }
  return access;
}

export function ChooseSecrets({ keyring, onDone }: ViewProps) {
  const [linked] = useState(keyring.contents.vault?.number);
  const [wantsSheet, setWantsSheet] = useState(!linked);
  const [byAnswers, setByAnswers] = useState(false);
  const [isSending, setSending] = useState(false);
  const [sheet, setSheet] = useState<{ number: string; recovery: Recovery; moved?: Moved[] }>();
  if (sheet) {
    const news = linked ? t("The secrets are changed. Destroy your old sheet.") : t("Your keyring is in the vault.");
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
      onDone(t("The PIN and long phrase are set."), await vault.changeAccess(secrets));
    } else {
      const moved = await vault.changeAccess(secrets, recovery).catch((error: unknown) => {
        throw new Fault(`${explainToUser(error)} ${t("Your old sheet may or may not work now, so do this again.")}`);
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
        <Form action={linked ? t("Save them") : t("Create the vault")} task={task}>
          <Step>{linked ? t("Set the PIN and long phrase") : t("Create a vault")}</Step>
          <p class="quiet">
            {linked && !keyring.contents.vault?.no_pin
              ? t("To keep one of them, type the present one.")
              : t("A new device fetches your keyring with a vault number, a PIN, a long phrase and your passphrase.")}
          </p>
          <SecretField label={t("PIN")} name="pin" inputMode="numeric" hint={t("4 to 12 digits.")} />
          <SecretField label={t("Repeat the PIN")} name="pin again" inputMode="numeric" />
          <SecretField
            label={t("Long phrase")}
            name="phrase"
            hint={t(
              "12 to 64 letters or digits, and not your passphrase. You will be asked for three of them, by position.",
            )}
          />
          <SecretField label={t("Repeat the long phrase")} name="phrase again" />
          <PresentPassphrase />
          {linked && !keyring.contents.unlockers && (
            <Tick checked={wantsSheet} onChange={(event) => setWantsSheet(event.currentTarget.checked)}>
              {t("Also make a new recovery sheet, which ends the old one")}
            </Tick>
          )}
          {wantsSheet && (
            <Tick checked={byAnswers} onChange={(event) => setByAnswers(event.currentTarget.checked)}>
              {t(
                "Recover by five questions instead of a printed code. This is weaker: people who know you can guess them.",
              )}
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
      <Step>{t("Recovery sheet")}</Step>
      <Values
        of={{
          [t("Login service")]: location.origin,
          [t("Vault number")]: grouped(number),
          [t("Recovery code")]: code && grouped(code),
          [t("Made")]: date(new Date().toISOString()),
        }}
      />
      {!code && (
        <ol aria-label={t("Questions")}>
          {questions().map((question) => (
            <li key={question}>{question}</li>
          ))}
        </ol>
      )}
      <p>
        {t(
          "On a new device, open the login service and choose “Fetch from a vault”. If you have forgotten a secret, go on to “Forgot your PIN, phrase or passphrase?”",
        )}
      </p>
      <Notice tone="warn">
        {code
          ? t("Whoever has this sheet can open your keyring. Lock it away.")
          : t("Whoever has this sheet and can answer its questions can open your keyring. Lock it away.")}
      </Notice>
      <div class="stack unprinted">
        <button class="primary" onClick={() => print()}>
          {t("Print")}
        </button>
        <p class="quiet">
          {t("This page locks after {minutes} idle minutes. If that is too soon, unlock it and make a new sheet.", {
            minutes: IDLE_MINUTES,
          })}
        </p>
        <Form action={t("Done")} look="plain" task={onDone}>
          <Tick required>{t("I have printed it or written it down. It is not shown again.")}</Tick>
        </Form>
      </div>
    </>
  );
}
