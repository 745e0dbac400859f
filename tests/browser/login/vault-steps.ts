// What a user does with a vault.
import type { Page } from "@playwright/test";
import type { Broker } from "../harness";
import type { Shop } from "./shop";
import {
  PASSPHRASE,
  test as base,
  button,
  cli,
  expect,
  fill,
  opened,
  press,
  secondAccount,
  signUp,
  unlock,
} from "./steps";

export interface Known {
  number: string;
  code: string;
  pin: string;
  phrase: string;
  passphrase: string;
}

export const FIRST = { pin: "804219573", phrase: "Otters swim by night", passphrase: PASSPHRASE };
export const VAULT_ROUTES = "**/v1/vault/*";

/** `other` is a second device's browser. */
export const test = base.extend<{ other: Page }>({
  other: async ({ browser }, use) => {
    const context = await browser.newContext();
    const faults: Error[] = [];
    context.on("weberror", (fault) => faults.push(fault.error()));
    await use(await context.newPage());
    await context.close();
    expect(faults).toEqual([]);
  },
});

export const alert = (page: Page) => page.getByRole("alert");
export const value = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`);

export async function openKeyring(page: Page, broker: Broker, passphrase = PASSPHRASE): Promise<void> {
  await page.goto(broker.made.login_url);
  await unlock(page, passphrase);
}

export const upToDate = (page: Page) => expect(page.getByText("The vault is up to date.")).toBeVisible();

export async function wipe(page: Page, broker: Broker): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin: broker.made.login_url, storageTypes: "all" });
  await page.goto(broker.made.login_url);
  await expect(button(page, "Create keyring")).toBeVisible();
}

export async function chooseSecrets(page: Page, { pin, phrase, passphrase } = FIRST): Promise<void> {
  for (const label of ["PIN", "Repeat the PIN"]) await fill(page, label, pin);
  for (const label of ["Long phrase", "Repeat the long phrase"]) await fill(page, label, phrase);
  await fill(page, "Present passphrase", passphrase);
}

export async function answer(page: Page, answers: string[]): Promise<void> {
  await page.getByLabel("five questions").check();
  for (const [index, text] of answers.entries()) await page.getByLabel(/\?$/).nth(index).fill(text);
}

export async function copySheet(page: Page): Promise<Pick<Known, "number" | "code">> {
  await expect(button(page, "Print")).toBeVisible();
  const number = await value(page, "Vault number").innerText();
  const [code = ""] = await value(page, "Recovery code").allInnerTexts();
  await page.getByLabel("I have printed it").check();
  await press(page, "Done");
  await upToDate(page);
  return { number, code };
}

/** On the keyring page, unlocked. */
export async function createVault(page: Page): Promise<Known> {
  await press(page, "Create a vault");
  await chooseSecrets(page);
  await press(page, "Create the vault");
  return { ...FIRST, ...(await copySheet(page)) };
}

/** Gives the positions that are asked for. */
export async function lookUp(page: Page, { number, pin }: Known): Promise<number[]> {
  await fill(page, "Vault number", number);
  await fill(page, "PIN", pin);
  await press(page, "Next");
  await expect(page.getByRole("combobox")).toHaveCount(3);
  return (await page.getByText(/^Character \d+$/).allInnerTexts()).map((text) => Number(text.split(" ")[1]));
}

export async function pick(page: Page, positions: number[], phrase: string): Promise<void> {
  const symbols = phrase.toUpperCase().replaceAll(" ", "");
  for (const position of positions) {
    await page.getByLabel(`Character ${position}`, { exact: true }).selectOption(symbols.charAt(position - 1));
  }
  await press(page, "Fetch");
}

/** From the form that asks for the number. */
export async function finishFetch(page: Page, known: Known): Promise<void> {
  await pick(page, await lookUp(page, known), known.phrase);
  await fill(page, "Passphrase", known.passphrase);
  await press(page, "Open");
}

export async function fetchVault(page: Page, known: Known, { borrowed = false } = {}): Promise<void> {
  await press(page, "Fetch from a vault");
  await page.getByLabel("borrowed computer").setChecked(borrowed);
  await finishFetch(page, known);
}

export async function recover(page: Page, number: string, by: string | string[]): Promise<void> {
  await fill(page, "Vault number", number);
  if (typeof by === "string") await fill(page, "Recovery code", by);
  else await answer(page, by);
  await press(page, "Recover");
}

export async function toRecovery(page: Page): Promise<void> {
  await press(page, "Fetch from a vault");
  await press(page, "Forgot your PIN, phrase or passphrase?");
}

export async function recovered(page: Page): Promise<string[]> {
  await page.getByText("Show my secrets").click();
  return page.getByRole("definition").allInnerTexts();
}

async function useSlot(popup: Page, slot?: number): Promise<void> {
  if (slot) await fill(popup, "Slot number", String(slot));
}

/** Gives the pop-up, with the sign-up under way. `as` is a blank keyring's slot, or says that the site has an account already. */
export async function enrolAt(page: Page, shop: Shop, user: string, as?: number | "second"): Promise<Page> {
  await page.goto(`${shop.origin}/?user=${user}`);
  const popup = await opened(page, "Sign up");
  await unlock(popup);
  if (as === "second") await secondAccount(popup, user);
  else if (as) {
    await useSlot(popup, as);
    await popup.getByLabel("I use this slot").check();
    await signUp(popup, user);
  }
  return popup;
}

/** Gives the pop-up, once the site has its result. */
export async function logInAt(page: Page, shop: Shop, slot?: number, user = "ada"): Promise<Page> {
  await page.goto(shop.origin);
  const popup = await opened(page, "Log in");
  await unlock(popup);
  if (slot) {
    await fill(popup, "User name", user);
    await useSlot(popup, slot);
    await press(popup, "Log in");
  }
  await expect(page.locator("output")).toContainText(/current|renewed/);
  return popup;
}

/** Runs `halfkey keyring` as a user who knows these. */
export function cliKnowing(broker: Broker, file: string, known: Partial<Known>, words: string) {
  const given = words.split(" ").map((word) => (word === "URL" ? broker.made.login_url : word));
  return cli(broker, file, given, known.passphrase, {
    HALFKEY_VAULT_NUMBER: known.number,
    HALFKEY_VAULT_PIN: known.pin,
    HALFKEY_VAULT_PHRASE: known.phrase,
    HALFKEY_RECOVERY_CODE: known.code,
  });
}
