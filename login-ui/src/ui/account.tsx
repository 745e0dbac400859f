// Logging in and signing up at one site, with an open keyring.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { useState } from "preact/hooks";
import { type Target, candidates, usersAt } from "../agent/contents";
import { type Outcome, enrol, logIn } from "../agent/exchange";
import type { Keyring } from "../agent/keyring";
import { pastedInvitation } from "../agent/link";
import type { Site } from "../agent/site";
import { LAST_SLOT } from "../agent/slot";
import { canonical, userName } from "../agent/text";
import { grantFor } from "../browser/passes";
import { askToPersist } from "../browser/storage";
import { type Synced, isBehind, trySync, vaultOf } from "../browser/vault";
import { Form, type Typed } from "./form";
import { Field, Link, Step, Tick } from "./parts";
import { movesText } from "./vault/parts";

export interface Entered extends Outcome {
  enrolled: boolean;
  keyring: Keyring;
  /** Whether the keyring has a vault. */
  isLinked: boolean;
  /** The sync that this login began, if the vault lacks a key. Nothing has waited for it. */
  syncing?: Promise<Synced>;
}

interface Props {
  keyring: Keyring;
  site: Site;
  /** The name that the site suggests. */
  user?: string;
  onEntered: (entered: Entered) => void;
}

function targetOf(site: Site, typed: Typed): Target {
  return { site: site.descriptor.site_id, user: userName(typed("user")), slot: Number(typed("slot")) };
}

async function syncForLogin(keyring: Keyring): Promise<void> {
  const { moved } = await trySync(keyring);
  if (moved.length > 0) throw new Fault(`${movesText(moved)} Check the slot, and log in again.`);
}

/** Whether a sync brings another key for the target, which another device enrolled or renewed. */
async function vaultHasOtherKey(keyring: Keyring, target: Target): Promise<boolean> {
  if (!keyring.isOpen || !keyring.contents.vault) return false;
  const tried = new Set(candidates(keyring.contents, target).map((slot) => slot.key));
  await syncForLogin(keyring);
  return candidates(keyring.contents, target).some((slot) => !tried.has(slot.key));
}

async function enter({ keyring, site }: Props, target: Target): Promise<Omit<Entered, "enrolled">> {
  const grant = grantFor(target.site);
  const [isBlank, isLinked] = [keyring.contents.kind === "blank", !!keyring.contents.vault];
  // A slot past 99 may have been made on another device.
  if (isBlank && isLinked && !keyring.contents.slots.some(({ number }) => number === target.slot)) {
    await syncForLogin(keyring);
  }
  const refused = new Set<string>();
  const attempt = () => logIn(keyring, site, target, grant.get(), refused);
  const outcome = await attempt()
    .catch(async (error: unknown) => {
      const isOldKey = isRefusal(error, "login_failed") || isRefusal(error, "key_expired");
      if (isOldKey && (await vaultHasOtherKey(keyring, target))) return attempt();
      throw error;
    })
    .catch(async (error: unknown) => {
      // A key whose first login fails is still the account's only one. A blank keyring's slots move
      // only where the user can be told, unless the key would otherwise end with this page.
      if ((!isBlank || keyring.isBorrowed) && (await isBehind(keyring))) void trySync(keyring);
      if (!isBlank || !isRefusal(error, "login_failed")) throw error;
      throw new Fault(
        "The site did not accept that name and slot. Check both. If they are right, ask the site for an invitation.",
      );
    });
  grant.set(undefined);
  return { ...outcome, keyring, isLinked, syncing: (await isBehind(keyring)) ? trySync(keyring) : undefined };
}

const SlotField = ({ hint, last }: { hint?: string; last: number }) => (
  <Field label="Slot number" name="slot" type="number" min={1} max={last} hint={hint} />
);

/** The account may have been made on another device, so the vault is asked first. */
function NoAccount({ keyring }: { keyring: Keyring }) {
  const [hasLooked, setHasLooked] = useState(!keyring.contents.vault);
  const look = async () => {
    await vaultOf(keyring).sync();
    setHasLooked(true);
  };
  return hasLooked ? (
    <Notice tone="warn">
      This keyring has no account at this site. Sign up, or use the keyring that you signed up with.
      <div class="links">
        <Link onClick={() => keyring.lock()}>Use another keyring</Link>
      </div>
    </Notice>
  ) : (
    <Form action="Look in the vault" task={look} atOnce>
      <p>This browser has no key for this site. Your vault may have one.</p>
    </Form>
  );
}

export function LogIn(props: Props) {
  const { keyring, site, user, onEntered } = props;
  const task = async (typed: Typed) => onEntered({ ...(await enter(props, targetOf(site, typed))), enrolled: false });
  if (keyring.contents.kind === "blank") {
    return (
      <Form action="Log in" task={task}>
        <Field label="User name" name="user" defaultValue={user} first />
        <SlotField last={LAST_SLOT.labelled} />
      </Form>
    );
  }
  const users = usersAt(keyring.contents, site.descriptor.site_id);
  if (users.length === 0) return <NoAccount keyring={keyring} />;
  const meant = user ? users.find((name) => name === canonical(user)) : users.length === 1 ? users[0] : undefined;
  return (
    <Form task={task} atOnce={meant !== undefined}>
      <Step>{users.length === 1 ? "Your account" : "Choose an account"}</Step>
      {users.map((name) => (
        <button key={name} name="user" value={name} class={name === meant ? "primary" : "plain"}>
          Log in as <bdi>{printable(name)}</bdi>
        </button>
      ))}
      {/* Last, so that a pressed button's name comes first. */}
      <input type="hidden" name="user" value={meant} />
    </Form>
  );
}

/** `invitation` is the one in hand, or whether to ask for one or only offer to take one. */
export function SignUp(props: Props & { invitation?: { token: string } | "ask" | "offer" }) {
  const { keyring, site, user, invitation, onEntered } = props;
  const [saved, setSaved] = useState<Target>();
  if (saved) {
    const finish = async () => onEntered({ ...(await enter(props, saved)), enrolled: true });
    return (
      <Form key="first login" action="Log in" task={finish} atOnce>
        <Step>Your new key is saved</Step>
        <p>Its first login completes the sign-up. Without one within a day, a new account lapses.</p>
        {keyring.isBorrowed && <p>This computer keeps nothing, so stay on this page until the vault has the key.</p>}
      </Form>
    );
  }
  const task = async (typed: Typed) => {
    const target = targetOf(site, typed);
    const pasted = typed("invitation").trim() ? pastedInvitation(typed("invitation"), target.site) : undefined;
    await enrol(keyring, site, target, typeof invitation === "object" ? invitation.token : pasted);
    if (!keyring.isBorrowed) void askToPersist();
    setSaved(target);
  };
  const isBlank = keyring.contents.kind === "blank";
  const hint = isBlank
    ? "You will type it at each login here. The site is not told it."
    : "It names this account on your keyring. The site is not told it.";
  return (
    <Form action="Sign up" task={task}>
      <Field label="User name" name="user" defaultValue={user} hint={hint} first />
      {invitation === "ask" && (
        <Field
          label="Invitation"
          name="invitation"
          hint="This site takes new users by invitation. Paste the link that it sent you."
        />
      )}
      {invitation === "offer" && (
        <details>
          <summary>I have an invitation</summary>
          <Field label="Invitation" name="invitation" required={false} hint="Paste the link that the site sent you." />
        </details>
      )}
      {isBlank && (
        <>
          <SlotField last={LAST_SLOT.blank} hint="From 1 to 99. Remember it: the keyring will not." />
          <Tick required>I use this slot for nothing else. Any key in it will be overwritten for good.</Tick>
        </>
      )}
    </Form>
  );
}
