// Deleting an account, and then its key.
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Descriptor } from "../../agent/api";
import { candidates, removeAccount } from "../../agent/contents";
import type { Keyring } from "../../agent/keyring";
import type { Login, Own } from "../../browser/own";
import { trySync } from "../../browser/vault";
import { Form } from "../form";
import { GoToSite, Step, Tick } from "../parts";

export function Delete({ own, onDeleted }: { own: Own; onDeleted: () => void }) {
  const task = () =>
    own.call("DELETE").then(onDeleted, (error: unknown) => {
      if (!isRefusal(error, "conflict")) throw error;
      throw new Fault(
        t(
          "The account cannot be deleted yet, since its earlier address can still undo a change. That lasts up to seven days.",
        ),
      );
    });
  return (
    <Form action={t("Delete my account")} look="danger" task={task}>
      <Step>{t("Delete my account")}</Step>
      <Notice tone="warn">
        {t(
          "This deletes your login to {site} for good, with its name, address and sessions. The site may keep data of its own: ask it about that.",
          { site: own.descriptor.name },
        )}
      </Notice>
      <Tick required>{t("I no longer need this account")}</Tick>
    </Form>
  );
}

export function Deleted({ descriptor, login, keyring }: { descriptor: Descriptor; login: Login; keyring?: Keyring }) {
  const { target, account } = login;
  const [isDropped, setDropped] = useState(false);
  const drop = async () => {
    if (!keyring || !target) return;
    await keyring.change((contents) => {
      // Another tab may have signed up again under this name.
      if (candidates(contents, target).every(({ label }) => label?.account_id === account))
        removeAccount(contents, target);
    });
    // If this fails, the next sync carries the removal.
    if (keyring.contents.vault) await trySync(keyring);
    keyring.lock();
    setDropped(true);
  };
  return (
    <>
      <Notice tone="good">
        {t("Your account is deleted.")} {isDropped && t("The key is removed.")}
      </Notice>
      {target && keyring?.isOpen && keyring.contents.kind === "labelled" && (
        <Form action={t("Remove its key from my keyring")} look="plain" task={drop} atOnce />
      )}
      <GoToSite descriptor={descriptor} />
    </>
  );
}
