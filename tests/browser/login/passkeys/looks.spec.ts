// A site's brand, and the reader's language.
import { readFile } from "node:fs/promises";
import { join as joinPath } from "node:path";
import { clientOf } from "../client";
import { button, expect, inspect, press } from "../steps";
import { NEW, join, manage, popupOf, test } from "./steps";

async function catalogue(language: string): Promise<(sentence: string) => string> {
  const path = joinPath(import.meta.dirname, `../../../../login-ui/src/words/${language}.json`);
  const words = JSON.parse(await readFile(path, "utf8")) as Record<string, string>;
  return (sentence) => words[sentence] ?? "missing";
}

test("a site's pages wear its brand beside its origin, and no other page does", async ({
  person,
  shop,
  bank,
  broker,
}) => {
  await shop.brand();
  const device = await person.device();
  const popup = await popupOf(shop).start(device, "Sign up");
  await expect(button(popup, NEW)).toHaveCSS("background-color", "rgb(154, 23, 80)");
  await expect(popup.locator("main img")).not.toHaveJSProperty("naturalWidth", 0);
  await expect(popup.getByText(shop.origin)).toBeVisible();
  await inspect(popup, "branded");
  await join(device, bank);
  await manage(device, broker);
  const lookAlike = await person.device();
  await lookAlike.goto(await shop.serve());
  const [warning] = await Promise.all([lookAlike.waitForEvent("popup"), press(lookAlike, "Log in")]);
  await expect(warning.getByText("may be an impostor")).toBeVisible();
  for (const page of [device, warning]) await expect(page.locator("main img, .branded")).toHaveCount(0);
});

for (const locale of ["de-AT", "es-MX", "fr-FR", "ja-JP"]) {
  test(`a browser in ${locale} signs up and manages its keyring in that language`, async ({ person, shop, broker }) => {
    const t = await catalogue(locale.slice(0, 2));
    const device = await person.device({ locale });
    const popup = await popupOf(shop).start(device, "Log in");
    await expect(popup.getByRole("alert")).not.toContainText("No passkey");
    await expect(popup.locator("html")).toHaveAttribute("lang", locale);
    await expect(popup.getByText(t("This translation was made by a machine."))).toBeVisible();
    await inspect(popup, `login-${locale}`);
    await press(popup, t(NEW));
    await popupOf(shop).account(device);
    await device.goto(broker.made.login_url);
    await press(device, t("Open with a passkey"));
    await expect(device.getByText(t("The vault is up to date."))).toBeVisible();
    await inspect(device, `manage-${locale}`);
  });
}

test("ui_locales comes before the browser's languages, and English after them", async ({ person, shop }) => {
  const client = await clientOf(shop);
  for (const [locale, asked, spoken] of [
    ["de-DE", "it fr-CA ja", "fr-CA"],
    ["de-DE", "it", "de-DE"],
    ["it-IT", "", "en"],
  ] as const) {
    const device = await person.device({ locale });
    await device.goto(`${client.login}&ui_locales=${asked}`);
    await expect(device.getByRole("button").first()).toBeVisible();
    await expect(device.locator("html")).toHaveAttribute("lang", spoken);
    await expect(device.getByRole("contentinfo")).toHaveCount(spoken === "en" ? 0 : 1);
  }
});
