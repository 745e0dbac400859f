// Going on with an address in a page that was reloaded after its login was over.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Descriptor } from "../../agent/api";
import { userOf } from "../../agent/contents";
import { ownSite } from "../../browser/own";
import { noted } from "../../browser/tab";
import { Account } from "../account";
import type { Entered } from "../enter";
import { Gate } from "../gate";
import { useKeyring } from "../held";
import type { Parent } from "../parts";
import { AskAddress } from "./ask";
import { CantGetIn } from "./recover";

/** The children follow once nothing is left to ask. */
export function ResumeAsking({ descriptor, children }: Parent & { descriptor: Descriptor }) {
  const held = useKeyring();
  const [account, setAccount] = useState(noted().asking);
  const [login, setLogin] = useState<Entered>();
  if (!account) return <>{children}</>;
  if (login) {
    const onDone = () => {
      login.keyring.lock();
      setAccount(undefined);
    };
    return <AskAddress descriptor={descriptor} login={{ ...login, isPassing: true }} onDone={onDone} />;
  }
  return (
    <>
      <Notice tone="warn">
        {t("Your e-mail address is not confirmed yet. Log in again to finish that, or close this window.")}
      </Notice>
      <Gate held={held} purpose="login" site={descriptor}>
        {(keyring) => (
          <Account
            keyring={keyring}
            site={ownSite(descriptor)}
            signUp={false}
            user={userOf(keyring.contents, descriptor.site_id, account)}
            onOpen={held[1]}
            onEntered={setLogin}
          />
        )}
      </Gate>
      <div class="others">
        <CantGetIn descriptor={descriptor} />
      </div>
    </>
  );
}
