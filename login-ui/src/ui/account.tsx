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
import { MAIN, canonical, userName } from "../agent/text";
import { isShutOut } from "../agent/vault/linked";
import { hasPasskeys } from "../browser/passkey";
import { askToPersist } from "../browser/storage";
import { vaultOf } from "../browser/vault";
import { type CaughtUp, type Entered, enter, useCaughtUp } from "./enter";
import { Form, type Typed } from "./form";
import { Field, Link, Step, Tick } from "./parts";
import { UsePasskey } from "./passkey";
import type { OnOpen } from "./setup";

interface Props {
  keyring: Keyring;
  site: Site;
  signUp: boolean;
  /** The name that the site suggests. */
  user?: string;
  /** The one in hand, or that the user is to paste one. */
  invitation?: { token: string } | "ask";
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
  return props.signUp ? <SignUp {...props} caughtUp={caughtUp} /> : <LogIn {...props} caughtUp={caughtUp} />;
}

function targetOf(site: Site, typed: Typed): Target {
  return { site: site.descriptor.site_id, user: userName(typed("user")), slot: Number(typed("slot")) };
}

const SlotField = ({ hint, last }: { hint?: string; last: number }) => (
  <Field label={t("Slot number")} name="slot" type="number" min={1} max={last} hint={hint} />
);

/** Two keyrings never merge, so another passkey is offered before a new account is. */
function NoAccount({ keyring, caughtUp, onOpen, onSignUp }: Ready) {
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
        )}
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
      <button onClick={onSignUp}>{t("I am new to this site: sign up")}</button>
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
    const target = targetOf(site, typed);
    // A key's first login ends a sign-up that was cut short.
    const isFirst = ({ label }: Slot) => label && !label.last_login_at;
    const enrolled = keyring.contents.kind === "labelled" && candidates(keyring.contents, target).every(isFirst);
    onEntered({ ...(await enter(keyring, site, target, caughtUp)), enrolled });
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
  const meant = only ?? users.find((name) => user && name === canonical(user));
  return (
    <Form task={task} atOnce={meant !== undefined}>
      <Step>{users.length === 1 ? t("Your account") : t("Choose an account")}</Step>
      <Choices users={users} meant={meant} words={logInAs} />
    </Form>
  );
}

function SignUp(props: Ready) {
  const { keyring, site, user, invitation, caughtUp, onEntered } = props;
  const siteId = site.descriptor.site_id;
  const [saved, setSaved] = useState<Target>();
  const [isSecond, setSecond] = useState(false);
  const [isTaken, setTaken] = useState(false);
  // As they were before this sign-up added one.
  const [users] = useState(() => usersAt(keyring.contents, siteId));
  const logIn = useLogIn(props);
  if (keyring.contents.unlockers && caughtUp !== "late" && isShutOut(caughtUp.error)) {
    // A new key would go into a copy that the removed passkey opens, and that no other device sees.
    return (
      <Form action={t("Use another way in")} task={() => keyring.lock()} problem={explainToUser(caughtUp.error)} />
    );
  }
  if (saved) {
    const finish = async () => onEntered({ ...(await enter(keyring, site, saved, caughtUp)), enrolled: true });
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

  const isBlank = keyring.contents.kind === "blank";
  const task = async (typed: Typed) => {
    const target = targetOf(site, typed);
    const token = invitation === "ask" ? pastedInvitation(typed("invitation"), siteId) : invitation?.token;
    await enrol(keyring, site, target, token).catch((error: unknown) => {
      if (!isRefusal(error, "already_enrolled") || isBlank) throw error;
      if (usersAt(keyring.contents, siteId).includes(target.user)) {
        throw new Fault(
          t(
            "The site still has that account. Log in to it, or give a second account another name. If its key no longer works, ask the site for an invitation.",
          ),
        );
      }
      setTaken(true);
      throw new Fault(
        t(
          "You have signed up here before, but this browser does not have that account's key. Use a device or a newer backup that has it, or ask the site for an invitation, which gives the account a new key.",
        ),
      );
    });
    if (!keyring.isBorrowed) askToPersist();
    setSaved(target);
  };
  const invitationField = invitation === "ask" && (
    <Field
      label={t("Invitation")}
      name="invitation"
      hint={t("Paste the link that the site sent you.")}
      first={!isBlank && !isSecond}
    />
  );
  const second = (
    <div class="links">
      <Link onClick={() => setSecond(true)}>{t("Make a second account")}</Link>
    </div>
  );

  if (isBlank || isSecond) {
    const hint = isBlank
      ? t("You will type it at each login here. The site is not told it.")
      : t("It tells your accounts at this site apart. The site is not told it.");
    return (
      <Form key="named" action={t("Sign up")} task={task}>
        <Field label={t("User name")} name="user" defaultValue={isBlank ? user : undefined} hint={hint} first />
        {invitationField}
        {isBlank && (
          <>
            <SlotField last={LAST_SLOT.blank} hint={t("From 1 to 99. Remember it: the keyring will not.")} />
            <Tick required>{t("I use this slot for nothing else. Any key in it will be overwritten for good.")}</Tick>
          </>
        )}
      </Form>
    );
  }
  if (users.length === 0) {
    return (
      <>
        <Form key="first" action={t("Sign up")} task={task} atOnce={invitation !== "ask"}>
          {invitationField}
          <input type="hidden" name="user" value={user && canonical(user) ? user : MAIN} />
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
          {t("An invitation for one of these accounts gives it a new key. Any other is for a second account.")}
        </Notice>
      )}
      {working.length > 0 && (
        <Form task={logIn}>
          <Choices users={working} meant={working[0]} words={logInAs} />
        </Form>
      )}
      {toRenew.length > 0 && (
        <Form task={task}>
          {invitationField}
          <Choices users={toRenew} meant={toRenew[0]} words={renew} />
        </Form>
      )}
      {second}
    </>
  );
}
