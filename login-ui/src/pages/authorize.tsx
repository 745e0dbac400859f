// The hosted page of an OpenID Connect login.
import { printable } from "@halfkey/shared-ui/checks";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Schemas } from "../agent/api";
import type { Keyring } from "../agent/keyring";
import type { Site } from "../agent/site";
import { call, descriptorOf, hosted, linkField } from "../browser/broker";
import type { Login } from "../browser/own";
import { noted } from "../browser/tab";
import { Account } from "../ui/account";
import { AskAddress, addressDue } from "../ui/address/ask";
import { CantGetIn, Recover } from "../ui/address/recover";
import type { Entered } from "../ui/enter";
import { Finish } from "../ui/finish";
import { Form } from "../ui/form";
import { Gate } from "../ui/gate";
import { useKeyring } from "../ui/held";
import { Link, Page, Step, siteTitle } from "../ui/parts";
import { Autofill } from "../ui/passkey";
import { Password } from "../ui/password";

type Asked = Schemas["AuthorizationRequest"];
/** Gives the address to go to. With `forget` the browser also loses its session at the site. */
type End = (by: "completion" | "cancellation", forget?: boolean) => Promise<string>;

/** Leaving this page ends a sync, so it gets this long. If that is too short, the next login tries again. */
const PATIENCE_MS = 3000;

export async function authorize() {
  const headers = { "Halfkey-Request": linkField("request") };
  const descriptor = await descriptorOf(linkField("site"));
  const base = `/v1/sites/${descriptor.site_id}/authorization`;
  const asked = await call<Asked>("GET", base, undefined, headers);
  const end: End = async (by, forget) => {
    const path = `${base}/${by}${forget ? "?forget=true" : ""}`;
    return (await call<Schemas["Return"]>("POST", path, undefined, headers, { keepalive: forget })).redirect_to;
  };
  return <Authorize site={hosted(descriptor, base, headers)} asked={asked} end={end} />;
}

function Authorize({ site, asked, end }: { site: Site; asked: Asked; end: End }) {
  const { name, origins, open_signup, password_login } = site.descriptor;
  const held = useKeyring();
  const [way, setWay] = useState<"login" | "signup" | "password" | "recover">(
    !noted().asking && (asked.sign_up || asked.invitation) ? "signup" : "login",
  );
  const [done, setDone] = useState<Entered | Login | "leaving">();
  const onAdmitted = (login: Login) => {
    held[0]?.lock();
    setDone(addressDue(site.descriptor, login) ? login : "leaving");
  };
  const onEntered = (entered: Entered) => {
    setDone(entered);
    // The login has set a cookie, which must go even if the tab is closed before it returns to the site.
    if (entered.keyring.isBorrowed) {
      addEventListener("pagehide", () => void end("cancellation", true).catch(() => undefined));
    }
  };
  const leave = async (by: Parameters<End>[0]) => location.replace(await end(by, !!done && held[0]?.isBorrowed));
  const common = { site, user: asked.login_hint };
  const [isInvited, setInvited] = useState(!open_signup);
  const invitation = asked.invitation ?? (isInvited ? "" : undefined);
  const checkOrigin = origins.find((origin) => origin === asked.redirect_origin) ?? origins[0];
  const client = printable(asked.client_name);
  const [signUp, onSignUp] = [way === "signup", () => setWay("signup")];
  const autofilled = (keyring: Keyring) => {
    held[1](keyring);
    setWay("login");
  };
  const cancel = <Form action={t("Cancel")} look="link" task={() => leave("cancellation")} />;

  return (
    <Page
      title={siteTitle(site.descriptor, signUp)}
      site={site.descriptor}
      origin={asked.redirect_origin}
      client={client === name ? undefined : client}
    >
      {done === "leaving" && (
        <Form action={t("Return to the site")} task={() => leave("completion")} atOnce>
          <Step>{t("You are in")}</Step>
        </Form>
      )}
      {typeof done === "object" &&
        ("keyring" in done ? (
          <Finish entered={done} asksAt={site.descriptor} patienceMs={PATIENCE_MS} onLeave={() => setDone("leaving")} />
        ) : (
          <AskAddress descriptor={site.descriptor} login={done} passwords={site} onDone={() => setDone("leaving")} />
        ))}
      {typeof done === "object" && done.needsEmail && <div class="others">{cancel}</div>}
      {!done && way === "recover" && <Recover descriptor={site.descriptor} origin={asked.redirect_origin} />}
      {!done && way === "password" && (
        <>
          <Password {...common} checkOrigin={checkOrigin} mayChange onEntered={onAdmitted} />
          <Autofill onOpen={autofilled} />
        </>
      )}
      {!done && signUp && invitation === "" && (
        <Notice>
          {open_signup
            ? t("You will be asked for your invitation.")
            : t("This site takes new users by invitation only. Have its link ready.")}
        </Notice>
      )}
      {!done && password_login && way === "login" && !held[0]?.isOpen && (
        <button onClick={() => setWay("password")}>{t("Use a password")}</button>
      )}
      {!done && (way === "login" || signUp) && (
        <Gate
          held={held}
          purpose={signUp ? "signup" : "login"}
          site={site.descriptor}
          hasPasswords={password_login}
          onNew={open_signup ? onSignUp : undefined}
        >
          {(keyring) => (
            <Account {...{ keyring, signUp, invitation, onSignUp, onEntered }} {...common} onOpen={held[1]} />
          )}
        </Gate>
      )}
      {!done && (
        <div class="others">
          {way !== "login" && (
            <Link onClick={() => setWay("login")}>
              {way === "password" ? t("Log in without a password") : t("Log in instead")}
            </Link>
          )}
          {way !== "recover" && <CantGetIn descriptor={site.descriptor} onClick={() => setWay("recover")} />}
          {!signUp && way !== "recover" && <Link onClick={onSignUp}>{t("Sign up instead")}</Link>}
          {invitation === undefined && (
            <Link
              onClick={() => {
                setInvited(true);
                onSignUp();
              }}
            >
              {t("I have an invitation")}
            </Link>
          )}
          {way === "login" && password_login && held[0]?.isOpen && (
            <Link onClick={() => setWay("password")}>{t("Use a password")}</Link>
          )}
          {cancel}
        </div>
      )}
    </Page>
  );
}
