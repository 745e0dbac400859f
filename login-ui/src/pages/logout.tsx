// Confirms a logout that a client asked for without showing whose session it meant.
import { printable } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import type { Schemas } from "../agent/api";
import { isId } from "../agent/text";
import { call, linkField } from "../browser/broker";
import { Form } from "../ui/form";
import { Page } from "../ui/parts";

function LoggedOut() {
  return (
    <Page title={t("You are logged out")}>
      <p>{t("That login has ended in this browser. Your other logins go on, and your keys stay where they are.")}</p>
      <p>{t("A site can keep a session of its own. If it still shows you as logged in, log out there too.")}</p>
    </Page>
  );
}

function NothingEnded() {
  return (
    <Page title={t("There was no login to end")}>
      <p>
        {t("This browser holds no such login, so nothing was ended. It may have ended already.")}{" "}
        {t("A login from another browser, or from before cookies were cleared, goes on until it expires.")}
      </p>
      <p>{t("A site can keep a session of its own. If it still shows you as logged in, log out there too.")}</p>
    </Page>
  );
}

export async function logout() {
  const fields = new URLSearchParams(location.hash.slice(1));
  if (fields.has("done")) return <LoggedOut />;
  if (fields.has("none")) return <NothingEnded />;
  // A logout that came with no parameters has an empty request.
  const [tenant, headers] = [linkField("tenant"), { "Halfkey-Request": linkField("request", true) }];
  if (!isId(tenant)) throw new Fault(t("This link is damaged. Go back to the site and log out again."));
  const path = `/v1/tenants/${tenant}/logout`;
  const { site_names } = await call<Schemas["PendingLogout"]>("GET", path, undefined, headers);
  if (site_names.length === 0) return <NothingEnded />;
  return <Logout sites={site_names} end={() => call("POST", path, undefined, headers)} />;
}

function Logout({ sites, end }: { sites: string[]; end: () => Promise<Schemas["LoggedOut"]> }) {
  const [done, setDone] = useState(false);
  if (done) return <LoggedOut />;
  const task = async () => {
    const { redirect_to } = await end();
    if (redirect_to) location.replace(redirect_to);
    else setDone(true);
  };
  return (
    <Page title={t("Log out?")}>
      <Form action={t("Log out")} task={task}>
        <p>{t("This ends your login, in this browser, to:")}</p>
        <ul class="list">
          {sites.map((name, index) => (
            <li key={index}>{printable(name)}</li>
          ))}
        </ul>
      </Form>
      <p class="quiet">{t("To stay logged in, close this page.")}</p>
    </Page>
  );
}
