// The mail of the last seven days.
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { words } from "../format";
import { Ago, Badge, Card, Empty, Segments } from "../ui/parts";
import { type Column, List } from "../ui/table";
import { Undelivered } from "../ui/undelivered";

type Mail = Schema["Mail"];

const KINDS: Record<string, string> = {
  code: "Code for an address",
  address_taken: "Notice that an address is taken",
  invitation: "Invitation",
  member_invitation: "Member's invitation",
  member_recovered: "Notice of a member's new sign-in",
  recovery: "Recovery link",
  recovered: "Notice of a recovery",
  key_replaced: "Notice of a replaced key",
  address_changed: "Notice of a changed address",
  account_deleted: "Notice of a deleted account",
  key_warning: "Warning that a key will be destroyed",
  certificate_warning: "Warning that a certificate will expire",
  test: "Test mail",
};

/** Without a tenant, every tenant's and the operators'. */
export const readMails = (tenant: string | undefined, query: { failing?: boolean; cursor?: string; limit: number }) =>
  ok(
    tenant
      ? api.GET("/v1/tenants/{tenant}/mails", { params: { path: { tenant }, query } })
      : api.GET("/v1/mails", { params: { query } }),
  );

function Recipient({ to, site_id: site, account_id: account }: Mail) {
  if (site && account)
    return (
      <a href={`#/sites/${site}/accounts/${account}`}>
        <bdi>{to ?? `Account …${account.slice(-12)}`}</bdi>
      </a>
    );
  return to ? <bdi>{to}</bdi> : <span class="muted">Not kept</span>;
}

const owner: Column<Mail> = [
  "Tenant",
  ({ tenant_id: id }) =>
    id ? (
      <a class="mono" href={`#/tenants/${id}/mail`}>
        …{id.slice(-12)}
      </a>
    ) : (
      <span class="muted">None</span>
    ),
];

export function Mails({ tenant }: { tenant: string | undefined }) {
  const [failing, setFailing] = useState(false);
  const columns: Column<Mail>[] = [
    ["Mail", ({ kind }) => KINDS[kind] ?? words(kind)],
    ["To", (mail) => <Recipient {...mail} />],
    ...(tenant ? [] : [owner]),
    ["State", (mail) => (mail.state === "sent" ? <Badge tone="good">Sent</Badge> : <Undelivered {...mail} />)],
    ["Queued", ({ created_at }) => <Ago time={created_at} />],
  ];
  return (
    <Card
      title="Recent mail"
      lead="The last seven days. “Sent” means that the mail server took it, and its address is then forgotten."
      actions={
        <Segments
          label="Which mail"
          value={failing}
          onChange={setFailing}
          options={[
            [false, "All"],
            [true, "Failures"],
          ]}
        />
      }
    >
      <List
        label="Mails"
        columns={columns}
        inputs={[tenant, failing]}
        read={(page) => readMails(tenant, { ...page, failing: failing || undefined })}
        empty={failing ? <Empty icon="check" title="No failures" /> : <Empty icon="mail" title="No recent mail" />}
      />
    </Card>
  );
}
