// The sites in a keyring.
import { printable } from "@halfkey/shared-ui/checks";
import { Notice } from "@halfkey/shared-ui/notice";
import { date } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import { type Contents, candidates, isRefused, removeAccount } from "../../agent/contents";
import { LAST_SLOT, type Label, isRival } from "../../agent/slot";
import { MAIN } from "../../agent/text";
import { pageFor } from "../../browser/broker";
import { Form } from "../form";
import { Back, Link, Step, Tick } from "../parts";
import type { ViewProps } from "./view";

const targetOf = ({ site_id, user }: Label) => ({ site: site_id, user });
const nameOf = ({ site_name, user }: Label) => printable(user === MAIN ? site_name : `${site_name} · ${user}`);

export function Accounts({ contents, onRemove }: { contents: Contents; onRemove: (label: Label) => void }) {
  const { kind, slots } = contents;
  if (kind === "blank") {
    const added = slots.filter((slot) => slot.number > LAST_SLOT.blank && !isRival(slot)).map((slot) => slot.number);
    return (
      <p>
        {t("This keyring is blank: its 99 slots look alike, and only you know which are in use.")}{" "}
        {added.length > 0 && t("Keys that had to give up their slots are in: {slots}.", { slots: added.join(", ") })}
      </p>
    );
  }
  if (slots.length === 0)
    return <p>{t("None yet. Sign up at a site that uses this login service, and it appears here.")}</p>;
  // An account can have several keys for a while, and is listed once.
  const labels = slots.flatMap((slot) =>
    slot.label && candidates(contents, targetOf(slot.label))[0] === slot ? [slot.label] : [],
  );
  return (
    <ul class="list rows" aria-label={t("Accounts")}>
      {labels.map((label) => (
        <li key={`${label.site_id} ${label.user}`}>
          <div>
            <a
              href={pageFor("/account", label.site_id)}
              target="_blank"
              title={t("Open this site's account page, in a new tab")}
            >
              <strong>{nameOf(label)}</strong>
            </a>
            <p class="quiet">
              {label.last_login_at
                ? t("Last known login {date}.", { date: date(label.last_login_at) })
                : t("No login yet.")}{" "}
              {isRefused(contents, targetOf(label)) && t("The site refused this key at the last try.")}
            </p>
          </div>
          <Link onClick={() => onRemove(label)} label={t("Remove {name}", { name: nameOf(label) })}>
            {t("Remove")}
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function RemoveAccount({ keyring, label, onDone }: ViewProps & { label: Label }) {
  const task = async () => {
    await keyring.change((contents) => removeAccount(contents, targetOf(label)));
    onDone(t("The key is removed."));
  };
  return (
    <>
      <Form action={t("Remove")} look="danger" task={task}>
        <Step>{t("Remove {name}", { name: nameOf(label) })}</Step>
        <Notice tone="warn">
          {t(
            "This deletes the account's key, here and on every device that syncs. The site is not told. If it still has the account, you will need an invitation to get back in.",
          )}
        </Notice>
        <Tick required>{t("I no longer need this account")}</Tick>
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}
