// Confirms a logout that a client asked for without showing whose session it meant.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { useState } from "preact/hooks";
import type { Schemas } from "../agent/api";
import { isId } from "../agent/text";
import { call, linkField } from "../browser/broker";
import { Form } from "../ui/form";
import { Page } from "../ui/parts";

const loggedOut = (
  <Page title="You are logged out">
    <p>You can close this page. A keyring that is stored in this browser stays, locked.</p>
  </Page>
);

export async function logout() {
  if (location.hash === "#done") return loggedOut;
  // A logout that came with no parameters has an empty request.
  const [tenant, headers] = [linkField("tenant"), { "Halfkey-Request": linkField("request", true) }];
  if (!isId(tenant)) throw new Fault("This link is damaged. Go back to the site and log out again.");
  const path = `/v1/tenants/${tenant}/logout`;
  const { site_names } = await call<Schemas["PendingLogout"]>("GET", path, undefined, headers);
  return <Logout sites={site_names} end={() => call("POST", path, undefined, headers)} />;
}

function Logout({ sites, end }: { sites: string[]; end: () => Promise<Schemas["LoggedOut"]> }) {
  const [done, setDone] = useState(false);
  if (done) return loggedOut;
  const task = async () => {
    const { redirect_to } = await end();
    if (redirect_to) location.replace(redirect_to);
    else setDone(true);
  };
  return (
    <Page title="Log out?">
      <Form action="Log out" task={task}>
        {sites.length > 0 && (
          <>
            <p>This ends your login, in this browser, to:</p>
            <ul class="list">
              {sites.map((name, index) => (
                <li key={index}>{printable(name)}</li>
              ))}
            </ul>
          </>
        )}
      </Form>
      <p class="quiet">To stay logged in, close this page.</p>
    </Page>
  );
}
