import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { Broker } from "../../../../tests/browser/harness/broker.js";
import { Halfkey, type Options } from "../../src/index.js";
import { Browser } from "../browser.js";
import { makeSite, signUp } from "./shop.js";

vi.setConfig({ testTimeout: 60_000, hookTimeout: 120_000 });

let broker: Broker;
let siteFile: string;
beforeAll(async () => {
  broker = await Broker.start();
  siteFile = await makeSite(broker);
});
afterAll(() => broker.stop());

function open(options: Options = {}) {
  const halfkey = new Halfkey({ siteFile, ...options });
  onTestFinished(() => halfkey.close());
  return { halfkey, browser: new Browser(halfkey.handle) };
}

/** Checks until an answer comes without waiting for the network. */
async function untilRemembered(halfkey: Halfkey, request: Request): Promise<void> {
  const atOnce = () => Promise.race([halfkey.user(request), new Promise((resolve) => process.nextTick(resolve))]);
  await expect.poll(atOnce, { timeout: 20_000 }).toBeTruthy();
}

test("a hook refuses a sign-up in its own words, and another hears of an account only at its login", async () => {
  const onLogin = vi.fn();
  const reasons = ["The shop is full."];
  const { halfkey, browser } = open({ onLogin, refuseSignUp: () => reasons.pop() });
  await expect(signUp(halfkey.api, browser)).rejects.toThrow('"status":403,"code":"forbidden","detail":"The shop is');
  const alice = await signUp(halfkey.api, browser);
  expect(onLogin).not.toHaveBeenCalled();
  await alice.logIn();
  expect(onLogin.mock.calls).toEqual([[alice.id, expect.any(Request)]]);
});

test("a session carries the site's data, and ends after the site's lifetime though it is remembered", async () => {
  const data = "é".repeat(128);
  const { halfkey, browser } = open({ session: () => ({ data, lifetimeSeconds: 5 }) });
  const alice = await signUp(halfkey.api, browser);
  await alice.logIn();
  await untilRemembered(halfkey, browser.request());
  const user = await halfkey.user(browser.request());
  expect(user).toEqual({ accountId: alice.id, data, expiresAt: expect.any(Date) as Date });
  expect(Number(user?.expiresAt) - Date.now()).toBeLessThanOrEqual(5000);
  await expect.poll(() => halfkey.user(browser.request()), { timeout: 20_000 }).toBeNull();
});

test("a logout holds at once on its own server, and through the feed on a second", async () => {
  const [{ halfkey, browser }, second] = [open(), open().halfkey];
  await (await signUp(halfkey.api, browser)).logIn();
  const copy = browser.request();
  await Promise.all([untilRemembered(halfkey, copy), untilRemembered(second, copy)]);
  expect((await browser.post("logout")).status).toBe(204);
  expect(await halfkey.user(copy)).toBeNull();
  await expect.poll(() => second.user(copy), { timeout: 20_000 }).toBeNull();
});

test("a second login ends the first session, and neither is good at another site", async () => {
  const { halfkey, browser } = open();
  const alice = await signUp(halfkey.api, browser);
  await alice.logIn();
  const earlier = browser.request();
  await alice.logIn();
  expect(await halfkey.user(earlier)).toBeNull();
  expect(await halfkey.user(browser.request())).toMatchObject({ accountId: alice.id });
  expect(await open({ siteFile: await makeSite(broker) }).halfkey.user(browser.request())).toBeNull();
});

test("the live cookie is found behind stale ones, however it is encoded, and a logout ends it", async () => {
  const { halfkey, browser } = open();
  const alice = await signUp(halfkey.api, browser);
  const logIn = () => alice.logIn().then(() => browser.cookies.get("__Host-halfkey_session") ?? "");
  const [stale, live] = [await logIn(), await logIn()];
  const headers = (...values: string[]) => ({ cookie: values.map((it) => `__Host-halfkey_session=${it}`).join("; ") });
  const user = (...values: string[]) => halfkey.user(browser.request("/", { headers: headers(...values) }));
  for (const value of [live, `"${live}"`, encodeURIComponent(live), live.replaceAll("=", "%3d")]) {
    expect(await user(stale, "", value)).toMatchObject({ accountId: alice.id });
  }
  expect(await user(...Array<string>(8).fill(stale), live)).toBeNull();
  await browser.post("logout", {}, headers(stale, encodeURIComponent(live)));
  expect(await user(live)).toBeNull();
});

test.each(["x", "ÿ%00", "a".repeat(5000)])("a cookie that is no token is no user (%#)", async (value) => {
  const { halfkey, browser } = open();
  browser.cookies.set("__Host-halfkey_session", value);
  expect(await halfkey.user(browser.request())).toBeNull();
  expect((await browser.post("logout")).status).toBe(204);
});
