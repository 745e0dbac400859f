// The pages that a site's one-time links lead to: an invitation, and a device grant.
import { Notice } from "@halfkey/shared-ui/notice";
import { useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import { descriptorOf, hosted, linkField } from "../browser/broker";
import { grantFor } from "../browser/passes";
import { type Entered, SignUp } from "../ui/account";
import { Finish } from "../ui/finish";
import { Gate, useKeyring } from "../ui/gate";
import { Page } from "../ui/parts";

function GoToSite({ descriptor: { origins, name } }: { descriptor: Descriptor }) {
  return origins[0] ? (
    <a class="button primary" href={origins[0]}>
      Go to <bdi>{name}</bdi>
    </a>
  ) : null;
}

export async function enrol() {
  const token = linkField("invitation");
  return <Enrol descriptor={await descriptorOf(linkField("site"))} token={token} />;
}

function Enrol({ descriptor, token }: { descriptor: Descriptor; token: string }) {
  const held = useKeyring();
  const [done, setDone] = useState<Entered | "ready">();
  return (
    <Page title={`Your invitation to ${descriptor.name}`} origin={descriptor.origins[0]}>
      {!descriptor.hosted_login ? (
        <>
          <Notice tone="warn">
            This site does not take invitations on this page. Keep the link, and paste it when you sign up at the site.
            If you are not asked for it there, tell the site.
          </Notice>
          <GoToSite descriptor={descriptor} />
        </>
      ) : done === "ready" ? (
        <>
          <Notice tone="good">Your account is ready. Log in at the site with this keyring.</Notice>
          <GoToSite descriptor={descriptor} />
        </>
      ) : done ? (
        <Finish entered={done} onLeave={() => setDone("ready")} />
      ) : (
        <Gate held={held}>
          {(keyring) => (
            <SignUp keyring={keyring} site={hosted(descriptor)} invitation={{ token }} onEntered={setDone} />
          )}
        </Gate>
      )}
    </Page>
  );
}

/** The grant waits in this browser for the next login to the site, so it serves every way of logging in. */
export async function device() {
  const grant = linkField("grant");
  const descriptor = await descriptorOf(linkField("site"));
  grantFor(descriptor.site_id).set(grant);
  return <Device descriptor={descriptor} />;
}

function Device({ descriptor }: { descriptor: Descriptor }) {
  return (
    <Page title={`Let this device in to ${descriptor.name}`} origin={descriptor.origins[0]}>
      <Notice tone="good">Your next login to this site, in this browser, will use the link to skip the wait.</Notice>
      <p>The link works once, within 15 minutes of being made, so log in now.</p>
      <GoToSite descriptor={descriptor} />
    </Page>
  );
}
