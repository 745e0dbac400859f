// Which page a path shows.
import { useEffect } from "preact/hooks";
import { type Schema, api, ok } from "./api/client";
import { AuditLog } from "./audit/log";
import { MailPage } from "./mail/page";
import { Hsm } from "./operator/hsm";
import { Tenants } from "./operator/tenants";
import { isId } from "./router";
import { Profile } from "./session/profile";
import { Shell } from "./shell";
import { SitePage } from "./site/page";
import { NewSite } from "./site/setup/new-site";
import { Members } from "./tenant/members";
import { TenantSettings } from "./tenant/settings";
import { Sites } from "./tenant/sites";
import { Tokens } from "./tenant/tokens";
import { Await, useLoad } from "./ui/load";
import { NotFound, PageHeading } from "./ui/parts";

interface Props {
  me: Schema["Me"];
  path: string[];
  reread: () => Promise<void>;
}

/** Pages that a tenant and the installation both have. */
function commonPage(name: string | undefined, tenant?: string) {
  if (name === "members") return <Members tenant={tenant} />;
  if (name === "tokens") return <Tokens tenant={tenant} />;
  if (name === "mail") return <MailPage key={tenant} tenant={tenant} />;
  if (name !== "audit") return <NotFound />;
  return (
    <>
      <PageHeading
        title="Audit log"
        lead="Every admin action, rotation and guard escalation. Entries cannot be changed."
      />
      <AuditLog tenant={tenant} />
    </>
  );
}

function tenantPage(tenant: Schema["Tenant"], name: string | undefined) {
  if (name === undefined) return <Sites tenant={tenant.id} />;
  if (name === "new") return <NewSite tenant={tenant.id} />;
  return name === "settings" ? <TenantSettings tenant={tenant} /> : commonPage(name, tenant.id);
}

function operatorPage(name: string) {
  if (name === "tenants") return <Tenants />;
  return name === "hsm" ? <Hsm /> : commonPage(name);
}

/** The tenant, and the site, that a path is about. */
async function readPlace(kind: string | undefined, id: string | undefined, home: string | undefined) {
  const site =
    kind === "sites" && isId(id)
      ? await ok(api.GET("/v1/sites/{site}", { params: { path: { site: id } } }))
      : undefined;
  const tenant = site?.tenant_id ?? (kind === "tenants" && isId(id) ? id : home);
  return {
    site,
    tenant: tenant ? await ok(api.GET("/v1/tenants/{tenant}", { params: { path: { tenant } } })) : undefined,
  };
}

export function Pages({ me, path, reread }: Props) {
  const [kind, id, ...rest] = path;
  const place = useLoad(() => readPlace(kind, id, me.tenant_id), isId(id) ? [kind, id] : []);
  useEffect(() => {
    if (kind === undefined) location.replace(me.tenant_id ? `#/tenants/${me.tenant_id}` : "#/tenants");
  }, [kind]);

  function page({ site, tenant }: Awaited<ReturnType<typeof readPlace>>) {
    if (kind === undefined) return null;
    if (kind === "profile") return <Profile {...{ me, reread }} />;
    if (site) return <SitePage key={site.id} site={site} path={rest} />;
    if (tenant && kind === "tenants" && isId(id)) return tenantPage(tenant, rest[0]);
    return me.role === "operator" && id === undefined ? operatorPage(kind) : <NotFound />;
  }
  return (
    <Shell {...{ me, path }} tenant={place.value?.tenant}>
      <Await loaded={place}>{page}</Await>
    </Shell>
  );
}
