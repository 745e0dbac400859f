// Warnings about certificates: on a site's pages, and on the first page that a member sees.
import { type Schema, api, ok } from "../api/client";
import { relative, secondsUntil } from "../format";
import { useRights } from "../session/rights";
import { useLoad } from "../ui/load";
import { Notice } from "../ui/parts";
import { askToRevoke, isExpiring, readCertificates, renew } from "./certificates";
import { readFirstClient } from "./clients/list";

type Certificate = Schema["Certificate"];

const soonestFirst = (a: { expires_at: string }, b: { expires_at: string }) =>
  secondsUntil(a.expires_at) - secondsUntil(b.expires_at);

/** About the certificate that ends first. With `name`, it says whose that is. */
function Expiring({ site, name, all }: { site: string; name?: string; all: Certificate[] }) {
  const { write } = useRights();
  const [old] = all.filter(isExpiring).sort(soonestFirst);
  if (!old) return null;
  // The broker cannot tell whether the newer one has replaced the old, or serves another machine.
  const hasNewer = all.some(
    (item) => item !== old && item.state === "active" && Date.parse(item.created_at) >= Date.parse(old.created_at),
  );
  return (
    <Notice tone="warn">
      <div class="heading">
        <span>
          A certificate of{" "}
          {name === undefined ? (
            "this site"
          ) : (
            <a href={`#/sites/${site}/certificates`}>
              <bdi>{name}</bdi>
            </a>
          )}{" "}
          expires {relative(old.expires_at)}.{" "}
          {hasNewer
            ? "There is a newer one. Once every server uses that, revoke the old one."
            : "After that, a server that uses it can log nobody in."}
          {!write && " Tell an admin or owner."}
        </span>
        {write && (
          <div class="row">
            {hasNewer && <button onClick={() => askToRevoke(site, old)}>Revoke the old one</button>}
            <button onClick={() => renew(site, old)}>{hasNewer ? "Renew again" : "Renew now"}</button>
          </div>
        )}
      </div>
    </Notice>
  );
}

/** Says so when nothing can connect to the site, or when its certificates do not work or soon will not. */
export function CertificateWarning({ site }: { site: string }) {
  const [all, client] = useLoad(() => Promise.all([readCertificates(site), readFirstClient(site)]), [site]).value ?? [];
  if (!all) return null;
  if (all.some(({ state }) => state === "active")) return <Expiring {...{ site, all }} />;
  // A site that uses OpenID Connect, and has revoked any certificate that it had, needs none.
  if (client && all.every(({ state }) => state === "revoked")) return null;
  return all.length ? (
    <Notice tone="bad">
      This site has no working certificate, so its server cannot relay logins.{" "}
      <a href={`#/sites/${site}/setup`}>Get a new one</a>
    </Notice>
  ) : (
    <Notice tone="info">
      This site has no OpenID Connect client and no certificate yet. <a href={`#/sites/${site}/setup`}>Set it up</a>
    </Notice>
  );
}

const MOST_SITES = 5;

async function readExpiring(tenant: string | undefined) {
  const { items, next } = await ok(api.GET("/v1/expiring-certificates", { params: { query: { tenant, limit: 200 } } }));
  const sites = [...new Map(items.sort(soonestFirst).map((item) => [item.site_id, item.site_name]))];
  const shown = sites
    .slice(0, MOST_SITES)
    .map(async ([site, name]) => ({ site, name, all: await readCertificates(site) }));
  return { sites: await Promise.all(shown), hasMore: Boolean(next) || sites.length > MOST_SITES };
}

/** The sites of a tenant or, without one, of every tenant. */
export function ExpiringCertificates({ tenant }: { tenant?: string }) {
  const { value } = useLoad(() => readExpiring(tenant), [tenant]);
  return (
    <>
      {value?.sites.map((each) => <Expiring key={each.site} {...each} />)}
      {value?.hasMore && <Notice tone="warn">More certificates expire within 30 days. They show here next.</Notice>}
    </>
  );
}
