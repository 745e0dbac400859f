// The demo's shop, which logs users in the REST way. The examples that use an SDK are tested in ../sdk/.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { APIRequestContext, Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { binary, expect, expectAccessible, freePorts } from "../harness";
import { button, popUp, signUp, test, unlock } from "./support";

/** A relay passes on nothing that a browser should not choose. */
async function expectCarefulRelay(stranger: APIRequestContext, origin: string): Promise<void> {
  const post = async (route: string, data: object, from = origin) => {
    const reply = await stranger.post(`${origin}/halfkey/${route}`, { data, headers: { origin: from } });
    return (await reply.json()) as { code?: string; detail?: string; challenge?: string };
  };
  const zeros = (bytes: number) => Buffer.alloc(bytes).toString("base64url");
  const login = { handle: zeros(32), origin, nonce: zeros(16), delivery: zeros(256), proof: zeros(16) };
  expect((await post("challenges", {}, "http://localhost")).code).toBe("forbidden");
  const [earlier, latest] = [await post("challenges", {}), await post("challenges", {})];
  expect((await post("logins", { ...login, challenge: earlier.challenge })).code).toBe("challenge_invalid");
  // The broker would refuse these two fields, if they reached it.
  const chosen = { account_id: "none", client_address: "none" };
  expect((await post("logins", { ...login, ...chosen, challenge: latest.challenge })).code).toBe("login_failed");
  expect((await post("enrolments", { ...login, ...chosen })).detail).toMatch(/^delivery: /);
}

async function joinConsole(page: Page, link: string): Promise<void> {
  const preview = page.waitForResponse("**/invitation-previews");
  await page.goto(link);
  const { totp_secret: secret } = (await (await preview).json()) as { totp_secret: string };
  for (const label of ["New password", "Repeat the password"]) await page.getByLabel(label).fill("four random words here");
  await page.getByLabel("Code", { exact: true }).fill(new TOTP({ secret }).generate());
  await button(page, "Join").click();
  await expect(page.getByRole("heading", { name: "Save your recovery codes" })).toBeVisible();
}

test("in the demo a newcomer signs up, rotates the key and sees it renewed", async ({ launch, page, request }, info) => {
  const [folder, port] = [await mkdtemp(join(tmpdir(), "halfkey-")), await freePorts(4)];
  try {
    const printed = await launch([binary, "demo", "--dir", join(folder, "demo"), "--port", String(port)], "Press Ctrl-C to stop.");
    const origin = `http://localhost:${port + 3}`;
    expect(printed).toContain(`Sample shop     ${origin}`);
    const logInAgain = async () => {
      await button(page, "Log out").click();
      await unlock(await popUp(page, "Log in"));
    };

    await page.goto(/Sample bakery +(http\S+)/.exec(printed)?.[1] ?? "");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Sample bakery");
    await expectAccessible(page);
    await page.screenshot({ path: info.outputPath("bakery.png") });
    await expectCarefulRelay(request, new URL(page.url()).origin);
    await page.getByRole("link", { name: "Sample shop" }).click();
    await expect(page).toHaveURL(origin);
    await expect(page.getByRole("heading", { name: "You are not logged in" })).toBeVisible();
    await page.screenshot({ path: info.outputPath("shop.png") });
    const popup = await popUp(page, "Sign up");
    await signUp(popup);
    await expect(page.getByRole("status")).toHaveText("Your key is current.");
    await popup.getByLabel("E-mail address").fill("you@example.com");
    await button(popup, "Send a code").click();
    const [inbox] = await Promise.all([page.context().waitForEvent("page"), page.getByRole("link", { name: "inbox" }).click()]);
    const code = async () => /(?<![\w-])\d{8}(?![\w-])/.exec(await inbox.reload().then(() => inbox.innerText("main")))?.[0];
    await expect.poll(code).toBeDefined();
    await popup.getByLabel("Code").fill((await code()) ?? "");
    await Promise.all([popup.waitForEvent("close"), popup.getByLabel("Code").press("Enter").catch(() => undefined)]);
    await page.getByRole("link", { name: "Manage your account" }).click();
    await unlock(page);
    await expect(page.getByText("you@example.com")).toBeVisible();
    await page.getByRole("link", { name: "Go to Sample shop" }).click();
    await expectCarefulRelay(request, origin);

    const joining = await page.context().newPage();
    await joinConsole(joining, /Console +(\S+)/.exec(printed)?.[1] ?? "");
    await joining.close();
    const [admin] = await Promise.all([page.context().waitForEvent("page"), page.getByRole("link", { name: "the console" }).click()]);
    await button(admin, "Rotate now").click();
    await button(admin, "Rotate").click();
    await expect(admin.getByText("Generation 3 is now current.")).toBeVisible();
    await admin.screenshot({ path: info.outputPath("console.png") });
    await admin.close();

    await logInAgain();
    await expect(page.getByRole("status")).toContainText("Your key was renewed");
    await expectAccessible(page);
    await page.setViewportSize({ width: 360, height: 740 });
    await page.screenshot({ path: info.outputPath("renewed.png"), fullPage: true });
    await logInAgain();
    await expect(page.getByRole("status")).toHaveText("Your key is current.");
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});
