// What to install, write and start, once the site has a certificate.
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../../api/client";
import { Code } from "../../ui/code";
import { Select } from "../../ui/form";
import { Await, useLoad } from "../../ui/load";
import { FRAMEWORKS, type Framework, filesOf, tagOf } from "./frameworks";
import { SITE_FILE } from "./site-file";

export type Choice = Framework | "rust" | "other";

const CHOICES = {
  ...Object.fromEntries(Object.entries(FRAMEWORKS).map(([id, { name }]) => [id, name])),
  rust: "Rust",
  other: "Another language, or no SDK",
};

function Example({ site, framework }: { site: Schema["Site"]; framework: Framework }) {
  const { file, build, install, start } = FRAMEWORKS[framework];
  // Only a loopback origin can be plain HTTP.
  const local = site.origins.find((origin) => origin.startsWith("http://"));
  const port = local ? Number(new URL(local).port || 80) : 3000;
  return (
    <>
      <h3>1. Save the code</h3>
      <p>
        This is a whole site. Save each file under its path, in the folder that has <code>{SITE_FILE}</code>.
      </p>
      {filesOf(framework).map(([path, text]) => (
        <Code key={path} label={path} text={text} file={path.includes("/") ? undefined : path} />
      ))}
      <p>
        For a site that you already have, take the lines that name Halfkey, and put this tag in your pages. It draws the
        buttons to sign up, log in and log out.
      </p>
      <Code label="The tag" text={tagOf(framework)} wrap />
      <h3>2. Install the SDK</h3>
      <p>
        The SDK is on no registry: ask your operator for <code>{file}</code>, or make it with <code>{build} DIR</code>{" "}
        in Halfkey's source. Put it in the same folder.
      </p>
      <Code label="Install" text={install(file)} wrap />
      <h3>3. Start it</h3>
      <Code label="Start" text={start(port)} wrap />
      {local ? (
        <p>
          Open{" "}
          <a href={local} target="_blank" rel="noreferrer">
            {local}
          </a>{" "}
          and sign up.
        </p>
      ) : (
        <p>
          Logins work only at the site's origins. To try it on your own computer, add{" "}
          <code>http://localhost:{port}</code> to them under <a href={`#/sites/${site.id}/settings`}>Settings</a>, then
          open that address and sign up.
        </p>
      )}
    </>
  );
}

function ByHand({ site }: { site: string }) {
  const loaded = useLoad(() => ok(api.GET("/v1/urls")), []);
  return (
    <>
      <p>
        Your server relays three calls to the site API, with the certificate. <code>docs/how-to/rest-login.md</code> in
        Halfkey's source has the steps, and <code>openapi/sites.json</code> generates a client. OpenID Connect needs
        less code.
      </p>
      <Await loaded={loaded}>
        {(urls) => (
          <>
            <Code label="Site ID" text={site} wrap />
            <Code label="Site API" text={urls.sites} wrap />
            <Code label="The pop-up's script" text={`${urls.login}/halfkey.js`} wrap />
          </>
        )}
      </Await>
    </>
  );
}

export function Snippets({ site, initial }: { site: Schema["Site"]; initial: Choice }) {
  const [choice, setChoice] = useState(initial);
  return (
    <>
      <Select<Choice> label="Framework" options={CHOICES} value={choice} onChange={setChoice} />
      {choice === "other" ? (
        <ByHand site={site.id} />
      ) : choice === "rust" ? (
        <p>
          <code>examples/rust</code> in Halfkey's source is a whole site in Rust. It reads the same{" "}
          <code>{SITE_FILE}</code>.
        </p>
      ) : (
        <Example site={site} framework={choice} />
      )}
    </>
  );
}
