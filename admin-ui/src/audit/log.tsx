import { download } from "@halfkey/shared-ui/download";
import { explainToMember } from "@halfkey/shared-ui/messages";
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { moment, words } from "../format";
import { isId } from "../router";
import { Input, Select } from "../ui/form";
import { useSettled } from "../ui/load";
import { Card, Empty, Notice } from "../ui/parts";
import { type Column, List } from "../ui/table";
import { facts, gist, title } from "./describe";

type Entry = Schema["AuditEntry"];

const ACTIONS = {
  "": "Any",
  site: "Sites and keys",
  "site.rotate": "Rotations",
  key: "Destroyed keys",
  "site.change_policy": "Policy changes",
  account: "Accounts",
  invitation: "User invitations",
  guard: "Guard escalations",
  certificate: "Certificates",
  client: "OIDC clients",
  webhook: "Webhooks",
  mail: "Test mails",
  member: "Members",
  token: "Tokens",
  tenant: "Tenants",
};

/** "member <id> (alice)" as the name, over the kind. */
function Actor({ actor }: { actor: string }) {
  const [, kind, id, name] = /^(\w+) ([0-9a-f-]{36})(?: \((.*)\))?$/s.exec(actor) ?? [];
  return (
    <span title={actor}>
      <bdi>{name ?? (id ? `…${id.slice(-12)}` : words(actor))}</bdi>
      <small>{kind ? words(kind) : "Halfkey"}</small>
    </span>
  );
}

function Detail({ entry }: { entry: Entry }) {
  const { action, subject_id: subject, site_id: site, tenant_id: tenant } = entry;
  const isAccount = site && subject && /^(account|guard|invitation)\./.test(action) && action !== "account.delete";
  const ids: [string, string | undefined, string | undefined][] = [
    ["Acted on", subject, isAccount ? `#/sites/${site}/accounts/${subject}` : undefined],
    ["Site", site, site && `#/sites/${site}`],
    ["Tenant", tenant, tenant && `#/tenants/${tenant}`],
  ];
  return (
    <details>
      <summary>
        <strong>{title(entry)}</strong> <bdi class="muted">{gist(entry)}</bdi>
      </summary>
      <small>
        Action: <code>{action}</code>
      </small>
      {facts(entry).map(([name, value]) => (
        <small key={name}>
          {name}: <bdi>{value}</bdi>
        </small>
      ))}
      {ids.map(
        ([name, id, link]) =>
          id && (
            <small key={name}>
              {name}: <code>{link ? <a href={link}>{id}</a> : id}</code>
            </small>
          ),
      )}
    </details>
  );
}

const columns: Column<Entry>[] = [
  ["What", (entry) => <Detail key={entry.id} entry={entry} />],
  ["Who", ({ actor }) => <Actor actor={actor} />],
  ["When", ({ at }) => <time dateTime={at}>{moment(at)}</time>],
];

/** The start of a local day, `later` days on. Undefined while the year is still being typed. */
function dayStart(day: string, later = 0): string | undefined {
  if (!/^[2-8]\d{3}-/.test(day)) return undefined;
  const start = new Date(`${day}T00:00`);
  start.setDate(start.getDate() + later);
  return start.toISOString();
}

export function AuditLog({ tenant, site }: { tenant: string | undefined; site?: string }) {
  const [typed, setTyped] = useState({ who: "", action: "", from: "", to: "" });
  const [exporting, setExporting] = useState<{ busy?: boolean; fault?: string }>({});
  const { who, action, from, to } = useSettled(typed);
  const text = who.trim() || undefined;
  const narrowing = {
    ...(isId(text) ? { subject: text } : { actor: text }),
    action: action || undefined,
    since: dayStart(from),
    until: dayStart(to, 1),
  };
  const filter = { tenant, site, ...narrowing };
  const set = (name: keyof typeof typed, value: string) => setTyped((earlier) => ({ ...earlier, [name]: value }));

  async function save(format: "csv" | "jsonl") {
    if (exporting.busy) return;
    setExporting({ busy: true });
    try {
      download(
        `halfkey-audit.${format}`,
        await ok(api.GET("/v1/audit-export", { params: { query: { ...filter, format } }, parseAs: "blob" })),
      );
      setExporting({});
    } catch (error) {
      setExporting({ fault: explainToMember(error) });
    }
  }
  const actions = (
    <>
      <button aria-disabled={exporting.busy} onClick={() => void save("csv")}>
        Export CSV
      </button>
      <button aria-disabled={exporting.busy} onClick={() => void save("jsonl")}>
        Export JSON Lines
      </button>
    </>
  );
  return (
    <Card title="Entries" lead="Newest first. An export holds all that match the filter." actions={actions}>
      {exporting.fault && (
        <Notice tone="bad" alert>
          The export failed. {exporting.fault}
        </Notice>
      )}
      <div class="filters" role="search">
        <Input
          label="Who, or the id acted on"
          type="search"
          onInput={(event) => set("who", event.currentTarget.value)}
        />
        <Select<string> label="Action" options={ACTIONS} onChange={(value) => set("action", value)} />
        <Input label="From" type="date" onInput={(event) => set("from", event.currentTarget.value)} />
        <Input label="To" type="date" onInput={(event) => set("to", event.currentTarget.value)} />
      </div>
      <div class="stack audit">
        <List
          label="Audit entries"
          columns={columns}
          inputs={[filter]}
          read={(page) => ok(api.GET("/v1/audit-entries", { params: { query: { ...filter, ...page } } }))}
          empty={
            <Empty
              icon="list"
              title={Object.values(narrowing).some(Boolean) ? "No entry matches" : "Nothing has happened yet"}
            />
          }
        />
      </div>
    </Card>
  );
}
