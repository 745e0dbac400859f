// An SDK that remembers a session refuses it two seconds after its end, whatever the reason and wherever it happened.
import { setTimeout as sleep } from "node:timers/promises";
import { type Broker, expect } from "../harness";
import { Clock } from "../harness/clock";
import { EXAMPLES, EXPRESS, FLASK, RUST } from "./examples";
import { type Site, test as base } from "./site";
import { Visitor, expectRemembered } from "./visitor";

const test = base.extend<{ clock: Clock }>({
  clock: ({}, use, info) => use(new Clock(info.outputPath("clock"))),
  environment: ({ clock }, use) => use(clock.environment),
});
const PROMISE_MS = 2000;

/** Ends a remembered session by `end`. A site whose certificate is revoked can only say 503. */
async function expectEnded(visitor: Visitor, end: () => unknown, status = 401): Promise<void> {
  await end();
  const due = performance.now() + PROMISE_MS;
  // Views in between give an SDK the chance to remember a late node's answer.
  const browsing = (async () => {
    while (performance.now() < due) await Promise.all([visitor.view(), sleep(100)]);
  })();
  await sleep(PROMISE_MS);
  expect(await visitor.view()).not.toBe(200);
  await browsing;
  await expect.poll(() => visitor.view()).toBe(status);
}

type Ending = (site: Site, visitor: Visitor, node: Broker) => Promise<unknown>;

const ENDINGS: Record<string, Ending> = {
  "revoked by its token": (site, { token }, node) => site.api("sessions/revoke", { token }, node),
  "ended by its id": async (site, { account }, node) => {
    const [session = ""] = await site.ids(`accounts/${account}/sessions`);
    await site.admin("DELETE", `accounts/${account}/sessions/${session}`, undefined, node);
  },
  "ended with all its account's": (site, { account }, node) =>
    site.admin("DELETE", `accounts/${account}/sessions`, undefined, node),
  "account disabled": (site, { account }, node) =>
    site.admin("PATCH", `accounts/${account}`, { status: "disabled" }, node),
  "account deleted": (site, { account }, node) => site.admin("DELETE", `accounts/${account}`, undefined, node),
  "account given an expiry in the past": (site, { account }, node) =>
    site.admin("PATCH", `accounts/${account}`, { expires_at: "2020-01-01T00:00:00Z" }, node),
  "account enrolled again": async (site, visitor, node) =>
    site.api("enrolments", { ...(await visitor.enrolment()).fields, account_id: visitor.account }, node),
};

/** Each ending has an account of its own, so that they can share their two seconds. */
async function endEach(site: Site, nodes: Record<string, Broker>): Promise<void> {
  const bystander = await Visitor.join(site);
  const cases = [];
  for (const [where, node] of Object.entries(nodes)) {
    for (const [reason, end] of Object.entries(ENDINGS)) {
      const visitor = await Visitor.join(site);
      cases.push({ title: `${reason}, on ${where}`, visitor, end: () => end(site, visitor, node) });
    }
  }
  for (const { visitor } of cases) await visitor.view();
  await expectRemembered(site, [bystander, ...cases.map(({ visitor }) => visitor)]);
  await Promise.all(cases.map(({ title, visitor, end }) => test.step(title, () => expectEnded(visitor, end))));
  expect(await bystander.view()).toBe(200);
}

for (const example of EXAMPLES) {
  test.describe(example.name, () => {
    test.use({ example, mayReenrol: true });

    test("a change to an account ends its remembered session, from any node", async ({ site, broker }) => {
      await endEach(site, { "the site's node": broker, "another node": await broker.secondNode() });
    });
  });
}

// The frameworks of one language share what these test.
for (const example of [EXPRESS, FLASK, RUST]) {
  test.describe(example.name, () => {
    test.use({ example });

    test("time, a new key and a revoked certificate end remembered sessions", async ({ site, broker, clock }) => {
      const other = await broker.secondNode();
      const ada = await Visitor.join(site);
      const ends = (reason: string, end: () => unknown, prepare?: () => Promise<unknown>, status?: number) =>
        test.step(reason, async () => {
          await ada.logIn();
          await expectRemembered(site, [ada]);
          if (prepare) {
            // This brings the expiry forward, which the SDK must hear of before it remembers the session anew.
            await prepare();
            await sleep(PROMISE_MS);
            await expectRemembered(site, [ada]);
          }
          await expectEnded(ada, end, status);
        });
      const replaceKey = (grace_seconds: number) => site.admin("POST", "session-keys", { grace_seconds }, other);
      const expire = (at: string | null) => site.admin("PATCH", `accounts/${ada.account}`, { expires_at: at }, other);

      await ends("the session key is replaced", () => replaceKey(0));
      await ends(
        "the account's expiry comes",
        () => clock.travel(120),
        () => expire(new Date(Date.now() + 120_000).toISOString()),
      );
      await expire(null);
      await ends(
        "the grace of a replaced session key ends",
        () => clock.travel(241),
        () => replaceKey(120),
      );
      await site.admin("PATCH", "policy", { session_lifetime_seconds: 120 });
      await ends("the session's lifetime is over", () => clock.travel(362));
      const [certificate = ""] = await site.ids("certificates");
      const revoke = () => site.admin("DELETE", `certificates/${certificate}`, undefined, other);
      await ends("the site's certificate is revoked", revoke, undefined, 503);
    });
  });
}
