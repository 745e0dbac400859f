// Connecting a site by OpenID Connect: a client, and what to give the application.
import type { Schema } from "../../api/client";
import { useRights } from "../../session/rights";
import { Code } from "../../ui/code";
import { Form, type Values } from "../../ui/form";
import { refresh } from "../../ui/load";
import { Card, Notice } from "../../ui/parts";
import { ClientFields, createClient, showCredentials } from "../clients";

export function OpenIdConnect({ site, client }: { site: Schema["Site"]; client: Schema["Client"] | undefined }) {
  const { write } = useRights();
  async function create(values: Values) {
    showCredentials(await createClient(site.id, values));
    refresh();
  }
  if (client) {
    return (
      <Card
        title="Set up your application"
        lead={`Give it these${client.kind === "confidential" ? " and the client's secret" : ""}, and turn on PKCE with S256.`}
      >
        <Code label="Issuer" text={client.issuer} wrap />
        <Code label="Client ID" text={client.id} wrap />
        <p>
          To change the redirect URIs{client.kind === "confidential" && " or replace a lost secret"}, see{" "}
          <a href={`#/sites/${site.id}/clients`}>the site's clients</a>.
        </p>
      </Card>
    );
  }
  return (
    <Card
      title="Register your application"
      lead="Its own settings name its redirect URI. If you do not know that yet, keep the suggestion and change it later."
    >
      {write ? (
        <Form action="Create client" run={create}>
          <ClientFields
            client={{ name: site.name, redirect_uris: site.origins.slice(0, 1).map((origin) => `${origin}/callback`) }}
          />
        </Form>
      ) : (
        <Notice tone="info">An admin or owner must register it.</Notice>
      )}
    </Card>
  );
}
