// A person with a passkey provider, several devices and two sites.
import type { BrowserContextOptions, Page } from "@playwright/test";
import type { Broker } from "../../harness";
import { WITH_PASSKEYS } from "../../harness/browsers";
import { clientOf } from "../client";
import { Shop } from "../shop";
import { test as base, button, expect, opened, press, pressLast } from "../steps";
import { Provider } from "./provider";

export const NEW = "I am new: create a passkey";
export const HAVE = "I have a passkey for localhost";

export interface Effort {
  clicks: number;
  touches: number;
  typed: number;
}

export class Person {
  /** The authenticator's options, and the provider once a device has needed it. */
  authenticator?: object;
  private opening?: Promise<Provider>;
  private readonly done = { clicks: 0, typed: new Set<string>() };

  constructor(
    private readonly open: (options?: object) => Promise<Provider>,
    private readonly newPage: (options?: BrowserContextOptions) => Promise<Page>,
  ) {}

  provider(): Promise<Provider> {
    return (this.opening ??= this.open(this.authenticator));
  }

  /** A browser that has never been used. */
  async device(options?: BrowserContextOptions): Promise<Page> {
    const page = await this.newPage(options);
    const context = page.context();
    await (await this.provider()).serve(context);
    await context.exposeFunction("did", (field?: string) => (field ? this.done.typed.add(field) : this.done.clicks++));
    await context.addInitScript(`addEventListener("pointerdown", () => did(), true);
      addEventListener("input", (event) => did(event.target.name || "unnamed"), true);`);
    return page;
  }

  /** What the browsers and the authenticator saw the person do during `journey`. */
  async effort(journey: () => Promise<unknown>): Promise<Effort> {
    const provider = await this.provider();
    const { touches } = provider;
    Object.assign(this.done, { clicks: 0, typed: new Set() });
    await journey();
    return { clicks: this.done.clicks, touches: provider.touches - touches, typed: this.done.typed.size };
  }
}

export const test = base.extend<{ person: Person; bank: Shop }>({
  launchOptions: [WITH_PASSKEYS, { scope: "worker" }],
  bank: async ({ broker }, use) => {
    const bank = new Shop(broker);
    await bank.open("Town Bank");
    await use(bank);
    bank.close();
  },
  person: async ({ browser, broker }, use) => {
    const faults: string[] = [];
    const newPage = async (options?: BrowserContextOptions) => {
      const context = await browser.newContext(options);
      context.on("weberror", (fault) => faults.push(fault.error().stack ?? fault.error().message));
      context.on(
        "console",
        (message) => /Content Security Policy|TypeError/.test(message.text()) && faults.push(message.text()),
      );
      return context.newPage();
    };
    await use(new Person((options) => Provider.open(browser, broker.made.login_url, options), newPage));
    for (const context of browser.contexts()) await context.close();
    expect(faults).toEqual([]);
  },
});

/** A site as a user meets it: by its pop-up, or by the hosted page. */
export interface Door {
  /** Presses the site's own button, and gives the login service's page. */
  start(device: Page, way: "Log in" | "Sign up"): Promise<Page>;
  /** Waits until the site has the user, and gives the account's id. */
  account(device: Page): Promise<string>;
}

export const popupOf = (shop: Shop): Door => ({
  async start(device, way) {
    await device.goto(shop.origin);
    return opened(device, way);
  },
  async account(device) {
    await expect(device.locator("output")).toHaveText(/^(current|renewed) /);
    return (await device.locator("output").innerText()).replace(/^\w+ /, "");
  },
});

export async function hostedOf(shop: Shop): Promise<Door> {
  await shop.admin("PATCH", "policy", { open_signup: true });
  const client = await clientOf(shop);
  return {
    async start(device, way) {
      await device.goto(shop.origin);
      const url = way === "Log in" ? client.login : client.login.replace("prompt=login", "prompt=create");
      await device.evaluate(
        (href) => document.body.append(Object.assign(document.createElement("a"), { href, text: "Go" })),
        url,
      );
      await device.getByRole("link", { name: "Go" }).click();
      return device;
    },
    account: (device) => client.subject(device),
  };
}

export const closed = (popup: Page) => expect.poll(() => popup.isClosed()).toBe(true);

/** A first sign-up, without a recovery code. */
export async function join(device: Page, shop: Shop): Promise<string> {
  const popup = await popupOf(shop).start(device, "Sign up");
  await press(popup, NEW);
  await pressLast(popup, "Not now");
  await closed(popup);
  return popupOf(shop).account(device);
}

/** A sign-up by somebody who has a passkey. */
export async function joinAgain(device: Page, shop: Shop): Promise<string> {
  const popup = await popupOf(shop).start(device, "Sign up");
  await button(popup, HAVE).or(button(popup, "Sign up with your passkey")).click();
  await closed(popup);
  return popupOf(shop).account(device);
}

export async function logIn(device: Page, shop: Shop): Promise<string> {
  await closed(await popupOf(shop).start(device, "Log in"));
  return popupOf(shop).account(device);
}

export const upToDate = (page: Page) => expect(page.getByText("The vault is up to date.")).toBeVisible();
export const ways = (page: Page) => page.getByRole("list", { name: "Ways in" }).getByRole("listitem");

export async function manage(device: Page, broker: Broker): Promise<void> {
  await device.goto(broker.made.login_url);
  await press(device, "Open with a passkey");
  await upToDate(device);
}

/** On the keyring page. */
export async function addPasskey(device: Page, name: string): Promise<void> {
  await press(device, "Add a passkey");
  await device.getByLabel("Name for the new passkey").fill(name);
  await press(device, "Create the passkey");
  await upToDate(device);
}

export async function removeWay(device: Page, name: string): Promise<void> {
  await press(device, `Remove ${name}`);
  await press(device, "Remove");
  await expect(device.getByText("It is removed")).toBeVisible();
  await upToDate(device);
}

/** On the screen that shows a new recovery code. */
export async function copyCode(page: Page): Promise<string> {
  const code = await page.locator('dt:text-is("Recovery code") + dd').innerText();
  await page.getByLabel("I have saved it").check();
  await pressLast(page, "Done");
  return code;
}

export async function otherWay(page: Page, name: string): Promise<void> {
  await page.getByText("Other ways").click();
  await press(page, name);
}

/** The keyring files that the device's browser keeps. */
export async function keptFiles(device: Page): Promise<string[]> {
  const state = JSON.stringify(await device.context().storageState({ indexedDB: true }));
  return [...state.matchAll(/"(\{\\n {2}\\"format.*?\\n\}\\n)"/g)].map(([text]) => JSON.parse(text) as string);
}
