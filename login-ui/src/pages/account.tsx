// The page where users look after their account at one site. It is loaded only when it is visited.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import { descriptorOf, linkField } from "../browser/broker";
import { type Login, ownSite } from "../browser/own";
import { Account } from "../ui/account";
import { CantGetIn } from "../ui/address/recover";
import type { Entered } from "../ui/enter";
import { Finish } from "../ui/finish";
import { Gate } from "../ui/gate";
import { type Held, useKeyring } from "../ui/held";
import { WithOwn } from "../ui/own";
import { GoToSite, Link, Page } from "../ui/parts";
import { Password } from "../ui/password";
import { Deleted } from "../ui/self/delete";
import { Overview } from "../ui/self/overview";

export async function account() {
  const descriptor = await descriptorOf(linkField("site"));
  return (
    <Page title={t("Your account at {site}", { site: descriptor.name })} site={descriptor}>
      {descriptor.account_page ? (
        <Visit descriptor={descriptor} />
      ) : (
        <>
          <Notice tone="warn">
            {t("This site has no account page here. Look for your account's settings at the site.")}
          </Notice>
          <GoToSite descriptor={descriptor} />
        </>
      )}
    </Page>
  );
}

type Stage =
  | { at: "door" }
  | { at: "finish"; entered: Entered; isMove?: boolean; news?: string }
  | { at: "inside"; login: Login; news?: string }
  | { at: "deleted"; login: Login }
  | { at: "out"; news: string };

function Visit({ descriptor }: { descriptor: Descriptor }) {
  const held = useKeyring();
  const [stage, setStage] = useState<Stage>({ at: "door" });
  const admit = (login: Login, news?: string) => setStage({ at: "inside", login: { ...login, isPassing: true }, news });

  if (stage.at === "door") {
    const onEntered = (entered: Entered) => setStage({ at: "finish", entered });
    return <Door descriptor={descriptor} held={held} onEntered={onEntered} onAdmitted={admit} />;
  }
  if (stage.at === "finish") {
    const { entered, isMove, news } = stage;
    return <Finish entered={entered} staysOpen={!isMove} onLeave={() => admit(entered, news)} />;
  }
  if (stage.at === "deleted") return <Deleted descriptor={descriptor} login={stage.login} keyring={held[0]} />;
  if (stage.at === "out") {
    return (
      <>
        <Notice tone="good">{stage.news}</Notice>
        <GoToSite descriptor={descriptor} />
        <button onClick={() => setStage({ at: "door" })}>{t("Log in")}</button>
      </>
    );
  }
  const { login } = stage;
  const onNewKey = (entered: Entered) => {
    const news = login.target
      ? t("Your key is replaced. The old key and every earlier session have ended.")
      : t("Your keyring logs you in from now on. Your password and every earlier session have ended.");
    setStage({ at: "finish", entered, isMove: !login.target, news });
  };
  const onOut = (news: string) => {
    held[0]?.lock();
    setStage({ at: "out", news });
  };
  const onDeleted = () => setStage({ at: "deleted", login });
  return (
    <WithOwn descriptor={descriptor} login={login} held={held}>
      {(own) => <Overview {...{ own, login, held, onNewKey, onOut, onDeleted }} news={stage.news} />}
    </WithOwn>
  );
}

interface DoorProps {
  descriptor: Descriptor;
  held: Held;
  onEntered: (entered: Entered) => void;
  onAdmitted: (login: Login) => void;
}

function Door({ descriptor, held, onEntered, onAdmitted }: DoorProps) {
  const [byPassword, setByPassword] = useState(false);
  const site = ownSite(descriptor);
  return (
    <>
      {descriptor.password_login && !byPassword && (
        <button onClick={() => setByPassword(true)}>{t("Use a password")}</button>
      )}
      {byPassword ? (
        <Password site={site} onEntered={onAdmitted} />
      ) : (
        <Gate held={held} purpose="login" site={descriptor} hasPasswords={descriptor.password_login}>
          {(keyring) => <Account {...{ keyring, site, onEntered }} signUp={false} onOpen={held[1]} />}
        </Gate>
      )}
      <div class="others">
        {byPassword && <Link onClick={() => setByPassword(false)}>{t("Log in without a password")}</Link>}
        <CantGetIn descriptor={descriptor} />
      </div>
    </>
  );
}
