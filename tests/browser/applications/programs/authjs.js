import { ExpressAuth, getSession } from "@auth/express";
import { provider } from "./recipe.js";
import { app, listen } from "./serve.js";

const config = { providers: [provider], secret: process.env.OWN_SECRET, trustHost: true };
app.use("/auth", ExpressAuth(config));
app.get("/", async (request, reply) => reply.json({ user: (await getSession(request, config))?.user.name ?? null }));
listen();
