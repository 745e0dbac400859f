// The hosted page of an OpenID Connect login.
import { printable } from "@halfkey/shared-ui/checks";
import { useState } from "preact/hooks";
import type { Schemas } from "../agent/api";
import type { Site } from "../agent/site";
import { call, descriptorOf, hosted, linkField } from "../browser/broker";
import { type Entered, LogIn, SignUp } from "../ui/account";
import { Finish } from "../ui/finish";
import { Form } from "../ui/form";
import { Gate, useKeyring, useStored } from "../ui/gate";
import { Link, Page, Step } from "../ui/parts";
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
  const [way, setWay] = useState<"login" | "signup" | "password">(
    asked.sign_up || asked.invitation ? "signup" : "login",
  );
  const [done, setDone] = useState<Entered | "leaving">();
  const onEntered = (entered?: Entered) => {
    setDone(entered ?? "leaving");
    if (!entered) held[0]?.lock();
    // The login has set a cookie, which must go even if the tab is closed before it returns to the site.
    if (entered?.keyring.isBorrowed) {
      addEventListener("pagehide", () => void end("cancellation", true).catch(() => undefined));
    }
  };
  const leave = async (by: Parameters<End>[0]) => location.replace(await end(by, !!done && held[0]?.isBorrowed));
  const common = { site, user: asked.login_hint, onEntered };
  const invitation = asked.invitation ? { token: asked.invitation } : open_signup ? "offer" : "ask";
  const checkOrigin = origins.find((origin) => origin === asked.redirect_origin) ?? origins[0];
  const found = useStored().value;
  // Someone with no keyring here is likelier to have a password, and should not have to scroll for it.
  const passwordFirst = password_login && way === "login" && found && !found.stored;
  const client = printable(asked.client_name);

  return (
    <Page
      title={`${way === "signup" ? "Sign up for" : "Log in to"} ${name}`}
      origin={asked.redirect_origin}
      client={client === name ? undefined : client}
    >
      {done === "leaving" && (
        <Form action="Return to the site" task={() => leave("completion")} atOnce>
          <Step>You are in</Step>
        </Form>
      )}
      {typeof done === "object" && (
        <Finish entered={done} patienceMs={PATIENCE_MS} onLeave={() => setDone("leaving")} />
      )}
      {!done && way === "password" && <Password {...common} checkOrigin={checkOrigin} />}
      {!done && passwordFirst && <button onClick={() => setWay("password")}>Use a password</button>}
      {!done && way !== "password" && (
        <Gate held={held} returning={way === "login"}>
          {(keyring) =>
            way === "signup" ? (
              <SignUp keyring={keyring} invitation={invitation} {...common} />
            ) : (
              <LogIn keyring={keyring} {...common} />
            )
          }
        </Gate>
      )}
      {!done && (
        <div class="others">
          {way !== "login" && (
            <Link onClick={() => setWay("login")}>{way === "signup" ? "Log in instead" : "Use my keyring"}</Link>
          )}
          {way !== "signup" && <Link onClick={() => setWay("signup")}>Sign up instead</Link>}
          {way !== "password" && password_login && found && !passwordFirst && (
            <Link onClick={() => setWay("password")}>Use a password</Link>
          )}
          <Form action="Cancel" look="link" task={() => leave("cancellation")} />
        </div>
      )}
    </Page>
  );
}
