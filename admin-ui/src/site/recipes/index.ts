// Ready settings for other people's applications. The console shows them, the manual repeats them, and
// tests/browser/applications/ runs each application from them.

export interface Recipe {
  id: string;
  name: string;
  kind: "confidential" | "public";
  /** An address that such an application might have. */
  exampleAddress: string;
  /**
   * Joined to the application's address, as the next two are. An API logs nobody in, so with `forApi` the client, the
   * address and the paths are those of the program that calls it, and the audience is the API's own address.
   */
  redirectPath: string;
  postLogoutPath?: string;
  backchannelPath?: string;
  /** It demands an address, so its client needs `placeholder_email` unless the site requires real ones. */
  needsEmail?: boolean;
  /** It takes only RS256 unless it is told otherwise. */
  needsRs256?: boolean;
  /** It needs JWT access tokens and an audience. */
  forApi?: boolean;
  /** One sentence that says where the settings go. */
  where: string;
  /** Has `{{issuer}}` and the like for the `Values`. */
  settings: string;
}

export interface Values {
  issuer: string;
  clientId: string;
  secret?: string;
  address: string;
  audience?: string;
}

/** The recipe's settings. A value that is not given is left as a word in capitals, to be replaced by hand. */
export function fill(recipe: Recipe, values: Values): string {
  const known: Record<string, string> = {
    issuer: values.issuer,
    clientId: values.clientId,
    secret: values.secret ?? "CLIENT_SECRET",
    address: values.address.replace(/\/+$/, ""),
    audience: values.audience ?? "AUDIENCE",
  };
  return recipe.settings.replace(/\{\{(\w+)\}\}/g, (whole, name: string) => known[name] ?? whole);
}

export const RECIPES: Recipe[] = [
  {
    id: "express-openid-connect",
    name: "express-openid-connect",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/callback",
    postLogoutPath: "",
    backchannelPath: "/backchannel-logout",
    needsRs256: true,
    where: "Pass these options to auth().",
    settings: `{
  issuerBaseURL: "{{issuer}}",
  clientID: "{{clientId}}",
  clientSecret: "{{secret}}",
  baseURL: "{{address}}",
}`,
  },
  {
    id: "oauth2-proxy",
    name: "oauth2-proxy",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/oauth2/callback",
    needsEmail: true,
    where: "Add these lines to the file that --config names.",
    settings: `provider = "oidc"
oidc_issuer_url = "{{issuer}}"
client_id = "{{clientId}}"
client_secret = "{{secret}}"
redirect_url = "{{address}}/oauth2/callback"
email_domains = ["*"]`,
  },
  {
    id: "mcp-sdk",
    name: "MCP SDK",
    kind: "public",
    exampleAddress: "http://127.0.0.1",
    redirectPath: "/callback",
    forApi: true,
    where: "Give these to the MCP server and its client.",
    settings: `issuer: {{issuer}}
client_id: {{clientId}}
resource: {{audience}}`,
  },
];
