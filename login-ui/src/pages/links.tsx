// The page that an invitation leads to.
import { Notice } from "@halfkey/shared-ui/notice";
import { useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import { descriptorOf, hosted, linkField } from "../browser/broker";
import { type Entered, SignUp } from "../ui/account";
import { Finish } from "../ui/finish";
import { Gate, useKeyring } from "../ui/gate";
import { GoToSite, Page } from "../ui/parts";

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
