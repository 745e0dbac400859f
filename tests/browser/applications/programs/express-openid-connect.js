import session from "express-session";
import { login } from "./recipe.js";
import { app, listen } from "./serve.js";

// These two come before the login, which would otherwise send a stranger straight to the broker.
app.get("/", (_, reply) => reply.send("Welcome"));
app.get("/favicon.ico", (_, reply) => reply.end());
app.use(login(new session.MemoryStore()));
app.get("/me", ({ oidc }, reply) => reply.json({ user: oidc.user.sub, token: oidc.accessToken.access_token }));
app.get("/refresh", async ({ oidc }, reply) => {
  await oidc.accessToken.refresh();
  reply.redirect("/me");
});
listen();
