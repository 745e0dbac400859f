// Bringing a vault's keyring into this browser, without losing a key that is here already.
import { Fault } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { useLayoutEffect, useState } from "preact/hooks";
import { Keyring } from "../../agent/keyring";
import { MemoryStore } from "../../agent/memory";
import { type Moved, isSameKeyring } from "../../agent/vault/merge";
import type { Secrets } from "../../agent/vault/remote";
import { grouped } from "../../agent/vault/typed";
import { watchIdle } from "../../browser/idle";
import { store } from "../../browser/storage";
import { toTell, vaultOf } from "../../browser/vault";
import { Form, type Typed, isBusy } from "../form";
import { Field, Link, Step } from "../parts";
import { movedHere } from "../setup";
import { IfOn, Moves, Values } from "./parts";
import { Fetch, type Fetched, Recover } from "./reach";

interface Props {
  way: "fetch" | "recover";
  /** This browser's keyring, if it is open. */
  present?: Keyring;
  onOpen: (keyring: Keyring) => void;
  onBack: () => void;
}

export function FromVault({ present, onOpen, onBack, ...given }: Props) {
  const [way, setWay] = useState(given.way);
  // Kept here, so that it holds when the user turns from fetching to recovery.
  const [isBorrowed, setBorrowed] = useState(present?.isBorrowed ?? false);
  const [clashing, setClashing] = useState<Fetched>();
  const [arrived, setArrived] = useState<{ keyring: Keyring; moved: Moved[]; recovered?: Secrets }>();
  // These screens hold secrets that no keyring's lock covers.
  useLayoutEffect(() => {
    const stopWatching = watchIdle(isBusy, onBack);
    addEventListener("pagehide", onBack);
    return () => {
      stopWatching();
      removeEventListener("pagehide", onBack);
    };
  }, []);

  const arrive = (keyring: Keyring, { recovered }: Fetched, moved: Moved[] = []) => {
    if (recovered || moved.length > 0) setArrived({ keyring, moved, recovered });
    else onOpen(keyring);
  };
  const mergeInto = async (keyring: Keyring, fetched: Fetched) =>
    arrive(keyring, fetched, toTell(keyring, await vaultOf(keyring).relink(fetched.opened)));
  const onFetched = async (fetched: Fetched) => {
    const opened = movedHere(fetched.opened);
    // A stored file that cannot be read can still be set aside.
    const stored = () => Keyring.unlockWith(store, opened.key).catch(() => undefined);
    const here = present ?? (isBorrowed ? undefined : await stored());
    if (here && isSameKeyring(here.contents, opened.contents)) await mergeInto(here, fetched);
    else if (isBorrowed) arrive(await Keyring.install(new MemoryStore(), opened, false), fetched);
    else if (await store.read()) setClashing(fetched);
    else arrive(await Keyring.install(store, opened, false), fetched);
  };

  if (arrived) {
    const { keyring, moved, recovered } = arrived;
    return (
      <>
        <Step>Your keyring is back</Step>
        <Moves moved={moved} />
        {recovered && <Recovered {...recovered} />}
        <button class="primary" onClick={() => onOpen(keyring)}>
          Continue
        </button>
      </>
    );
  }
  if (clashing) {
    const merge = async (typed: Typed) => {
      const here = await Keyring.unlock(store, typed("passphrase"));
      if (!isSameKeyring(here.contents, clashing.opened.contents)) {
        throw new Fault("That is a different keyring, and two keyrings never merge. Set it aside instead.");
      }
      await mergeInto(here, clashing);
    };
    const setAside = async () => arrive(await Keyring.install(store, clashing.opened, true), clashing);
    return (
      <>
        <Form action="Merge them" task={merge}>
          <Step>This browser has a keyring already</Step>
          <p>If it is the same one under an earlier passphrase, merge them. It then takes the vault's passphrase.</p>
          <Field label="Its passphrase" name="passphrase" type="password" />
        </Form>
        <Form action="Set it aside" look="plain" task={setAside}>
          <p>Otherwise set it aside. It is not deleted, and the keyring page can bring it back.</p>
        </Form>
        <div class="links">
          <Link onClick={onBack}>Back</Link>
        </div>
      </>
    );
  }
  const Reach = way === "fetch" ? Fetch : Recover;
  const link = present?.contents.vault;
  return (
    <>
      <IfOn>
        <Reach
          number={link ? grouped(link.number) : undefined}
          isBorrowed={isBorrowed}
          onBorrowed={setBorrowed}
          onFetched={onFetched}
        />
      </IfOn>
      <div class="links">
        <Link onClick={onBack}>Back</Link>
        {way === "fetch" && <Link onClick={() => setWay("recover")}>Forgot your PIN, phrase or passphrase?</Link>}
      </div>
    </>
  );
}

function Recovered({ pin, phrase, passphrase }: Secrets) {
  return (
    <>
      <Notice tone="warn">You need the passphrase at each login. Read it now: it is not shown again.</Notice>
      <details>
        <summary>Show my secrets</summary>
        <Values of={{ PIN: pin, "Long phrase": phrase, Passphrase: passphrase }} />
      </details>
    </>
  );
}
