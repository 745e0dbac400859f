import type { Recipe } from ".";

export const JAVASCRIPT: Recipe[] = [
  {
    id: "authjs",
    name: "Auth.js",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/auth/callback/halfkey",
    where: "Save this as a module, add its provider to Auth.js's providers, and serve Auth.js at /auth.",
    settings: `export const provider = {
  id: "halfkey",
  name: "Halfkey",
  type: "oidc",
  style: { logo: "" }, // Otherwise its page asks authjs.dev for one.
  issuer: "{{issuer}}",
  clientId: "{{clientId}}",
  clientSecret: "{{secret}}",
};`,
  },
  {
    id: "express-oauth2-jwt-bearer",
    name: "express-oauth2-jwt-bearer",
    kind: "public",
    exampleAddress: "https://app.example.com",
    redirectPath: "/callback",
    postLogoutPath: "/",
    forApi: true,
    where: "Save this as a module of the API, and put its guard before the API's routes.",
    settings: `import { auth } from "express-oauth2-jwt-bearer";

// The program that calls this API logs in as the client {{clientId}}.
export const guard = auth({
  issuerBaseURL: "{{issuer}}",
  audience: "{{audience}}",
  strict: true,
});`,
  },
  {
    id: "express-openid-connect",
    name: "express-openid-connect",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/callback",
    postLogoutPath: "/",
    backchannelPath: "/backchannel-logout",
    needsRs256: true,
    where: "Save this as a module, call app.use(login(store)) with a store made for express-session, and set SECRET.",
    settings: `import { auth } from "express-openid-connect";

export const login = (store) =>
  auth({
    issuerBaseURL: "{{issuer}}",
    clientID: "{{clientId}}",
    clientSecret: "{{secret}}",
    baseURL: "{{address}}",
    authorizationParams: { response_type: "code" },
    idpLogout: true,
    routes: { postLogoutRedirect: "/" },
    backchannelLogout: { store },
  });`,
  },
  {
    id: "mcp-sdk",
    name: "MCP SDK",
    kind: "public",
    exampleAddress: "http://127.0.0.1",
    redirectPath: "/callback",
    forApi: true,
    where: "Save this as a module of the MCP server, call app.use(metadata), and put guard before the MCP route.",
    settings: `import { requireBearerAuth } from "@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js";
import { InvalidTokenError } from "@modelcontextprotocol/sdk/server/auth/errors.js";
import { mcpAuthMetadataRouter } from "@modelcontextprotocol/sdk/server/auth/router.js";
import { createRemoteJWKSet, jwtVerify } from "jose";

const issuer = "{{issuer}}";
const audience = "{{audience}}";
const oauthMetadata = await (await fetch(issuer + "/.well-known/openid-configuration")).json();
const keys = createRemoteJWKSet(new URL(oauthMetadata.jwks_uri));

async function verifyAccessToken(token) {
  const { payload } = await jwtVerify(token, keys, { issuer, audience, typ: "at+jwt" }).catch(() => {
    throw new InvalidTokenError("The access token is not valid");
  });
  const { client_id, scope, exp, sub } = payload;
  return { token, clientId: client_id, scopes: scope?.split(" ") ?? [], expiresAt: exp, extra: { sub } };
}

export const metadata = mcpAuthMetadataRouter({ oauthMetadata, resourceServerUrl: new URL(audience) });
export const guard = requireBearerAuth({ verifier: { verifyAccessToken } });
// For the MCP client, whose OAuthClientProvider returns this from clientInformation().
export const clientInformation = { issuer, client_id: "{{clientId}}" };`,
  },
  {
    id: "msal",
    name: "MSAL for Node.js",
    kind: "public",
    exampleAddress: "http://localhost",
    redirectPath: "",
    where: "Save this as a module, and log in with its msal.acquireTokenInteractive().",
    settings: `import { ProtocolMode, PublicClientApplication } from "@azure/msal-node";

const authority = "{{issuer}}";
export const msal = new PublicClientApplication({
  auth: { clientId: "{{clientId}}", authority, knownAuthorities: [new URL(authority).host] },
  system: { protocolMode: ProtocolMode.OIDC },
});`,
  },
  {
    id: "oidc-client-ts",
    name: "oidc-client-ts",
    kind: "public",
    exampleAddress: "https://app.example.com",
    redirectPath: "/callback",
    postLogoutPath: "/",
    where: "Save this as a module, and call its users.signinCallback() on the page at /callback.",
    settings: `import { UserManager } from "oidc-client-ts";

export const users = new UserManager({
  authority: "{{issuer}}",
  client_id: "{{clientId}}",
  redirect_uri: "{{address}}/callback",
  post_logout_redirect_uri: "{{address}}/",
  scope: "openid profile",
});`,
  },
];
