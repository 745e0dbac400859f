// Giving an account an address, by a code that is mailed to it.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { wait } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { language, t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Own, OwnAccount } from "../../browser/own";
import { Form } from "../form";
import { Link, type Parent, Step } from "../parts";
import { Question, hasFault } from "../question";
import { addressField } from "./field";

interface Props extends Parent {
  own: Own;
  account: OwnAccount;
  onVerified: () => void | Promise<void>;
  /** The site may send no more mail for now. */
  onNoMail?: () => void;
}

function explainCode(error: unknown): string | undefined {
  if (hasFault(error, "code: has expired"))
    return t("That code has expired, or has had too many tries. Get a new one.");
  if (hasFault(error, "code")) return t("That code is wrong. Type the 8 digits from the newest mail.");
  return isRefusal(error, "conflict") ? t("Another account has that address now. Use another address.") : undefined;
}

/** The children stand above the address's field. A code that is still good is asked for at once. */
export function Verify({ own, account: { pending_email }, onVerified, onNoMail, children }: Props) {
  const [email, setEmail] = useState(pending_email ?? "");
  const [codes, setCodes] = useState(pending_email ? 1 : 0);
  const send = async (to: string) => {
    await own.call("POST", "/email-verifications", { email: to, language: language() }).catch((error: unknown) => {
      if (isRefusal(error, "throttled"))
        throw new Fault(`${t("Too many codes have been asked for.")} ${wait(error.retryAfterSeconds)}`);
      if (!isRefusal(error, "quota_exceeded")) throw error;
      onNoMail?.();
      throw new Fault(t("This site cannot send more mail today, so your address must wait."));
    });
    setEmail(to.trim());
    setCodes(codes + 1);
  };
  if (codes === 0) {
    return (
      <>
        {children}
        <Question {...addressField()} defaultValue={email} action={t("Send a code")} task={send} />
      </>
    );
  }
  const confirm = async (code: string) => {
    await own.call("POST", "/email-confirmations", { code });
    await onVerified();
  };
  const to = { email: printable(email) };
  return (
    <>
      <Step>{t("Look in your mailbox")}</Step>
      <Notice key={`sent ${codes}`} announce="status">
        {codes === 1 ? t("A mail is on its way to {email}.", to) : t("A new mail is on its way to {email}.", to)}
      </Notice>
      <Question
        key={codes}
        label={t("Code")}
        hint={t("It has 8 digits, and works for 15 minutes.")}
        inputMode="numeric"
        autocomplete="one-time-code"
        action={t("Confirm")}
        task={confirm}
        explain={explainCode}
      />
      <div class="links">
        <Form action={t("Send a new code")} look="link" task={() => send(email)} />
        <Link onClick={() => setCodes(0)}>{t("Use another address")}</Link>
      </div>
    </>
  );
}
