// The passkeys, passphrase and recovery code that open a keyring: listing, adding and removing them.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { moment } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import { useRef, useState } from "preact/hooks";
import type { Keyring } from "../../agent/keyring";
import { Unlocker, type UnlockerRecord } from "../../agent/unlocker";
import { add, catchUp, remove, removeEarlier } from "../../agent/vault/unlockers";
import { checkRoom } from "../../agent/ways";
import { deviceName, hasPasskeys, makePasskey } from "../../browser/passkey";
import { trySync, vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { Back, Field, Link, Step } from "../parts";
import { kindName, useConfirmation } from "../proof";
import { NewPassphrase, chosenPassphrase } from "../setup";
import type { ViewProps } from "./view";

const wayName = ({ kind, name }: UnlockerRecord) => (name ? `${kindName(kind)} (${printable(name)})` : kindName(kind));
const hasPassphrase = ({ contents }: Keyring) => contents.unlockers?.some((it) => it.kind === "passphrase") ?? true;
const passphraseAction = (keyring: Keyring) =>
  hasPassphrase(keyring) ? t("Change the passphrase") : t("Add a passphrase");

interface ListProps {
  keyring: Keyring;
  show: (view: "passkey" | "passphrase" | "code" | "lost") => void;
  onRemove: (way: UnlockerRecord) => void;
}

export function Ways({ keyring, show, onRemove }: ListProps) {
  const { unlockers, vault } = keyring.contents;
  return (
    <section>
      <h2>{t("Ways in")}</h2>
      <ul class="list rows" aria-label={t("Ways in")}>
        {!unlockers && <li>{t("Passphrase")}</li>}
        {unlockers?.map((way) => (
          <li key={way.public}>
            <div>
              <strong>{wayName(way)}</strong>
              <p class="quiet">
                {t("Added {date}.", { date: moment(way.added_at) })}{" "}
                {way.public === keyring.key.unlocker?.public && t("In use on this page.")}
              </p>
            </div>
            {unlockers.length > 1 && (
              <Link onClick={() => onRemove(way)} label={t("Remove {name}", { name: wayName(way) })}>
                {t("Remove")}
              </Link>
            )}
          </li>
        ))}
        {vault?.recovery_key && <li>{t("Recovery sheet")}</li>}
      </ul>
      {unlockers?.length === 1 && !vault?.recovery_key && (
        <Notice tone="warn">{t("This is your only way in. Get a recovery code, in case you lose it.")}</Notice>
      )}
      {hasPasskeys() && <button onClick={() => show("passkey")}>{t("Add a passkey")}</button>}
      <div class="links">
        {unlockers && <Link onClick={() => show("code")}>{t("Get a recovery code")}</Link>}
        <Link onClick={() => show("passphrase")}>{passphraseAction(keyring)}</Link>
        <Link onClick={() => show("lost")}>{t("I lost a device")}</Link>
      </div>
    </section>
  );
}

/** Its `onAdded` comes in place of `onDone`. `isOffer` is for straight after a login by recovery code. */
export function AddPasskey({
  keyring,
  onDone,
  onAdded,
  isOffer,
}: ViewProps & { onAdded?: (added: Unlocker) => void; isOffer?: boolean }) {
  const vault = vaultOf(keyring);
  const { fields, confirm } = useConfirmation(keyring);
  // Kept, so that a second try makes no second passkey.
  const made = useRef<Unlocker>();
  const task = async (typed: Typed) => {
    const passphrase = await confirm(typed);
    const moved = await catchUp(vault);
    if (!made.current) checkRoom(keyring.contents, "passkey");
    made.current ??= await makePasskey();
    await add(vault, made.current, typed("name").trim(), passphrase);
    moved.push(
      ...(await catchUp(vault).catch((error: unknown) => {
        // Where vaults have no room to grow, the caller's removal makes some in the same write.
        if (onAdded && isRefusal(error, "forbidden")) return [];
        throw new Fault(
          `${t("The passkey works in this browser, but not yet on other devices.")} ${explainToUser(error)}`,
        );
      })),
    );
    if (onAdded) onAdded(made.current);
    else onDone(t("The passkey is added."), moved);
  };
  return (
    <>
      <Form action={t("Create the passkey")} task={task}>
        <Step>{isOffer ? t("You are in") : t("Add a passkey")}</Step>
        {isOffer && <p>{t("Add a passkey, so that your next login takes one touch.")}</p>}
        {!keyring.contents.unlockers && (
          <Notice tone="warn">
            {t(
              "Your passphrase and your other browsers go on working. If you also use Halfkey's command line, upgrade it first: versions before 0.2 cannot sync or open a keyring that has a passkey.",
            )}
          </Notice>
        )}
        <Field
          label={t("Name for the new passkey")}
          name="name"
          defaultValue={deviceName()}
          maxLength={60}
          required={false}
        />
        {fields}
      </Form>
      {isOffer ? <button onClick={() => onDone()}>{t("Not now")}</button> : <Back onClick={() => onDone()} />}
    </>
  );
}

export function RemoveWay({ keyring, way, onDone }: ViewProps & { way: UnlockerRecord }) {
  const { unlockers = [], vault } = keyring.contents;
  const { fields, confirm } = useConfirmation(
    keyring,
    unlockers.filter((it) => it.public !== way.public),
  );
  const task = async (typed: Typed) => {
    await confirm(typed);
    const moved = await remove(vaultOf(keyring), (it) => it.public === way.public);
    onDone(
      t(
        "It is removed, and opens nothing that is saved from now on. Earlier backups, and devices that have not synced since, still open with it.",
      ),
      moved,
    );
  };
  return (
    <>
      <Form action={t("Remove")} look="danger" task={task}>
        <Step>{t("Remove {name}", { name: wayName(way) })}</Step>
        <p>{t("Confirm with a way in that stays, so that you are sure to keep one that works.")}</p>
        {way.kind === "passphrase" && (!vault?.no_pin || vault.recovery_key) && (
          <Notice tone="warn">{t("The vault's PIN and recovery sheet end with the passphrase.")}</Notice>
        )}
        {fields}
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

/** With `onAdded`, earlier passphrases stay for the caller to remove. */
export function SetPassphrase({ keyring, onDone, onAdded }: ViewProps & { onAdded?: (added: Unlocker) => void }) {
  const vault = vaultOf(keyring);
  const { fields, confirm } = useConfirmation(keyring);
  const [isChange] = useState(hasPassphrase(keyring));
  const [title] = useState(passphraseAction(keyring));
  const made = useRef<{ chosen: string; unlocker: Unlocker }>();
  const news = isChange
    ? t("The passphrase is changed. Earlier backups still open with the old one, so replace them.")
    : t("The passphrase is added.");
  const task = async (typed: Typed) => {
    const chosen = chosenPassphrase(typed);
    await confirm(typed);
    const { unlockers, vault: link } = keyring.contents;
    if (!unlockers) {
      if (link) onDone(news, await vault.changePassphrase(chosen));
      else await keyring.changePassphrase(chosen).then(() => onDone(news));
      return;
    }
    const moved = await catchUp(vault);
    if (made.current?.chosen !== chosen) {
      const earlier = unlockers.find((it) => it.argon2id)?.argon2id;
      made.current = { chosen, unlocker: await Unlocker.ofNewPassphrase(chosen, earlier) };
    }
    const { unlocker } = made.current;
    await add(vault, unlocker, "");
    if (onAdded) {
      onAdded(unlocker);
      return;
    }
    const ending = isChange ? removeEarlier(vault, unlocker, chosen) : trySync(keyring).then((it) => it.moved);
    const more = await ending.catch((error: unknown) => {
      throw new Fault(
        `${t("The new passphrase works in this browser, but the old one may still work too.")} ${explainToUser(error)}`,
      );
    });
    onDone(news, [...moved, ...more]);
  };
  return (
    <>
      <Form action={isChange ? t("Change passphrase") : t("Add passphrase")} task={task}>
        <Step>{title}</Step>
        {!isChange && (
          <p class="quiet">
            {t("It opens your keyring in this browser, in a backup file and on the command line, without a passkey.")}
          </p>
        )}
        {isChange && keyring.contents.vault && (
          <p class="quiet">
            {t(
              "It changes in the vault too, which drops its earlier versions. Another device takes the new one after a passkey login there, or after it fetches the keyring again.",
            )}
          </p>
        )}
        {fields}
        <NewPassphrase />
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}
