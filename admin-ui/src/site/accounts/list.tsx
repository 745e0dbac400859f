import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../../api/client";
import { count } from "../../format";
import { useRights } from "../../session/rights";
import { Input, Select } from "../../ui/form";
import { Await, useLoad, useSettled } from "../../ui/load";
import { ask, toast } from "../../ui/overlays";
import { Ago, Card, Day, Empty } from "../../ui/parts";
import { type Column, List } from "../../ui/table";
import { readTotals } from "../overview";
import { askToInvite } from "./invite";
import { KeyState, Status } from "./states";

function Purged({ site }: { site: string }) {
  return (
    <Await loaded={useLoad(() => readTotals(site), [site])}>
      {({ terminated }) => (
        <p>
          This deletes <strong>{count(terminated, "account")}</strong> whose keys have all been destroyed, apart
          from any with an open invitation. After that they cannot be enrolled again under the same id.
        </p>
      )}
    </Await>
  );
}

export function Accounts({ site }: { site: string }) {
  const { write } = useRights();
  const [typed, setTyped] = useState("");
  const [status, setStatus] = useState("");
  const search = useSettled(typed.trim());
  const path = { site };
  const purge = () =>
    ask({
      title: "Purge terminated accounts?",
      body: <Purged site={site} />,
      hasNoField: true,
      action: "Purge",
      danger: true,
      run: () => ok(api.POST("/v1/sites/{site}/purges", { params: { path } })),
      done: ({ purged }) => toast(`Purged ${count(purged, "account")}.`),
    });
  const columns: Column<Schema["Account"]>[] = [
    [
      "Account",
      ({ id, username }) => (
        <a href={`#/sites/${site}/accounts/${id}`}>
          {username ? <bdi>{username}</bdi> : <span class="mono">{id}</span>}
        </a>
      ),
    ],
    ["Status", (account) => <Status account={account} />],
    ["Key", (account) => <KeyState account={account} />],
    ["Last login", ({ last_login_at }) => (last_login_at ? <Ago time={last_login_at} /> : "Never")],
    ["Created", ({ created_at }) => <Day time={created_at} />],
  ];
  const actions = write && (
    <>
      <button onClick={purge}>Purge terminated</button>
      <a class="button" href={`#/sites/${site}/accounts/import`}>
        Import
      </a>
      <button class="primary" onClick={() => askToInvite(site)}>
        Invite a user
      </button>
    </>
  );
  return (
    <Card title="Accounts" lead="Keyring accounts have an id and no name." actions={actions}>
      <div class="filters" role="search">
        <Input
          label="Search"
          type="search"
          placeholder="Account id or user name"
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <Select<string>
          label="Status"
          onChange={setStatus}
          options={{ "": "Any", active: "Active", held: "Held", disabled: "Disabled", terminated: "Terminated" }}
        />
      </div>
      <List
        label="Accounts"
        columns={columns}
        inputs={[site, search, status]}
        read={(page) =>
          ok(
            api.GET("/v1/sites/{site}/accounts", {
              params: { path, query: { ...page, search: search || undefined, status: status || undefined } },
            }),
          )
        }
        empty={
          search || status ? (
            <Empty icon="people" title="No account matches" lead="Try another search or status." />
          ) : (
            <Empty
              icon="people"
              title="No accounts yet"
              lead="They appear as users sign up, or when you import them."
            />
          )
        }
      />
    </Card>
  );
}
