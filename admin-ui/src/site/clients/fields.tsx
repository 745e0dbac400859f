// A client's settings, as a form has them. Each field bears the API's name, so a refusal is shown at its field.
import type { Schema } from "../../api/client";
import { Check, Input, Lines, More, Select, type Values } from "../../ui/form";

export type Settings = Schema["ClientChange"];
type Kind = Schema["ClientKind"];

const ALGORITHMS = { "": "The tenant's", RS256: "RS256", ES256: "ES256" };
export const FORMATS = { opaque: "Opaque", jwt: "JWT" };

function ApiFields({ settings, required }: { settings: Settings; required?: boolean }) {
  return (
    <>
      <Select
        label="Access tokens"
        name="access_token_format"
        options={FORMATS}
        initial={settings.access_token_format ?? undefined}
        hint="An API can check a JWT by itself. It must ask the broker about an opaque token."
      />
      <Lines
        label="API addresses"
        name="audiences"
        rows={2}
        required={required}
        defaultValue={settings.audiences?.join("\n")}
        placeholder="https://api.example"
        hint="The APIs that its access tokens may be for, one a line. The first is the default audience."
      />
    </>
  );
}

/** With `forApi`, the API's fields are in plain view, and its address is required. */
export function ClientFields({ kind, settings, forApi }: { kind: Kind; settings: Settings; forApi?: boolean }) {
  return (
    <>
      <Input
        label="Name"
        name="name"
        required
        maxLength={200}
        defaultValue={settings.name}
        hint="Users see it when they log in."
      />
      <Lines
        label="Redirect URIs"
        name="redirect_uris"
        rows={2}
        required
        defaultValue={settings.redirect_uris?.join("\n")}
        placeholder="https://app.example/callback"
        hint="One a line. They are matched exactly, but one on loopback that has no port takes any."
      />
      {forApi && <ApiFields settings={settings} required />}
      {kind === "confidential" && (
        <Check
          label="Require PKCE"
          name="require_pkce"
          defaultChecked={settings.require_pkce}
          hint="Tick it only if the application sends PKCE, as many do not. What it sends is checked either way."
        />
      )}
      <Check
        label="Placeholder e-mail addresses"
        name="placeholder_email"
        defaultChecked={settings.placeholder_email}
        hint={
          <>
            For an application that demands an address. It then always sees{" "}
            <code>{"<account id>@<site id>.invalid"}</code>, never a real one. Changing this later changes every user's
            address there.
          </>
        }
      />
      <More label="More settings">
        <Lines
          label="After logout"
          name="post_logout_redirect_uris"
          rows={2}
          defaultValue={settings.post_logout_redirect_uris?.join("\n")}
          hint="Where the application may have users sent once they have logged out, one a line."
        />
        <Input
          label="Back-channel logout URI"
          name="backchannel_logout_uri"
          defaultValue={settings.backchannel_logout_uri ?? ""}
          hint="The broker calls it when a user's session ends."
        />
        <Input
          label="Refresh grace, in seconds"
          name="refresh_grace_seconds"
          type="number"
          required
          min={0}
          max={60}
          defaultValue={String(settings.refresh_grace_seconds ?? 0)}
          hint="A refresh token may be used again for this long, so two tabs can refresh at once."
        />
        <Select
          label="ID token algorithm"
          name="id_token_signed_response_alg"
          options={ALGORITHMS}
          initial={settings.id_token_signed_response_alg ?? ""}
        />
        {!forApi && <ApiFields settings={settings} />}
      </More>
    </>
  );
}

export const settingsIn = (values: Values, kind: Kind) => ({
  name: values.text("name"),
  redirect_uris: values.addresses("redirect_uris"),
  post_logout_redirect_uris: values.addresses("post_logout_redirect_uris"),
  backchannel_logout_uri: values.text("backchannel_logout_uri") || null,
  require_pkce: kind === "public" || values.checked("require_pkce"),
  placeholder_email: values.checked("placeholder_email"),
  refresh_grace_seconds: values.number("refresh_grace_seconds"),
  id_token_signed_response_alg: (values.text("id_token_signed_response_alg") || null) as
    Schema["SigningAlgorithm"] | null,
  access_token_format: values.text("access_token_format") as keyof typeof FORMATS,
  audiences: values.addresses("audiences"),
});

/** Only what the admin changed, so that saving undoes nothing that somebody else has set meanwhile. */
export function changesIn(values: Values, client: Schema["Client"]): Settings {
  const settings = settingsIn(values, client.kind);
  function isChanged([name, value]: [string, unknown]) {
    const was = client[name as keyof typeof settings] ?? null;
    // A list is compared as it was typed, since reading it drops a comma at the end of an address.
    return Array.isArray(was) ? values.lines(name).join("\n") !== was.join("\n") : value !== was;
  }
  return Object.fromEntries(Object.entries(settings).filter(isChanged));
}
