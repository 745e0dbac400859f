// The vault's part of the keyring page.
import { printable } from "@halfkey/shared-ui/checks";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { language, t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { VaultLink } from "../../agent/contents";
import type { Keyring } from "../../agent/keyring";
import { isShutOut } from "../../agent/vault/linked";
import type { Moved } from "../../agent/vault/merge";
import { grouped } from "../../agent/vault/typed";
import { hasNoVault } from "../../agent/vault/unlockers";
import { hasPasskeys } from "../../browser/passkey";
import { isBehind, toTell, vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { StartAgain } from "../manage/lost";
import type { ViewProps } from "../manage/view";
import { Back, Link, Step, Tick, useLoaded } from "../parts";
import { type OnOpen, PresentPassphrase, confirmedPassphrase } from "../setup";
import { Values } from "./parts";
import { ChooseSecrets } from "./secrets";

export const VAULT_VIEWS = { secrets: ChooseSecrets, versions: Versions, unlink: Unlink, delete: Delete };
type VaultView = keyof typeof VAULT_VIEWS | "fetch";

interface Props {
  keyring: Keyring;
  show: (view: VaultView) => void;
  onMoved: (moved: Moved[]) => void;
  onOpen: OnOpen;
}

export function VaultPanel(props: Props) {
  const link = props.keyring.contents.vault;
  return (
    <section>
      <h2>{t("Vault")}</h2>
      {link ? (
        <Linked {...props} link={link} />
      ) : (
        <>
          <p class="quiet">
            {t(
              "A vault keeps your keyring, encrypted, at this login service. It backs up each new key, brings your keyring to other devices, and can recover a forgotten passphrase.",
            )}
          </p>
          <button onClick={() => props.show("secrets")}>{t("Create a vault")}</button>
        </>
      )}
    </section>
  );
}

function Linked({ keyring, link, show, onMoved, onOpen }: Props & { link: VaultLink }) {
  const [state, setState] = useState<"synced" | "refused" | "none">();
  const behind = useLoaded(() => isBehind(keyring), keyring.watchers).value;
  const { unlockers } = keyring.contents;
  const hasPassphrase = unlockers?.some((it) => it.kind === "passphrase") ?? true;
  const sync = async () => {
    setState(undefined);
    try {
      onMoved(toTell(keyring, await vaultOf(keyring).sync()));
      setState("synced");
    } catch (error) {
      if (isShutOut(error)) setState("refused");
      if (hasNoVault(link, error)) setState("none");
      throw error;
    }
  };
  // A keyring with passkeys would make its vault again, and on a borrowed computer the keys would be left nowhere.
  const mayLeave = !unlockers && !keyring.isBorrowed;
  return (
    <>
      {state === "none" && unlockers && (
        <Notice tone="warn">
          {t(
            "This login service is not keeping a copy of your keys, so a passkey alone will not bring them to another device.",
          )}
        </Notice>
      )}
      {state !== "none" && link.synced && (
        <p class="quiet">{t("This login service keeps an encrypted copy of your keyring, for your other devices.")}</p>
      )}
      {!link.no_pin && <Values of={{ [t("Vault number")]: grouped(printable(link.number)) }} />}
      {behind && state !== "none" && <Notice tone="warn">{t("Some changes are not in the vault yet.")}</Notice>}
      {state === "synced" && !behind && <p role="status">{t("The vault is up to date.")}</p>}
      <Form action={t("Sync now")} look="plain" task={sync} atOnce />
      {state === "refused" && !link.no_pin && (
        <button class="primary" onClick={() => show("fetch")}>
          {t("Fetch it again")}
        </button>
      )}
      {state === "refused" && unlockers && hasPasskeys() && <StartAgain keyring={keyring} onOpen={onOpen} />}
      <div class="links">
        {hasPassphrase && (
          <Link onClick={() => show("secrets")}>
            {unlockers ? t("Set a PIN for new devices") : t("Change PIN, phrase or sheet")}
          </Link>
        )}
        <Link onClick={() => show("versions")}>{t("Earlier versions")}</Link>
        {mayLeave && <Link onClick={() => show("unlink")}>{t("Stop syncing")}</Link>}
        {mayLeave && <Link onClick={() => show("delete")}>{t("Delete the vault")}</Link>}
      </div>
    </>
  );
}

function Versions({ keyring, onDone }: ViewProps) {
  const { value: versions, error } = useLoaded(() => vaultOf(keyring).versions());
  const restore = async (typed: Typed) => {
    const version = Number(typed("version"));
    const moved = await vaultOf(keyring).restore(version);
    onDone(
      t("Your keyring has every account's key of version {version}.", { version }),
      moved.filter(({ from, to }) => from !== to),
    );
  };
  const saved = (day: string) => new Date(day).toLocaleDateString(language(), { dateStyle: "medium", timeZone: "UTC" });
  return (
    <>
      <Form task={restore}>
        <Step>{t("Earlier versions")}</Step>
        <p class="quiet">
          {t("The vault keeps up to ten. Restoring one brings back the keys that only it has, and removes none.")}
        </p>
        {error !== undefined && <Notice tone="bad">{explainToUser(error)}</Notice>}
        {versions && (
          <ul class="list rows" aria-label={t("Versions")}>
            {versions.map(({ version, saved_on }, index) => (
              <li key={version}>
                <span>
                  <strong>{t("Version {version}", { version })}</strong> <span class="quiet">{saved(saved_on)}</span>
                </span>
                {index === 0 ? (
                  <span class="quiet">{t("Newest")}</span>
                ) : (
                  <button
                    class="link"
                    name="version"
                    value={version}
                    aria-label={t("Restore version {version}", { version })}
                  >
                    {t("Restore")}
                  </button>
                )}
              </li>
            ))}
          </ul>
        )}
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

function Unlink({ keyring, onDone }: ViewProps) {
  const unlink = async () => {
    await vaultOf(keyring).unlink();
    onDone(t("This browser no longer syncs. The vault is as it was."));
  };
  return (
    <>
      <Form action={t("Stop syncing")} task={unlink}>
        <Step>{t("Stop syncing this browser")}</Step>
        <p>{t("The vault and this browser keep the keys that they have. New ones will not be backed up.")}</p>
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

function Delete({ keyring, onDone }: ViewProps) {
  const remove = async (typed: Typed) => {
    await confirmedPassphrase(keyring, typed);
    onDone(t("The vault is deleted. This browser has its keys: download a backup."), await vaultOf(keyring).delete());
  };
  return (
    <>
      <Form action={t("Delete for good")} look="danger" task={remove}>
        <Step>{t("Delete the vault")}</Step>
        <Notice tone="warn">
          {t("This deletes it, and its earlier versions, for every device. This browser takes in its keys first.")}
        </Notice>
        <PresentPassphrase />
        <Tick required>{t("I understand that my recovery sheet will stop working")}</Tick>
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}
