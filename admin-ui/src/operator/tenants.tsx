import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { go } from "../router";
import { ExpiringCertificates } from "../site/certificate-warnings";
import { Input, Select } from "../ui/form";
import { useSettled } from "../ui/load";
import { LoginHostNotice } from "../ui/login-host";
import { ask } from "../ui/overlays";
import { Card, Day, Empty, PageHeading } from "../ui/parts";
import { type Column, List } from "../ui/table";

const columns: Column<Schema["Tenant"]>[] = [
  [
    "Tenant",
    ({ id, name }) => (
      <a href={`#/tenants/${id}`}>
        <bdi>{name}</bdi>
      </a>
    ),
  ],
  ["ID", ({ id }) => <span class="mono muted">{id}</span>],
  ["Created", ({ created_at }) => <Day time={created_at} />],
  [
    "",
    ({ id }) => (
      <div class="row">
        <a href={`#/tenants/${id}/settings`}>Quotas</a>
      </div>
    ),
  ],
];

const create = () =>
  ask({
    title: "New tenant",
    body: (
      <>
        <Input label="Name" name="name" required maxLength={200} />
        <Select
          label="Signing algorithm"
          name="algorithm"
          options={{ RS256: "RS256, which every client supports", ES256: "ES256" }}
        />
      </>
    ),
    action: "Create tenant",
    run: (values) =>
      ok(
        api.POST("/v1/tenants", {
          body: {
            name: values.text("name"),
            signing_algorithm: values.text("algorithm") as Schema["SigningAlgorithm"],
          },
        }),
      ),
    done: ({ id }) => go(`/tenants/${id}`),
  });

export function Tenants() {
  const [typed, setTyped] = useState("");
  const search = useSettled(typed.trim()) || undefined;
  return (
    <>
      <PageHeading
        title="Tenants"
        lead="Each is one customer, and sees nothing of the others."
        actions={
          <button class="primary" onClick={create}>
            New tenant
          </button>
        }
      />
      <LoginHostNotice origins={[location.origin]} cure="Give this console another host, in urls.admin." />
      <ExpiringCertificates />
      <Card>
        <div class="filters" role="search">
          <Input
            label="Search"
            type="search"
            placeholder="Name or id"
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </div>
        <List
          label="Tenants"
          columns={columns}
          inputs={[search]}
          read={(page) => ok(api.GET("/v1/tenants", { params: { query: { ...page, search } } }))}
          empty={
            search ? (
              <Empty icon="building" title="No tenant matches" />
            ) : (
              <Empty
                icon="building"
                title="No tenants yet"
                lead="Sites belong to a tenant, so make one first, even if it is only for you."
                actions={<button onClick={create}>Create the first tenant</button>}
              />
            )
          }
        />
      </Card>
    </>
  );
}
