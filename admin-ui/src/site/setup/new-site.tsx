// The first step of a first run: the site, and the policy that most sites want.
import { type Schema, api, ok } from "../../api/client";
import { useMailServer } from "../../mail/server";
import { go } from "../../router";
import { useRights } from "../../session/rights";
import { Check, Form, type Values } from "../../ui/form";
import { Await } from "../../ui/load";
import { toast } from "../../ui/overlays";
import { Card, NotFound, PageHeading } from "../../ui/parts";
import { AS_SAFE_AS_A_MAILBOX } from "../policy/fields";
import { SiteFields, siteValues } from "../settings";
import { Steps } from "./steps";

function Recovery({ configured, working }: Schema["MailServer"]) {
  const hint = !configured
    ? "It needs a mail server, and this broker has none."
    : working
      ? `Users are asked for an address, and may skip it. ${AS_SAFE_AS_A_MAILBOX}`
      : `The broker's mail server is not working just now. ${AS_SAFE_AS_A_MAILBOX}`;
  return (
    <Check label="Recovery by e-mail" name="recovery" defaultChecked={working} disabled={!configured} hint={hint} />
  );
}

const DATA_KEY_DAYS = 90;

const policyIn = (values: Values): Schema["PolicyChange"] => ({
  open_signup: values.checked("open_signup"),
  account_page: values.checked("account_page"),
  data_key_rotation_days: values.checked("data_keys") ? DATA_KEY_DAYS : null,
  ...(values.checked("recovery") && { recovery: "email", email: "optional" }),
});

export function NewSite({ tenant }: { tenant: string }) {
  const server = useMailServer();
  async function create(values: Values) {
    const { id: site } = await ok(
      api.POST("/v1/tenants/{tenant}/sites", { params: { path: { tenant } }, body: siteValues(values) }),
    );
    try {
      await ok(api.PATCH("/v1/sites/{site}/policy", { params: { path: { site } }, body: policyIn(values) }));
      go(`/sites/${site}/setup`);
    } catch {
      // The site exists, so sending the form again would make a second one.
      go(`/sites/${site}/policy`);
      toast("The site is made, but your choices for its users were not saved. Set them here, then open Set up.");
    }
  }
  if (!useRights().write) return <NotFound />;
  return (
    <>
      <PageHeading title="New site" lead="A site has its own keys, accounts and policy." />
      <Steps done={0} />
      <div class="narrow">
        <Card title="Name the site">
          <Form action="Create site" run={create}>
            <SiteFields />
            <Check
              label="Open sign-up"
              name="open_signup"
              defaultChecked
              hint="Anyone may make an account on the broker's pages, without an invitation."
            />
            <Check
              label="Account page"
              name="account_page"
              defaultChecked
              hint="Users look after their own name, sessions and key."
            />
            <Await loaded={server}>{(known) => <Recovery {...known} />}</Await>
            <Check
              label={`New data keys every ${DATA_KEY_DAYS} days`}
              name="data_keys"
              defaultChecked
              hint="They protect the site's sessions and stored data. Replacing them logs nobody out."
            />
          </Form>
        </Card>
      </div>
    </>
  );
}
