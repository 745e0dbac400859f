// Bringing a vault's keyring into this browser, without losing a key that is here already.
import { Fault } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useState } from "preact/hooks";
import { Keyring } from "../../agent/keyring";
import { type Moved, isSameKeyring } from "../../agent/vault/merge";
import type { Secrets } from "../../agent/vault/remote";
import { grouped } from "../../agent/vault/typed";
import { watchIdle } from "../../browser/idle";
import { copyOf, install, isFor, mergeInto, movedHere, unlock } from "../../browser/opening";
import { kept } from "../../browser/storage";
import { Form, type Typed, isBusy } from "../form";
import { Field, Link, Step } from "../parts";
import { IfOn, Moves, Values } from "./parts";
import { Fetch, type Fetched, Recover } from "./reach";

interface Props {
  way: "fetch" | "recover";
  /** This browser's keyring, if it is open. */
  present?: Keyring;
  startsBorrowed?: boolean;
  onOpen: (keyring: Keyring) => void;
  onBack: () => void;
}

export function FromVault({ present, startsBorrowed = false, onOpen, onBack, ...given }: Props) {
  const [way, setWay] = useState(given.way);
  // Kept here, so that it holds when the user turns from fetching to recovery.
  const [isBorrowed, setBorrowed] = useState(present?.isBorrowed ?? startsBorrowed);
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
  const arriveIn = async (keyring: Keyring, fetched: Fetched) =>
    arrive(keyring, fetched, await mergeInto(keyring, fetched.opened));
  const onFetched = async (fetched: Fetched) => {
    const opened = movedHere(fetched.opened);
    const here = present ?? (isBorrowed ? undefined : await copyOf(opened));
    const mayBeHere = async () => (await kept().catch(() => [])).some((it) => isFor(it, "passphrase"));
    if (here && isSameKeyring(here.contents, opened.contents)) await arriveIn(here, fetched);
    else if (isBorrowed) arrive(await Keyring.inMemory(opened), fetched);
    else if (await mayBeHere()) setClashing(fetched);
    else arrive(await install(opened), fetched);
  };

  if (arrived) {
    const { keyring, moved, recovered } = arrived;
    return (
      <>
        <Step>{t("Your keyring is back")}</Step>
        <Moves moved={moved} />
        {recovered && <Recovered {...recovered} />}
        <button class="primary" onClick={() => onOpen(keyring)}>
          {t("Continue")}
        </button>
      </>
    );
  }
  if (clashing) {
    const merge = async (typed: Typed) => {
      const here = await unlock(typed("passphrase"));
      if (!isSameKeyring(here.contents, clashing.opened.contents)) {
        throw new Fault(t("That is a different keyring, and two keyrings never merge. Keep both instead."));
      }
      await arriveIn(here, clashing);
    };
    const keepBoth = async () => arrive(await install(clashing.opened), clashing);
    return (
      <>
        <Form action={t("Merge them")} task={merge}>
          <Step>{t("This browser has a keyring already")}</Step>
          <p>
            {t("If it is the same one under an earlier passphrase, merge them. It then takes the vault's passphrase.")}
          </p>
          <Field label={t("Its passphrase")} name="passphrase" type="password" />
        </Form>
        <Form action={t("Keep both")} look="plain" task={keepBoth}>
          <p>{t("Otherwise keep both. The keyring page lists the one that is not open.")}</p>
        </Form>
        <div class="links">
          <Link onClick={onBack}>{t("Back")}</Link>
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
        <Link onClick={onBack}>{t("Back")}</Link>
        {way === "fetch" && (
          <Link onClick={() => setWay("recover")}>{t("Forgot your PIN, phrase or passphrase?")}</Link>
        )}
      </div>
    </>
  );
}

function Recovered({ pin, phrase, passphrase }: Secrets) {
  return (
    <>
      <Notice tone="warn">{t("Read your secrets now. They are not shown again.")}</Notice>
      <details>
        <summary>{t("Show my secrets")}</summary>
        <Values of={{ [t("PIN")]: pin, [t("Long phrase")]: phrase, [t("Passphrase")]: passphrase }} />
      </details>
    </>
  );
}
