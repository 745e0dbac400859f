// What to do about a lost device. Whoever has it may have opened the keyring, and so knows what each way in needs.
import { printable } from "@halfkey/shared-ui/checks";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import { newPasskeyKeyring } from "../../agent/file";
import type { Keyring } from "../../agent/keyring";
import type { Unlocker } from "../../agent/unlocker";
import type { Moved } from "../../agent/vault/merge";
import { removeAllBut } from "../../agent/vault/unlockers";
import { pageFor } from "../../browser/broker";
import { install } from "../../browser/opening";
import { deviceName, hasPasskeys, makePasskey } from "../../browser/passkey";
import { vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { Back, Step } from "../parts";
import { useConfirmation, waysOf } from "../proof";
import type { OnOpen } from "../setup";
import { Moves } from "../vault/parts";
import type { ViewProps } from "./view";
import { AddPasskey, SetPassphrase } from "./ways";

export function LostDevice({ keyring, onDone }: ViewProps) {
  const [step, setStep] = useState<"add" | Unlocker | Moved[]>();
  if (Array.isArray(step)) {
    return (
      <>
        <Step key="sites">{t("Last, replace your key at each site")}</Step>
        <Notice tone="good">{t("Your other ways in are removed, so get a new recovery code next.")}</Notice>
        <Moves moved={step} />
        <Sites keyring={keyring} />
        <button class="primary" onClick={() => onDone()}>
          {t("Done")}
        </button>
      </>
    );
  }
  if (step === "add") {
    const Add = hasPasskeys() ? AddPasskey : SetPassphrase;
    return <Add keyring={keyring} onAdded={setStep} onDone={onDone} />;
  }
  if (step) return <RemoveOthers keyring={keyring} kept={step} onRemoved={setStep} onDone={onDone} />;
  const canLead = hasPasskeys() || keyring.contents.unlockers;
  return (
    <>
      <Step>{t("I lost a device")}</Step>
      {canLead ? (
        <>
          <ol>
            <li>
              {t(
                "Sign that device out of the account that syncs your passkeys, such as Apple, Google or your password manager. Do this first, or your new passkey reaches it too.",
              )}
            </li>
            <li>{t("Make a new way in here, and remove all the others.")}</li>
            <li>{t("Replace your key at each site.")}</li>
          </ol>
          <button class="primary" onClick={() => setStep("add")}>
            {t("I have signed it out")}
          </button>
        </>
      ) : (
        <>
          <p>
            {t("If you have a vault, first change its PIN and make a new recovery sheet. Then change the passphrase.")}
          </p>
          <Sites keyring={keyring} />
        </>
      )}
      <Back onClick={() => onDone()} />
    </>
  );
}

/** The new way in confirms, which shows that it works before it becomes the only one. */
function RemoveOthers({
  keyring,
  kept,
  onRemoved,
  onDone,
}: ViewProps & { kept: Unlocker; onRemoved: (moved: Moved[]) => void }) {
  const { fields, confirm } = useConfirmation(
    keyring,
    waysOf(keyring).filter((it) => it.public === kept.public),
  );
  const task = async (typed: Typed) => {
    await confirm(typed);
    onRemoved(await removeAllBut(vaultOf(keyring), kept));
  };
  return (
    <>
      <Form action={t("Remove all the others")} look="danger" task={task}>
        <Step>{t("Remove every other way in")}</Step>
        <p>
          {t(
            "This ends your other passkeys, passphrase, recovery code and vault PIN. Confirm with the new one, which your other devices need from now on.",
          )}
        </p>
        {fields}
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

/** For an owner whose every way in a thief has removed. The old vault is the thief's now, so the keys get a new one. */
export function StartAgain({ keyring, onOpen }: { keyring: Keyring; onOpen: OnOpen }) {
  const task = async () => {
    const { key, contents } = await newPasskeyKeyring(await makePasskey(), location.origin, deviceName(), new Date());
    const { id, kind, slots, superseded } = (await keyring.reload()).contents;
    onOpen(await install({ key, contents: { ...contents, id, kind, slots, superseded } }));
  };
  return (
    <Form action={t("Move my keys to a new passkey")} look="plain" task={task}>
      <p>
        {t(
          "If you did not remove it yourself, somebody else may have your keys. Move them to a new passkey, then replace your key at each site: on its account page, or by an invitation from it.",
        )}
      </p>
    </Form>
  );
}

function Sites({ keyring }: { keyring: Keyring }) {
  const sites = new Map(
    keyring.contents.slots.flatMap(({ label }) => (label ? [[label.site_id, label.site_name]] : [])),
  );
  return (
    <>
      <p>
        {t(
          "The lost device still has your present keys. Choose “Replace my key” on each site's account page, which ends the old key. If a site has no such page, ask it for an invitation for your account, and open that here.",
        )}
      </p>
      {sites.size > 0 && (
        <ul class="list" aria-label={t("Sites")}>
          {[...sites].map(([id, name]) => (
            <li key={id}>
              <a href={pageFor("/account", id)} target="_blank">
                {printable(name)}
              </a>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
