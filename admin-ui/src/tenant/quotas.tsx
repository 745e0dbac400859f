import { type Schema, api, ok } from "../api/client";
import { number } from "../format";
import { useRights } from "../session/rights";
import { Input } from "../ui/form";
import { Await, useLoad } from "../ui/load";
import { ask } from "../ui/overlays";
import { Card, Gauge } from "../ui/parts";

const QUOTAS = [
  ["sites", "Sites"],
  ["accounts", "Accounts"],
  ["requests_per_minute", "Requests a minute"],
  ["rotations_per_day", "Manual rotations a day"],
  ["mails_per_day", "Mails a day"],
] as const;

export function Quotas({ tenant }: { tenant: string }) {
  const { operate } = useRights();
  const params = { path: { tenant } };
  const loaded = useLoad(() => ok(api.GET("/v1/tenants/{tenant}/quotas", { params })), [tenant]);
  const edit = ({ limits }: Schema["Quotas"]) =>
    ask({
      title: "Edit quotas",
      body: (
        <>
          <p>Leave a quota blank for no limit.</p>
          <div class="columns">
            {QUOTAS.map(([name, label]) => (
              <Input key={name} {...{ name, label }} type="number" min={0} defaultValue={String(limits[name] ?? "")} />
            ))}
          </div>
        </>
      ),
      action: "Save quotas",
      run: (values) =>
        ok(
          api.PUT("/v1/tenants/{tenant}/quotas", {
            params,
            body: Object.fromEntries(QUOTAS.map(([name]) => [name, values.number(name) ?? null])),
          }),
        ),
      done: "The quotas are saved.",
    });
  const quotas = loaded.value;
  return (
    <Card
      title="Quotas"
      lead="Set by the operator. Warnings, notices and a first recovery link do not count as mails, and are always sent."
      actions={operate && quotas && <button onClick={() => edit(quotas)}>Edit quotas</button>}
    >
      <Await loaded={loaded}>
        {({ limits, usage }) => (
          <div class="columns">
            {QUOTAS.map(([name, label]) => {
              const limit = limits[name] ?? undefined;
              return (
                <Gauge
                  key={name}
                  {...{ label, limit }}
                  used={usage[name]}
                  note={limit === undefined ? "no limit" : `of ${number(limit)}`}
                />
              );
            })}
          </div>
        )}
      </Await>
    </Card>
  );
}
