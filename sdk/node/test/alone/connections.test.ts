import { execFile } from "node:child_process";
import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { UnavailableError } from "../../src/index.js";
import { pair } from "./pem.js";
import { type Route, SESSION, freezeTime, json, standIn } from "./stand-in.js";

const visit = new Request("https://shop.example", { headers: { cookie: "__Host-halfkey_session=secret-token" } });

/** `vi.waitFor` would move the frozen clock. */
async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await sleep(5);
}

test.each([
  ["sessions/verify", 5],
  ["challenges", 25],
])("%s gets %i seconds, even once its answer has begun", async (route, seconds) => {
  const broker = await standIn();
  const { halfkey } = broker.open();
  broker.routes[route] = (response) => response.write("{");
  freezeTime();
  let outcome: unknown;
  const call = route === "challenges" ? halfkey.api.POST("/v1/challenges") : halfkey.user(visit);
  const settled = call.catch((error: unknown) => (outcome = error));
  await until(() => broker.calls(route).length);
  await vi.advanceTimersByTimeAsync(seconds * 1000 - 1);
  expect(outcome).toBeUndefined();
  await vi.advanceTimersByTimeAsync(1);
  expect(await settled).toBeInstanceOf(UnavailableError);
  expect(broker.logged).toEqual([expect.stringContaining(`no answer within ${seconds} seconds`)]);
  await until(() => broker.calls(route)[0]?.socket.destroyed);
});

test("a flood of slow calls is bounded, delays no check, and times out", async () => {
  const broker = await standIn();
  const { halfkey } = broker.open();
  broker.routes.challenges = () => undefined;
  freezeTime();
  const flood = Promise.allSettled(Array.from({ length: 300 }, () => halfkey.api.POST("/v1/challenges")));
  await until(() => broker.calls("challenges").length >= 256);
  expect(await halfkey.user(visit)).toMatchObject({ accountId: "alice" });
  expect(broker.calls("challenges")).toHaveLength(256);
  await vi.advanceTimersByTimeAsync(25_000);
  expect((await flood).filter(({ status }) => status === "rejected")).toHaveLength(300);
});

test("connections are used again, and those that the broker has dropped fail no call", async () => {
  const broker = await standIn();
  const { halfkey } = broker.open();
  await Promise.all([halfkey.user(visit), halfkey.user(visit), halfkey.user(visit)]);
  await halfkey.user(visit);
  const idle = new Set<unknown>(broker.calls("sessions/verify").map(({ socket }) => socket));
  expect(idle.size).toBe(3);
  broker.routes["sessions/verify"] = (response) =>
    idle.has(response.socket) ? response.destroy() : json(200, SESSION)(response);
  expect(await halfkey.user(visit)).toMatchObject({ accountId: "alice" });
  expect(broker.logged).toEqual([]);
});

test("a renewed certificate serves the next call, and a call under way ends on the old one", async () => {
  freezeTime();
  const broker = await standIn();
  const { halfkey } = broker.open();
  const held: ServerResponse[] = [];
  broker.routes["sessions/verify"] = (response) => (held.push(response) === 1 ? 0 : json(200, SESSION)(response));
  const slow = halfkey.user(visit);
  await until(() => held.length);
  await halfkey.user(visit);
  broker.write(pair("second"));
  vi.advanceTimersByTime(1000);
  await halfkey.user(visit);
  json(200, SESSION)(held[0] as ServerResponse);
  expect(await slow).toMatchObject({ accountId: "alice" });
  const calls = broker.calls("sessions/verify");
  expect(calls.map(({ certificate }) => certificate)).toEqual(["first", "first", "second"]);
  await until(() => calls[0]?.socket.destroyed && calls[1]?.socket.destroyed);
});

test.each<[string, Route]>([
  ["refuses the certificate", json(401, { code: "unauthenticated" })],
  ["answered 429 throttled", json(429, { code: "throttled" })],
  ["cannot be reached (ECONNRESET)", (response) => response.destroy()],
  ["not Halfkey's (status 200)", (response) => response.end("<h1>Welcome</h1>")],
  ["not Halfkey's (status 200)", json(200, { expires_at: SESSION.expires_at })],
  ["not Halfkey's (status 302)", json(302, SESSION, { location: "/v1/descriptor" })],
  ["not Halfkey's (status 401)", json(401, {})],
])('a check fails closed, and "%s" is logged once a minute', async (cause, route) => {
  freezeTime();
  const broker = await standIn();
  const { halfkey } = broker.open();
  broker.routes["sessions/verify"] = route;
  await expect(halfkey.user(visit)).rejects.toBeInstanceOf(UnavailableError);
  expect((await halfkey.guard(visit))?.status).toBe(503);
  expect(broker.logged).toEqual([expect.stringContaining(cause)]);
  expect(broker.logged[0]).not.toContain("secret-token");
  vi.advanceTimersByTime(60_000);
  await halfkey.guard(visit);
  expect(broker.logged).toHaveLength(2);
});

test.each([
  ["the file's CA", pair("another").certificate],
  ["the system's roots", undefined],
])("a server that is unknown to %s gets nothing", async (_, ca) => {
  const broker = await standIn();
  broker.write({ ca });
  await expect(broker.open().halfkey.user(visit)).rejects.toBeInstanceOf(UnavailableError);
  expect(broker.calls("sessions/verify")).toEqual([]);
  expect(broker.logged).toEqual([expect.stringContaining("failed in TLS")]);
});

test.each<[string, Route]>([
  ["answers", json(200, { items: [], everything: false, next: "1", time: SESSION.expires_at })],
  ["hangs", () => undefined],
])("a process ends by itself while the feed %s", async (_, route) => {
  const broker = await standIn();
  broker.routes["session-revocations"] = route;
  broker.routes["sessions/verify"] = async (response) => {
    await until(() => broker.calls("session-revocations").length);
    json(200, SESSION)(response);
  };
  const program = `import { Halfkey } from "./src/index.ts";
    const request = new Request("https://shop.example", { headers: { cookie: "__Host-halfkey_session=token" } });
    console.log((await new Halfkey().user(request)).accountId);`;
  const env = { ...process.env, HALFKEY_SITE_FILE: broker.options.siteFile };
  const words = ["--import=tsx", "--input-type=module", "--eval", program];
  const ended = await promisify(execFile)(process.execPath, words, { env, timeout: 20_000 });
  expect(ended.stdout).toBe("alice\n");
  // A process that waited for the hanging call would log its time-out.
  expect(ended.stderr).not.toContain("halfkey:");
});
