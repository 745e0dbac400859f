// Opening and sealing a keyring file, of either version.
import { type Bytes, decode, encode, random, utf8 } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { decrypt, encrypt, sealTo } from "./box";
import { type Contents, contentsBytes, newContents, parseContents } from "./contents";
import {
  type Derivation,
  type Envelope,
  type Head,
  MAX_FILE_BYTES,
  envelopeText,
  header,
  parseEnvelope,
} from "./envelope";
import { malformed } from "./errors";
import { newPassphrase } from "./text";
import { Unlocker, freshDerivation, stretched } from "./unlocker";
import { newVaultNumber } from "./vault/typed";

export interface FileKey {
  /** It opens a file of either version. Whatever is taken from it must use its own `info`. */
  master: Bytes;
  /** How a version 1 `master` comes from the passphrase. */
  argon2id?: Derivation;
  /** The unlocker at hand. It follows the keyring to a new `master`. */
  unlocker?: Unlocker;
}

/** A file and its key, checked against each other. */
export interface Opened {
  key: FileKey;
  contents: Contents;
  /** A merge has retired an unlocker that was added at a restored vault. */
  hasDropped?: boolean;
}

const info = ({ unlockers }: Head) => utf8(unlockers ? "halfkey/2 keyring file" : "halfkey/1 keyring file");

async function headOf({ key: { master, argon2id }, contents }: Opened): Promise<Head> {
  if (!contents.unlockers) {
    if (!argon2id) throw new TypeError("a version 1 file needs a passphrase");
    return { argon2id };
  }
  const boxes = contents.unlockers.map(async (it) => {
    return { kind: it.kind, argon2id: it.argon2id, box: encode(await sealTo(decode(it.public), "master", master)) };
  });
  return { unlockers: await Promise.all(boxes) };
}

export async function seal(opened: Opened): Promise<string> {
  const [head, plain] = [await headOf(opened), contentsBytes(opened.contents)];
  const file = envelopeText(head, await encrypt(opened.key.master, info(head), header(head), plain));
  plain.fill(0);
  if (file.length > MAX_FILE_BYTES) throw new Fault(t("This keyring is full. Start another for new accounts."));
  return file;
}

async function openUnder(envelope: Envelope, master?: Bytes, unlocker?: Unlocker): Promise<Opened | undefined> {
  const plain = master && (await decrypt(master, info(envelope), header(envelope), envelope.sealed));
  if (!plain) return undefined;
  try {
    const contents = parseContents(plain);
    if (contents.unlockers?.length !== envelope.unlockers?.length) throw malformed("its unlockers do not match");
    return { key: { master, argon2id: envelope.argon2id, unlocker }, contents };
  } finally {
    plain.fill(0);
  }
}

/** Opens what was written under this `master`, or since then for the unlocker at hand. */
export async function follow({ master, unlocker }: Partial<FileKey>, file: string): Promise<Opened | undefined> {
  const envelope = parseEnvelope(file);
  return (
    (await openUnder(envelope, master, unlocker)) ?? openUnder(envelope, await unlocker?.masterOf(envelope), unlocker)
  );
}

/** Opens any copy that `known` can: an earlier one too. */
export async function openCopy(known: Opened, file: string): Promise<Opened | undefined> {
  let copy = await follow(known.key, file);
  const envelope = parseEnvelope(file);
  for (const master of known.contents.retired_masters ?? []) {
    copy ??= await openUnder(envelope, decode(master), known.key.unlocker);
  }
  return copy;
}

/** Undefined if the passphrase is wrong. */
export async function tryPassphrase(file: string, typed: string): Promise<Opened | undefined> {
  const envelope = parseEnvelope(file);
  if (envelope.argon2id) return openUnder(envelope, await stretched(typed, envelope.argon2id));
  for (const { argon2id } of envelope.unlockers) {
    const opened = argon2id && (await follow({ unlocker: await Unlocker.ofPassphrase(typed, argon2id) }, file));
    if (opened) return opened;
  }
  return undefined;
}

export async function openFile(file: string, passphrase: string): Promise<Opened> {
  const opened = await tryPassphrase(file, passphrase);
  if (opened) return opened;
  throw new Fault(t("That passphrase does not open this keyring. It is mistyped, or this copy has another one."));
}

/** A version 1 key under a fresh salt. */
export async function freshKey(typed: string, succeeds?: FileKey): Promise<FileKey> {
  const argon2id = freshDerivation(succeeds?.argon2id);
  return { master: await stretched(newPassphrase(typed), argon2id), argon2id };
}

/** The link to a vault that the first sync will make. */
export const plannedVault = () => ({ number: newVaultNumber(), synced: "", no_pin: true });

export async function newPasskeyKeyring(unlocker: Unlocker, broker: string, name: string, now: Date): Promise<Opened> {
  const unlockers = [await unlocker.record(name, now)];
  const contents = { ...newContents("labelled", broker), unlockers, vault: plannedVault() };
  return { key: { master: random(32), unlocker }, contents };
}
