import type { Page } from "@playwright/test";
import { expect, expectAccessible } from "../harness";
import { PASSWORD, button, field, joinAs, link, newSite, open, test } from "./support";

/** A word mark on a clear ground, from the browser's own encoders. */
async function wordMark(page: Page, mimeType: string) {
  const url = await page.evaluate((type) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1200, height: 300 });
    const pen = canvas.getContext("2d");
    if (!pen) throw new Error("There is no canvas.");
    pen.fillStyle = "#d9480f";
    pen.arc(150, 150, 140, 0, 7);
    pen.fill();
    pen.font = "bold 240px serif";
    pen.fillText("Corner", 330, 230);
    return canvas.toDataURL(type);
  }, mimeType);
  expect(url).toContain(`data:${mimeType};`);
  return { name: "logo", mimeType, buffer: Buffer.from(url.split(",")[1] ?? "", "base64") };
}

test("a site's colour and logo are previewed, checked, saved and removed", async ({ page, broker }, info) => {
  const { tenant, site } = await newSite(broker);
  const descriptor = async () => (await fetch(`${broker.made.login_url}/v1/sites/${site}/descriptor`)).text();
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}/settings`);
  const preview = page.getByRole("img", { name: "Preview of the login page" });
  const [logo, save] = [preview.locator("img"), button(page, "Save look")];

  await field(page, "Pick a colour").fill("#777777");
  await expect(page.getByText("is 4.47:1, and must be at least 4.5:1")).toBeVisible();
  await expect(save).toBeDisabled();
  await field(page, "Logo").setInputFiles({ name: "a.svg", mimeType: "image/svg+xml", buffer: Buffer.from("<svg/>") });
  await expect(page.getByRole("alert")).toContainText("Export an SVG as PNG");
  await page.screenshot({ path: info.outputPath("refused.png"), fullPage: true });
  await field(page, "Colour").fill("#A2400F");
  await expect(preview.locator("span")).toHaveCSS("background-color", "rgb(162, 64, 15)");

  for (const type of ["image/jpeg", "image/png"]) {
    await field(page, "Logo").setInputFiles(await wordMark(page, type));
    await expect(logo).toHaveJSProperty("naturalWidth", 1200);
    await save.click();
    await expect(logo).toHaveJSProperty("naturalWidth", 320);
  }
  expect(await descriptor()).toMatch(/"colour":"#a2400f".*"logo_url":/);
  for (const [colorScheme, width] of [["dark", 360], ["light", 1280]] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expectAccessible(page);
    await page.screenshot({ path: info.outputPath(`${colorScheme}.png`), fullPage: true });
  }

  await button(page, "Remove logo").click();
  await field(page, "Colour").fill("");
  await expect(logo).toHaveCount(0);
  await save.click();
  await expect.poll(descriptor).not.toMatch(/colour|logo_url/);
  await link(page, "Audit").click();
  await expect(page.getByRole("row").filter({ hasText: "Logo changed" })).toHaveCount(3);
});

test("a large logo goes up again after the member has confirmed who they are", async ({ page, timed }) => {
  const { broker, travel } = timed;
  const { tenant, site } = await newSite(broker);
  const { codes } = await joinAs(page, broker, tenant);
  travel(600);
  await open(page, broker, `/sites/${site}/settings`);
  const file = await wordMark(page, "image/png");
  await field(page, "Logo").setInputFiles({ ...file, buffer: Buffer.concat([file.buffer], 9 << 20) });
  await expect(page.locator(".login-preview img")).toBeVisible();
  await button(page, "Save look").click();
  const dialog = page.getByRole("dialog");
  await field(dialog, "Password").fill(PASSWORD);
  await field(dialog, "Code").fill(codes[0] ?? "");
  await field(dialog, "Code").press("Enter");
  await expect(page.locator(".login-preview img")).toHaveJSProperty("naturalWidth", 320);
});
