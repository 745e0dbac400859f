// Making a recovery code. An earlier one ends only when the user says that the new one is safe.
import { download } from "@halfkey/shared-ui/download";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { date } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import { Unlocker } from "../../agent/unlocker";
import { grouped, newRecoveryCode } from "../../agent/vault/typed";
import { add, catchUp, hasNoVault, removeEarlier } from "../../agent/vault/unlockers";
import { trySync, vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { Back, Step, Tick } from "../parts";
import { useConfirmation } from "../proof";
import { Values } from "../vault/parts";
import type { ViewProps } from "./view";

/** `isOffer` is for straight after a sign-up, whose touch is fresh. */
export function NewCode({ keyring, onDone, isOffer }: ViewProps & { isOffer?: boolean }) {
  const vault = vaultOf(keyring);
  const { fields, confirm } = useConfirmation(keyring);
  const [made, setMade] = useState<{ code: string; unlocker: Unlocker; error?: unknown }>();
  const { unlockers = [], vault: link } = keyring.contents;
  const hasEarlier =
    !!link?.recovery_key || unlockers.some((it) => it.kind === "code" && it.public !== made?.unlocker.public);
  const ending = hasEarlier && (
    <p>{t("Your earlier recovery code or sheet stops working once you have saved the new one.")}</p>
  );

  if (made) {
    const values = {
      [t("Login service")]: location.origin,
      [t("Recovery code")]: grouped(made.code),
      [t("Made")]: date(new Date().toISOString()),
    };
    const text = Object.entries(values).map(([name, value]) => `${name}: ${value}\n`);
    const finish = async () =>
      onDone(
        t("Your recovery code is ready."),
        hasEarlier || !made.error ? await removeEarlier(vault, made.unlocker) : [],
      );
    return (
      <>
        <Step key="made">{t("Your recovery code")}</Step>
        <Values of={values} />
        <p>
          {t("Whoever has this code can log in as you. Keep it on paper, or somewhere else apart from your passkey.")}
        </p>
        {made.error !== undefined && (
          <Notice tone="warn">
            {hasNoVault(link, made.error)
              ? t("It works only in this browser, or with a backup file that you download from now on.")
              : `${explainToUser(made.error)} ${t("It works on other devices only after your next login in this browser.")}`}
          </Notice>
        )}
        <div class="stack unprinted">
          <button onClick={() => print()}>{t("Print")}</button>
          <button onClick={() => download("halfkey-recovery-code.txt", text.join(""), "text/plain")}>
            {t("Download")}
          </button>
          <Form action={t("Done")} task={finish}>
            {ending}
            <Tick required>{t("I have saved it. It is not shown again.")}</Tick>
          </Form>
        </div>
      </>
    );
  }
  const make = async (typed: Typed) => {
    if (!isOffer) {
      await confirm(typed);
      await catchUp(vault);
    }
    const code = newRecoveryCode();
    const unlocker = await Unlocker.ofCode(code);
    await add(vault, unlocker, "");
    setMade({ code, unlocker, error: (await trySync(keyring)).error });
  };
  return (
    <>
      <Form action={t("Get a recovery code")} task={make}>
        <Step>{isOffer ? t("You are in") : t("Get a recovery code")}</Step>
        <p>{t("If you ever lose your passkey, a recovery code gets you back in to all your accounts.")}</p>
        {ending}
        {!isOffer && fields}
      </Form>
      {isOffer ? <button onClick={() => onDone()}>{t("Not now")}</button> : <Back onClick={() => onDone()} />}
    </>
  );
}
