// Decides between joining, signing in and the console itself.
import { useEffect, useState } from "preact/hooks";
import { type Schema, api, ok, session, whoIsSignedIn } from "./api/client";
import { usePath } from "./router";
import { Pages } from "./routes";
import { Join } from "./session/join";
import { RoleContext } from "./session/rights";
import { Gate, SignIn, confirmIdentity } from "./session/sign-in";
import { Await, useLoad } from "./ui/load";
import { closeDialogs } from "./ui/overlays";
import { Notice } from "./ui/parts";

type Me = Schema["Me"];

/** Why this tab no longer works as `was`. */
function Ended({ was }: { was: Me }) {
  const { value: now, error } = useLoad(whoIsSignedIn, []);
  if (now === undefined && error === undefined) return null;
  if (!now || now.id === was.id) {
    return (
      <Notice tone="info" alert>
        Your session has ended. Sign in to carry on.
      </Notice>
    );
  }
  return (
    <Notice tone="warn" alert>
      Another member has since signed in from this browser, so your last request as <bdi>{was.username}</bdi> was not
      carried out. Sign in again, or{" "}
      <a href="/">
        continue as <bdi>{now.username}</bdi>
      </a>
      .
    </Notice>
  );
}

function Console({ first, path }: { first: Me | null; path: string[] }) {
  const [me, setMe] = useState(first);
  // Not in an effect: those of the pages, which make the first requests, run before this component's.
  if (me) session.member = me.id;
  const [was, setWas] = useState<Me>();
  const reread = async () => setMe(await ok(api.GET("/v1/me")));
  useEffect(() => {
    if (!me) return;
    session.confirmIdentity = () => confirmIdentity(me.username);
    session.ended = () => {
      closeDialogs();
      setWas(me);
      setMe(null);
    };
  }, [me]);
  if (!me) return <SignIn notice={was && <Ended was={was} />} onDone={reread} />;
  return (
    <RoleContext.Provider value={me.role}>
      <Pages {...{ me, path, reread }} />
    </RoleContext.Provider>
  );
}

function Start({ path, onKnown }: { path: string[]; onKnown: (me: Me | null) => void }) {
  const loaded = useLoad(() => whoIsSignedIn().then(onKnown), path);
  return (
    <Gate>
      <Await loaded={loaded}>{() => null}</Await>
    </Gate>
  );
}

export function App() {
  const path = usePath();
  const [first, setFirst] = useState<Me | null>();
  if (location.pathname === "/join") return <Join fragment={path.join("/")} />;
  return first === undefined ? <Start path={path} onKnown={setFirst} /> : <Console {...{ first, path }} />;
}
