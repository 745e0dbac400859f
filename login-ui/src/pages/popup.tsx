// The window that the drop-in script opens.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import { descriptorOf, fragment, pageFor } from "../browser/broker";
import type { Ending } from "../browser/messages";
import { type Opener, greeting, openerAt } from "../browser/opener";
import { note, noted } from "../browser/tab";
import { Account } from "../ui/account";
import { addressDue } from "../ui/address/ask";
import { CantGetIn, Recover } from "../ui/address/recover";
import { ResumeAsking } from "../ui/address/resume";
import type { Entered } from "../ui/enter";
import { Finish } from "../ui/finish";
import { Gate } from "../ui/gate";
import { useKeyring } from "../ui/held";
import { GoToSite, Link, Page, siteTitle } from "../ui/parts";

export async function popup() {
  if (noted().hasLeft) return reloaded();
  const greeted = await greeting();
  if (!greeted) return cutOff();
  const { origin, hello } = greeted;
  const descriptor = await descriptorOf(hello.site);
  const opener = openerAt(origin, descriptor);
  if (opener) {
    // A window that was asking for an address has had its sign-up.
    const isFresh = !noted().asking;
    return (
      <Popup
        opener={opener}
        signUp={isFresh && hello.signUp === true}
        user={typeof hello.user === "string" ? hello.user : undefined}
        invitation={isFresh && typeof hello.invitation === "string" ? hello.invitation : undefined}
      />
    );
  }
  return (
    <Page title={t("This may be an impostor")}>
      <Notice tone="bad">
        {t(
          "The page at {origin} asked to log you in to {site}, but that is not one of the site's addresses. Nothing was sent to it.",
          { origin, site: descriptor.name },
        )}
      </Notice>
      <p>{t("Close that page, and type nothing into it. The site's own addresses are:")}</p>
      <ul class="list">
        {descriptor.origins.map((own) => (
          <li key={own}>{own}</li>
        ))}
      </ul>
    </Page>
  );
}

async function reloaded() {
  const descriptor = await descriptorOf(fragment("site"));
  return (
    <Page title={t("You are in")} site={descriptor}>
      <ResumeAsking descriptor={descriptor}>
        <Notice tone="good">{t("You are logged in, and can close this window.")}</Notice>
      </ResumeAsking>
      {descriptor.account_page && (
        <a href={pageFor("/account", descriptor.site_id)}>{t("Your account at {site}", { site: descriptor.name })}</a>
      )}
    </Page>
  );
}

/** In an app's web view, `window.open` replaces the site's page, and nothing is left to relay the login. */
async function cutOff() {
  const descriptor = await descriptorOf(fragment("site")).catch(() => undefined);
  return (
    <Page title={t("This window cannot reach the site")} site={descriptor}>
      <Notice tone="warn">
        {t("Logging in needs the site's page to stay open beside this one. Nothing was changed.")}
      </Notice>
      <p>
        {t(
          "If you are inside an app, open the site in your usual browser: the app's menu often has “Open in browser”. Otherwise go back to the site, and use its login button again.",
        )}
      </p>
      {descriptor && <GoToSite descriptor={descriptor} />}
    </Page>
  );
}

function Popup({ opener, user, ...asked }: { opener: Opener; signUp: boolean; user?: string; invitation?: string }) {
  const { descriptor, origin } = opener;
  const held = useKeyring();
  const [way, setWay] = useState<"login" | "signup" | "recover">(asked.signUp ? "signup" : "login");
  const [invitation, setInvitation] = useState(asked.invitation);
  const [done, setDone] = useState<Entered | "closing">();
  const report = ({ account, keyState }: Entered, then: Ending) => {
    if (then === "leave") note({ hasLeft: true });
    opener.tell({ halfkey: "result", result: { accountId: account, keyState }, then });
  };
  const onEntered = (entered: Entered) => {
    // A site that needs an address hears of the login only once there is one.
    if (addressDue(descriptor, entered) !== "required") report(entered, "wait");
    setDone(entered);
  };
  const close = (entered: Entered) => {
    setDone("closing");
    if (noted().hasLeft) window.close();
    else report(entered, "close");
  };
  const [signUp, onSignUp] = [way === "signup", () => setWay("signup")];
  const onInvited = () => {
    setInvitation("");
    onSignUp();
  };
  return (
    <Page title={siteTitle(descriptor, signUp)} site={descriptor} origin={origin}>
      {done === "closing" && <Notice tone="good">{t("You are logged in, and can close this window.")}</Notice>}
      {typeof done === "object" && (
        <Finish entered={done} asksAt={descriptor} onLinger={() => report(done, "leave")} onLeave={() => close(done)} />
      )}
      {!done && signUp && invitation === "" && !held[0]?.isOpen && (
        <Notice>{t("You will be asked for your invitation.")}</Notice>
      )}
      {!done && (
        <>
          {way === "recover" ? (
            <Recover descriptor={descriptor} origin={origin} />
          ) : (
            <Gate held={held} purpose={way} site={descriptor} onNew={onSignUp}>
              {(keyring) => (
                <Account
                  {...{ keyring, signUp, user, invitation, onSignUp, onEntered }}
                  site={opener}
                  onOpen={held[1]}
                />
              )}
            </Gate>
          )}
          <div class="others">
            {way === "login" ? (
              <Link onClick={onSignUp}>{t("Sign up instead")}</Link>
            ) : (
              <Link onClick={() => setWay("login")}>{t("Log in instead")}</Link>
            )}
            {way !== "recover" && <CantGetIn descriptor={descriptor} onClick={() => setWay("recover")} />}
            {invitation === undefined && <Link onClick={onInvited}>{t("I have an invitation")}</Link>}
            <Link onClick={() => window.close()}>{t("Cancel")}</Link>
          </div>
        </>
      )}
    </Page>
  );
}
