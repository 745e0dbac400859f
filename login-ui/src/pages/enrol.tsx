// The page that an invitation, a recovery or an undo link leads to. Only a click spends the link.
import { isRefusal } from "@halfkey/shared-ui/errors";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import type { Site } from "../agent/site";
import { descriptorOf, hosted, linkField } from "../browser/broker";
import { DeadLink, type Invitation, checkInvitation, deadLink } from "../browser/invitation";
import { noted } from "../browser/tab";
import { Account } from "../ui/account";
import { CantGetIn } from "../ui/address/recover";
import { ResumeAsking } from "../ui/address/resume";
import type { Entered } from "../ui/enter";
import { Finish } from "../ui/finish";
import { isBusy } from "../ui/form";
import { Gate } from "../ui/gate";
import { useKeyring } from "../ui/held";
import { GoToSite, Link, Page, orRecover } from "../ui/parts";
import { ResetPassword } from "../ui/reset";

export async function enrol() {
  const token = linkField("invitation");
  const descriptor = await descriptorOf(linkField("site"));
  if (noted().asking) return <Reloaded descriptor={descriptor} />;
  try {
    return <Enrol descriptor={descriptor} invitation={await checkInvitation(descriptor.site_id, token)} />;
  } catch (error) {
    if (!(error instanceof DeadLink)) throw error;
    return <Dead descriptor={descriptor} />;
  }
}

function Reloaded({ descriptor }: { descriptor: Descriptor }) {
  return (
    <Page title={t("Your account at {site}", { site: descriptor.name })} site={descriptor}>
      <ResumeAsking descriptor={descriptor}>
        <Notice tone="good">{t("Your account is ready. You can now log in at the site.")}</Notice>
        <GoToSite descriptor={descriptor} />
      </ResumeAsking>
    </Page>
  );
}

function Dead({ descriptor }: { descriptor: Descriptor }) {
  return (
    <Page title={t("This link no longer works")} site={descriptor}>
      <Notice tone="bad">{deadLink().message}</Notice>
      <p>
        {t("If you have used it yourself, log in at the site. Otherwise ask the site for a new one.")}{" "}
        {orRecover(descriptor)}
      </p>
      <GoToSite descriptor={descriptor} />
      <div class="others">
        <CantGetIn descriptor={descriptor} />
      </div>
    </Page>
  );
}

function wordsFor({ kind, address_taken }: Invitation, site: string): { title: string; purpose?: string } {
  if (kind === "new") return { title: t("Your invitation to {site}", { site }) };
  if (kind === "undo") {
    return {
      title: t("Take back your account at {site}", { site }),
      purpose: address_taken
        ? t(
            "Go on if you did not make the change yourself. That ends the account's present key, password and sessions, and leaves it with no confirmed address.",
          )
        : t(
            "Go on if you did not make the change yourself. That ends the account's present key, password and sessions, and restores the address that this link was mailed to.",
          ),
    };
  }
  return {
    title: t("Get back in to {site}", { site }),
    purpose: t("You keep your account, and get a new way in to it. The old one ends, and so do all its sessions."),
  };
}

function Enrol({ descriptor, invitation }: { descriptor: Descriptor; invitation: Invitation }) {
  const held = useKeyring();
  const [byPassword, setByPassword] = useState(invitation.may_set_password);
  const [done, setDone] = useState<Entered | "ready">();
  const { kind, token, return_to } = invitation;
  const { title, purpose } = wordsFor(invitation, descriptor.name);
  const [isDead, setDead] = useState(false);
  // A key that was enrolled with the link may outlast it, so only a refusal then shows that this page is of no use.
  const [hasKey, setHasKey] = useState(false);
  const check = () =>
    checkInvitation(descriptor.site_id, token).catch((error: unknown) => error instanceof DeadLink && setDead(true));
  // The link may have ended while this tab was left alone, and a passkey made for it would hold nothing.
  useLayoutEffect(() => {
    if (done || hasKey) return;
    const look = () => void (isBusy() || check());
    addEventListener("focus", look);
    return () => removeEventListener("focus", look);
  }, [done, hasKey]);
  if (isDead && !done) return <Dead descriptor={descriptor} />;

  const plain = hosted(descriptor);
  const send: Site["send"] = async (route, body) => {
    // The link is what admits these calls at a site without hosted login.
    const reply = await plain.send(route, { ...body, invitation: token }).catch(async (error: unknown) => {
      if (isRefusal(error, "forbidden")) await check();
      throw error;
    });
    if (route === "enrolments") setHasKey(true);
    return reply;
  };
  const site = { ...plain, send };
  // These went to the address that the account has now.
  const asksAt = kind === "recovery" || (kind === "undo" && !invitation.address_taken) ? undefined : descriptor;
  const ready = () => setDone("ready");
  return (
    <Page title={title} site={descriptor} origin={return_to ?? undefined}>
      {invitation.address_taken && (
        <Notice tone="warn">
          {t(
            "Another account here now has the address that this link was mailed to. This one cannot be recovered by mail until it has an address of its own.",
          )}
        </Notice>
      )}
      {done === "ready" && (
        <>
          <Notice tone="good">
            {byPassword
              ? t("Your new password is set. You can now log in with it at the site.")
              : kind === "new"
                ? t("Your account is ready. You can now log in at the site.")
                : t("Your account has its new key. You can now log in at the site.")}
          </Notice>
          {return_to ? <GoToSite descriptor={descriptor} origin={return_to} /> : <p>{t("Go back to the app.")}</p>}
        </>
      )}
      {typeof done === "object" && <Finish entered={done} asksAt={asksAt} onLeave={ready} />}
      {!done && (
        <>
          {purpose && <p>{purpose}</p>}
          {kind === "undo" && !byPassword && (
            <Notice tone="warn">
              {t(
                "Whoever can open your keyring gets its new keys too. If somebody else might, create a new passkey or keyring here.",
              )}
            </Notice>
          )}
          {byPassword ? (
            <ResetPassword
              site={descriptor.site_id}
              invitation={invitation}
              onDone={ready}
              onDead={() => setDead(true)}
            />
          ) : (
            <Gate held={held} purpose={kind === "new" ? "signup" : "rekey"}>
              {(keyring) => <Account {...{ keyring, site, invitation }} signUp onOpen={held[1]} onEntered={setDone} />}
            </Gate>
          )}
          <div class="others">
            {invitation.may_set_password && (
              <Link onClick={() => setByPassword(!byPassword)}>
                {byPassword ? t("Log in without a password from now on") : t("Set a new password instead")}
              </Link>
            )}
            {kind === "new" && <CantGetIn descriptor={descriptor} />}
          </div>
        </>
      )}
    </Page>
  );
}
