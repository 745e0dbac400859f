// This browser's copies: backing one up, removing one, and the keyrings that are not open.
import { Notice } from "@halfkey/shared-ui/notice";
import { moment } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Keyring } from "../../agent/keyring";
import * as storage from "../../browser/storage";
import { isBehind } from "../../browser/vault";
import { Form } from "../form";
import { Back, Link, Step, Tick, useLoaded } from "../parts";
import type { ViewProps } from "./view";

export function Backup({ keyring, isDue }: { keyring: Keyring; isDue: boolean }) {
  const persisted = useLoaded(() => navigator.storage.persisted()).value;
  return (
    <section>
      <h2>{t("Backup file")}</h2>
      {isDue && <Notice tone="warn">{t("Your keyring has changed since its last backup. Download a new one.")}</Notice>}
      <p class="quiet">
        {t("A backup opens only with the ways in that you have when you download it.")}{" "}
        {isDue &&
          !persisted &&
          t("This browser has not promised to keep the keyring, and may delete it to save space.")}
      </p>
      <Form
        action={t("Download a backup")}
        look={isDue ? "primary" : "plain"}
        task={() => storage.downloadBackup(keyring.store)}
      />
    </section>
  );
}

export function RemoveCopy({ keyring, stored, onDone }: ViewProps & { stored: storage.Kept }) {
  const behind = useLoaded(() => isBehind(keyring), keyring.watchers).value;
  const remove = async () => {
    await storage.remove(stored.file);
    keyring.lock();
  };
  return (
    <>
      <Form action={t("Remove for good")} look="danger" task={remove}>
        <Step>{t("Remove from this browser")}</Step>
        <Notice tone="warn">
          {keyring.contents.vault
            ? behind && t("Some changes are not in the vault yet.")
            : stored.needsBackup && t("It has changed since your last backup.")}{" "}
          {t("Without a backup or a vault, you lose the way in to every account on it.")}
        </Notice>
        <Tick required>{t("I have a backup or a vault, or no longer need these accounts")}</Tick>
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

export function Others({ others, onOpen }: { others: storage.Kept[]; onOpen: (kept: storage.Kept) => void }) {
  const [doomed, setDoomed] = useState<string>();
  if (others.length === 0) return null;
  return (
    <section class="unprinted">
      <h2>{t("Other keyrings in this browser")}</h2>
      <ul class="list">
        {others.map((kept) => (
          <li key={kept.id}>
            {kept.at ? t("Added {date}.", { date: moment(kept.at) }) : t("Your first keyring")}
            <div class="links">
              <Link onClick={() => onOpen(kept)}>{t("Open this one")}</Link>
              <Form action={t("Download")} look="link" task={() => storage.downloadBackup(storage.storeOf(kept.id))} />
              <Link onClick={() => setDoomed(doomed === kept.id ? undefined : kept.id)}>{t("Delete")}</Link>
            </div>
            {doomed === kept.id && (
              <Form action={t("Delete for good")} look="danger" task={() => storage.remove(kept.file)}>
                <Tick required>{t("I have a copy, or no longer need its accounts")}</Tick>
              </Form>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
