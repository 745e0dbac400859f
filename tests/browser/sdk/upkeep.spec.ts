// What a running site must live through, on each example: the broker's absence, a new certificate, and a lost key.
import { setTimeout as sleep } from "node:timers/promises";
import { mergeTests } from "@playwright/test";
import { expect } from "../harness";
import { test as withMail } from "../harness/mail";
import { EXAMPLES } from "./examples";
import { type Site, test as withSite } from "./site";
import { Visitor, expectRemembered } from "./visitor";

const test = mergeTests(withSite, withMail);
const AWAY = { status: 503, body: { code: "overloaded" } };

/** The broker has just gone. */
async function expectClosed(visitor: Visitor): Promise<void> {
  await sleep(1100);
  const asked = [visitor.view(), visitor.send("/halfkey/session"), visitor.send("/")] as const;
  const [guarded, session, home] = await Promise.all(asked);
  expect(guarded).toBe(503);
  expect(session).toMatchObject(AWAY);
  expect(home.text).not.toContain(visitor.account);
}

async function failsClosed(site: Site, ada: Visitor): Promise<void> {
  const { broker } = site;
  const leaver = await Visitor.join(site);
  await expectRemembered(site, [ada]);
  broker.freeze();
  await expectClosed(ada);
  broker.thaw();

  await expectRemembered(site, [ada]);
  await broker.kill();
  await expectClosed(ada);
  expect(await ada.post("challenges")).toMatchObject(AWAY);
  expect((await leaver.post("logout")).status).toBe(503);
  expect(leaver.token).toBe("");
  await broker.restart();
  await expectRemembered(site, [ada]);
  await ada.logIn();
}

async function takesANewCertificate(site: Site, ada: Visitor): Promise<void> {
  const [old = ""] = await site.ids("certificates");
  await site.writeFile();
  await sleep(1100);
  expect(await ada.view()).toBe(200);
  await site.admin("DELETE", `certificates/${old}`);
  await ada.logIn();
  await expectRemembered(site, [ada]);
}

for (const example of EXAMPLES) {
  test.describe(example.name, () => {
    test.use({ example });

    test("a site lives through a broker's absence, a renewal and a lost key", async ({ site, mail }) => {
      const ada = await Visitor.join(site);
      await test.step("page views make no call", () => expectRemembered(site, [ada], 20));
      await test.step("it fails closed while the broker is frozen or dead", () => failsClosed(site, ada));
      await test.step("it takes a renewed site file without a restart", () => takesANewCertificate(site, ada));
      await test.step("its own form has a recovery link mailed", async () => {
        const email = "ada@example.com";
        await site.admin("PATCH", "policy", { email: "optional", recovery: "email" });
        await site.admin("PATCH", `accounts/${ada.account}`, { email, email_verified: true });
        const asked = await new Visitor(site).post("recoveries", { email });
        expect(asked.status).toBe(202);
        expect(asked.text).not.toContain("enrol");
        expect(await mail.find(email, /http\S+\/enrol#\S+/)).toContain(site.id);
      });
    });
  });
}
