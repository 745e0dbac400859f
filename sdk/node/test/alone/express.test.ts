import { once } from "node:events";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import express5 from "express";
import { describe, expect, onTestFinished, test } from "vitest";
import { Halfkey } from "../../src/express.js";
import { json, standIn } from "./stand-in.js";

const express4 = createRequire(import.meta.url)("express4") as typeof express5;
const parsers = {
  "no parser": () => [],
  "the JSON and form parsers": (express) => [express.json(), express.urlencoded({ extended: false })],
  "the raw parser": (express) => [express.raw({ type: "*/*" })],
} satisfies Record<string, (express: typeof express5) => express5.RequestHandler[]>;
const setups = Object.entries({ 4: express4, 5: express5 }).flatMap(([version, express]) =>
  Object.entries(parsers).map(([name, before]) => ({ version, express, name, before })),
);

describe.each(setups)("Express $version after $name", ({ express, before }) => {
  async function open() {
    const broker = await standIn();
    const halfkey = new Halfkey(broker.options);
    const app = express();
    app.use((_req, res, next) => {
      res.cookie("own", "1");
      next();
    });
    for (const parser of before(express)) app.use(parser);
    app.use(halfkey.routes);
    app.get("/orders/:id", halfkey.required, (req, res) => res.json([req.params.id.length, req.halfkey?.accountId]));
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const post = (route: string, body: BodyInit, more = {}) => {
      const headers = { origin: "https://shop.example", "content-type": "application/json", ...more };
      const init = { method: "POST", headers, body, duplex: "half", redirect: "manual" } as const;
      return fetch(`${url}/halfkey/${route}`, init);
    };
    return { broker, app, url, post };
  }

  test("warns once of an opener policy that cuts the pop-up off", async () => {
    const lines: string[] = [];
    const halfkey = new Halfkey({ ...(await standIn()).options, log: (line) => void lines.push(line) });
    const app = express().use((_req, res, next) => {
      res.set("Cross-Origin-Opener-Policy", "same-origin");
      next();
    });
    const server = app.use(halfkey.routes).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/halfkey/login.js`;
    await fetch(url);
    await fetch(url);
    expect(lines.filter((line) => line.includes("same-origin-allow-popups"))).toHaveLength(1);
  });

  test("relays a body with the peer's address, which is a header's only behind a trusted proxy", async () => {
    const { broker, app, post } = await open();
    const ask = () => post("recoveries", '{"email": "zoë@example.com"}', { "x-forwarded-for": "192.0.2.1" });
    expect((await ask()).status).toBe(202);
    app.set("trust proxy", "loopback");
    await ask();
    const sent = { email: "zoë@example.com", origin: "https://shop.example" };
    expect(broker.calls("recoveries").map(({ body }) => body)).toEqual([
      { ...sent, client_address: "127.0.0.1" },
      { ...sent, client_address: "192.0.2.1" },
    ]);
  });

  test("refuses a body that is too large or no JSON object", async () => {
    const { post } = await open();
    const ofSize = (bytes: number) => JSON.stringify({ email: "a".repeat(bytes - 12) });
    const chunked = (bytes: number) => new Blob([ofSize(bytes)]).stream();
    const codes = [];
    for (const body of [ofSize(65_537), chunked(65_537), chunked(2e6), "{", "[]", "7"]) {
      codes.push(((await (await post("recoveries", body)).json()) as { code: string }).code);
    }
    expect(codes).toEqual([...Array<string>(3).fill("too_large"), ...Array<string>(3).fill("invalid_request")]);
    expect((await post("recoveries", chunked(65_536))).status).toBe(202);
  });

  test("takes a form for logging out alone, and keeps the site's own cookies", async () => {
    const { post } = await open();
    const form = { "content-type": "application/x-www-form-urlencoded" };
    expect((await post("recoveries", "email=a", form)).status).toBe(400);
    const { status, headers } = await post("logout", "button=1", form);
    expect([status, headers.get("location")]).toEqual([303, "/"]);
    expect(headers.getSetCookie().map((line) => line.split("=")[0])).toEqual(["own", "__Host-halfkey_session"]);
  });

  test("guards a route", async () => {
    const { broker, url } = await open();
    const ask = (cookie = "") => fetch(`${url}/orders/42`, { headers: { cookie } });
    expect((await ask()).status).toBe(401);
    expect(await (await ask("__Host-halfkey_session=token")).json()).toEqual([2, "alice"]);
    broker.routes["sessions/verify"] = json(503, { code: "overloaded" });
    expect((await ask("__Host-halfkey_session=token")).status).toBe(503);
  });
});
