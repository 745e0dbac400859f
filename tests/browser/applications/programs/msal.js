// A desktop program. Its routes stand for its buttons, and MSAL listens for the broker's answer on a port of its own.
import { msal } from "./recipe.js";
import { app, listen } from "./serve.js";

let login;
app.get("/login", (_, reply) => {
  login = msal.acquireTokenInteractive({ scopes: [], openBrowser: async (url) => reply.redirect(url) });
});
app.get(["/me", "/refresh"], async ({ path }, reply) => {
  const request = { account: (await login).account, scopes: [], forceRefresh: path === "/refresh" };
  const { account, accessToken } = await msal.acquireTokenSilent(request);
  reply.json({ user: account.username, token: accessToken });
});
app.get("/logout", async (_, reply) => {
  await msal.signOut({ account: (await login).account });
  reply.json({ user: (await msal.getAllAccounts())[0]?.username ?? null });
});
listen();
