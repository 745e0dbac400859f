// Connecting a site by OpenID Connect: a client, and what to give the application.
import type { Schema } from "../../api/client";
import { useRights } from "../../session/rights";
import { Form, type Values } from "../../ui/form";
import { refresh } from "../../ui/load";
import { Card, Notice } from "../../ui/parts";
import { Connect, showConnection } from "../clients/connect";
import { NewClientFields, createClient } from "../clients/new";

export function OpenIdConnect({ site, client }: { site: Schema["Site"]; client: Schema["Client"] | undefined }) {
  const { write } = useRights();
  async function create(values: Values) {
    showConnection(await createClient(site.id, values));
    refresh();
  }
  if (client) {
    const hasSecret = client.kind === "confidential";
    return (
      <Card
        title="Set up your application"
        lead={`Give it these${hasSecret ? " and the client's secret" : ""}${client.require_pkce ? ", and turn on PKCE with S256" : ""}.`}
      >
        <Connect client={client} />
        <p>
          If a login fails, look at the failed requests on{" "}
          <a href={`#/sites/${site.id}/clients/${client.id}`}>the client's page</a>. There you can also change the
          redirect URIs{hasSecret && " or replace a lost secret"}.
        </p>
      </Card>
    );
  }
  return (
    <Card
      title="Register your application"
      lead="If you do not know its redirect URI yet, keep the suggestion and change it later."
    >
      {write ? (
        <Form action="Create client" run={create}>
          <NewClientFields site={site.id} suggestion={{ name: site.name, address: site.origins[0] }} />
        </Form>
      ) : (
        <Notice tone="info">An admin or owner must register it.</Notice>
      )}
    </Card>
  );
}
