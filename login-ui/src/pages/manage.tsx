// The keyring's own page.
import { printable } from "@halfkey/shared-ui/checks";
import { Notice } from "@halfkey/shared-ui/notice";
import { date } from "@halfkey/shared-ui/page";
import { useState } from "preact/hooks";
import type { Contents } from "../agent/contents";
import type { Keyring, Stored } from "../agent/keyring";
import { LAST_SLOT, isRival } from "../agent/slot";
import type { Moved } from "../agent/vault/merge";
import * as storage from "../browser/storage";
import { isBehind, toTell, vaultOf } from "../browser/vault";
import { Form, type Typed } from "../ui/form";
import { Gate, type Held, useKeyring, useStored } from "../ui/gate";
import { Back, Link, Page, Step, Tick, useLoaded } from "../ui/parts";
import { Import, NewPassphrase, PresentPassphrase, chosenPassphrase, confirmedPassphrase } from "../ui/setup";
import { FromVault } from "../ui/vault/arrive";
import { VAULT_VIEWS, VaultPanel, type VaultView } from "../ui/vault/panel";
import { Moves } from "../ui/vault/parts";
import type { VaultProps } from "../ui/vault/secrets";

export function Manage() {
  const held = useKeyring();
  const stored = useStored().value?.stored;
  const [restoring, setRestoring] = useState<storage.SetAside>();
  const restored = (keyring: Keyring) => {
    held[1](keyring);
    if (restoring) void storage.broughtBack(restoring.id).catch(() => undefined);
    setRestoring(undefined);
  };
  return (
    <Page title="Your keyring">
      {restoring ? (
        <>
          <Import file={restoring.file} replacing={!!stored} onOpen={restored} />
          <Back onClick={() => setRestoring(undefined)} />
        </>
      ) : (
        <>
          <Gate held={held}>{(keyring) => <Open keyring={keyring} stored={stored} hold={held[1]} />}</Gate>
          <Aside onRestore={setRestoring} />
        </>
      )}
    </Page>
  );
}

type View = "passphrase" | "import" | "remove" | VaultView;

function Open({ keyring, stored, hold }: { keyring: Keyring; stored?: Stored; hold: Held[1] }) {
  const { contents, isBorrowed } = keyring;
  const [view, setView] = useState<View | undefined>(
    location.hash === "#vault" && !contents.vault ? "secrets" : undefined,
  );
  const [news, setNews] = useState<string>();
  const [moved, setMoved] = useState<Moved[]>([]);
  // They add up, so that a later sync cannot wipe a number that the user has not read.
  const addMoved = (more: Moved[]) => setMoved((known) => [...known, ...toTell(keyring, more)]);
  const done = (message?: string, more: Moved[] = []) => {
    setView(undefined);
    setNews(message);
    addMoved(more);
  };
  const arrived = (message: string) => (next: Keyring) => {
    hold(next);
    done(message);
  };

  if (view === "fetch") {
    return (
      <FromVault way="fetch" present={keyring} onOpen={arrived("The keyring is fetched.")} onBack={() => done()} />
    );
  }
  if (view === "passphrase" || view === "import" || view === "remove") {
    return (
      <>
        {view === "import" && <Import replacing onOpen={arrived("The keyring is imported.")} />}
        {view === "passphrase" && <ChangePassphrase keyring={keyring} onDone={done} />}
        {view === "remove" && stored && <Remove keyring={keyring} stored={stored} />}
        <Back onClick={() => done()} />
      </>
    );
  }
  if (view) {
    const Shown = VAULT_VIEWS[view];
    return <Shown keyring={keyring} onDone={done} />;
  }
  return (
    <>
      {news && <Notice tone="good">{news}</Notice>}
      <Moves moved={moved} />
      {isBorrowed && <Notice>Your keyring is open in this tab alone. Closing the tab leaves nothing behind.</Notice>}
      <Step>Accounts</Step>
      <Accounts contents={contents} />
      <VaultPanel keyring={keyring} show={setView} onMoved={addMoved} />
      {!isBorrowed && stored && <Backup isDue={stored.needsBackup && !contents.vault} />}
      <div class="others">
        <Link onClick={() => keyring.lock()}>{isBorrowed ? "Forget it now" : "Lock"}</Link>
        <Link onClick={() => setView("passphrase")}>Change the passphrase</Link>
        {!isBorrowed && <Link onClick={() => setView("import")}>Import a keyring</Link>}
        {!isBorrowed && <Link onClick={() => setView("remove")}>Remove from this browser</Link>}
      </div>
    </>
  );
}

function ChangePassphrase({ keyring, onDone }: VaultProps) {
  const task = async (typed: Typed) => {
    const chosen = chosenPassphrase(typed);
    await confirmedPassphrase(keyring, typed);
    const news = "The passphrase is changed. Earlier backups still open with the old one, so replace them.";
    if (keyring.contents.vault) onDone(news, await vaultOf(keyring).changePassphrase(chosen));
    else await keyring.changePassphrase(chosen).then(() => onDone(news));
  };
  return (
    <Form action="Change passphrase" task={task}>
      <h2>Change the passphrase</h2>
      {keyring.contents.vault && (
        <p class="quiet">
          It changes in the vault too, which drops its earlier versions. Your recovery sheet goes on working. Your other
          devices must fetch the keyring again.
        </p>
      )}
      <PresentPassphrase first />
      <NewPassphrase />
    </Form>
  );
}

function Remove({ keyring, stored }: { keyring: Keyring; stored: Stored }) {
  const behind = useLoaded(() => isBehind(keyring), keyring.watchers).value;
  const remove = async () => {
    await storage.remove(stored.file);
    keyring.lock();
  };
  return (
    <Form action="Remove for good" look="danger" task={remove}>
      <Step>Remove the keyring from this browser</Step>
      <Notice tone="warn">
        {keyring.contents.vault
          ? behind && "Some of its keys are not in the vault yet. "
          : stored.needsBackup && "It has changed since your last backup. "}
        Without a backup or a vault, you lose the way in to every account on it.
      </Notice>
      <Tick required>I have a backup or a vault, or no longer need these accounts</Tick>
    </Form>
  );
}

function Backup({ isDue }: { isDue: boolean }) {
  const persisted = useLoaded(() => navigator.storage.persisted()).value;
  return (
    <section>
      <h2>Backup</h2>
      {isDue && <Notice tone="warn">Your keyring has changed since its last backup. Download a new one.</Notice>}
      <p class="quiet">
        {persisted
          ? "This browser has promised to keep the keyring, but clearing its data still deletes it."
          : "This browser has not promised to keep the keyring, and may delete it to save space."}{" "}
        A backup opens only with your passphrase, in another browser or on the command line.
      </p>
      <Form action="Download a backup" look={isDue ? "primary" : "plain"} task={() => storage.downloadBackup()} />
    </section>
  );
}

function Accounts({ contents: { kind, slots } }: { contents: Contents }) {
  if (kind === "blank") {
    const added = slots.filter((slot) => slot.number > LAST_SLOT.blank && !isRival(slot)).map((slot) => slot.number);
    return (
      <p>
        This keyring is blank: its 99 slots look alike, and only you know which are in use.
        {added.length > 0 && ` Keys that had to give up their slots are in: ${added.join(", ")}.`}
      </p>
    );
  }
  if (slots.length === 0)
    return <p>None yet. Sign up at a site that uses this login service, and its key appears here.</p>;
  return (
    <ul class="list" aria-label="Accounts">
      {slots.map(
        ({ number, label }) =>
          label && (
            <li key={number}>
              <strong>
                <bdi>{printable(label.site_name)}</bdi>
              </strong>{" "}
              · <bdi>{printable(label.user)}</bdi>
              <p class="quiet">
                Key from {date(label.issued_at)}.{" "}
                {label.last_login_at ? `Last login ${date(label.last_login_at)}.` : "No login yet."}
              </p>
            </li>
          ),
      )}
    </ul>
  );
}

function Aside({ onRestore }: { onRestore: (aside: storage.SetAside) => void }) {
  const all = useLoaded(storage.setAside, storage.watchers).value;
  const [doomed, setDoomed] = useState<string>();
  if (!all?.length) return null;
  return (
    <section class="unprinted">
      <h2>Keyrings set aside</h2>
      <ul class="list" aria-label="Keyrings set aside">
        {all.map((aside) => (
          <li key={aside.id}>
            Replaced {new Date(aside.at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
            <div class="links">
              <Link onClick={() => onRestore(aside)}>Bring back</Link>
              <Link onClick={() => storage.downloadKeyring(aside.file, new Date(aside.at))}>Download</Link>
              <Link onClick={() => setDoomed(doomed === aside.id ? undefined : aside.id)}>Delete</Link>
            </div>
            {doomed === aside.id && (
              <Form action="Delete for good" look="danger" task={() => storage.deleteSetAside(aside.id)}>
                <Tick required>I have a copy, or no longer need its accounts</Tick>
              </Form>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
