// Asking a passkey for its secret, U. No assertion is checked or sent anywhere, so the challenges are only random.
import { decode, encode, random, utf8 } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { moment } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import { keyPair } from "../agent/box";
import { Unlocker } from "../agent/unlocker";

const extensions = { prf: { eval: { first: utf8("halfkey/2 passkey") } } };
const rpId = location.hostname;

/** The passkey answered, but without a usable secret. */
export class NoSecret extends Fault {}
/** The page itself ended the prompt, so there is nothing to tell. */
export class Withdrawn extends Error {}

/** What older browsers lack. */
interface Extras {
  getClientCapabilities?: () => Promise<Record<string, boolean>>;
  isConditionalMediationAvailable?: () => Promise<boolean>;
  signalUnknownCredential?: (which: { rpId: string; credentialId: string }) => Promise<void>;
}
const extras = Reflect.get(window, "PublicKeyCredential") as Extras | undefined;

async function lookForPasskeys(): Promise<boolean> {
  const isAddress = /^[\d.]+$|^\[/.test(rpId);
  if (!extras || isAddress || (await extras.getClientCapabilities?.())?.["extension:prf"] === false) return false;
  return !!(await keyPair(random(32)));
}

let isPossible = false;
/** Whether a passkey may work here. Only making one shows whether its provider has PRF. */
export const hasPasskeys = () => isPossible;
export const detectPasskeys = async () => void (isPossible = await lookForPasskeys().catch(() => false));

let pending: { prompt: AbortController; ended: Promise<unknown> } | undefined;
export const withdrawPrompt = () => pending?.prompt.abort();

/** A browser allows one prompt at a time, so this ends the one before. */
async function ask(request: (signal: AbortSignal) => Promise<Credential | null>, closed: string) {
  withdrawPrompt();
  const prompt = new AbortController();
  const asking = Promise.resolve(pending?.ended).then(() => request(prompt.signal));
  // An extension that stands in for the browser may ignore the signal, and must not hold up the next prompt.
  const givenUp = new Promise((resolve) => prompt.signal.addEventListener("abort", () => setTimeout(resolve, 500)));
  const ended = Promise.race([asking.catch(() => undefined), givenUp]);
  pending = { prompt, ended };
  const credential = (await ended) as PublicKeyCredential | null | undefined;
  if (prompt.signal.aborted) throw new Withdrawn();
  if (!credential) throw new Fault(closed);
  const { prf } = credential.getClientExtensionResults();
  // One password manager gives an array of numbers.
  const first = prf?.results?.first ?? [];
  const result = ArrayBuffer.isView(first)
    ? new Uint8Array(first.buffer, first.byteOffset, first.byteLength).slice()
    : new Uint8Array(first).slice();
  const id = encode(new Uint8Array(credential.rawId));
  return { id, unlocker: await Unlocker.ofPasskey(result, id), lacksPrf: prf?.enabled === false };
}

function get(only: string[], closed: string, mediation?: CredentialMediationRequirement) {
  const allowCredentials = only.map((id) => ({ type: "public-key" as const, id: decode(id) }));
  const publicKey = {
    challenge: random(32),
    rpId,
    allowCredentials,
    userVerification: "required" as const,
    extensions,
  };
  return ask((signal) => navigator.credentials.get({ publicKey, mediation, signal }), closed);
}

/** Any of the user's passkeys, or one of `only`. */
export async function touch(only: string[] = [], mediation?: CredentialMediationRequirement): Promise<Unlocker> {
  const closed = t(
    "No passkey was used: the prompt was closed, or this device has none for {host}. Try again, or choose another way.",
    { host: rpId },
  );
  const { unlocker } = await get(only, closed, mediation);
  if (unlocker) return unlocker;
  throw new NoSecret(
    t(
      "That passkey did not give the secret that opens your keys, so nothing was changed. Try it on the device where you made it, or choose another way.",
    ),
  );
}

/** Waits until the user picks a passkey from the suggestions of a field marked `webauthn`. */
export async function autofilled(isWanted: () => boolean): Promise<Unlocker> {
  if (!hasPasskeys() || !(await extras?.isConditionalMediationAvailable?.()) || !isWanted()) throw new Withdrawn();
  return touch([], "conditional").catch((error: unknown) => {
    // Nobody asked for a prompt, so its absence is no news.
    throw error instanceof NoSecret ? error : new Withdrawn();
  });
}

/** Only for a passkey that this page has just made, and that opens nothing. */
const forget = (credentialId: string) =>
  void extras?.signalUnknownCredential?.({ rpId, credentialId }).catch(() => undefined);

/** A new passkey whose second prompt was closed. The next try asks it again, so that it does not stay behind unused. */
let unfinished: string | undefined;

function create() {
  // A new id each time, so that no passkey replaces another.
  const name = `${rpId} ${moment(new Date().toISOString())}`;
  const publicKey: PublicKeyCredentialCreationOptions = {
    challenge: random(32),
    rp: { id: rpId, name: rpId },
    user: { id: random(32), name, displayName: name },
    pubKeyCredParams: [-7, -8, -257].map((alg) => ({ type: "public-key", alg })),
    authenticatorSelection: { residentKey: "required", requireResidentKey: true, userVerification: "required" },
    extensions,
  };
  const closed = t(
    "No passkey was made: the prompt was closed, or this device cannot make one. Try again, or choose another way.",
  );
  return ask((signal) => navigator.credentials.create({ publicKey, signal }), closed);
}

export async function makePasskey(): Promise<Unlocker> {
  const isRetry = unfinished !== undefined;
  let made = unfinished ? { id: unfinished, unlocker: undefined, lacksPrf: false } : await create();
  const { id } = made;
  unfinished = undefined;
  // Some authenticators give the secret only when a passkey is used, and not when it is made.
  if (!made.unlocker && !made.lacksPrf) {
    made = await get([id], t("Your new passkey needs one more touch. Try again.")).catch((error: unknown) => {
      if (isRetry) forget(id);
      else unfinished = id;
      throw error;
    });
  }
  if (made.unlocker) return made.unlocker;
  forget(id);
  throw new NoSecret(
    t(
      "This device made a passkey that cannot protect keys, because it lacks the PRF feature. That passkey opens nothing, and you can delete it.",
    ),
  );
}

/** A first name for a passkey. */
export function deviceName(): string {
  const names = ["iPhone", "iPad", "Android", "Windows", "Mac", "CrOS", "Linux"];
  return (names.find((name) => navigator.userAgent.includes(name)) ?? "").replace("CrOS", "ChromeOS");
}
