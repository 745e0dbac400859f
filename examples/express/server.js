import express from "express";
import { Halfkey } from "halfkey/express";

const halfkey = new Halfkey(); // Reads halfkey-site.json.
const app = express();
app.use(halfkey.routes);

app.get("/", async (req, res) => {
  const user = await halfkey.user(req);
  res.send(`<!doctype html><html lang="en"><title>Shop</title>
    <p>${user ? `Logged in as ${user.accountId}` : "Not logged in"}</p>
    <script src="/halfkey/login.js"></script>`);
});

app.get("/account", halfkey.required, (req, res) => res.send(`Your account is ${req.halfkey.accountId}`));

app.listen(Number(process.env.PORT ?? 3000), "localhost");
