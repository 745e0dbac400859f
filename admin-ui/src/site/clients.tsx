// A site's OpenID Connect clients.
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { useRights } from "../session/rights";
import { Code } from "../ui/code";
import { Check, Input, Lines, Select, type Values } from "../ui/form";
import { ask, openDialog } from "../ui/overlays";
import { Badge, Card, Empty, Notice } from "../ui/parts";
import { type Column, List } from "../ui/table";

type Client = Schema["Client"];

/** For a client that exists, or with what is suggested for a new one. */
export function ClientFields({ client }: { client?: Partial<Client> }) {
  const [kind, setKind] = useState<Client["kind"]>(client?.kind ?? "confidential");
  return (
    <>
      <Input
        label="Name"
        name="name"
        required
        maxLength={200}
        defaultValue={client?.name}
        hint="Users see it when they log in."
      />
      {!client?.id && (
        <Select<Client["kind"]>
          label="Kind"
          name="kind"
          onChange={setKind}
          options={{
            confidential: "Confidential: a server that keeps a secret",
            public: "Public: a browser or mobile app",
          }}
        />
      )}
      <Lines
        label="Redirect URIs"
        name="redirect_uris"
        required
        defaultValue={client?.redirect_uris?.join("\n")}
        placeholder="https://app.example/callback"
        hint="One a line. They are matched exactly."
      />
      <Lines
        label="After logout (optional)"
        name="post_logout_redirect_uris"
        rows={2}
        defaultValue={client?.post_logout_redirect_uris?.join("\n")}
      />
      {kind === "confidential" && (
        <Check
          label="Allow logins without PKCE"
          name="plain"
          defaultChecked={client?.require_pkce === false}
          hint="Only for software that cannot do it."
        />
      )}
    </>
  );
}

const settings = (values: Values) => ({
  name: values.text("name"),
  redirect_uris: values.addresses("redirect_uris"),
  post_logout_redirect_uris: values.addresses("post_logout_redirect_uris"),
  require_pkce: !values.checked("plain"),
});

export const createClient = (site: string, values: Values) =>
  ok(
    api.POST("/v1/sites/{site}/clients", {
      params: { path: { site } },
      body: { ...settings(values), kind: values.text("kind") as Client["kind"] },
    }),
  );

export const readFirstClient = async (site: string): Promise<Client | undefined> =>
  (await ok(api.GET("/v1/sites/{site}/clients", { params: { path: { site }, query: { limit: 1 } } }))).items[0];

export function showCredentials({ name, issuer, id, secret }: Client): void {
  void openDialog(`Connect ${name}`, (close) => (
    <>
      <Code label="Issuer" text={issuer} wrap />
      <Code label="Client ID" text={id} wrap />
      {secret && (
        <>
          <Code label="Client secret" text={secret} wrap />
          <Notice tone="warn">Copy the secret now. It is not shown again.</Notice>
        </>
      )}
      <div class="row">
        <button class="primary" onClick={close}>
          Done
        </button>
      </div>
    </>
  ));
}

function Actions({ client }: { client: Client }) {
  const params = { path: { site: client.site_id, id: client.id } };
  const edit = () =>
    ask({
      title: "Edit client",
      body: <ClientFields client={client} />,
      action: "Save",
      run: (values) => ok(api.PATCH("/v1/sites/{site}/clients/{id}", { params, body: settings(values) })),
      done: "Saved.",
    });
  const replace = () =>
    ask({
      title: `Replace the secret of ${client.name}?`,
      body: "The old secret stops working at once.",
      action: "Replace secret",
      danger: true,
      run: () => ok(api.POST("/v1/sites/{site}/clients/{id}/secrets", { params })),
      done: showCredentials,
    });
  const remove = () =>
    ask({
      title: `Delete ${client.name}?`,
      body: "Nobody can log in to it any more, and its tokens end.",
      action: "Delete",
      danger: true,
      run: () => ok(api.DELETE("/v1/sites/{site}/clients/{id}", { params })),
      done: "The client is deleted.",
    });
  return (
    <div class="row">
      <button onClick={edit}>Edit</button>
      {client.kind === "confidential" && <button onClick={replace}>New secret</button>}
      <button class="danger" onClick={remove}>
        Delete
      </button>
    </div>
  );
}

export function Clients({ site }: { site: string }) {
  const { write } = useRights();
  const path = { site };
  const create = () =>
    ask({
      title: "New client",
      body: <ClientFields />,
      action: "Create client",
      run: (values) => createClient(site, values),
      done: showCredentials,
    });
  const columns: Column<Client>[] = [
    [
      "Client",
      (client) => (
        <>
          <strong>
            <bdi>{client.name}</bdi>
          </strong>
          <small>
            <button class="link" onClick={() => showCredentials(client)}>
              Issuer and client ID
            </button>
          </small>
        </>
      ),
    ],
    [
      "Kind",
      ({ kind, require_pkce }) => (
        <>
          <Badge tone="plain">{kind === "public" ? "Public" : "Confidential"}</Badge>{" "}
          {!require_pkce && <Badge tone="warn">PKCE optional</Badge>}
        </>
      ),
    ],
    ["Redirects to", (client) => client.redirect_uris.map((uri) => <small key={uri}>{uri}</small>)],
    ["", (client) => write && <Actions client={client} />],
  ];
  return (
    <Card
      title="OpenID Connect clients"
      lead="They log this site's users in with no certificate and no code of yours."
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
        read={(query) => ok(api.GET("/v1/sites/{site}/clients", { params: { path, query } }))}
        empty={
          <Empty icon="ticket" title="No clients yet" lead="Register one to get its issuer, client ID and secret." />
        }
      />
    </Card>
  );
}
