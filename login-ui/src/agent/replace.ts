// Giving an account a new key on the strength of a login. The broker keeps the old key, or the password, until the
// new key has proved itself, and the keyring keeps both keys until a login has shown which of them works.
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { type Target, addKey, candidates } from "./contents";
import { badReply } from "./errors";
import { logIn, obtain } from "./exchange";
import { type Keyring, changedElsewhere } from "./keyring";
import type { Site } from "./site";

/** Posts to one of the account's own routes. */
export type Post = (path: string, body: object) => Promise<Record<string, unknown>>;

export interface Pending {
  target: Target;
  key: string;
  /** The broker's word for this key. */
  pending: string;
}

/**
 * Gets a key that does not work yet, and saves it beside `old`. It starts a lineage: as a rival, it would be taken for
 * superseded by a login with the old key in another tab. So a blank keyring needs another slot for it.
 */
export async function askForKey(
  keyring: Keyring,
  site: Site,
  post: Post,
  target: Target,
  old?: Target,
): Promise<Pending> {
  const { contents } = await keyring.reload();
  if (contents.kind === "blank" && old && candidates(contents, old).some(({ number }) => number === target.slot)) {
    throw new Fault(t("Choose another slot. Your present key must stay until the new one works."));
  }
  const { reply, enrolled } = await obtain(contents, site, target, (body) => post("/keys", body));
  if (typeof reply.pending !== "string") throw badReply();
  const { key } = await keyring.change((fresh) => addKey(fresh, target, enrolled, new Date()));
  return { target, key, pending: reply.pending };
}

/** The account's other keys, which a login that must show the new one to work leaves out. */
export async function otherKeys(keyring: Keyring, { target, key }: Pending): Promise<Set<string>> {
  const keys = new Set(candidates((await keyring.reload()).contents, target).map((slot) => slot.key));
  if (!keys.delete(key)) throw changedElsewhere();
  return keys;
}

/** Proves the new key. That ends the old one, and every session. */
export async function confirmKey(keyring: Keyring, site: Site, post: Post, asked: Pending): Promise<void> {
  const send: Site["send"] = (route, login) =>
    route === "logins" ? post("/key-confirmations", { pending: asked.pending, login }) : site.send(route, login);
  await logIn(keyring, { ...site, send }, asked.target, undefined, await otherKeys(keyring, asked));
}
