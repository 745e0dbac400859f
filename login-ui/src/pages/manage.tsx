// The keyring's own page. It shows no tenant's brand.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { type VNode, h } from "preact";
import { useState } from "preact/hooks";
import type { Keyring } from "../agent/keyring";
import type { Moved } from "../agent/vault/merge";
import type { Kept } from "../browser/storage";
import { toTell } from "../browser/vault";
import { Gate } from "../ui/gate";
import { useKept, useKeyring } from "../ui/held";
import { Accounts, RemoveAccount } from "../ui/manage/accounts";
import { NewCode } from "../ui/manage/code";
import { Backup, Others, RemoveCopy } from "../ui/manage/copies";
import { LostDevice } from "../ui/manage/lost";
import type { ViewProps } from "../ui/manage/view";
import { AddPasskey, RemoveWay, SetPassphrase, Ways } from "../ui/manage/ways";
import { Back, Link, Page, Step } from "../ui/parts";
import { Import, type OnOpen, OpenKept } from "../ui/setup";
import { FromVault } from "../ui/vault/arrive";
import { VAULT_VIEWS, VaultPanel } from "../ui/vault/panel";
import { Dropped, Moves } from "../ui/vault/parts";

const VIEWS = { ...VAULT_VIEWS, passkey: AddPasskey, passphrase: SetPassphrase, code: NewCode, lost: LostDevice };

export function Manage() {
  const held = useKeyring();
  const [keyring, hold] = held;
  const kept = useKept() ?? [];
  const [opening, setOpening] = useState<Kept>();
  const own = keyring?.isOpen ? kept.find(({ id }) => id === keyring.store.id) : kept[0];
  const opened: OnOpen = (next) => {
    hold(next);
    setOpening(undefined);
  };
  return (
    <Page title={t("Your keyring")}>
      {opening ? (
        <>
          <OpenKept kept={opening} onOpen={opened} />
          <Back onClick={() => setOpening(undefined)} />
        </>
      ) : (
        <>
          <Gate held={held} purpose="manage">
            {(keyring) => <Open keyring={keyring} stored={own} hold={hold} />}
          </Gate>
          <Others others={kept.filter((it) => it !== own)} onOpen={setOpening} />
        </>
      )}
    </Page>
  );
}

type Draw = (props: ViewProps & { stored?: Kept }) => VNode<ViewProps> | undefined;

function Open({ keyring, stored, hold }: { keyring: Keyring; stored?: Kept; hold: OnOpen }) {
  const { contents, isBorrowed } = keyring;
  const asked = location.hash === "#vault" && !contents.vault;
  const [view, setView] = useState<{ draw: Draw } | undefined>(
    asked ? { draw: (props) => <VIEWS.secrets {...props} /> } : undefined,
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
  if (view) return view.draw({ keyring, onDone: done, stored }) ?? null;

  const open = (draw: Draw) => setView({ draw });
  const arrived = (message: string) => (next: Keyring) => {
    hold(next);
    done(message);
  };
  const fetching: Draw = () => (
    <FromVault way="fetch" present={keyring} onOpen={arrived(t("The keyring is fetched."))} onBack={() => done()} />
  );
  const show = (name: keyof typeof VIEWS | "fetch") =>
    open(name === "fetch" ? fetching : (props) => h(VIEWS[name], props));
  const importing: Draw = () => (
    <>
      <Import onOpen={arrived(t("The keyring is imported."))} />
      <Back onClick={() => done()} />
    </>
  );
  const removing: Draw = ({ stored, ...props }) => stored && <RemoveCopy {...props} stored={stored} />;
  return (
    <>
      {news && <Notice tone="good">{news}</Notice>}
      <Moves moved={moved} />
      <Dropped keyring={keyring} />
      {isBorrowed && (
        <Notice>{t("Your keyring is open in this tab alone. Closing the tab leaves nothing behind.")}</Notice>
      )}
      <Step>{t("Accounts")}</Step>
      <Accounts contents={contents} onRemove={(label) => open((props) => <RemoveAccount {...props} label={label} />)} />
      <Ways keyring={keyring} show={show} onRemove={(way) => open((props) => <RemoveWay {...props} way={way} />)} />
      <VaultPanel key={keyring} keyring={keyring} show={show} onMoved={addMoved} onOpen={hold} />
      <Backup keyring={keyring} isDue={!!stored?.needsBackup && !contents.vault?.synced} />
      <div class="others">
        <Link onClick={() => keyring.lock()}>{isBorrowed ? t("Forget it now") : t("Lock")}</Link>
        {!isBorrowed && <Link onClick={() => open(importing)}>{t("Import a backup file")}</Link>}
        {!isBorrowed && <Link onClick={() => open(removing)}>{t("Remove from this browser")}</Link>}
      </div>
    </>
  );
}
