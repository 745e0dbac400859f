// The relay's rules, on each example. A `Visitor` also fails on any reply that shows a script a session token.
import { random } from "@halfkey/shared-ui/bytes";
import { expect } from "../harness";
import { EXAMPLES, type Example } from "./examples";
import { type Site, test } from "./site";
import { Visitor, expectRemembered } from "./visitor";

const refusal = (status: number, code: string) => ({ status, body: { code } });

async function challengesBelongToOneBrowser(site: Site): Promise<void> {
  const [ada, stranger] = [await Visitor.join(site), await Visitor.join(site)];
  const planted = await stranger.prove();
  await ada.prove();
  for (const victim of [ada, new Visitor(site)]) {
    expect(await victim.post("logins", planted)).toMatchObject(refusal(400, "challenge_invalid"));
  }
  expect(await ada.view()).toBe(200);
  // So it was a good login, and never reached the broker.
  expect((await stranger.post("logins", planted)).status).toBe(200);

  const tabs = [await ada.prove(), await ada.prove()];
  for (const login of tabs) expect((await ada.post("logins", login)).status).toBe(200);
  expect(await ada.view()).toBe(200);
  // Each login ended the session whose cookie it replaced.
  await expect.poll(() => site.ids(`accounts/${ada.account}/sessions`)).toHaveLength(1);
}

async function browsersChooseNothing(site: Site, { knowsAddress }: Example): Promise<void> {
  const [ada, stranger] = [await Visitor.join(site), new Visitor(site)];
  await stranger.enrol({ account_id: ada.account });
  expect(stranger.account).not.toBe(ada.account);
  await ada.logIn();

  const chosen = { account_id: ada.account, session_data: "admin", session_lifetime_seconds: 60, assertion: true };
  const { body } = await stranger.logIn(chosen);
  expect(Object.keys(body).sort()).toEqual(["account_id", "device", "key_state", "site_proof"]);
  const { body: session } = await site.api("sessions/verify", { token: stranger.token });
  expect(session).toEqual({ account_id: stranger.account, expires_at: expect.any(String) });
  expect(Date.parse(session.expires_at as string)).toBeGreaterThan(Date.now() + 7 * 3600_000);

  await site.admin("PATCH", "policy", { bind_sessions: true });
  const claim = { client_address: "203.0.113.7" };
  const headers = { "x-forwarded-for": claim.client_address, "x-real-ip": claim.client_address };
  const { status } = await stranger.post("logins", { ...(await stranger.prove()), ...claim }, headers);
  // The broker refuses a login that has no address.
  expect(status).toBe(knowsAddress ? 200 : 400);
  if (knowsAddress) {
    expect((await site.api("sessions/verify", { token: stranger.token, ...claim })).status).toBe(401);
    expect(await stranger.view()).toBe(200);
  }
  await site.admin("PATCH", "policy", { bind_sessions: false });
}

async function badRequestsAreRefused(site: Site): Promise<void> {
  const ada = await Visitor.join(site);
  const json = { "content-type": "application/json" };
  for (const route of ["enrolments", "challenges", "logins", "logout", "recoveries"]) {
    for (const origin of ["https://elsewhere.example", `${site.origin}0`, "null", undefined]) {
      const request = { method: "POST", headers: { ...json, ...(origin && { origin }) }, body: "{}" };
      expect(await ada.send(`/halfkey/${route}`, request), route).toMatchObject(refusal(403, "forbidden"));
    }
  }
  await ada.send("/halfkey/logout");
  expect(await ada.view()).toBe(200);

  const post = { method: "POST", headers: { ...json, origin: site.origin }, duplex: "half" };
  // In a field that the relay drops, so that the refusal is not the broker's.
  const large = JSON.stringify({ padding: "A".repeat(64 * 1024) });
  expect(await ada.send("/halfkey/enrolments", { ...post, body: large })).toMatchObject(refusal(413, "too_large"));
  const chunked = await ada.send("/halfkey/enrolments", { ...post, body: new Blob([large]).stream() });
  expect(chunked).toMatchObject(refusal(413, "too_large"));
  for (const body of ["[]", "null", "{"]) {
    expect(await ada.send("/halfkey/logins", { ...post, body }), body).toMatchObject(refusal(400, "invalid_request"));
  }
}

async function theGuardWantsASession(site: Site): Promise<void> {
  const [ada, stranger] = [await Visitor.join(site), new Visitor(site)];
  const session = await ada.send("/halfkey/session");
  expect(session.body).toEqual({ account_id: ada.account });
  expect(session.headers.get("cache-control")).toBe("no-store");
  const altered = ada.token.replace(/exp=\d/, "exp=9");
  for (const token of [undefined, "", "nonsense", altered, "x".repeat(3000)]) {
    if (token !== undefined) stranger.cookies.set("halfkey_session", token);
    expect(await stranger.send("/account"), token).toMatchObject(refusal(401, "session_invalid"));
    expect((await stranger.send("/halfkey/session")).body).toEqual({ account_id: null });
  }

  // A logout holds at once at the site that made it, even for a copy of the cookie.
  await expectRemembered(site, [ada]);
  stranger.cookies.set("halfkey_session", ada.token);
  const headers = { origin: site.origin, accept: "text/html", "content-type": "application/x-www-form-urlencoded" };
  const form = await ada.send("/halfkey/logout", { method: "POST", headers, body: "" });
  expect([form.status, form.headers.get("location"), ada.token]).toEqual([303, "/", ""]);
  expect((await stranger.send("/account")).status).toBe(401);
}

async function httpsGetsHostCookies(site: Site): Promise<void> {
  const ada = new Visitor(site);
  ada.origin = "https://shop.example";
  await site.broker.admin("PATCH", `/v1/sites/${site.id}`, { origins: [site.origin, ada.origin] });
  await expect.poll(async () => (await ada.post("challenges")).status).not.toBe(403);
  await ada.enrol();
  const cookies = (await ada.logIn()).headers.getSetCookie();
  expect(cookies.find((line) => line.startsWith("__Host-halfkey_session=kid="))).toMatch(/; Secure/i);
  expect(await ada.view()).toBe(200);
  // A sibling host could set this one, and a proxy makes every request's Host look local.
  const planted = new Visitor(site);
  planted.cookies.set("halfkey_session", ada.cookies.get("__Host-halfkey_session") ?? "");
  expect(await planted.view()).toBe(401);
}

async function refusalsPass(site: Site): Promise<void> {
  const ada = await Visitor.join(site);
  const { device } = (await ada.logIn()).body;
  await site.admin("PATCH", "policy", { wait_after_failures: 1 });
  expect(await ada.post("logins", await ada.prove(random(16)))).toMatchObject(refusal(401, "login_failed"));
  const wait = await ada.post("logins", await ada.prove());
  expect(wait).toMatchObject(refusal(429, "throttled"));
  expect(wait.headers.get("retry-after")).toMatch(/^[1-9]\d*$/);
  await ada.logIn({ device });
}

for (const example of EXAMPLES) {
  test.describe(example.name, () => {
    test.use({ example, mayReenrol: true });

    // One site serves all the steps, since starting it takes longer than they do.
    test("the relay keeps its rules", async ({ site }) => {
      await test.step("a challenge serves only its browser, in any tab", () => challengesBelongToOneBrowser(site));
      await test.step("a browser chooses no account, address or session", () => browsersChooseNothing(site, example));
      await test.step("a foreign origin and a bad body are refused", () => badRequestsAreRefused(site));
      await test.step("the guard wants a live session", () => theGuardWantsASession(site));
      await test.step("an https origin gets cookies that only its host can set", () => httpsGetsHostCookies(site));
      await test.step("refusals pass with Retry-After, and a known device skips the wait", () => refusalsPass(site));
    });
  });
}
