import { useState } from "preact/hooks";
import { api, ok } from "../../api/client";
import { count } from "../../format";
import { useRights } from "../../session/rights";
import { Input, Select } from "../../ui/form";
import { Await, useLoad, useSettled } from "../../ui/load";
import { ask, toast } from "../../ui/overlays";
import { Card } from "../../ui/parts";
import { readTotals } from "../overview";
import { askToInvite } from "./invite";
import { Matches, type StatusFilter } from "./matches";

function Purged({ site }: { site: string }) {
  return (
    <Await loaded={useLoad(() => readTotals(site), [site])}>
      {({ terminated }) => (
        <p>
          This deletes <strong>{count(terminated, "account")}</strong> whose keys have all been destroyed, apart from
          any with an open invitation. After that they cannot be enrolled again under the same id.
        </p>
      )}
    </Await>
  );
}

export function Accounts({ site }: { site: string }) {
  const { write } = useRights();
  const [typed, setTyped] = useState("");
  const [status, setStatus] = useState<StatusFilter | "">("");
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
    <Card title="Accounts" actions={actions}>
      <div class="filters" role="search">
        <Input
          label="Search"
          type="search"
          placeholder="Address, external id, account id or user name"
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <Select<StatusFilter | "">
          label="Status"
          onChange={setStatus}
          options={{ "": "Any", active: "Active", held: "Held", disabled: "Disabled", terminated: "Terminated" }}
        />
      </div>
      <Matches {...{ site, search }} status={status || undefined} />
    </Card>
  );
}
