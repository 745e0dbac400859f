// Asking for one of a keyring's ways in: to open a file, or afresh before a change, since the page may have been left open.
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { UnlockerKind } from "../agent/envelope";
import type { Keyring } from "../agent/keyring";
import { passphrase } from "../agent/text";
import { Unlocker, type UnlockerRecord } from "../agent/unlocker";
import { recoveryCode } from "../agent/vault/typed";
import { IDLE_MINUTES } from "../browser/idle";
import { hasPasskeys, touch } from "../browser/passkey";
import type { Typed } from "./form";
import { Field, Tick } from "./parts";

export type Way = Pick<UnlockerRecord, "kind" | "credential"> & { public?: string };

export const kindName = (kind: UnlockerKind) =>
  ({ passkey: t("Passkey"), passphrase: t("Passphrase"), code: t("Recovery code") })[kind];
export const waysOf = ({ contents }: Keyring): Way[] => contents.unlockers ?? [{ kind: "passphrase" }];

/** `label` is the passphrase's. */
export function Proof({ ways, usual, label }: { ways: Way[]; usual?: UnlockerKind; label: string }) {
  const order: UnlockerKind[] = hasPasskeys() ? ["passkey", "passphrase", "code"] : ["passphrase", "code", "passkey"];
  const kinds = order.filter((kind) => ways.some((way) => way.kind === kind));
  const [chosen, choose] = useState(usual);
  const by = chosen && kinds.includes(chosen) ? chosen : kinds[0];
  return (
    <>
      {kinds.length > 1 && (
        <fieldset class="choices">
          <legend>{t("Confirm with")}</legend>
          {kinds.map((kind) => (
            <Tick key={kind} type="radio" name="choice" checked={kind === by} onChange={() => choose(kind)}>
              {kindName(kind)}
            </Tick>
          ))}
        </fieldset>
      )}
      <input type="hidden" name="by" value={by} />
      {by === "passkey" && <p class="quiet">{t("You will be asked for a passkey that you already have.")}</p>}
      {by === "passphrase" && <Field label={label} name="passphrase" type="password" autocomplete="current-password" />}
      {by === "code" && <Field label={t("Your recovery code")} name="code" />}
    </>
  );
}

/** What the user gave to `Proof`: a passphrase, or an unlocker. */
export async function proofOf(typed: Typed, ways: Way[]): Promise<string | Unlocker> {
  if (typed("by") === "passphrase") return passphrase(typed("passphrase"));
  if (typed("by") === "code") return Unlocker.ofCode(recoveryCode(typed("code")));
  return touch(ways.flatMap((way) => way.credential ?? []));
}

/** `ways` are those that may confirm. Whoever has just typed a whole recovery code need not type it again. */
export function useConfirmation(keyring: Keyring, ways = waysOf(keyring)) {
  const { unlocker } = keyring.key;
  const isRecent = Date.now() - keyring.openedAt < IDLE_MINUTES * 60_000;
  const [isFresh] = useState(keyring.isOpenedByCode && isRecent && ways.some((way) => way.public === unlocker?.public));
  return {
    fields: isFresh ? null : <Proof ways={ways} usual={unlocker?.kind} label={t("Present passphrase")} />,
    /** Gives the passphrase, if that is what confirmed. */
    confirm: async (typed: Typed): Promise<string | undefined> => {
      if (isFresh) return undefined;
      const proof = await proofOf(typed, ways);
      await keyring.confirm(proof);
      return typeof proof === "string" ? proof : undefined;
    },
  };
}
