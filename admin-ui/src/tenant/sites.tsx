import { type Schema, api, ok } from "../api/client";
import { useRights } from "../session/rights";
import { ExpiringCertificates } from "../site/certificate-warnings";
import { nextRotation } from "../site/overview";
import { Card, Day, Empty, PageHeading } from "../ui/parts";
import { type Column, List } from "../ui/table";

const columns: Column<Schema["Site"]>[] = [
  [
    "Site",
    ({ id, name }) => (
      <a href={`#/sites/${id}`}>
        <bdi>{name}</bdi>
      </a>
    ),
  ],
  [
    "Origins",
    ({ origins }) => (
      <bdi>
        {origins[0]}
        {origins.length > 1 && ` and ${origins.length - 1} more`}
      </bdi>
    ),
  ],
  ["Next rotation", nextRotation],
  ["Created", ({ created_at }) => <Day time={created_at} />],
];

export function Sites({ tenant }: { tenant: string }) {
  const { write } = useRights();
  const start = (words: string) =>
    write && (
      <a class="button primary" href={`#/tenants/${tenant}/new`}>
        {words}
      </a>
    );
  return (
    <>
      <PageHeading title="Sites" lead="Each has its own keys, accounts and policy." actions={start("New site")} />
      <ExpiringCertificates tenant={tenant} />
      <Card>
        <List
          label="Sites"
          columns={columns}
          inputs={[tenant]}
          read={(query) => ok(api.GET("/v1/tenants/{tenant}/sites", { params: { path: { tenant }, query } }))}
          empty={
            <Empty
              icon="globe"
              title="No sites yet"
              lead="Three steps take you to a first login: name the site, connect it, and log in."
              actions={start("Set up your first site")}
            />
          }
        />
      </Card>
    </>
  );
}
