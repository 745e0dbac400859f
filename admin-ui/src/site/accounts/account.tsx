import { type Schema, api, ok } from "../../api/client";
import { moment, secondsUntil } from "../../format";
import { useRights } from "../../session/rights";
import { Await, useLoad } from "../../ui/load";
import { ask } from "../../ui/overlays";
import { Ago, Card, Empty, Facts } from "../../ui/parts";
import { type Column, List } from "../../ui/table";
import { AccountActions } from "./actions";
import { Invitations } from "./invite";
import { Person } from "./person";
import { KeyState, Status, nextLogin } from "./states";

interface Props {
  site: string;
  id: string;
}

function Sessions(path: Props) {
  const { write } = useRights();
  const end = (session?: string) =>
    ask({
      title: session ? "End this session?" : "End all sessions?",
      body: "The user has to log in again.",
      action: session ? "End session" : "End all sessions",
      danger: true,
      run: () =>
        session
          ? ok(
              api.DELETE("/v1/sites/{site}/accounts/{id}/sessions/{session}", {
                params: { path: { ...path, session } },
              }),
            )
          : ok(api.DELETE("/v1/sites/{site}/accounts/{id}/sessions", { params: { path } })),
      done: "Ended.",
    });
  const columns: Column<Schema["Session"]>[] = [
    ["Started", (session) => moment(session.created_at)],
    ["Ends", (session) => <Ago time={session.expires_at} />],
    [
      "",
      (session) =>
        write && (
          <div class="row">
            <button onClick={() => end(session.id)}>End</button>
          </div>
        ),
    ],
  ];
  return (
    <Card title="Sessions" actions={write && <button onClick={() => end()}>End all sessions</button>}>
      <List
        label="Sessions"
        columns={columns}
        inputs={[path.id]}
        read={(query) => ok(api.GET("/v1/sites/{site}/accounts/{id}/sessions", { params: { path, query } }))}
        empty={<Empty icon="person" title="Not logged in anywhere" />}
      />
    </Card>
  );
}

function unproved({ generation, issued_generation: issued, key_state }: Schema["Account"]): string | undefined {
  if (!generation || !issued || issued === generation || key_state === "terminated") return undefined;
  return `Generation ${issued} has not logged in yet. The user may still have only generation ${generation}.`;
}

/** The broker keeps a reinstatement that does the account no good, such as a held account's. */
function reinstatement({ reinstated_until: until, status, next_login }: Schema["Account"]): string | undefined {
  const helps = status === "active" && (next_login === "renewed" || next_login === "current");
  return helps && until && secondsUntil(until) > 0 ? moment(until) : undefined;
}

export function Account({ site, id }: Props) {
  const { write } = useRights();
  const loaded = useLoad(
    () => ok(api.GET("/v1/sites/{site}/accounts/{id}", { params: { path: { site, id } } })),
    [site, id],
  );
  return (
    <Await loaded={loaded}>
      {(account) => (
        <>
          <Card
            title={account.name ?? account.username ?? account.email ?? "Keyring account"}
            lead={<code>{id}</code>}
            actions={
              <a class="button" href={`#/sites/${site}/accounts`}>
                All accounts
              </a>
            }
          >
            <Facts
              facts={{
                Status: <Status account={account} />,
                Key: <KeyState account={account} />,
                Renewal: unproved(account),
                "Next login with the key": nextLogin(account),
                "Last login": account.last_login_at ? moment(account.last_login_at) : "Never",
                Created: moment(account.created_at),
                Expires: account.expires_at ? moment(account.expires_at) : "Never",
                Password: account.has_password ? "Set" : "None",
                "Reinstated until": reinstatement(account),
                "Lapses without a login": account.lapses_at && moment(account.lapses_at),
              }}
            />
          </Card>
          <Person account={account} />
          <Sessions {...{ site, id }} />
          <Invitations site={site} account={id} />
          {write && <AccountActions account={account} />}
        </>
      )}
    </Await>
  );
}
