// The menu around every page.
import { isRefusal } from "@halfkey/shared-ui/errors";
import { explainToMember } from "@halfkey/shared-ui/messages";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Schema, api, ok } from "./api/client";
import { words } from "./format";
import { Brand } from "./session/sign-in";
import { Icon, type IconName } from "./ui/icons";
import { toast } from "./ui/overlays";
import { Notice } from "./ui/parts";

interface Props {
  me: Schema["Me"];
  path: string[];
  tenant: Schema["Tenant"] | undefined;
  children: ComponentChildren;
}

async function signOut() {
  try {
    await ok(api.DELETE("/v1/console/session"));
    // A reload leaves nothing of this session in memory.
    location.replace("/");
  } catch (error) {
    // Without a session of its own, the tab shows the sign-in page, which says why.
    if (!isRefusal(error, "unauthenticated")) toast(`You are still signed in. ${explainToMember(error)}`);
  }
}

export function Shell({ me, path, tenant, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const tenantId = tenant?.id ?? me.tenant_id;
  const base = `/tenants/${tenantId ?? ""}`;
  const here = path[0] === "sites" || path[2] === "new" ? base : `/${path.join("/")}`;
  useEffect(() => {
    setOpen(false);
    scrollTo(0, 0);
    // A site's tabs stay in place, and keep the focus.
    if (!document.activeElement?.closest(".tabs")) main.current?.focus({ preventScroll: true });
  }, [path]);

  const link = (to: string, icon: IconName, name: string) => (
    <a href={`#${to}`} aria-current={to === here ? "page" : undefined}>
      <Icon name={icon} />
      {name}
    </a>
  );
  return (
    <div class="shell">
      <div class="side">
        <header class="side-inner">
          <button class="skip" onClick={() => main.current?.focus()}>
            Skip to the page
          </button>
          <div class="side-top">
            <Brand />
            <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              <Icon name="menu" />
              Menu
            </button>
          </div>
          <nav class={isOpen ? "menu open" : "menu"} aria-label="Main">
            {me.role === "operator" && (
              <div class="menu-group" role="group" aria-label="Installation">
                <p class="menu-title">Installation</p>
                {link("/tenants", "building", "Tenants")}
                {link("/hsm", "chip", "HSM")}
                {link("/members", "people", "Operators")}
                {link("/tokens", "ticket", "Operator tokens")}
                {link("/mail", "mail", "All mail")}
                {link("/audit", "list", "Full audit log")}
              </div>
            )}
            {tenantId && (
              <div class="menu-group" role="group" aria-label="Tenant">
                <p class="menu-title">{tenant?.name ?? "Tenant"}</p>
                {link(base, "globe", "Sites")}
                {link(`${base}/members`, "people", "Members")}
                {link(`${base}/tokens`, "ticket", "API tokens")}
                {link(`${base}/mail`, "mail", "Mail")}
                {link(`${base}/audit`, "list", "Audit log")}
                {link(`${base}/settings`, "sliders", "Tenant settings")}
              </div>
            )}
            <div class="menu-group">
              <p class="menu-title">
                <bdi>{me.name}</bdi> · {words(me.role)}
              </p>
              {link("/profile", "person", "Your profile")}
              <a href="/docs" target="_blank">
                <Icon name="book" />
                API reference
              </a>
              <button onClick={() => void signOut()}>
                <Icon name="leave" />
                Sign out
              </button>
            </div>
          </nav>
        </header>
      </div>
      <main ref={main} tabIndex={-1}>
        {(me.recovery_codes_left ?? Infinity) <= 2 && (
          <Notice tone="warn">
            You are running out of recovery codes. <a href="#/profile">Replace them</a>
          </Notice>
        )}
        {children}
      </main>
    </div>
  );
}
