// Getting a certificate, in the first-run path and on the certificates page.
import { download } from "@halfkey/shared-ui/download";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, ok } from "../../api/client";
import { Code } from "../../ui/code";
import { Check, Form, Input, Lines, More, type Values } from "../../ui/form";
import { refresh } from "../../ui/load";
import { Files } from "./files";
import { type Credentials, DEFAULT_DAYS, SITE_FILE, siteFile, siteFileCommand } from "./site-file";

const OPENSSL = "openssl req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=site -keyout site.key";

/** Users paste the wrong file. The broker would refuse a key too, but by then it has travelled. */
export function withoutKey(pem: string): string {
  if (pem.includes("PRIVATE KEY"))
    throw new Error("That holds a private key, so it was not sent. Paste the public part alone.");
  return pem;
}

interface Props {
  site: string;
  /** Stands above the form. */
  children?: ComponentChildren;
  /** Stands beside the files. */
  advice?: ComponentChildren;
  next: string;
  onDone: (issued: Credentials) => void;
  /** The words for leaving without a new certificate. */
  cancel?: string;
  onCancel: () => void;
}

export function IssueCertificate({ site, children, advice, next, onDone, cancel = "Cancel", onCancel }: Props) {
  const [hasRequest, setHasRequest] = useState(false);
  const [days, setDays] = useState(String(DEFAULT_DAYS));
  const [mayReenrol, setMayReenrol] = useState(false);
  const [issued, setIssued] = useState<Credentials>();
  // The page is read again only afterwards: if that failed, the key would leave the screen unsaved.
  useEffect(() => refresh, []);
  if (issued) return <Files {...{ issued, advice, next }} onDone={() => onDone(issued)} />;

  async function issue(values: Values) {
    // First, so that nothing can fail between issuing the certificate and showing it.
    const [authority, urls] = await Promise.all([ok(api.GET("/v1/ca")), ok(api.GET("/v1/urls"))]);
    const { key, csr } = hasRequest
      ? { key: undefined, csr: withoutKey(values.text("csr")) }
      : await (await import("./request")).makeRequest(site);
    const body = { csr, lifetime_days: Number(days), may_reenrol: mayReenrol };
    const { certificate } = await ok(api.POST("/v1/sites/{site}/certificates", { params: { path: { site } }, body }));
    const made = { site, urls, certificate, key, ca: authority.certifies_site_api ? authority.certificate : undefined };
    setIssued(made);
    if (key) download(SITE_FILE, siteFile(made));
  }
  const leave = (
    <button type="button" onClick={onCancel}>
      {cancel}
    </button>
  );
  return (
    <div class="stack">
      {children}
      <Form action={hasRequest ? "Issue certificate" : `Download ${SITE_FILE}`} run={issue} beside={leave}>
        {!hasRequest && (
          <p>
            The site file holds all that your server needs: the broker's addresses, a new certificate and its key. Your
            browser makes the key, and the broker never sees it.
          </p>
        )}
        <More label="Options">
          <Input
            label="Days valid"
            name="lifetime_days"
            type="number"
            min={1}
            max={825}
            value={days}
            onInput={(event) => setDays(event.currentTarget.value)}
            required
          />
          <Reenrol checked={mayReenrol} onChange={(event) => setMayReenrol(event.currentTarget.checked)} />
          <Check
            label="Paste a CSR"
            checked={hasRequest}
            onChange={(event) => setHasRequest(event.currentTarget.checked)}
            hint="For a key of your own. You get PEM files, and no site file."
          />
          {hasRequest && (
            <>
              <Code label="To make one on your server" text={OPENSSL} wrap />
              <Lines
                label="Certificate request"
                name="csr"
                rows={6}
                required
                placeholder="-----BEGIN CERTIFICATE REQUEST-----"
              />
            </>
          )}
        </More>
      </Form>
      {!hasRequest && (
        <>
          <p class="muted">
            Or write the same file from a terminal, with an API token in <code>HALFKEY_TOKEN</code>. An owner makes one
            under API tokens.
          </p>
          <Code label="The same as a command" text={siteFileCommand(site, Number(days), mayReenrol)} wrap />
        </>
      )}
    </div>
  );
}

export function Reenrol(state: Pick<JSX.IntrinsicElements["input"], "checked" | "defaultChecked" | "onChange">) {
  return (
    <Check
      label="May enrol accounts again"
      name="reenrol"
      {...state}
      hint="Only if your server replaces lost keys or passwords. Whoever holds the certificate can take any account."
    />
  );
}
