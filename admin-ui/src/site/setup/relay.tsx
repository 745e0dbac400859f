// Connecting a site by the REST relay: a certificate, and then a server that uses it.
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../../api/client";
import { useRights } from "../../session/rights";
import { Code } from "../../ui/code";
import { Await, useLoad } from "../../ui/load";
import { Card, Notice } from "../../ui/parts";
import { IssueCertificate } from "./issue";
import relay from "./relay.txt?raw";

function Snippets({ site, urls }: { site: Schema["Site"]; urls: Schema["Urls"] }) {
  const local = site.origins.find((origin) => origin.startsWith("http://"));
  const origin = local ?? site.origins[0] ?? "";
  const port = local ? Number(new URL(local).port || 80) : 3000;
  const values: Record<string, unknown> = {
    SITE: site.id,
    ORIGIN: origin,
    PORT: port,
    LOGIN_URL: urls.login,
    SITES_URL: urls.sites,
  };
  const server = relay.replace(/__([A-Z_]+?)__/g, (_, name: string) => JSON.stringify(values[name]));
  return (
    <>
      <p>
        In the folder with the three files, check that the broker knows your certificate. It answers with a challenge.
      </p>
      <Code
        label="Check the certificate"
        wrap
        text={`curl --cacert ca.pem --cert site.pem --key site.key -X POST '${urls.sites}/v1/challenges'`}
      />
      <p>
        Save this there too and run <code>node server.mjs</code>, which needs no packages. Then{" "}
        {!local && "put it behind your site's HTTPS proxy, "}open{" "}
        <a href={origin} target="_blank" rel="noreferrer">
          {origin}
        </a>{" "}
        and sign up.
      </p>
      <Code label="server.mjs" file="server.mjs" text={server} />
    </>
  );
}

export function Relay({ site, hasCertificate }: { site: Schema["Site"]; hasCertificate: boolean }) {
  // Decided once: the new certificate must not take the screen away before its key is saved.
  const [isIssuing, setIssuing] = useState(!hasCertificate);
  const { write } = useRights();
  const urls = useLoad(() => ok(api.GET("/v1/urls")), []);
  if (!isIssuing) {
    return (
      <Card title="Run the relay">
        <Await loaded={urls}>{(known) => <Snippets site={site} urls={known} />}</Await>
      </Card>
    );
  }
  return (
    <Card title="Get a certificate" lead="Your server shows it to the broker. It alone says which site is calling.">
      {write ? (
        <IssueCertificate site={site.id} next="Continue" onDone={() => setIssuing(false)} />
      ) : (
        <Notice tone="info">An admin or owner must issue one.</Notice>
      )}
    </Card>
  );
}
