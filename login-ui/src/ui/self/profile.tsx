// Changing an account's name and address.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import type { Own, OwnAccount } from "../../browser/own";
import { Verify } from "../address/verify";
import { Form } from "../form";
import { Step } from "../parts";
import { Question, hasFault } from "../question";

export interface ChangeProps {
  own: Own;
  account: OwnAccount;
  /** Reads the account again, and shows it with `news`. */
  onDone: (news: string) => Promise<void>;
}

export function ChangeName({ own, account, onDone }: ChangeProps) {
  const task = async (name: string) => {
    await own.call("PATCH", "", { name: name.trim() || null });
    await onDone(name.trim() ? t("Your name is saved.") : t("Your name is removed."));
  };
  return (
    <>
      <Step>{t("Change your name")}</Step>
      <Question
        label={t("Name")}
        hint={t("The site sees it. Leave it empty to have none.")}
        defaultValue={account.name ?? ""}
        required={false}
        autocomplete="name"
        autocapitalize="words"
        action={t("Save")}
        task={task}
        explain={(error) => (hasFault(error, "name") ? t("A name is one line of up to 200 characters.") : undefined)}
      />
    </>
  );
}

export function ChangeAddress({ own, account, onDone }: ChangeProps) {
  return (
    <Verify own={own} account={account} onVerified={() => onDone(t("Your address is confirmed."))}>
      <Step>{t("Change your address")}</Step>
      {account.email_verified && (
        <p>{t("Your present address stays until the new one is confirmed, and is then told of the change.")}</p>
      )}
    </Verify>
  );
}

export function RemoveAddress({ own, account, onDone }: ChangeProps) {
  const task = async () => {
    await own.call("DELETE", "/email");
    await onDone(t("Your address is removed."));
  };
  return (
    <Form action={t("Remove")} look="danger" task={task}>
      <Step>{t("Remove my address")}</Step>
      {account.email_verified && own.descriptor.recovery === "email" && (
        <Notice tone="warn">{t("Without an address you cannot ask for a link when you are locked out.")}</Notice>
      )}
    </Form>
  );
}
