// Logging in with an open keyring, and keeping it in step with its vault on the way.
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Target, candidates } from "../agent/contents";
import { type Outcome, logIn } from "../agent/exchange";
import type { Keyring } from "../agent/keyring";
import type { Site } from "../agent/site";
import { visible } from "../agent/text";
import { isShutOut } from "../agent/vault/linked";
import { grantFor } from "../browser/passes";
import { type Synced, isBehind, trySync } from "../browser/vault";
import { orRecover } from "./parts";
import { movesText } from "./vault/parts";

/** How long a login waits for a vault that does not answer. */
const PATIENCE_MS = 2500;

export interface Entered extends Outcome {
  enrolled: boolean;
  /** The enrolment gave an account that existed a new key. */
  isAgain?: boolean;
  target: Target;
  keyring: Keyring;
  /** The sync that this login began, if the vault lacks a key or has shut this device out. Nothing has waited for it. */
  syncing?: Promise<Synced>;
}

/** The end of the first sync, or that it is overdue. */
export type CaughtUp = Synced | "late";

/** Reads the vault once, for what other devices have added or removed. A blank keyring offers no accounts to choose from. */
export function useCaughtUp(keyring: Keyring): CaughtUp | undefined {
  const isDue = !!keyring.contents.vault && keyring.contents.kind === "labelled";
  const [state, setState] = useState<CaughtUp | undefined>(isDue ? undefined : { moved: [] });
  useLayoutEffect(() => {
    if (!isDue) return;
    const timer = setTimeout(() => setState((it) => it ?? "late"), PATIENCE_MS);
    void trySync(keyring).then(setState);
    return () => clearTimeout(timer);
  }, []);
  return state;
}

async function syncForLogin(keyring: Keyring): Promise<void> {
  const { moved } = await trySync(keyring);
  if (moved.length > 0) throw new Fault(`${movesText(moved)} ${t("Check the slot, and log in again.")}`);
}

/** Whether a sync brings another key for the target, which another device enrolled or renewed. */
async function vaultHasOtherKey(keyring: Keyring, target: Target): Promise<boolean> {
  if (!keyring.isOpen || !keyring.contents.vault) return false;
  const tried = new Set(candidates(keyring.contents, target).map((slot) => slot.key));
  await syncForLogin(keyring);
  return candidates(keyring.contents, target).some((slot) => !tried.has(slot.key));
}

export class KeyRefused extends Fault {}

/** The keys in `refused` are not tried. */
export async function enter(
  keyring: Keyring,
  site: Site,
  target: Target,
  caughtUp: CaughtUp,
  refused = new Set<string>(),
): Promise<Omit<Entered, "enrolled">> {
  const grant = grantFor(target.site);
  const [isBlank, isLinked] = [keyring.contents.kind === "blank", !!keyring.contents.vault];
  // A slot past 99 may have been made on another device.
  if (isBlank && isLinked && !keyring.contents.slots.some(({ number }) => number === target.slot)) {
    await syncForLogin(keyring);
  }
  const attempt = () => logIn(keyring, site, target, grant.get(), refused);
  const outcome = await attempt()
    .catch(async (error: unknown) => {
      const isOldKey = isRefusal(error, "login_failed") || isRefusal(error, "key_expired");
      if (isOldKey && (await vaultHasOtherKey(keyring, target))) return attempt();
      throw error;
    })
    .catch(async (error: unknown) => {
      // A key whose first login fails is still the account's only one. A blank keyring's slots move
      // only where the user can be told, unless the key would otherwise end with this page.
      if ((!isBlank || keyring.isBorrowed) && (await isBehind(keyring))) void trySync(keyring);
      if (!isRefusal(error, "login_failed")) throw error;
      const words = isBlank
        ? t(
            "The site did not accept that name and slot. Check both. If they are right, ask the site for an invitation.",
          )
        : explainToUser(error);
      throw new KeyRefused(`${words} ${orRecover(site.descriptor)}`);
    });
  grant.set(undefined);
  const refusal = caughtUp !== "late" && isShutOut(caughtUp.error) ? Promise.resolve(caughtUp) : undefined;
  return {
    ...outcome,
    keyring,
    target,
    syncing: refusal ?? ((await isBehind(keyring)) ? trySync(keyring) : undefined),
  };
}

/**
 * A blank keyring cannot tell whether a pasted name was enrolled with its invisible characters, as earlier versions
 * did it, or without them. So it tries both.
 */
export const enterAsTyped = (keyring: Keyring, site: Site, target: Target, caughtUp: CaughtUp) =>
  enter(keyring, site, target, caughtUp).catch((first: unknown) => {
    const user = visible(target.user);
    const mayBeOther = first instanceof KeyRefused || isRefusal(first, "throttled");
    if (!mayBeOther || keyring.contents.kind !== "blank" || !user || user === target.user) throw first;
    return enter(keyring, site, { ...target, user }, caughtUp).catch((second: unknown) => {
      throw second instanceof KeyRefused ? first : second;
    });
  });
