import { type Schema, api, ok } from "../api/client";
import { DAY, relative, secondsUntil, words } from "../format";
import { WarningOffer } from "../session/address";
import { useRights } from "../session/rights";
import { Lines } from "../ui/form";
import { ask, openDialog } from "../ui/overlays";
import { Badge, Card, Day, Empty, Notice } from "../ui/parts";
import { type Column, List } from "../ui/table";
import { IssueCertificate, Reenrol, withoutKey } from "./setup/issue";
import { SITE_FILE } from "./setup/site-file";

type Certificate = Schema["Certificate"];

export const isExpiring = ({ state, expires_at }: Certificate) =>
  state === "active" && secondsUntil(expires_at) < 30 * DAY;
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

export function renew(site: string, old: Certificate): void {
  const advice = (
    <ol class="sequence">
      <li>
        Put it in the place of the old file on each server. The SDKs take a replaced <code>{SITE_FILE}</code> without a
        restart. What reads PEM files, such as nginx, needs a reload.
      </li>
      <li>
        Then revoke the old certificate, <span class="mono">{short(old)}</span>.
      </li>
    </ol>
  );
  void openDialog("Renew the certificate", (close) => (
    <IssueCertificate {...{ site, advice }} next="Done" onDone={close} onCancel={close}>
      {old.pinned && (
        <Notice tone="info">
          The old one is from your own CA. To keep to that, choose “Pin your own” on the Certificates page instead.
        </Notice>
      )}
      {old.may_reenrol && (
        <Notice tone="info">
          The old one may enrol accounts again. If your server does that, tick the same right under Options.
        </Notice>
      )}
    </IssueCertificate>
  ));
}

export const askToRevoke = (site: string, item: Certificate) =>
  ask({
    title: `Revoke certificate ${short(item)}?`,
    body: "Servers that use it are cut off at once, and the invitations that it asked for end. This cannot be undone.",
    action: "Revoke",
    danger: true,
    run: () => ok(api.DELETE("/v1/sites/{site}/certificates/{id}", { params: { path: { site, id: item.id } } })),
    done: "The certificate is revoked.",
  });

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
      body: <Reenrol defaultChecked={item.may_reenrol} />,
      action: "Save",
      run: (values) =>
        ok(
          api.PATCH("/v1/sites/{site}/certificates/{id}", { params, body: { may_reenrol: values.checked("reenrol") } }),
        ),
      done: "Saved.",
    });
  return (
    <div class="row">
      {item.state !== "pending" && <button onClick={() => renew(site, item)}>Renew</button>}
      <button onClick={edit}>Edit</button>
      <button class="danger" onClick={() => askToRevoke(site, item)}>
        Revoke
      </button>
    </div>
  );
}

export function Certificates({ site }: { site: string }) {
  const { write } = useRights();
  const path = { site };
  const issue = () =>
    void openDialog("New certificate", (close) => (
      <IssueCertificate site={site} next="Done" onDone={close} onCancel={close} />
    ));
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
          <Reenrol />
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
      <WarningOffer />
    </Card>
  );
}
