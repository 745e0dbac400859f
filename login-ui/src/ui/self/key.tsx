// Replacing an account's key, or its password, with a new key.
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Target } from "../../agent/contents";
import type { Keyring } from "../../agent/keyring";
import { type Pending, askForKey, confirmKey, otherKeys } from "../../agent/replace";
import { isShutOut } from "../../agent/vault/linked";
import { type Login, type Own, ownSite } from "../../browser/own";
import { askToPersist } from "../../browser/storage";
import { trySync, vaultOf } from "../../browser/vault";
import { type Entered, KeyRefused, enter, useCaughtUp } from "../enter";
import { Form } from "../form";
import { Gate } from "../gate";
import type { Held } from "../held";
import { KeyFor } from "../naming";
import { Step } from "../parts";
import { movesText } from "../vault/parts";

interface Props {
  own: Own;
  login: Login;
  onNewKey: (entered: Entered) => void;
}

export function NewKey({ held, ...props }: Props & { held: Held }) {
  const hasKey = !!props.login.target;
  return (
    <>
      <Step>{hasKey ? t("Replace my key") : t("Move from a password to a keyring")}</Step>
      <p>
        {hasKey
          ? t(
              "Do this if somebody may have a copy of your key. It ends the old key and all your sessions. Your other devices need the new key, from your vault or a new backup.",
            )
          : t("A key in your keyring will log you in instead. Once it works, your password and all your sessions end.")}
      </p>
      <Gate held={held} purpose={hasKey ? "manage" : "rekey"}>
        {(keyring) => <Replace key={keyring} {...props} keyring={keyring} />}
      </Gate>
    </>
  );
}

/** The vault gets the key before it counts, so that no device is left with only a dead one. */
async function share(keyring: Keyring): Promise<void> {
  const { error, moved } = keyring.contents.vault ? await trySync(keyring) : { error: undefined, moved: [] };
  const unchanged = t("Nothing was changed, and you log in as before.");
  if (moved.length > 0) throw new Fault(`${movesText(moved)} ${unchanged}`);
  // Any other keyring keeps the key itself, and tries its vault again afterwards.
  if (error !== undefined && (keyring.isBorrowed || isShutOut(error)))
    throw new Fault(`${explainToUser(error)} ${unchanged}`);
}

function Replace({ own, login, keyring, onNewKey }: Props & { keyring: Keyring }) {
  const site = ownSite(own.descriptor);
  const caughtUp = useCaughtUp(keyring);
  const [asked, setAsked] = useState<Pending>();
  if (!caughtUp) return <p role="status">{t("One moment…")}</p>;
  if (!asked) {
    const ask = async (target: Target) => {
      const pending = await askForKey(
        keyring,
        site,
        (path, body) => own.call("POST", path, body),
        target,
        login.target,
      );
      if (!keyring.isBorrowed) askToPersist();
      await share(keyring);
      setAsked(pending);
    };
    return (
      <KeyFor
        keyring={keyring}
        site={own.descriptor.site_id}
        account={login.account}
        user={login.target?.user ?? login.username}
        action={t("Get a new key")}
        task={ask}
      />
    );
  }
  const finish = async () => {
    await confirmKey(keyring, site, (path, body) => own.send("POST", path, body), asked).catch((error: unknown) => {
      // A confirmation whose reply was lost has ended the session. The login shows whether that is what happened.
      if (!isRefusal(error, "session_invalid")) throw error;
    });
    const others = await otherKeys(keyring, asked);
    const entered = await enter(keyring, site, asked.target, caughtUp, others).catch((error: unknown) => {
      if (!(error instanceof KeyRefused)) throw error;
      throw new Fault(t("This page's session ended first, so the new key was not taken. Go back and start again."));
    });
    // No old key is dropped, so no sync is due. But other devices take a key without a login for an unfinished sign-up.
    if (!login.target && !entered.syncing && keyring.contents.vault)
      await vaultOf(keyring)
        .exchange({ always: true })
        .catch(() => undefined);
    onNewKey({ ...entered, enrolled: true, isAgain: true });
  };
  return (
    <Form action={t("Finish")} task={finish} atOnce>
      <p>
        {keyring.contents.kind === "blank"
          ? t(
              "The new key is in slot {slot}. If this page closes before it has finished, try both the old way in and that slot.",
              { slot: asked.target.slot ?? 0 },
            )
          : login.target
            ? t("Your keyring has both keys for now. If this page closes, your next login finds the one that works.")
            : t(
                "Your keyring has the new key. If this page closes and your password no longer works, log in with the keyring.",
              )}
      </p>
    </Form>
  );
}
