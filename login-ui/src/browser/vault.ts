// The vault of the broker that served this page.
import { Refusal, VaultRefusal } from "@halfkey/shared-ui/errors";
import type { Keyring } from "../agent/keyring";
import { Vault } from "../agent/vault/linked";
import { type Moved, hasUnsyncedKeys } from "../agent/vault/merge";
import type { Send } from "../agent/vault/remote";
import { call } from "./broker";

/** Without cookies: a site's session cookie would tell the broker whose vault this is. */
export const send: Send = (route, body) =>
  call("POST", `/v1/vault/${route}`, body, {}, { credentials: "omit" }).catch((error: unknown) => {
    throw error instanceof Refusal ? new VaultRefusal(error.status, error.problem, error.retryAfterSeconds) : error;
  });

export const vaultOf = (keyring: Keyring) => new Vault(keyring, send);

export interface Synced {
  /** Only those that the user must know of: a labelled keyring finds its own slots. */
  moved: Moved[];
  error?: unknown;
}

export const toTell = (keyring: Keyring, moved: Moved[]) =>
  keyring.isOpen && keyring.contents.kind === "labelled" ? [] : moved;

/** A sync that never throws. */
export const trySync = (keyring: Keyring): Promise<Synced> =>
  vaultOf(keyring)
    .sync()
    .then(
      (moved) => ({ moved: toTell(keyring, moved) }),
      (error: unknown) => ({ moved: [], error }),
    );

export const isBehind = async (keyring: Keyring) => keyring.isOpen && (await hasUnsyncedKeys(keyring.contents));
