// Password login on the hosted pages, with its human check.
import { encode } from "@halfkey/shared-ui/bytes";
import { isObject } from "@halfkey/shared-ui/checks";
import { Fault, Refusal, isRefusal } from "@halfkey/shared-ui/errors";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Schemas } from "../agent/api";
import { badReply } from "../agent/errors";
import { type Site, forPage, post, withChallenge, withWork } from "../agent/site";
import { isId, isToken } from "../agent/text";
import type { Login } from "../browser/own";
import { grantFor, passwordDevice } from "../browser/passes";
import { Form, type Typed } from "./form";
import { Field, Link, Step, Tick } from "./parts";
import { hasFault } from "./question";

/** Where a site that uses a provider publishes the page that loads check.js. */
const CHECK_PAGE = "/.well-known/halfkey-check.html";

interface Attempt {
  username: string;
  new_password?: string;
}

interface Props {
  site: Site;
  user?: string;
  /** The site's origin on which a provider's check is shown, by default its first. */
  checkOrigin?: string;
  mayChange?: boolean;
  onEntered: (login: Login) => void;
}

export const NewPassword = () => (
  <>
    <Field
      label={t("New password")}
      name="new"
      type="password"
      autocomplete="new-password"
      hint={t("At least 8 characters, and not a common one.")}
    />
    <Field label={t("Repeat the new password")} name="again" type="password" autocomplete="new-password" />
  </>
);

export function checkRepeated(typed: Typed): void {
  if (typed("new") !== typed("again")) throw new Fault(t("The two new passwords differ. Type them again."));
}

export const weakPassword = () =>
  new Fault(t("The new password must have at least 8 characters, and be neither your user name nor a common one."));

function explainCheck(error: unknown): string {
  if (isRefusal(error, "login_failed")) {
    return t("The user name, the password or the answer to the check is wrong. Try again.");
  }
  // The usual words say that nothing was counted. The password was, and only a provider's outage takes that back.
  if (error instanceof Refusal && error.status === 503) {
    return t("Your answer cannot be checked just now. Try again later, or ask the site for a device link.");
  }
  return explainToUser(error);
}

export function Password({ site, user, checkOrigin = site.descriptor.origins[0], mayChange, onEntered }: Props) {
  const [asked, setAsked] = useState<Attempt & { ticket: string; check: Schemas["HumanCheck"] }>();
  const [last, setLast] = useState<{ username?: string; problem?: string }>({ username: user });
  // The form is made anew after a check, so its ticks are kept here.
  const [remember, setRemember] = useState(true);
  const [changing, setChanging] = useState(false);
  const siteId = site.descriptor.site_id;

  async function admit({ username }: Attempt, reply: Record<string, unknown>) {
    const { account_id: account, device } = reply;
    if (!isId(account)) throw badReply();
    (await passwordDevice(siteId, username)).set(remember && isToken(device) ? device : undefined);
    grantFor(siteId).set(undefined);
    onEntered({ account, username, ...forPage(site, reply) });
  }

  async function logIn(typed: Typed) {
    checkRepeated(typed);
    const attempt = { username: typed("user"), new_password: typed("new") || undefined };
    const fields = { username: attempt.username, password: typed("password"), new_password: attempt.new_password };
    const route = attempt.new_password ? "password-changes" : "password-logins";
    const devices = [(await passwordDevice(siteId, attempt.username)).get(), grantFor(siteId).get()];
    try {
      const reply = await withChallenge(site, devices, (challenge, device) =>
        withWork(challenge, (work) => post(site, route, { ...fields, challenge: encode(challenge), device, work })),
      );
      await admit(attempt, reply);
    } catch (error) {
      if (isRefusal(error, "login_failed")) throw new Fault(t("The user name or the password is wrong. Try again."));
      if (hasFault(error, "new_password")) throw weakPassword();
      const { ticket, check } = isRefusal(error, "human_check_required") ? error.problem : {};
      if (!ticket || !check) throw error;
      setAsked({ ...attempt, ticket, check });
    }
  }

  if (asked) {
    const startAgain = (problem?: string) => {
      setLast({ username: asked.username, problem });
      setAsked(undefined);
    };
    // A ticket takes one answer, so any failure leads back to the password.
    const answer = async (answer: string) => {
      try {
        const reply = await post(site, "human-checks", {
          ticket: asked.ticket,
          answer,
          new_password: asked.new_password,
        });
        await admit(asked, reply);
      } catch (error) {
        startAgain(explainCheck(error));
      }
    };
    return (
      <>
        <Step>{t("Show that you are a person")}</Step>
        {asked.check.image ? (
          <Form key="image" action={t("Continue")} task={(typed) => answer(typed("answer"))}>
            <img class="puzzle" src={asked.check.image} alt={t("Distorted characters to copy")} />
            <Field
              label={t("Characters in the picture")}
              name="answer"
              first
              hint={t("If you cannot read pictures, ask the site for a device link, which skips this check.")}
            />
          </Form>
        ) : (
          <ProviderCheck check={asked.check} origin={checkOrigin} onAnswer={answer} />
        )}
        <div class="links">
          <Link onClick={() => startAgain()}>{t("Back")}</Link>
        </div>
      </>
    );
  }
  return (
    <Form action={t("Log in")} task={logIn} problem={last.problem}>
      <Field
        label={t("User name")}
        name="user"
        autocomplete="username webauthn"
        defaultValue={last.username}
        first={!last.username}
      />
      <Field
        label={t("Password")}
        name="password"
        type="password"
        autocomplete="current-password"
        first={!!last.username}
      />
      <Tick checked={remember} onChange={(event) => setRemember(event.currentTarget.checked)}>
        {t("Remember this browser, to skip checks next time")}
      </Tick>
      {mayChange && (
        <Tick checked={changing} onChange={(event) => setChanging(event.currentTarget.checked)}>
          {t("Change my password")}
        </Tick>
      )}
      {changing && <NewPassword />}
    </Form>
  );
}

interface CheckProps {
  check: Schemas["HumanCheck"];
  origin?: string;
  onAnswer: (answer: string) => Promise<void>;
}

/** A provider's script on this origin could read the keyring, so it runs in a window on the site's. */
function ProviderCheck({ check, origin, onAnswer }: CheckProps) {
  const popup = useRef<Window | null>(null);
  useLayoutEffect(() => {
    const listen = ({ source, origin: from, data }: MessageEvent<unknown>) => {
      if (!popup.current || source !== popup.current || from !== origin) return;
      if (!isObject(data) || data.halfkey !== "check" || typeof data.answer !== "string") return;
      popup.current.close();
      popup.current = null;
      void onAnswer(data.answer);
    };
    addEventListener("message", listen);
    return () => {
      removeEventListener("message", listen);
      popup.current?.close();
    };
  }, []);
  if (!origin) {
    return <Notice tone="bad">{t("The site has no address at which to show its check. Tell the site.")}</Notice>;
  }
  const show = () => {
    const fields = new URLSearchParams({ kind: check.kind, site_key: check.site_key ?? "" });
    popup.current?.close();
    popup.current = open(`${origin}${CHECK_PAGE}#${fields.toString()}`, "_blank", "popup,width=460,height=640");
    if (!popup.current) throw new Fault(t("The browser blocked the check's window. Allow pop-ups and try again."));
  };
  return (
    <Form action={t("Open the check")} task={show}>
      <p>
        {t("It opens in a small window at {origin}, and closes when you are done.", { origin })}{" "}
        {t("If no check appears there, ask the site for a device link, which skips it.")}
      </p>
    </Form>
  );
}
