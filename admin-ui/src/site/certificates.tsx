import { type Schema, api, ok } from "../api/client";
import { DAY, relative, secondsUntil, words } from "../format";
import { useRights } from "../session/rights";
import { Lines } from "../ui/form";
import { useLoad } from "../ui/load";
import { ask, openDialog } from "../ui/overlays";
import { Badge, Card, Day, Empty, Notice } from "../ui/parts";
import { type Column, List } from "../ui/table";
import { readFirstClient } from "./clients/list";
import { IssueCertificate, Reenrol, withoutKey } from "./setup/issue";

type Certificate = Schema["Certificate"];

const isExpiring = ({ state, expires_at }: Certificate) => state === "active" && secondsUntil(expires_at) < 30 * DAY;
const short = ({ fingerprint }: Certificate) => fingerprint.slice(0, 16);

export async function readCertificates(site: string): Promise<Certificate[]> {
  const all: Certificate[] = [];
  let cursor: string | undefined;
  do {
    const page = await ok(
      api.GET("/v1/sites/{site}/certificates", { params: { path: { site }, query: { cursor, limit: 200 } } }),
    );
    all.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
  return all;
}

/** Says so when nothing can connect to the site, or when its certificates do not work or soon will not. */
export function CertificateWarning({ site }: { site: string }) {
  const [all, client] = useLoad(() => Promise.all([readCertificates(site), readFirstClient(site)]), [site]).value ?? [];
  if (!all || (client && !all.length)) return null;
  if (!all.some(({ state }) => state === "active")) {
    return (
      <Notice tone={all.length ? "bad" : "info"}>
        {all.length
          ? "This site has no working certificate, so its server cannot relay logins."
          : "This site has no OpenID Connect client and no certificate yet."}{" "}
        <a href={`#/sites/${site}/setup`}>Set it up</a>
      </Notice>
    );
  }
  const [first] = all.filter(isExpiring).sort((a, b) => secondsUntil(a.expires_at) - secondsUntil(b.expires_at));
  if (!first) return null;
  return (
    <Notice tone="warn">
      A certificate expires {relative(first.expires_at)}. Deploy a new one, then revoke the old.{" "}
      <a href={`#/sites/${site}/certificates`}>See certificates</a>
    </Notice>
  );
}

function State({ item }: { item: Certificate }) {
  if (isExpiring(item)) return <Badge tone="warn">Expires {relative(item.expires_at)}</Badge>;
  const tones = { active: "good", pending: "info", expired: "bad", revoked: "plain" } as const;
  return (
    <>
      <Badge tone={tones[item.state]}>{words(item.state)}</Badge>
      {item.state === "pending" && (
        <small>Using it, call the site API: POST /v1/certificates/{item.id}/activation</small>
      )}
    </>
  );
}

function Actions({ site, item }: { site: string; item: Certificate }) {
  const params = { path: { site, id: item.id } };
  const edit = () =>
    ask({
      title: `Certificate ${short(item)}`,
      body: <Reenrol initial={item.may_reenrol} />,
      action: "Save",
      run: (values) =>
        ok(
          api.PATCH("/v1/sites/{site}/certificates/{id}", { params, body: { may_reenrol: values.checked("reenrol") } }),
        ),
      done: "Saved.",
    });
  const revoke = () =>
    ask({
      title: `Revoke certificate ${short(item)}?`,
      body: "Servers that use it are cut off at once, and the invitations that it asked for end. This cannot be undone.",
      action: "Revoke",
      danger: true,
      run: () => ok(api.DELETE("/v1/sites/{site}/certificates/{id}", { params })),
      done: "The certificate is revoked.",
    });
  return (
    <div class="row">
      <button onClick={edit}>Edit</button>
      <button class="danger" onClick={revoke}>
        Revoke
      </button>
    </div>
  );
}

export function Certificates({ site }: { site: string }) {
  const { write } = useRights();
  const path = { site };
  const issue = () =>
    void openDialog("New certificate", (close) => <IssueCertificate site={site} next="Done" onDone={close} />);
  const pin = () =>
    ask({
      title: "Pin a certificate of your own",
      body: (
        <>
          <Lines
            label="Certificate"
            name="pem"
            rows={7}
            required
            placeholder="-----BEGIN CERTIFICATE-----"
            hint="It stays pending until your server proves that it holds the key."
          />
          <Reenrol initial />
        </>
      ),
      action: "Pin",
      run: (values) =>
        ok(
          api.POST("/v1/sites/{site}/pinned-certificates", {
            params: { path },
            body: { certificate: withoutKey(values.text("pem")), may_reenrol: values.checked("reenrol") },
          }),
        ),
      done: "The certificate is pinned.",
    });
  const columns: Column<Certificate>[] = [
    [
      "Fingerprint",
      (item) => (
        <>
          <span class="mono" title={item.fingerprint}>
            {short(item)}
          </span>
          <small>
            {item.pinned ? "Pinned" : "Issued"} <Day time={item.created_at} />
          </small>
        </>
      ),
    ],
    ["State", (item) => <State item={item} />],
    ["Expires", (item) => <Day time={item.expires_at} />],
    ["May enrol again", (item) => (item.may_reenrol ? "Yes" : "No")],
    ["", (item) => write && item.state !== "revoked" && <Actions {...{ site, item }} />],
  ];
  return (
    <Card
      title="Certificates"
      lead="Your servers show one of these to the site API. A site may hold several."
      actions={
        write && (
          <>
            <button onClick={pin}>Pin your own</button>
            <button class="primary" onClick={issue}>
              New certificate
            </button>
          </>
        )
      }
    >
      <List
        label="Certificates"
        columns={columns}
        inputs={[site]}
        read={(query) => ok(api.GET("/v1/sites/{site}/certificates", { params: { path, query } }))}
        empty={<Empty icon="seal" title="No certificates yet" lead="Your server needs one to relay logins." />}
      />
    </Card>
  );
}
