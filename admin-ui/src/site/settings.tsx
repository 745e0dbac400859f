import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { go } from "../router";
import { useRights } from "../session/rights";
import { Code } from "../ui/code";
import { Form, Input, Lines, Select, type Values } from "../ui/form";
import { Await, useLoad } from "../ui/load";
import { ask, askToDelete, saved } from "../ui/overlays";
import { Card, Notice, Task } from "../ui/parts";
import { Branding } from "./branding";

export function SiteFields({ site }: { site?: Schema["Site"] }) {
  return (
    <>
      <Input
        label="Site name"
        name="name"
        required
        maxLength={200}
        defaultValue={site?.name}
        hint="Users see it when they log in."
      />
      <Lines
        label="Origins"
        name="origins"
        required
        defaultValue={site?.origins.join("\n")}
        placeholder="https://shop.example"
        hint="Where your site is served, one a line. To try it on your own computer, add http://localhost:3000."
      />
    </>
  );
}

export const siteValues = (values: Values) => ({ name: values.text("name"), origins: values.addresses("origins") });

function HumanCheck({ site, setting }: { site: string; setting: Schema["CheckSetting"] }) {
  const [kind, setKind] = useState(setting.kind);
  async function save(values: Values) {
    const body = kind === "image" ? { kind } : { kind, site_key: values.text("key"), secret: values.text("secret") };
    await ok(api.PUT("/v1/sites/{site}/human-check", { params: { path: { site } }, body }));
    saved();
  }
  return (
    <Form action={useRights().write && "Save check"} run={save}>
      <Select
        label="Provider"
        initial={kind}
        onChange={setKind}
        options={{
          image: "Built-in image",
          turnstile: "Cloudflare Turnstile",
          hcaptcha: "hCaptcha",
          recaptcha: "reCAPTCHA",
        }}
      />
      {kind === "image" ? (
        <Notice tone="info">
          Software can read the built-in image, and blind users cannot. Choose a provider if you rely on passwords.
        </Notice>
      ) : (
        <div class="columns">
          <Input label="Site key" name="key" required defaultValue={setting.site_key} />
          <Input label="Secret" name="secret" type="password" required hint="Stored sealed, and never shown again." />
        </div>
      )}
    </Form>
  );
}

export function SiteSettings({ site }: { site: Schema["Site"] }) {
  const { write } = useRights();
  const params = { path: { site: site.id } };
  const check = useLoad(() => ok(api.GET("/v1/sites/{site}/human-check", { params })), [site.id]);
  async function save(values: Values) {
    await ok(api.PATCH("/v1/sites/{site}", { params, body: siteValues(values) }));
    saved();
  }
  const endSessions = () =>
    ask({
      title: "End every session?",
      body: (
        <Input
          label="Minutes of grace"
          name="grace"
          type="number"
          min={0}
          max={43200}
          defaultValue="0"
          required
          hint="How long the present sessions go on. Then their users log in again."
        />
      ),
      action: "End every session",
      danger: true,
      run: (values) =>
        ok(
          api.POST("/v1/sites/{site}/session-keys", {
            params,
            body: { grace_seconds: (values.number("grace") ?? 0) * 60 },
          }),
        ),
      done: "The session key is replaced.",
    });
  const remove = () =>
    askToDelete(
      "site",
      site.name,
      () => ok(api.DELETE("/v1/sites/{site}", { params })),
      () => go(`/tenants/${site.tenant_id}`),
    );
  return (
    <>
      <Card title="Site">
        <Form action={write && "Save site"} run={save}>
          <SiteFields site={site} />
        </Form>
        <Code label="Site ID" text={site.id} wrap />
      </Card>
      <Branding site={site} />
      <Card title="Human check" lead="What a password login from an unknown device must pass.">
        <Await loaded={check}>{(setting) => <HumanCheck site={site.id} setting={setting} />}</Await>
      </Card>
      {write && (
        <Card title="Danger zone">
          <Task title="End every session" lead="Replaces the key that signs this site's sessions.">
            <button class="danger" onClick={endSessions}>
              End every session
            </button>
          </Task>
          <Task title="Delete this site" lead="Destroys its keys and all of its accounts.">
            <button class="danger" onClick={remove}>
              Delete site
            </button>
          </Task>
        </Card>
      )}
    </>
  );
}
