// Serves a page that logs in with oidc-client-ts, by the settings in page.js. With API set, it also serves an API.
import express from "express";
import { app, listen } from "./serve.js";

if (process.env.API) {
  const { guard } = await import("./recipe.js");
  app.get("/api", guard, ({ auth }, reply) => reply.json({ user: auth.payload.sub }));
}
const imports = {
  "oidc-client-ts": "/node_modules/oidc-client-ts/dist/esm/oidc-client-ts.js",
  "jwt-decode": "/node_modules/jwt-decode/build/esm/index.js",
};
const page = `<!doctype html>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module">
  import { users } from "/page.js";
  const steps = {
    "/login": "signinRedirect",
    "/callback": "signinCallback",
    "/refresh": "signinSilent",
    "/logout": "signoutRedirect",
  };
  await users[steps[location.pathname]]?.();
  const user = await users.getUser();
  const text = JSON.stringify({ user: user?.profile.preferred_username ?? null, token: user?.access_token });
  document.body.append(Object.assign(document.createElement("pre"), { textContent: text }));
</script>`;
app.use(express.static("."));
app.get("/{:step}", (_, reply) => reply.send(page));
listen();
