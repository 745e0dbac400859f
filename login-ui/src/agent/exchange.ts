// Enrolment and login, with the keyring kept in step.
import { decode, encode, random, tryDecode } from "@halfkey/shared-ui/bytes";
import { Fault, type Refusal, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { equalBytes } from "@noble/ciphers/utils.js";
import type { Schemas } from "./api";
import { type Contents, type Target, addKey, candidates, defer, place, recordLogin } from "./contents";
import { badReply } from "./errors";
import type { Keyring } from "./keyring";
import * as protocol from "./protocol";
import { type Site, forPage, post, withChallenge, withWork } from "./site";
import type { Slot } from "./slot";
import { isId, isToken } from "./text";

/** A login whose B_s has been checked. B_s covers the renewed key; the rest is only the relay's word. */
export interface Outcome {
  account: string;
  keyState: Schemas["LoginKeyState"];
  /** The keyring could not be updated. The login stands, and the stored key goes on working. */
  unsaved: boolean;
  /** For the account's own routes, where the broker itself gave it. */
  token?: string;
  needsEmail?: boolean;
}

const unproved = () =>
  new Fault(t("The answer did not prove that it came from this site, so nothing was changed. Tell the site."));

/**
 * Gets a key and saves it. Log in straight after, or a new account lapses.
 * In a blank keyring this overwrites the target's slot: ask the user first.
 */
export async function enrol(keyring: Keyring, site: Site, target: Target, invitation?: string): Promise<void> {
  // Enrolling an account again ends its old key at once, so whatever could stop the save is tried
  // before the request is sent. The price: other tabs wait for the lock while it is in flight.
  await keyring.change((contents) => place(contents, target));
  await keyring.change(async (contents) => {
    const { enrolled } = await obtain(contents, site, target, (body) =>
      post(site, "enrolments", { ...body, invitation }),
    );
    addKey(contents, target, enrolled, new Date());
  });
}

/** Asks for a key by `send`, and unwraps it. */
export async function obtain(
  contents: Contents,
  { descriptor }: Site,
  target: Target,
  send: (body: { handle: string; delivery: string }) => Promise<Record<string, unknown>>,
) {
  const handle = await protocol.handle(target.site, decode(contents.id), target.user);
  const { secret, delivery } = await protocol.freshDelivery(descriptor);
  const reply = await send({ handle: encode(handle), delivery: encode(delivery) });
  const wrapped = tryDecode(reply.wrapped_key, 24);
  if (!wrapped || !isId(reply.account_id)) throw badReply();
  const key = await protocol.unwrap(secret, wrapped);
  if (!key) throw unproved();
  return { reply, enrolled: { key, account: reply.account_id, siteName: descriptor.name } };
}

/**
 * Logs in, doing any work that the guard asks for, and saves a renewed key and the device token.
 * The keys in `refused` are not sent again, since the guard counts each failure, and those that fail are added.
 */
export async function logIn(
  keyring: Keyring,
  site: Site,
  target: Target,
  grant?: string,
  refused = new Set<string>(),
): Promise<Outcome> {
  await keyring.reload();
  const { contents } = keyring;
  // There are several only while it is unknown which of them the site holds, or which is the newest.
  const known = candidates(contents, target);
  let failure: Refusal | undefined;
  for (const used of known.filter((slot) => !refused.has(slot.key))) {
    let login;
    try {
      login = await prove(site, contents.id, target, used, grant);
    } catch (error) {
      if (isRefusal(error, "login_failed")) {
        refused.add(used.key);
        failure ??= error;
        // Only the order of the next login's tries and a remark in the list are at stake, so a failure is not reported.
        if (used.label ?? known.length > 1) await keyring.change((fresh) => defer(fresh, used)).catch(() => undefined);
      } else if (isRefusal(error, "key_expired") || isRefusal(error, "throttled")) {
        // The next key may be newer, or have a device token that skips the wait.
        failure = error;
      } else throw error;
      continue;
    }
    const { renewedKey, device, ...outcome } = login;
    const currentKey = renewedKey ? encode(renewedKey) : outcome.keyState === "current" ? used.key : undefined;
    const proved = { used, known, siteName: site.descriptor.name, currentKey, device };
    const record = () => keyring.change((fresh) => recordLogin(fresh, target, proved, new Date()));
    let unsaved = false;
    if (contents.kind === "labelled" || renewedKey || known.length > 1) await record().catch(() => (unsaved = true));
    return { ...outcome, unsaved };
  }
  throw failure ?? new Fault(t("That account has just been removed from your keys. Reload this page."));
}

async function prove(site: Site, keyringId: string, target: Target, slot: Slot, grant?: string) {
  const { descriptor, origin } = site;
  if (origin !== descriptor.login_origin && !descriptor.origins.includes(origin)) {
    throw new Fault(t("{origin} does not belong to this site. It may be an impostor.", { origin }));
  }
  const key = decode(slot.key);
  const handle = await protocol.handle(target.site, decode(keyringId), target.user);
  return withChallenge(site, [slot.label?.device, grant], async (challenge, device) => {
    const { secret, delivery } = await protocol.freshDelivery(descriptor);
    const nonce = random(16);
    const transcript = await protocol.transcript({ site: target.site, origin, handle, challenge, nonce, delivery });
    const request = {
      handle: encode(handle),
      origin,
      challenge: encode(challenge),
      nonce: encode(nonce),
      delivery: encode(delivery),
      proof: encode(protocol.proof(key, transcript)),
      device,
    };
    const reply = await withWork(challenge, (work) => post(site, "logins", { ...request, work }));

    const wrapped = tryDecode(reply.wrapped_key, 24);
    const siteProof = tryDecode(reply.site_proof, 16);
    if (!siteProof || !equalBytes(siteProof, protocol.siteProof(key, transcript, wrapped))) throw unproved();
    if (!isId(reply.account_id)) throw badReply();
    const renewedKey = wrapped && (await protocol.unwrap(secret, wrapped));
    const keyState = renewedKey ? "renewed" : unrenewed(reply.key_state);
    return {
      account: reply.account_id,
      keyState,
      renewedKey,
      device: isToken(reply.device) ? reply.device : undefined,
      ...forPage(site, reply),
    };
  });
}

function unrenewed(claimed: unknown): Outcome["keyState"] {
  return claimed === "current" || claimed === "renewal_withheld" ? claimed : "renewal_failed";
}
