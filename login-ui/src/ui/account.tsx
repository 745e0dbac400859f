// Logging in and signing up at one site, with an open keyring.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import { type Target, candidates, isRefused, usersAt } from "../agent/contents";
import { enrol } from "../agent/exchange";
import type { Keyring } from "../agent/keyring";
import { pastedInvitation } from "../agent/link";
import type { Site } from "../agent/site";
import { LAST_SLOT, type Slot } from "../agent/slot";
import { MAIN, nameAmong, visible } from "../agent/text";
import { isShutOut } from "../agent/vault/linked";
import { type Invitation, checkInvitation } from "../browser/invitation";
import { hasPasskeys } from "../browser/passkey";
import { askToPersist } from "../browser/storage";
import { vaultOf } from "../browser/vault";
import { type CaughtUp, type Entered, enter, enterAsTyped, useCaughtUp } from "./enter";
import { Form, type Typed } from "./form";
import { KeyFor, NameFields, SlotField, targetOf, targetToEnrol } from "./naming";
import { Field, Link, Step, orRecover } from "./parts";
import { UsePasskey } from "./passkey";
import type { OnOpen } from "./setup";

interface Props {
  keyring: Keyring;
  site: Site;
  signUp: boolean;
  /** The name that the site suggests. */
  user?: string;
  /** One that has been checked, a link or token that has not, or "" if the user is to paste one. */
  invitation?: Invitation | string;
  onSignUp?: () => void;
  onOpen: OnOpen;
  onEntered: (entered: Entered) => void;
}
type Ready = Props & { caughtUp: CaughtUp };

export const accountName = (user: string) => (user === MAIN ? t("Main account") : printable(user));

export const Account = (props: Props) => <CatchUp key={props.keyring} {...props} />;

function CatchUp(props: Props) {
  const caughtUp = useCaughtUp(props.keyring);
  // Only the vault can say that the passkey has been removed, and then no new key may go into this copy.
  const mustKnow = props.signUp && !!props.keyring.contents.unlockers;
  if (!caughtUp || (mustKnow && caughtUp === "late")) return <p role="status">{t("One moment…")}</p>;
  return props.signUp ? <Invited {...props} caughtUp={caughtUp} /> : <LogIn {...props} caughtUp={caughtUp} />;
}

/** Learns first whether an invitation is for a new account. */
function Invited({ invitation: given, ...props }: Ready) {
  const [checked, setChecked] = useState<Invitation>();
  if (typeof given !== "string") return <SignUp {...props} invitation={given} />;
  if (checked) return <SignUp {...props} invitation={checked} />;
  const site = props.site.descriptor.site_id;
  const task = async (typed: Typed) =>
    setChecked(await checkInvitation(site, pastedInvitation(typed("invitation"), site)));
  return (
    <Form action={t("Use the invitation")} task={task} atOnce={!!given}>
      <Field
        label={t("Invitation")}
        name="invitation"
        defaultValue={given}
        hint={t("Paste the link that the site sent you.")}
        first
      />
    </Form>
  );
}

/** Two keyrings never merge, so another passkey is offered before a new account is. */
function NoAccount({ keyring, site, caughtUp, onOpen, onSignUp }: Ready) {
  const [hasLooked, setHasLooked] = useState(false);
  if (caughtUp === "late") return <p role="status">{t("One moment…")}</p>;
  const { error } = caughtUp;
  const isUnsure = error !== undefined && !hasLooked && !isRefusal(error, "feature_disabled");
  const look = () =>
    vaultOf(keyring)
      .sync()
      .then(() => setHasLooked(true));
  return (
    <>
      <Step>{t("No account here")}</Step>
      <p>
        {t(
          "Your keys in this browser include none for this site. If you have signed up here before, try the passkey that you used then, or a newer backup. Otherwise the site can send you an invitation for that account.",
        )}{" "}
        {orRecover(site.descriptor)}
      </p>
      {isUnsure && (
        <Form action={t("Look again")} task={look} problem={explainToUser(error)}>
          <p>{t("Keys from your other devices could not be loaded.")}</p>
        </Form>
      )}
      {hasPasskeys() && (
        <UsePasskey
          action={t("Try another passkey")}
          look={isUnsure ? "plain" : "primary"}
          isBorrowed={keyring.isBorrowed}
          onOpen={onOpen}
        />
      )}
      {onSignUp && <button onClick={onSignUp}>{t("I am new to this site: sign up")}</button>}
      <div class="links">
        <Link onClick={() => keyring.lock()}>{t("Use another way in")}</Link>
      </div>
    </>
  );
}

function Choices({ users, meant, words }: { users: string[]; meant?: string; words: (name: string) => string }) {
  return (
    <>
      {users.map((name) => (
        <button key={name} name="user" value={name} class={name === meant ? "primary" : "plain"}>
          {words(name)}
        </button>
      ))}
      {/* Last, so that a pressed button's name comes first. */}
      <input type="hidden" name="user" value={meant} />
    </>
  );
}

const logInAs = (name: string) =>
  name === MAIN ? t("Log in to your main account") : t("Log in as {name}", { name: printable(name) });

function useLogIn({ keyring, site, caughtUp, onEntered }: Ready) {
  return async (typed: Typed) => {
    const target = targetOf(site.descriptor.site_id, typed);
    // A key's first login ends a sign-up that was cut short.
    const isFirst = ({ label }: Slot) => label && !label.last_login_at;
    const enrolled = keyring.contents.kind === "labelled" && candidates(keyring.contents, target).every(isFirst);
    onEntered({ ...(await enterAsTyped(keyring, site, target, caughtUp)), enrolled });
  };
}

function LogIn(props: Ready) {
  const { keyring, site, user } = props;
  const task = useLogIn(props);
  if (keyring.contents.kind === "blank") {
    return (
      <Form action={t("Log in")} task={task}>
        <Field label={t("User name")} name="user" defaultValue={user} first />
        <SlotField last={LAST_SLOT.labelled} />
      </Form>
    );
  }
  const users = usersAt(keyring.contents, site.descriptor.site_id);
  if (users.length === 0) return <NoAccount {...props} />;
  // A main account has no name that a suggestion could contradict.
  const only = users.length === 1 && (!user || users[0] === MAIN) ? users[0] : undefined;
  const meant = only ?? (user ? nameAmong(users, user) : undefined);
  return (
    <Form task={task} atOnce={meant !== undefined}>
      <Step>{users.length === 1 ? t("Your account") : t("Choose an account")}</Step>
      <Choices users={users} meant={meant} words={logInAs} />
    </Form>
  );
}

function SignUp(props: Ready & { invitation?: Invitation }) {
  const { keyring, site, user, invitation, caughtUp, onEntered } = props;
  const siteId = site.descriptor.site_id;
  const [saved, setSaved] = useState<Target>();
  const [isSecond, setSecond] = useState(false);
  const [isTaken, setTaken] = useState(false);
  // As they were before this sign-up added one.
  const [users] = useState(() => usersAt(keyring.contents, siteId));
  const logIn = useLogIn(props);
  const existing = invitation?.kind === "new" ? undefined : invitation?.account_id;
  if (keyring.contents.unlockers && caughtUp !== "late" && isShutOut(caughtUp.error)) {
    // A new key would go into a copy that the removed passkey opens, and that no other device sees.
    return (
      <Form action={t("Use another way in")} task={() => keyring.lock()} problem={explainToUser(caughtUp.error)} />
    );
  }
  if (saved) {
    const finish = async () =>
      onEntered({ ...(await enter(keyring, site, saved, caughtUp)), enrolled: true, isAgain: !!existing });
    if (existing) {
      return (
        <Form key="first login" action={t("Log in")} task={finish} atOnce>
          <p>{t("This browser has your new key. Stay on this page until it has logged in.")}</p>
        </Form>
      );
    }
    return (
      <Form key="first login" action={t("Log in")} task={finish} atOnce>
        <Step>{t("Finishing your sign-up")}</Step>
        <p>
          {t(
            "This browser has your new key. A first login completes the sign-up. Without one within a day, a new account lapses.",
          )}
        </p>
        {keyring.isBorrowed && (
          <p>{t("This browser keeps nothing, so stay on this page until the sign-up is finished.")}</p>
        )}
      </Form>
    );
  }

  const save = async (target: Target) => {
    await enrol(keyring, site, target, invitation?.token);
    if (!keyring.isBorrowed) askToPersist();
    setSaved(target);
  };
  if (existing) {
    const suggested = user ?? invitation?.username ?? undefined;
    return (
      <KeyFor
        keyring={keyring}
        site={siteId}
        account={existing}
        user={suggested}
        action={t("Get a new key")}
        task={save}
        atOnce
      />
    );
  }

  const isBlank = keyring.contents.kind === "blank";
  const task = async (typed: Typed) => {
    const target = targetToEnrol(keyring.contents, siteId, typed);
    await save(target).catch((error: unknown) => {
      if (!isRefusal(error, "already_enrolled") || isBlank) throw error;
      const hasKey = usersAt(keyring.contents, siteId).includes(target.user);
      if (!hasKey) setTaken(true);
      const words = hasKey
        ? t(
            "The site still has that account. Log in to it, or give a second account another name. If its key no longer works, ask the site for an invitation.",
          )
        : t(
            "You have signed up here before, but this browser does not have that account's key. Use a device or a newer backup that has it, or ask the site for an invitation, which gives the account a new key.",
          );
      throw new Fault(`${words} ${orRecover(site.descriptor)}`);
    });
  };
  const second = (
    <div class="links">
      <Link onClick={() => setSecond(true)}>{t("Make a second account")}</Link>
    </div>
  );

  if (isBlank || isSecond) {
    return (
      <Form key="named" action={t("Sign up")} task={task}>
        <NameFields isBlank={isBlank} user={user} />
      </Form>
    );
  }
  if (users.length === 0) {
    return (
      <>
        <Form key="first" action={t("Sign up")} task={task} atOnce>
          <input type="hidden" name="user" value={user && visible(user) ? user : MAIN} />
        </Form>
        {isTaken && second}
      </>
    );
  }
  // The site may have deleted an account whose key it refuses, and then the name is free again.
  const toRenew = users.filter((name) => invitation ?? isRefused(keyring.contents, { site: siteId, user: name }));
  const working = users.filter((name) => !toRenew.includes(name));
  const renew = (name: string) => t("Get a new key: {name}", { name: accountName(name) });
  return (
    <>
      <Step>{t("You have signed up here before")}</Step>
      {invitation && (
        <Notice>
          {t(
            "This invitation is for a new account. Make a second account, or get a new key for one that the site has deleted.",
          )}
        </Notice>
      )}
      {working.length > 0 && (
        <Form task={logIn}>
          <Choices users={working} meant={working[0]} words={logInAs} />
        </Form>
      )}
      {toRenew.length > 0 && (
        <Form task={task}>
          <Choices users={toRenew} meant={invitation ? undefined : toRenew[0]} words={renew} />
        </Form>
      )}
      {second}
    </>
  );
}
