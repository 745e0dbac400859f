// The page that an invitation leads to.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import { descriptorOf, hosted, linkField } from "../browser/broker";
import { Account } from "../ui/account";
import type { Entered } from "../ui/enter";
import { Finish } from "../ui/finish";
import { Gate } from "../ui/gate";
import { useKeyring } from "../ui/held";
import { GoToSite, Page } from "../ui/parts";

export async function enrol() {
  const token = linkField("invitation");
  return <Enrol descriptor={await descriptorOf(linkField("site"))} token={token} />;
}

function Enrol({ descriptor, token }: { descriptor: Descriptor; token: string }) {
  const held = useKeyring();
  const [done, setDone] = useState<Entered | "ready">();
  return (
    <Page title={t("Your invitation to {site}", { site: descriptor.name })} site={descriptor}>
      {!descriptor.hosted_login ? (
        <>
          <Notice tone="warn">
            {t(
              "This site does not take invitations on this page. Keep the link, and paste it when you sign up at the site. If you are not asked for it there, tell the site.",
            )}
          </Notice>
          <GoToSite descriptor={descriptor} />
        </>
      ) : done === "ready" ? (
        <>
          <Notice tone="good">{t("Your account is ready. You can now log in at the site.")}</Notice>
          <GoToSite descriptor={descriptor} />
        </>
      ) : done ? (
        <Finish entered={done} onLeave={() => setDone("ready")} />
      ) : (
        <Gate held={held} purpose="signup">
          {(keyring) => (
            <Account
              keyring={keyring}
              site={hosted(descriptor)}
              signUp
              invitation={{ token }}
              onOpen={held[1]}
              onEntered={setDone}
            />
          )}
        </Gate>
      )}
    </Page>
  );
}
