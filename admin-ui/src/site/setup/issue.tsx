// Getting a certificate, in the first-run path and on the certificates page.
import { download } from "@halfkey/shared-ui/download";
import { useEffect, useState } from "preact/hooks";
import { api, ok } from "../../api/client";
import { Code } from "../../ui/code";
import { Check, Form, Input, Lines, type Values } from "../../ui/form";
import { refresh } from "../../ui/load";
import { Notice, Segments, Task } from "../../ui/parts";

interface Issued {
  key: string | undefined;
  certificate: string;
  authority: string;
}

const OPENSSL = "openssl req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=site -keyout site.key";

/** Users paste the wrong file. The broker would refuse a key too, but by then it has travelled. */
export function withoutKey(pem: string): string {
  if (pem.includes("PRIVATE KEY"))
    throw new Error("That holds a private key, so it was not sent. Paste the public part alone.");
  return pem;
}

export function IssueCertificate({ site, next, onDone }: { site: string; next: string; onDone: () => void }) {
  const [source, setSource] = useState<"browser" | "csr">("browser");
  const [issued, setIssued] = useState<Issued>();
  // The page is read again only afterwards: if that failed, the key would leave the screen unsaved.
  useEffect(() => refresh, []);
  if (issued) return <Files {...{ issued, next, onDone }} />;

  async function issue(values: Values) {
    // First, so that nothing can fail between issuing the certificate and showing it.
    const authority = await ok(api.GET("/v1/ca"));
    const { key, csr } =
      source === "browser"
        ? await (await import("./request")).makeRequest(site)
        : { key: undefined, csr: withoutKey(values.text("csr")) };
    const body = { csr, lifetime_days: values.number("days"), may_reenrol: values.checked("reenrol") };
    const { certificate } = await ok(api.POST("/v1/sites/{site}/certificates", { params: { path: { site } }, body }));
    setIssued({ key, certificate, authority: authority.certificate });
  }
  return (
    <Form action="Issue certificate" run={issue}>
      <Segments
        label="Where the key comes from"
        value={source}
        onChange={setSource}
        options={[
          ["browser", "Make the key here"],
          ["csr", "Paste a CSR"],
        ]}
      />
      {source === "browser" ? (
        <p class="muted">Your browser makes a P-256 key for you to download. The broker never sees it.</p>
      ) : (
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
      <Input label="Days valid" name="days" type="number" min={1} max={825} defaultValue="365" required />
      <Reenrol initial />
    </Form>
  );
}

export function Reenrol({ initial }: { initial: boolean }) {
  return (
    <Check
      label="May enrol accounts again"
      name="reenrol"
      defaultChecked={initial}
      hint="Needed to replace lost keys and reset passwords. Whoever holds such a certificate can take over any account."
    />
  );
}

function Files({ issued, next, onDone }: { issued: Issued; next: string; onDone: () => void }) {
  const [taken, setTaken] = useState<string[]>([]);
  const files = [
    ...(issued.key ? [{ name: "site.key", text: issued.key, lead: "Your private key. Keep it secret." }] : []),
    { name: "site.pem", text: issued.certificate, lead: "The site's certificate." },
    { name: "ca.pem", text: issued.authority, lead: "What your server knows the broker by." },
  ];
  const isSafe = files.every(({ name }) => name === "ca.pem" || taken.includes(name));
  useEffect(() => {
    if (isSafe) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isSafe]);
  return (
    <div class="stack">
      <Notice tone="good" alert>
        The certificate is ready. Save these files in one folder now: they are not shown again.
      </Notice>
      {files.map(({ name, text, lead }, index) => (
        <Task key={name} title={name} lead={lead}>
          <button
            type="button"
            ref={index === 0 && !taken.length ? focus : undefined}
            aria-label={`Download ${name}`}
            onClick={() => {
              download(name, text);
              setTaken([...taken, name]);
            }}
          >
            {taken.includes(name) ? "Download again" : "Download"}
          </button>
        </Task>
      ))}
      <div class="row">
        <button type="button" class="primary" disabled={!isSafe} onClick={onDone}>
          {next}
        </button>
      </div>
    </div>
  );
}

const focus = (element: HTMLElement | null) => element?.focus();
