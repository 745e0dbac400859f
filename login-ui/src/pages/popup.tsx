// The window that the drop-in script opens.
import { Notice } from "@halfkey/shared-ui/notice";
import { useRef, useState } from "preact/hooks";
import { descriptorOf } from "../browser/broker";
import type { Ending } from "../browser/messages";
import { type Opener, greeting, openerAt } from "../browser/opener";
import { type Entered, LogIn, SignUp } from "../ui/account";
import { Finish } from "../ui/finish";
import { Gate, useKeyring } from "../ui/gate";
import { Link, Page } from "../ui/parts";

export async function popup() {
  const { origin, hello } = await greeting();
  const descriptor = await descriptorOf(hello.site);
  const opener = openerAt(origin, descriptor);
  if (opener) {
    return (
      <Popup
        opener={opener}
        signUp={hello.signUp === true}
        user={typeof hello.user === "string" ? hello.user : undefined}
      />
    );
  }
  return (
    <Page title="This may be an impostor">
      <Notice tone="bad">
        The page at <strong>{origin}</strong> asked to log you in to <bdi>{descriptor.name}</bdi>, but that is not one
        of the site's addresses. Nothing was sent to it.
      </Notice>
      <p>Close that page, and type nothing into it. The site's own addresses are:</p>
      <ul class="list">
        {descriptor.origins.map((own) => (
          <li key={own}>{own}</li>
        ))}
      </ul>
    </Page>
  );
}

function Popup({ opener, user, ...asked }: { opener: Opener; signUp: boolean; user?: string }) {
  const held = useKeyring();
  const [signUp, setSignUp] = useState(asked.signUp);
  const [done, setDone] = useState<Entered | "closing">();
  const isLeft = useRef(false);
  const report = ({ account, keyState }: Entered, then: Ending) => {
    isLeft.current ||= then === "leave";
    opener.tell({ halfkey: "result", result: { accountId: account, keyState }, then });
  };
  const onEntered = (entered: Entered) => {
    report(entered, "wait");
    setDone(entered);
  };
  const close = (entered: Entered) => {
    setDone("closing");
    if (isLeft.current) window.close();
    else report(entered, "close");
  };
  const Account = signUp ? SignUp : LogIn;
  return (
    <Page title={`${signUp ? "Sign up for" : "Log in to"} ${opener.descriptor.name}`} origin={opener.origin}>
      {done === "closing" && <Notice tone="good">You are logged in, and can close this window.</Notice>}
      {typeof done === "object" && (
        <Finish entered={done} onLinger={() => report(done, "leave")} onLeave={() => close(done)} />
      )}
      {!done && (
        <>
          <Gate held={held} returning={!signUp}>
            {(keyring) => <Account keyring={keyring} site={opener} user={user} onEntered={onEntered} />}
          </Gate>
          <div class="others">
            <Link onClick={() => setSignUp(!signUp)}>{signUp ? "Log in instead" : "Sign up instead"}</Link>
            <Link onClick={() => window.close()}>Cancel</Link>
          </div>
        </>
      )}
    </Page>
  );
}
