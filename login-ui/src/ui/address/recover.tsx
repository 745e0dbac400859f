// "Can't get in?": asking for a link by mail. The answer is the same for every address.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { wait } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { language, t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Descriptor } from "../../agent/api";
import { call, pageFor } from "../../browser/broker";
import { Link, Step } from "../parts";
import { Question } from "../question";
import { addressField } from "./field";

/** `origin` is where the user began, and where the link leads in the end. */
export function Recover({ descriptor, origin }: { descriptor: Descriptor; origin?: string }) {
  const [asked, setAsked] = useState<string>();
  const ask = async (email: string) => {
    const body = { email, origin, language: language() };
    await call("POST", `/v1/sites/${descriptor.site_id}/recoveries`, body).catch((error: unknown) => {
      if (!isRefusal(error, "throttled")) throw error;
      throw new Fault(
        `${t("There have been too many attempts, perhaps someone else's.")} ${wait(error.retryAfterSeconds)}`,
      );
    });
    setAsked(email.trim());
  };
  if (asked === undefined) {
    return (
      <>
        <Step>{t("Can't get in?")}</Step>
        <p>{t("Type the address that you confirmed for your account. A link mailed to it lets you back in.")}</p>
        <Question {...addressField()} action={t("Send a link")} task={ask} />
      </>
    );
  }
  return (
    <>
      <Step key="asked">{t("Look in your mailbox")}</Step>
      <Notice announce="status">
        {t(
          "If an account here has confirmed {email}, a link goes to that address. It works for an hour, in any browser.",
          {
            email: printable(asked),
          },
        )}
      </Notice>
      <p>
        {t(
          "If you asked a short while ago, use the earlier mail, since there may be no second one. If none comes, look in your spam folder, or ask the site for an invitation.",
        )}
      </p>
      <div class="links">
        <Link onClick={() => setAsked(undefined)}>{t("Use another address")}</Link>
      </div>
    </>
  );
}

/** Without `onClick` it leads to the form's own page. */
export function CantGetIn({ descriptor, onClick }: { descriptor: Descriptor; onClick?: () => void }) {
  if (descriptor.recovery !== "email") return null;
  const words = t("Can't get in?");
  return onClick ? (
    <Link onClick={onClick}>{words}</Link>
  ) : (
    <a href={pageFor("/recover", descriptor.site_id)}>{words}</a>
  );
}
