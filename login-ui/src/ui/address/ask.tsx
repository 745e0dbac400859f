// Asking for an address after a login, where the site wants one.
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Descriptor } from "../../agent/api";
import type { Keyring } from "../../agent/keyring";
import type { Site } from "../../agent/site";
import type { Login, Own, OwnAccount } from "../../browser/own";
import { knownAddress } from "../../browser/passes";
import { note, noted } from "../../browser/tab";
import { Form } from "../form";
import { useKeyring } from "../held";
import { WithOwn } from "../own";
import { Step } from "../parts";
import { Verify } from "./verify";

/** Whether this login may have to be asked, and how firmly. */
export function addressDue({ email }: Descriptor, login: Login & { enrolled?: boolean }) {
  const isNew = !!login.enrolled || noted().asking === login.account;
  const isDue = email === "required" ? login.needsEmail !== false : email === "optional" && isNew;
  return isDue ? email : undefined;
}

interface Props {
  descriptor: Descriptor;
  login: Login & { keyring?: Keyring };
  /** Where the password logged in. */
  passwords?: Site;
  onDone: () => void;
}

export function AskAddress(props: Props) {
  // The login's keyring may lock itself while the user looks for the mail.
  const [reopened, hold] = useKeyring();
  useLayoutEffect(() => {
    note({ asking: props.login.account });
    return () => note({ asking: undefined });
  }, []);
  return (
    <WithOwn {...props} held={[reopened ?? props.login.keyring, hold]}>
      {(own) => <Ask {...props} own={own} />}
    </WithOwn>
  );
}

function Ask({ descriptor, login, own, onDone }: Props & { own: Own }) {
  const { email, recovery, site_id } = descriptor;
  const [lacking, setLacking] = useState<OwnAccount>();
  const [hasNoMail, setNoMail] = useState(false);
  const verified = async () => {
    if (email === "required" && !login.keyring?.isBorrowed) (await knownAddress(site_id, login.account)).set("1");
    onDone();
  };
  const look = async () => {
    const isKnown = email === "required" && !login.needsEmail && (await knownAddress(site_id, login.account)).get();
    const account = isKnown ? undefined : await own.read();
    if (!account) onDone();
    else if (account.email_verified) await verified();
    else setLacking(account);
  };
  return (
    <>
      {lacking ? (
        <Verify own={own} account={lacking} onVerified={verified} onNoMail={() => setNoMail(true)}>
          <Step>{email === "required" ? t("This site needs your e-mail address") : t("Add an e-mail address?")}</Step>
          <p>
            {email === "optional" && `${t("You are in.")} `}
            {recovery === "email"
              ? t("The site will know your address, and a link mailed to it lets you back in if you are locked out.")
              : t("The site will know your address, and you are told there of changes to your account's safety.")}
          </p>
        </Verify>
      ) : (
        <Form action={t("Continue")} task={look} atOnce />
      )}
      {(email === "optional" || hasNoMail) && <button onClick={onDone}>{t("Skip")}</button>}
    </>
  );
}
