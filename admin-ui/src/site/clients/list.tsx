// A site's OpenID Connect clients.
import { type Schema, api, ok } from "../../api/client";
import { words } from "../../format";
import { useRights } from "../../session/rights";
import { ask } from "../../ui/overlays";
import { Badge, Card, Empty } from "../../ui/parts";
import { type Column, List } from "../../ui/table";
import { showConnection } from "./connect";
import { NewClientFields, createClient } from "./new";

type Client = Schema["Client"];

export const readFirstClient = async (site: string): Promise<Client | undefined> =>
  (await ok(api.GET("/v1/sites/{site}/clients", { params: { path: { site }, query: { limit: 1 } } }))).items[0];

const columns: Column<Client>[] = [
  [
    "Client",
    ({ site_id: site, id, name }) => (
      <>
        <a href={`#/sites/${site}/clients/${id}`}>
          <bdi>{name}</bdi>
        </a>
        <small class="mono">{id}</small>
      </>
    ),
  ],
  ["Kind", ({ kind }) => <Badge tone="plain">{words(kind)}</Badge>],
  ["Redirects to", (client) => client.redirect_uris.map((uri) => <small key={uri}>{uri}</small>)],
];

export function Clients({ site }: { site: string }) {
  const { write } = useRights();
  const create = () =>
    ask({
      title: "New client",
      body: <NewClientFields site={site} />,
      action: "Create client",
      run: (values) => createClient(site, values),
      done: showConnection,
    });
  return (
    <Card
      title="OpenID Connect clients"
      lead="They log this site's users in with no certificate and no code of yours. Open one for its settings and its failed requests."
      actions={
        write && (
          <button class="primary" onClick={create}>
            New client
          </button>
        )
      }
    >
      <List
        label="Clients"
        columns={columns}
        inputs={[site]}
        read={(query) => ok(api.GET("/v1/sites/{site}/clients", { params: { path: { site }, query } }))}
        empty={
          <Empty icon="ticket" title="No clients yet" lead="Register one to get its issuer, client ID and secret." />
        }
      />
    </Card>
  );
}
