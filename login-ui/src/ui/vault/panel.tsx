// The vault's part of the keyring page.
import { printable } from "@halfkey/shared-ui/checks";
import { isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { useState } from "preact/hooks";
import type { Keyring } from "../../agent/keyring";
import type { Moved } from "../../agent/vault/merge";
import { grouped } from "../../agent/vault/typed";
import { isBehind, toTell, vaultOf } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { Back, Link, Step, Tick, useLoaded } from "../parts";
import { PresentPassphrase, confirmedPassphrase } from "../setup";
import { Values } from "./parts";
import { ChooseSecrets, type VaultProps } from "./secrets";

export const VAULT_VIEWS = { secrets: ChooseSecrets, versions: Versions, unlink: Unlink, delete: Delete };
export type VaultView = keyof typeof VAULT_VIEWS | "fetch";

interface Props {
  keyring: Keyring;
  show: (view: VaultView) => void;
  onMoved: (moved: Moved[]) => void;
}

export function VaultPanel(props: Props) {
  const link = props.keyring.contents.vault;
  return (
    <section>
      <h2>Vault</h2>
      {link ? (
        <Linked {...props} number={link.number} />
      ) : (
        <>
          <p class="quiet">
            A vault keeps your keyring, encrypted, at this login service. It backs up each new key, brings your keyring
            to other devices, and can recover a forgotten passphrase.
          </p>
          <button onClick={() => props.show("secrets")}>Create a vault</button>
        </>
      )}
    </section>
  );
}

function Linked({ keyring, number, show, onMoved }: Props & { number: string }) {
  const [state, setState] = useState<"synced" | "refused">();
  const behind = useLoaded(() => isBehind(keyring), keyring.watchers).value;
  const sync = async () => {
    setState(undefined);
    try {
      onMoved(toTell(keyring, await vaultOf(keyring).sync()));
      setState("synced");
    } catch (error) {
      if (isRefusal(error, "unauthenticated")) setState("refused");
      throw error;
    }
  };
  return (
    <>
      <Values of={{ "Vault number": grouped(printable(number)) }} />
      {behind && <Notice tone="warn">Some of your keys are not in the vault yet.</Notice>}
      {state === "synced" && !behind && <p role="status">The vault is up to date.</p>}
      <Form action="Sync now" look="plain" task={sync} atOnce />
      {state === "refused" && (
        <button class="primary" onClick={() => show("fetch")}>
          Fetch it again
        </button>
      )}
      <div class="links">
        <Link onClick={() => show("secrets")}>Change PIN, phrase or sheet</Link>
        <Link onClick={() => show("versions")}>Earlier versions</Link>
        {/* On a borrowed computer, either would leave the keys nowhere. */}
        {!keyring.isBorrowed && <Link onClick={() => show("unlink")}>Stop syncing</Link>}
        {!keyring.isBorrowed && <Link onClick={() => show("delete")}>Delete the vault</Link>}
      </div>
    </>
  );
}

function Versions({ keyring, onDone }: VaultProps) {
  const { value: versions, error } = useLoaded(() => vaultOf(keyring).versions());
  const restore = async (typed: Typed) => {
    const version = Number(typed("version"));
    const moved = await vaultOf(keyring).restore(version);
    onDone(
      `Your keyring has every account's key of version ${version}.`,
      moved.filter(({ from, to }) => from !== to),
    );
  };
  const saved = (day: string) => new Date(day).toLocaleDateString(undefined, { dateStyle: "medium", timeZone: "UTC" });
  return (
    <>
      <Form task={restore}>
        <Step>Earlier versions</Step>
        <p class="quiet">The vault keeps ten. Restoring one brings back the keys that only it has, and removes none.</p>
        {error !== undefined && <Notice tone="bad">{explainToUser(error)}</Notice>}
        {versions && (
          <ul class="list versions" aria-label="Versions">
            {versions.map(({ version, saved_on }, index) => (
              <li key={version}>
                <span>
                  <strong>Version {version}</strong> <span class="quiet">{saved(saved_on)}</span>
                </span>
                {index === 0 ? (
                  <span class="quiet">Newest</span>
                ) : (
                  <button class="link" name="version" value={version} aria-label={`Restore version ${version}`}>
                    Restore
                  </button>
                )}
              </li>
            ))}
          </ul>
        )}
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

function Unlink({ keyring, onDone }: VaultProps) {
  const unlink = async () => {
    await vaultOf(keyring).unlink();
    onDone("This browser no longer syncs. The vault is as it was.");
  };
  return (
    <>
      <Form action="Stop syncing" task={unlink}>
        <Step>Stop syncing this browser</Step>
        <p>The vault and this browser keep the keys that they have. New ones will not be backed up.</p>
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}

function Delete({ keyring, onDone }: VaultProps) {
  const remove = async (typed: Typed) => {
    await confirmedPassphrase(keyring, typed);
    onDone("The vault is deleted. This browser has its keys: download a backup.", await vaultOf(keyring).delete());
  };
  return (
    <>
      <Form action="Delete for good" look="danger" task={remove}>
        <Step>Delete the vault</Step>
        <Notice tone="warn">
          This deletes it, and its earlier versions, for every device. This browser takes in its keys first.
        </Notice>
        <PresentPassphrase />
        <Tick required>I understand that my recovery sheet will stop working</Tick>
      </Form>
      <Back onClick={() => onDone()} />
    </>
  );
}
