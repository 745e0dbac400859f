// Why a client's requests failed.
import { type Schema, api, ok } from "../../api/client";
import { words } from "../../format";
import { Await, refresh, useLoad } from "../../ui/load";
import { Ago, Card, Empty, Notice } from "../../ui/parts";
import { type Column, Table } from "../../ui/table";

type Failure = Schema["ClientFailure"];

const ENDPOINTS: Record<string, string> = {
  authorize: "Login",
  token: "Token request",
  introspect: "Introspection",
  revoke: "Revocation",
  logout: "Logout",
  backchannel_logout: "Back-channel logout",
};

const columns: Column<Failure>[] = [
  [
    "Cause and cure",
    ({ description, sent }) => (
      <>
        <bdi>{description}</bdi>
        {sent && (
          <small>
            Refused address: <bdi class="mono">{sent}</bdi>
          </small>
        )}
      </>
    ),
  ],
  [
    "Request",
    ({ endpoint, error }) => (
      <>
        {ENDPOINTS[endpoint] ?? words(endpoint)}
        <br />
        <code class="muted">{error}</code>
      </>
    ),
  ],
  ["Last seen", ({ at }) => <Ago time={at} />],
];

export function Failures(path: { site: string; id: string }) {
  const loaded = useLoad(() => ok(api.GET("/v1/sites/{site}/clients/{id}/failures", { params: { path } })), [path.id]);
  return (
    <Card
      title="Failed requests"
      lead="The latest of each cause in the last seven days. One stays listed after you have cured it."
      actions={<button onClick={refresh}>Refresh</button>}
    >
      <Await loaded={loaded}>
        {({ items }) => (
          <>
            {items.some(({ sent }) => sent) && (
              <Notice tone="warn">
                Anybody can send a request in this client's name. Register only an address that you recognise as your
                application's.
              </Notice>
            )}
            {items.length ? (
              <Table label="Failed requests" {...{ columns, items }} />
            ) : (
              <Empty
                icon="check"
                title="No failed requests"
                lead="A request with a wrong issuer or client ID cannot be listed here."
              />
            )}
          </>
        )}
      </Await>
    </Card>
  );
}
