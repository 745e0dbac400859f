import { describe, expect, test, vi } from "vitest";
import { UnavailableError } from "../../src/index.js";
import type { Browser } from "../browser.js";
import { freezeTime, json, standIn } from "./stand-in.js";

const logIn = async (browser: Browser, more = {}) =>
  browser.post("logins", { challenge: await browser.challenge(), ...more });
const away = json(503, { code: "store_unavailable" });

describe("cookies", () => {
  test.each([
    ["https://shop.example", "__Host-halfkey", "Secure; "],
    ["http://localhost:3000", "halfkey", ""],
  ])("at %s are named %s_…", async (origin, prefix, secure) => {
    const { halfkey, browser } = (await standIn([origin])).open();
    const attributes = `${secure}HttpOnly; SameSite=Lax; Path=/`;
    const login = await logIn(browser);
    expect(await login.json()).toEqual({ account_id: "alice" });
    expect(login.headers.getSetCookie()).toEqual([
      `${prefix}_session=kid=1&n=2; ${attributes}`,
      `${prefix}_challenge=; ${attributes}; Max-Age=0`,
    ]);
    expect(await halfkey.user(browser.request())).toMatchObject({ accountId: "alice" });
    const logout = await browser.post("logout");
    expect(logout.headers.getSetCookie()).toEqual([`${prefix}_session=; ${attributes}; Max-Age=0`]);
  });

  test.each([
    ["shop.example", "halfkey", ["https://shop.example", "http://localhost:3000"]],
    ["localhost.shop.example", "halfkey", ["https://shop.example", "http://localhost:3000"]],
    ["localhost:3000", "halfkey", ["https://shop.example"]],
    ["shop.example", "\u00a0__Host-halfkey", ["https://shop.example"]],
  ])("that a sibling of %s can set, as %s_…, are ignored", async (host, prefix, origins) => {
    const { halfkey, browser } = (await standIn(origins)).open();
    const headers = { host, cookie: `a=b; ${prefix}_session=token; ${prefix}_challenge=planted` };
    expect(await halfkey.user(browser.request("/", { headers }))).toBeNull();
    expect((await browser.post("logins", { challenge: "planted" }, headers)).status).toBe(400);
  });

  test("hold a browser's newest four challenges, each for one login", async () => {
    const { browser } = (await standIn()).open();
    for (let tab = 0; tab < 5; tab++) await browser.challenge();
    const statuses = [];
    for (const challenge of ["challenge1", "challenge2", "challenge2", "challenge5", "", undefined, ["challenge4"]]) {
      statuses.push((await browser.post("logins", { challenge })).status);
    }
    expect(statuses).toEqual([400, 200, 400, 200, 400, 400, 400]);
  });
});

describe("a login", () => {
  test.each([
    ["::ffff:192.0.2.1", { client_address: "192.0.2.1" }],
    ["fe80::1%eth0", { client_address: "fe80::1" }],
    ["unknown", {}],
  ])("from %s passes on the site's values, and never the browser's", async (address, passed) => {
    const broker = await standIn();
    const { browser } = broker.open({ clientAddress: () => address });
    const forged = { account_id: "bob", client_address: "192.0.2.9", session_data: "x", session_lifetime_seconds: 9 };
    await logIn(browser, { ...forged, proof: "proof" });
    expect(broker.calls("logins")[0]?.body).toEqual({ challenge: "challenge1", proof: "proof", ...passed });
  });

  test("that is refused keeps the broker's words and wait, and the challenge", async () => {
    const broker = await standIn();
    const { browser } = broker.open();
    broker.routes.logins = json(429, { code: "throttled", extra: 1 }, { "retry-after": "7" });
    const refusal = await logIn(browser);
    expect([refusal.status, await refusal.json()]).toEqual([429, { code: "throttled", extra: 1 }]);
    expect(Object.fromEntries(refusal.headers)).toMatchObject({ "retry-after": "7", "cache-control": "no-store" });
    expect([...browser.cookies.values()]).toEqual(["challenge1"]);
  });

  test("succeeds even if the session that it replaces cannot be ended", async () => {
    const broker = await standIn();
    const { browser } = broker.open();
    broker.routes["sessions/revoke"] = away;
    await logIn(browser);
    expect((await logIn(browser)).status).toBe(200);
    expect(broker.calls("sessions/revoke").map(({ body }) => body)).toEqual([{ token: "kid=1&n=2" }]);
  });

  test.each([new Error("disk full"), new UnavailableError()])("whose hook throws %s is undone", async (error) => {
    const broker = await standIn();
    const { browser } = broker.open({ onLogin: () => Promise.reject(error) });
    const failure = await logIn(browser);
    expect([failure.status, failure.headers.getSetCookie()]).toEqual([500, []]);
    expect(await failure.text()).not.toContain(error.message);
    expect(broker.logged).toEqual([expect.stringContaining(error.message)]);
    expect(broker.calls("sessions/revoke")[0]?.body).toEqual({ token: "kid=1&n=2" });
  });
});

test("the origins are read again after a minute, and at most once a second for an unknown one", async () => {
  freezeTime();
  const origins = ["https://shop.example"];
  const broker = await standIn(origins);
  const { browser } = broker.open();
  const from = async (origin: string) => (await browser.post("challenges", {}, { origin })).status;
  const atOnce = ["https://new.example", "null", "", browser.origin].map(from);
  expect(await Promise.all(atOnce)).toEqual([403, 403, 403, 201]);
  origins.push("https://new.example");
  expect(await from("https://new.example")).toBe(403);
  vi.advanceTimersByTime(1000);
  expect(await from("https://new.example")).toBe(201);
  origins.pop();
  vi.advanceTimersByTime(59_999);
  expect(await from("https://new.example")).toBe(201);
  vi.advanceTimersByTime(1);
  expect(await from("https://new.example")).toBe(403);
  expect(broker.calls("descriptor")).toHaveLength(3);
});

test.each([
  ["https://shop.example", 0],
  ["https://other.example", 1],
])("a logout from %s, before the broker was ever reached, leaves %i cookies", async (origin, left) => {
  const broker = await standIn();
  const { browser } = broker.open();
  broker.routes.descriptor = away;
  browser.cookies.set("__Host-halfkey_session", "token");
  expect((await browser.post("logout", {}, { origin, host: "shop.example" })).status).toBe(503);
  expect(browser.cookies.size).toBe(left);
});

test("the option path reaches the loader and the guard's page, and cannot carry markup", async () => {
  const broker = await standIn();
  const { halfkey, browser } = broker.open({ path: "/shop/auth" });
  expect(await (await halfkey.handle(browser.request("/shop/auth/login.js"))).text()).toContain('relay = "/shop/auth"');
  const refusal = await halfkey.guard(browser.request("/", { headers: { accept: "text/html" } }));
  expect(await refusal?.text()).toContain('<script src="/shop/auth/login.js">');
  expect(() => broker.open({ path: '/"><b>' })).toThrow('"path" must look like');
});
