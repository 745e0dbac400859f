// Putting a keyring in this browser: a new one under a passphrase, or one from a file.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import { newContents } from "../agent/contents";
import { MAX_FILE_BYTES, fileText, parseEnvelope } from "../agent/envelope";
import { malformed } from "../agent/errors";
import { type Opened, follow, freshKey, openFile } from "../agent/file";
import { Keyring } from "../agent/keyring";
import { isSameBroker } from "../agent/link";
import { newPassphrase, passphrase } from "../agent/text";
import { copyOf, install, mergeInto, movedHere } from "../browser/opening";
import { type Kept, storeOf, tryFirst } from "../browser/storage";
import { Form, type Typed } from "./form";
import { Field, Step, Tick } from "./parts";
import { Proof, type Way, proofOf } from "./proof";

export type OnOpen = (keyring: Keyring) => void;

export function NewPassphrase({ first }: { first?: boolean }) {
  const hint = t("At least 8 characters. Several unrelated words are best.");
  return (
    <>
      <Field
        label={t("New passphrase")}
        name="new"
        type="password"
        autocomplete="new-password"
        hint={hint}
        first={first}
      />
      <Field label={t("Repeat the passphrase")} name="again" type="password" autocomplete="new-password" />
    </>
  );
}

export function PresentPassphrase() {
  return <Field label={t("Present passphrase")} name="passphrase" type="password" autocomplete="current-password" />;
}

/** Or anyone who found the page open could shut its owner out. */
export async function confirmedPassphrase(keyring: Keyring, typed: Typed): Promise<string> {
  await keyring.confirm(typed("passphrase"));
  return passphrase(typed("passphrase"));
}

export function chosenPassphrase(typed: Typed): string {
  const chosen = newPassphrase(typed("new"));
  if (chosen !== passphrase(typed("again"))) throw new Fault(t("The two passphrases differ. Type them again."));
  return chosen;
}

export function Create({ hasOthers, onOpen }: { hasOthers: boolean; onOpen: OnOpen }) {
  const task = async (typed: Typed) => {
    const contents = newContents(typed("blank") ? "blank" : "labelled", location.origin);
    onOpen(await install({ key: await freshKey(chosenPassphrase(typed)), contents }));
  };
  return (
    <Form action={t("Create keyring")} task={task}>
      <div>
        <h2>{t("Create your keyring")}</h2>
        <p class="quiet">
          {t(
            "It holds a key for each of your accounts, and stays in this browser under one passphrase. Nobody can reset that passphrase for you.",
          )}
        </p>
      </div>
      {hasOthers && (
        <Notice tone="warn">
          {t("This browser has a keyring already. It is kept, but the new one will not open its accounts.")}
        </Notice>
      )}
      <NewPassphrase first />
      <details>
        <summary>{t("Advanced")}</summary>
        <Tick name="blank">
          {t(
            "Make it blank. It will not remember your sites or names, so a thief with your passphrase must still guess them. You must remember a name and a slot number for each account.",
          )}
        </Tick>
      </details>
    </Form>
  );
}

async function chosenFile(file: unknown): Promise<string> {
  if (!(file instanceof File)) throw new Fault(t("Choose a keyring file."));
  if (file.size > MAX_FILE_BYTES) throw malformed("it is over 16 MiB");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Fault(t("The file could not be read. Choose it again."));
  });
  return fileText(new Uint8Array(bytes));
}

/** A file that cannot be read says why when it is opened. */
function waysInto(file = ""): Way[] {
  try {
    return parseEnvelope(file).unlockers ?? [{ kind: "passphrase" }];
  } catch {
    return [{ kind: "passphrase" }];
  }
}

async function openTyped(file: string, typed: Typed): Promise<Opened> {
  parseEnvelope(file);
  const proof = await proofOf(typed, []);
  const opened = typeof proof === "string" ? await openFile(file, proof) : await follow({ unlocker: proof }, file);
  if (!opened)
    throw new Fault(t("That does not open this file. Try another way in that you had when the file was made."));
  return opened;
}

/** A backup of a keyring that is here already joins it, so that an older one hides no key. */
async function takeIn(opened: Opened): Promise<Keyring> {
  // A merge could move a blank keyring's slots.
  const copy = opened.contents.kind === "labelled" && (await copyOf(opened));
  if (!copy) return install(opened);
  await mergeInto(copy, opened, true);
  return copy;
}

export function Import({ onOpen }: { onOpen: OnOpen }) {
  const [ways, setWays] = useState(waysInto());
  const [foreign, setForeign] = useState<Opened>();
  if (foreign) {
    const places = { there: printable(foreign.contents.broker), here: location.origin };
    return (
      <Form key="move" action={t("Move it here")} task={async () => onOpen(await takeIn(movedHere(foreign)))}>
        <Step>{t("This keyring belongs elsewhere")}</Step>
        <Notice tone="warn">
          {t("It was made for {there}, and this is {here}. Go on only if that login service has moved here.", places)}
        </Notice>
      </Form>
    );
  }
  const task = async (typed: Typed, data: FormData) => {
    const opened = await openTyped(await chosenFile(data.get("file")), typed);
    if (isSameBroker(opened.contents.broker, location.origin)) onOpen(await takeIn(opened));
    else setForeign(opened);
  };
  const look = (file?: File) =>
    void chosenFile(file)
      .catch(() => "")
      .then((text) => setWays(waysInto(text)));
  return (
    <Form action={t("Import")} task={task}>
      <Step>{t("Import a backup file")}</Step>
      <Field
        label={t("Keyring file")}
        name="file"
        type="file"
        hint={t("A backup, or the command line's keyring.json. No key in this browser is lost.")}
        onChange={(event) => look(event.currentTarget.files?.[0])}
      />
      <Proof ways={ways} label={t("Its passphrase")} />
    </Form>
  );
}

/** Opens another of this browser's keyrings, which is tried first from then on. */
export function OpenKept({ kept, onOpen }: { kept: Kept; onOpen: OnOpen }) {
  const task = async (typed: Typed) => {
    const opened = await openTyped(kept.file, typed);
    await tryFirst(kept.id);
    onOpen(new Keyring(storeOf(kept.id), opened));
  };
  return (
    <Form action={t("Open")} task={task}>
      <Step>{t("Open another keyring")}</Step>
      <Proof ways={waysInto(kept.file)} label={t("Its passphrase")} />
    </Form>
  );
}
