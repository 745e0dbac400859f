// Putting a keyring in this browser: a new one, or one from a file.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { useState } from "preact/hooks";
import { MAX_FILE_BYTES, fileText } from "../agent/envelope";
import { malformed } from "../agent/errors";
import { Keyring, type Opened, openFile } from "../agent/keyring";
import { isSameBroker } from "../agent/link";
import { newPassphrase, passphrase } from "../agent/text";
import { store } from "../browser/storage";
import { Form, type Typed } from "./form";
import { Field, Step, Tick } from "./parts";

export interface SetupProps {
  /** The user has been shown that this browser has a keyring already. */
  replacing: boolean;
  onOpen: (keyring: Keyring) => void;
}

export function NewPassphrase({ first }: { first?: boolean }) {
  const hint =
    "At least 8 characters; several unrelated words are best. Only a vault's recovery sheet can bring it back.";
  return (
    <>
      <Field label="New passphrase" name="new" type="password" autocomplete="new-password" hint={hint} first={first} />
      <Field label="Repeat the passphrase" name="again" type="password" autocomplete="new-password" />
    </>
  );
}

export function PresentPassphrase({ first }: { first?: boolean }) {
  return (
    <Field label="Present passphrase" name="passphrase" type="password" autocomplete="current-password" first={first} />
  );
}

/** Or anyone who found the page open could shut its owner out. */
export async function confirmedPassphrase(keyring: Keyring, typed: Typed): Promise<string> {
  await keyring.confirm(typed("passphrase"));
  return passphrase(typed("passphrase"));
}

export function chosenPassphrase(typed: Typed): string {
  const chosen = newPassphrase(typed("new"));
  if (chosen !== passphrase(typed("again"))) throw new Fault("The two passphrases differ. Type them again.");
  return chosen;
}

/** Makes a keyring that came from elsewhere this broker's. */
export function movedHere(opened: Opened): Opened {
  opened.contents.broker = location.origin;
  delete opened.contents.broker_ca;
  return opened;
}

function Replacing() {
  return (
    <>
      <Notice tone="warn">
        This browser already has a keyring. It will be set aside, not merged or deleted, and you can bring it back from
        the keyring page. Until then its accounts cannot log in here.
      </Notice>
      <Tick required>Set the present keyring aside</Tick>
    </>
  );
}

export function Create({ replacing, onOpen }: SetupProps) {
  const task = async (typed: Typed) => {
    const kind = typed("blank") ? "blank" : "labelled";
    onOpen(await Keyring.create(store, chosenPassphrase(typed), kind, location.origin, replacing));
  };
  return (
    <Form action="Create keyring" task={task}>
      <div>
        <h2>Create your keyring</h2>
        <p class="quiet">It holds a key for each of your accounts, and stays in this browser under one passphrase.</p>
      </div>
      <NewPassphrase first />
      <details>
        <summary>Advanced</summary>
        <Tick name="blank">
          Make it blank. It will not remember your sites or names, so a thief with your passphrase must still guess
          them. You must remember a name and a slot number for each account.
        </Tick>
      </details>
      {replacing && <Replacing />}
    </Form>
  );
}

async function chosenFile(file: FormDataEntryValue | null): Promise<string> {
  if (!(file instanceof File)) throw new Fault("Choose a keyring file.");
  if (file.size > MAX_FILE_BYTES) throw malformed("it is over 16 MiB");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Fault("The file could not be read. Choose it again.");
  });
  return fileText(new Uint8Array(bytes));
}

/** With `file`, imports that text and asks for none. */
export function Import({ replacing, onOpen, file }: SetupProps & { file?: string }) {
  const [foreign, setForeign] = useState<Opened>();
  const install = async (opened: Opened) => onOpen(await Keyring.install(store, opened, replacing));

  if (foreign) {
    return (
      <Form key="move" action="Move it here" task={() => install(movedHere(foreign))}>
        <Step>This keyring belongs elsewhere</Step>
        <Notice tone="warn">
          It was made for <strong>{printable(foreign.contents.broker)}</strong>, and this is{" "}
          <strong>{location.origin}</strong>. Go on only if that login service has moved here.
        </Notice>
      </Form>
    );
  }
  const task = async (typed: Typed, data: FormData) => {
    const opened = await openFile(file ?? (await chosenFile(data.get("file"))), typed("passphrase"));
    if (isSameBroker(opened.contents.broker, location.origin)) await install(opened);
    else setForeign(opened);
  };
  return (
    <Form action={file ? "Bring it back" : "Import"} task={task}>
      <Step>{file ? "Bring back a keyring" : "Import a keyring"}</Step>
      {!file && (
        <Field label="Keyring file" name="file" type="file" hint="A backup, or the command line's keyring.json." />
      )}
      <Field label="Its passphrase" name="passphrase" type="password" autocomplete="current-password" />
      {replacing && <Replacing />}
    </Form>
  );
}
