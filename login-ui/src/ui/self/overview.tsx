// The account page after its login: what the broker holds, and the way to each change.
import { printable } from "@halfkey/shared-ui/checks";
import { download } from "@halfkey/shared-ui/download";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Login, Own, OwnAccount } from "../../browser/own";
import type { Entered } from "../enter";
import { Form } from "../form";
import type { Held } from "../held";
import { Back, Link, Step } from "../parts";
import { Delete } from "./delete";
import { NewKey } from "./key";
import { ChangeAddress, ChangeName, RemoveAddress } from "./profile";
import { Sessions } from "./sessions";

interface Props {
  own: Own;
  login: Login;
  held: Held;
  news?: string;
  onNewKey: (entered: Entered) => void;
  onOut: (news: string) => void;
  onDeleted: () => void;
}

export function Overview({ own, login, held, onNewKey, onOut, onDeleted, ...given }: Props) {
  const { descriptor } = own;
  const [account, setAccount] = useState<OwnAccount>();
  const [view, setView] = useState<"name" | "address" | "no address" | "key" | "delete">();
  const [news, setNews] = useState(given.news);
  const onDone = async (message?: string) => {
    setAccount(await own.read());
    setNews(message);
    setView(undefined);
  };
  if (!account) return <Form action={t("Continue")} task={() => onDone(news)} atOnce />;
  if (view) {
    const back = () => {
      setNews(undefined);
      setView(undefined);
    };
    return (
      <>
        {view === "name" && <ChangeName {...{ own, account, onDone }} />}
        {view === "address" && <ChangeAddress {...{ own, account, onDone }} />}
        {view === "no address" && <RemoveAddress {...{ own, account, onDone }} />}
        {view === "key" && <NewKey {...{ own, login, held, onNewKey }} />}
        {view === "delete" && <Delete own={own} onDeleted={onDeleted} />}
        <Back onClick={back} />
      </>
    );
  }

  const { name, email, email_verified, username } = account;
  const maySetAddress = descriptor.email !== "off" || descriptor.recovery !== "off";
  const save = async () => {
    const data = JSON.stringify(await own.call("GET", "/export"), undefined, 2);
    download(`halfkey-account-${account.account_id}.json`, `${data}\n`, "application/json");
  };
  return (
    <>
      {news && <Notice tone="good">{news}</Notice>}
      <Step>{t("About you")}</Step>
      <ul class="list rows" aria-label={t("About you")}>
        {username && <Row label={t("User name")} value={username} />}
        <Row label={t("Name")} value={name} change={t("Change your name")} onChange={() => setView("name")} />
        {(maySetAddress || email) && (
          <Row
            label={email && !email_verified ? t("E-mail address, not confirmed") : t("E-mail address")}
            value={email}
            change={t("Change your address")}
            onChange={maySetAddress ? () => setView("address") : undefined}
          />
        )}
      </ul>
      {email && descriptor.email !== "required" && (
        <div class="links">
          <Link onClick={() => setView("no address")}>{t("Remove my address")}</Link>
        </div>
      )}
      <Sessions {...{ own, account, onDone, onOut }} />
      <section>
        <h2>{t("Your key and your data")}</h2>
        <button onClick={() => setView("key")}>
          {login.target ? t("Replace my key") : t("Move from a password to a keyring")}
        </button>
        <Form action={t("Download my data")} look="plain" task={save} />
        {descriptor.self_delete && (
          <button class="danger" onClick={() => setView("delete")}>
            {t("Delete my account")}
          </button>
        )}
      </section>
      <div class="others">
        {descriptor.origins[0] && <a href={descriptor.origins[0]}>{t("Go to {site}", { site: descriptor.name })}</a>}
        <Link onClick={() => onOut(t("You are logged out of this page."))}>{t("Log out")}</Link>
      </div>
    </>
  );
}

interface RowProps {
  label: string;
  value?: string | null;
  /** The link's name for a screen reader. */
  change?: string;
  onChange?: () => void;
}

function Row({ label, value, change, onChange }: RowProps) {
  return (
    <li>
      <div>
        <p class="quiet">{label}</p>
        {value ? <strong dir="auto">{printable(value)}</strong> : t("None")}
      </div>
      {onChange && (
        <Link onClick={onChange} label={change}>
          {t("Change")}
        </Link>
      )}
    </li>
  );
}
