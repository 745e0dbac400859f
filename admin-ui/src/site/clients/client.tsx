// One client's page.
import { type Schema, api, ok } from "../../api/client";
import { count, words } from "../../format";
import { go } from "../../router";
import { useRights } from "../../session/rights";
import { Await, useLoad } from "../../ui/load";
import { ask, toast } from "../../ui/overlays";
import { Card, Facts } from "../../ui/parts";
import { Connect, showConnection } from "./connect";
import { Failures } from "./failures";
import { ClientFields, FORMATS, changesIn } from "./fields";

type Client = Schema["Client"];

function Actions({ client }: { client: Client }) {
  const params = { path: { site: client.site_id, id: client.id } };
  const edit = () =>
    ask({
      title: "Edit client",
      body: <ClientFields kind={client.kind} settings={client} />,
      action: "Save",
      run: (values) => ok(api.PATCH("/v1/sites/{site}/clients/{id}", { params, body: changesIn(values, client) })),
      done: "Saved.",
    });
  const replace = () =>
    ask({
      title: `Replace the secret of ${client.name}?`,
      body: "The old secret stops working at once.",
      action: "Replace secret",
      danger: true,
      run: () => ok(api.POST("/v1/sites/{site}/clients/{id}/secrets", { params })),
      done: (renewed) => showConnection({ client: renewed }),
    });
  const remove = () =>
    ask({
      title: `Delete ${client.name}?`,
      body: "Nobody can log in to it any more, and its tokens end.",
      action: "Delete",
      danger: true,
      run: () => ok(api.DELETE("/v1/sites/{site}/clients/{id}", { params })),
      done: () => {
        go(`/sites/${client.site_id}/clients`);
        toast("The client is deleted.");
      },
    });
  return (
    <>
      <button onClick={edit}>Edit</button>
      {client.kind === "confidential" && <button onClick={replace}>New secret</button>}
      <button class="danger" onClick={remove}>
        Delete
      </button>
    </>
  );
}

const listed = (uris: string[]) => (uris.length ? uris.map((uri) => <div key={uri}>{uri}</div>) : undefined);

const factsOf = (client: Client) => ({
  Kind: words(client.kind),
  "Redirect URIs": listed(client.redirect_uris),
  PKCE: client.require_pkce ? "Required" : "Checked when it is sent",
  "E-mail addresses": client.placeholder_email ? "Placeholders" : "Users' own, where verified",
  "After logout": listed(client.post_logout_redirect_uris),
  "Back-channel logout URI": client.backchannel_logout_uri,
  "Refresh grace": count(client.refresh_grace_seconds, "second"),
  "ID token algorithm": client.id_token_signed_response_alg ?? "The tenant's",
  "Access tokens": FORMATS[client.access_token_format],
  "API addresses": listed(client.audiences),
});

export function ClientPage(path: { site: string; id: string }) {
  const { write } = useRights();
  const loaded = useLoad(() => ok(api.GET("/v1/sites/{site}/clients/{id}", { params: { path } })), [path.id]);
  return (
    <Await loaded={loaded}>
      {(client) => (
        <>
          <Card
            title={client.name}
            actions={
              <>
                <a class="button" href={`#/sites/${path.site}/clients`}>
                  All clients
                </a>
                {write && <Actions client={client} />}
              </>
            }
          >
            <Facts facts={factsOf(client)} />
          </Card>
          <Failures {...path} />
          <Card title="Set up your application">
            <Connect client={client} />
          </Card>
        </>
      )}
    </Await>
  );
}
