// Each example in Chromium, and its length.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect } from "../harness";
import { create, logIn, opened, press, pressLast } from "../login/steps";
import { root } from "../relying/support";
import { EXAMPLES } from "./examples";
import { secretOf, test } from "./site";

const TAG = /<script [^>]*src=\\?"\/halfkey\/login\.js/;
const sees = (page: Page, text: string) => expect(page.locator("body")).toContainText(text, { useInnerText: true });

/** All the code in a folder, but for what is installed or built there, and for the Rust example's SDK. */
function linesOfCode(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/\/(\.[^/]*|node_modules|venv|__pycache__|rust\/halfkey)$|\.(json|txt|md)$/.test(path)) return [];
    if (entry.isDirectory()) return linesOfCode(path);
    return readFileSync(path, "utf8")
      .split("\n")
      .filter((line) => !/^\s*($|\/\/|# )/.test(line));
  });
}

for (const example of EXAMPLES) {
  test.describe(example.name, () => {
    test.use({ example });

    test("Halfkey adds at most ten lines and one tag", () => {
      const lines = linesOfCode(join(root, "examples", example.name));
      expect(lines.filter((line) => TAG.test(line))).toHaveLength(1);
      const added = lines.filter((line) => /halfkey/i.test(line.replace(TAG, "")));
      expect(added.length, added.join("\n")).toBeLessThanOrEqual(10);
      expect(lines.length).toBeLessThanOrEqual(example.lines);
      expect(lines.filter((line) => line.length > 120)).toEqual([]);
    });

    test("a page says so if the broker's script does not load", async ({ site, page }) => {
      await site.broker.kill();
      await page.goto(`${site.origin}/account`);
      await expect(page.locator("halfkey-error")).toHaveText("Login is unavailable just now. Try again later.");
    });

    test("a site that also has an https origin can be tried on localhost", async ({ site, page, context }) => {
      const origins = ["https://shop.example", site.origin];
      await site.broker.admin("PATCH", `/v1/sites/${site.id}`, { origins });
      const asHttps = () =>
        page.request.post(`${site.origin}/halfkey/logout`, { headers: { origin: origins[0] ?? "" } });
      await expect.poll(async () => (await asHttps()).status()).toBe(204);
      await page.goto(site.origin);
      const popup = await opened(page, "Sign up");
      await create(popup);
      await pressLast(popup, "Continue");
      await sees(page, "Logged in as");
      expect((await context.cookies()).map(({ name }) => name)).toEqual(["__Host-halfkey_session"]);
    });

    test("a user signs up, logs out and in, and has the key renewed at the guard", async ({ site, page, context }) => {
      // The first login then needs the relay to pass on a refusal, and the work that it asks for.
      await site.admin("PATCH", "policy", { work_after_failures: 0, work_bits: 4 });
      await page.goto(site.origin);
      await sees(page, "Not logged in");
      const popup = await opened(page, "Sign up");
      await create(popup);
      await pressLast(popup, "Continue");
      await sees(page, "Logged in as");
      const [account = "", ...others] = await site.ids("accounts");
      expect(others).toEqual([]);
      await sees(page, `Logged in as ${account}`);

      const cookie = (await context.cookies()).find(({ name }) => name === "halfkey_session");
      expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Lax", path: "/", expires: -1 });
      const token = cookie?.value ?? "";
      site.tokens.add(token);
      expect((await site.api("sessions/verify", { token })).body.account_id).toBe(account);
      expect(await page.evaluate(() => document.cookie)).toBe("");
      expect(await page.content()).not.toContain(secretOf(token));

      const logOut = async () => {
        await press(page, "Log out");
        await sees(page, "Not logged in");
        expect(await site.ids(`accounts/${account}/sessions`)).toEqual([]);
        expect(await context.cookies()).not.toContainEqual(expect.objectContaining({ name: "halfkey_session" }));
      };
      await logOut();

      const { generation } = await site.admin<{ generation: number }>("GET", `accounts/${account}`);
      await site.admin("POST", "rotations");
      const guarded = `${site.origin}/account?order=7`;
      expect((await page.goto(guarded))?.status()).toBe(401);
      await sees(page, "Log in to continue");
      await logIn(page);
      await sees(page, `Your account is ${account}`);
      await expect(page).toHaveURL(guarded);
      const next = generation + 1;
      expect(await site.admin("GET", `accounts/${account}`)).toMatchObject({ generation, issued_generation: next });

      // This login proves the renewed key, so the reload did not cost the keyring it.
      await page.goto(site.origin);
      await logOut();
      await logIn(page);
      await sees(page, `Logged in as ${account}`);
      expect(await site.admin("GET", `accounts/${account}`)).toMatchObject({ generation: next });
    });
  });
}
