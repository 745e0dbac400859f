import { serve } from "@hono/node-server";
import { Halfkey } from "halfkey/hono";
import { Hono } from "hono";

const halfkey = new Halfkey(); // Reads halfkey-site.json.
const app = new Hono();
app.use(halfkey.routes);

app.get("/", async (c) => {
  const user = await halfkey.user(c);
  return c.html(`<!doctype html><html lang="en"><title>Shop</title>
    <p>${user ? `Logged in as ${user.accountId}` : "Not logged in"}</p>
    <script src="/halfkey/login.js"></script>`);
});

app.get("/account", halfkey.required, (c) => c.text(`Your account is ${c.var.halfkey.accountId}`));

serve({ fetch: app.fetch, hostname: "localhost", port: Number(process.env.PORT ?? 3000) });
