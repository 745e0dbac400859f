import type { Schema } from "../api/client";
import { AuditLog } from "../audit/log";
import { isId } from "../router";
import { useRights } from "../session/rights";
import { LoginHostNotice } from "../ui/login-host";
import { NotFound, PageHeading } from "../ui/parts";
import { Account } from "./accounts/account";
import { Import } from "./accounts/import";
import { Invitations } from "./accounts/invite";
import { Accounts } from "./accounts/list";
import { Certificates } from "./certificates";
import { ClientPage } from "./clients/client";
import { Clients } from "./clients/list";
import { Overview } from "./overview";
import { PolicyEditor } from "./policy/editor";
import { SiteSettings } from "./settings";
import { Setup } from "./setup/first-run";
import { Webhooks } from "./webhooks/list";
import { WebhookPage } from "./webhooks/webhook";

const TABS = {
  "": "Overview",
  accounts: "Accounts",
  policy: "Policy",
  certificates: "Certificates",
  clients: "OIDC clients",
  webhooks: "Webhooks",
  audit: "Audit",
  setup: "Set up",
  settings: "Settings",
};

interface Props {
  site: Schema["Site"];
  path: string[];
}

function Tab({ site, path: [tab = "", item] }: Props) {
  const { write } = useRights();
  switch (tab) {
    case "":
      return <Overview site={site} />;
    case "accounts":
      if (item === "import" && write) return <Import site={site.id} />;
      if (isId(item)) return <Account site={site.id} id={item} />;
      return (
        <>
          <Accounts site={site.id} />
          <Invitations site={site.id} />
        </>
      );
    case "policy":
      return <PolicyEditor site={site.id} />;
    case "certificates":
      return <Certificates site={site.id} />;
    case "clients":
      return isId(item) ? <ClientPage site={site.id} id={item} /> : <Clients site={site.id} />;
    case "webhooks":
      return isId(item) ? <WebhookPage site={site.id} id={item} /> : <Webhooks site={site.id} />;
    case "audit":
      return <AuditLog tenant={site.tenant_id} site={site.id} />;
    case "setup":
      return <Setup site={site} />;
    case "settings":
      return <SiteSettings site={site} />;
    default:
      return <NotFound />;
  }
}

export function SitePage({ site, path }: Props) {
  return (
    <>
      <PageHeading title={site.name} lead={site.origins.join(" · ")} />
      <LoginHostNotice origins={site.origins} cure="Move the site to another host." />
      <nav class="tabs" aria-label="Site">
        {Object.entries(TABS).map(([tab, name]) => (
          <a key={tab} href={`#/sites/${site.id}/${tab}`} aria-current={tab === (path[0] ?? "") ? "page" : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <Tab {...{ site, path }} />
    </>
  );
}
