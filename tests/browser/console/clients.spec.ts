// Making, editing and mending OpenID Connect clients.
import type { Page } from "@playwright/test";
import { RECIPES, type Recipe, fill } from "../../../admin-ui/src/site/recipes";
import { type Broker, expect } from "../harness";
import { makeClientInConsole } from "./client-steps";
import { ALLOW_LOOPBACK, test } from "./receiver";
import {
  MARKUP,
  button,
  confirm,
  enrol,
  expectFault,
  field,
  inspectBothWays,
  joinAs,
  link,
  newSite,
  open,
  shown,
} from "./support";

const ADDRESS = "https://wiki.example";
const CALLBACK = `${ADDRESS}/callback`;

function recipeThat(fits: (recipe: Recipe) => unknown): Recipe {
  const recipe = RECIPES.find(fits);
  if (!recipe) throw new Error(`No recipe fits ${fits.toString()}.`);
  return recipe;
}

const stored = (broker: Broker, site: string, id: string) =>
  broker.admin<Record<string, unknown>>("GET", `/v1/sites/${site}/clients/${id}`);

const register = (broker: Broker, site: string, fields: object = {}) =>
  broker.admin<{ id: string; issuer: string }>("POST", `/v1/sites/${site}/clients`, {
    name: "Wiki",
    redirect_uris: [CALLBACK],
    ...fields,
  });

/** Gives the dialog. */
async function startClient(page: Page, broker: Broker, site: string) {
  await open(page, broker, `/sites/${site}/clients`);
  await button(page, "New client").click();
  return page.getByRole("dialog");
}

/** Gives the new client's id. */
async function finishClient(page: Page): Promise<string> {
  const dialog = page.getByRole("dialog");
  await button(dialog, "Create client").click();
  const id = await shown(dialog, "Client ID");
  await button(dialog, "Done").click();
  return id;
}

test("every recipe preselects what its application needs, and gives its settings", async ({
  page,
  broker,
  receiver,
}) => {
  const { site } = await newSite(broker);
  const [address, audience] = [receiver.origin, "https://api.example/notes"];
  for (const recipe of RECIPES) {
    const application = { recipe: recipe.name, address: `${address}/`, ...(recipe.forApi && { audience }) };
    const { issuer, id, secret, settings } = await makeClientInConsole(page, broker, site, application);
    const client = await stored(broker, site, id);
    expect(client, recipe.name).toMatchObject({
      issuer,
      kind: recipe.kind,
      redirect_uris: [address + recipe.redirectPath],
      post_logout_redirect_uris: recipe.postLogoutPath === undefined ? [] : [address + recipe.postLogoutPath],
      require_pkce: recipe.kind === "public",
      refresh_grace_seconds: 30,
      placeholder_email: recipe.needsEmail === true,
      access_token_format: recipe.forApi ? "jwt" : "opaque",
      audiences: recipe.forApi ? [audience] : [],
    });
    expect(client.id_token_signed_response_alg).toBe(recipe.needsRs256 ? "RS256" : undefined);
    expect(secret === undefined).toBe(recipe.kind === "public");
    expect(settings).toBe(fill(recipe, { issuer, clientId: id, secret, address, audience }));
  }
});

test("placeholder addresses are preselected by the site's policy", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  for (const [email, forAnother, forDemanding] of [
    ["off", true, true],
    ["optional", false, true],
    ["required", false, false],
  ] as const) {
    await broker.admin("PATCH", `/v1/sites/${site}/policy`, { email });
    const dialog = await startClient(page, broker, site);
    const placeholders = field(dialog, "Placeholder e-mail addresses");
    await expect(placeholders).toBeChecked({ checked: forAnother });
    await field(dialog, "Application").selectOption(recipeThat(({ needsEmail }) => needsEmail).id);
    await expect(placeholders).toBeChecked({ checked: forDemanding });
    await button(dialog, "Cancel").click();
  }
});

test("another application is offered the choice of PKCE, unless it is public", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  const dialog = await startClient(page, broker, site);
  await expect(field(dialog, "Require PKCE")).not.toBeChecked();
  await expect(button(dialog, "Create client")).toBeInViewport();
  await inspectBothWays(page, "client-new");
  await field(dialog, "Name").fill("Wiki");
  await field(dialog, "Redirect URIs").fill(CALLBACK);
  await field(dialog, "Require PKCE").check();
  const tokens = { refresh_grace_seconds: 30, access_token_format: "opaque", id_token_signed_response_alg: "RS256" };
  const strict = { require_pkce: true, ...tokens };
  expect(await stored(broker, site, await finishClient(page))).toMatchObject(strict);

  await startClient(page, broker, site);
  await field(dialog, "Name").fill("Phone");
  await field(dialog, "Kind").selectOption("public");
  await expect(field(dialog, "Require PKCE")).toHaveCount(0);
  await field(dialog, "Redirect URIs").fill("myapp://callback");
  expect(await stored(broker, site, await finishClient(page))).toMatchObject({ ...strict, kind: "public" });
});

test("a URI follows the address until it is typed in, and a suggestion that the broker refuses is left out", async ({
  page,
  broker,
  receiver,
}) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  const recipe = recipeThat(({ backchannelPath, kind }) => backchannelPath && kind === "confidential");
  const dialog = await startClient(page, broker, site);
  const local = recipeThat(({ exampleAddress }) => exampleAddress === "http://127.0.0.1");
  await field(dialog, "Application").selectOption(local.id);
  await expect(field(dialog, "Redirect URIs")).toHaveValue(local.exampleAddress + local.redirectPath);
  await field(dialog, "Application").selectOption(recipe.id);
  await expect(field(dialog, "Redirect URIs")).toHaveValue("");
  await field(dialog, "Application's address").fill(`${receiver.origin}/wiki`);
  await expect(field(dialog, "Redirect URIs")).toHaveValue(`${receiver.origin}/wiki${recipe.redirectPath}`);
  await field(dialog, "Redirect URIs").fill(CALLBACK);
  await field(dialog, "Application's address").fill(receiver.origin);
  await dialog.getByText("More settings").click();
  await expect(field(dialog, "Back-channel logout URI")).toHaveValue(receiver.origin + (recipe.backchannelPath ?? ""));
  await inspectBothWays(page, "client-new-recipe");
  await button(dialog, "Create client").click();
  await expect(dialog).toContainText("is not told when a session ends");
  await inspectBothWays(page, "client-connect");
  const client = await stored(broker, site, await shown(dialog, "Client ID"));
  expect(client.redirect_uris).toEqual([CALLBACK]);
  expect(client).not.toHaveProperty("backchannel_logout_uri");
});

test.describe("where the operator allows loopback", () => {
  test.use({ environment: ALLOW_LOOPBACK });

  test("a recipe's back-channel logout URI is kept, and can be cleared", async ({ page, broker, receiver }) => {
    const { site } = await newSite(broker);
    const { name, backchannelPath = "" } = recipeThat((recipe) => recipe.backchannelPath);
    const address = receiver.origin;
    const { id } = await makeClientInConsole(page, broker, site, { recipe: name, address });
    expect(await stored(broker, site, id)).toHaveProperty("backchannel_logout_uri", address + backchannelPath);
    await link(page, name).click();
    await button(page, "Edit").click();
    await page.getByText("More settings").click();
    await field(page, "Back-channel logout URI").fill("");
    await button(page, "Save").click();
    await expect(page.getByText("Saved.")).toBeVisible();
    expect(await stored(broker, site, id)).not.toHaveProperty("backchannel_logout_uri");
  });
});

test("a fault under More settings is brought into view", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  const dialog = await startClient(page, broker, site);
  await field(dialog, "Name").fill("Wiki");
  await field(dialog, "Redirect URIs").fill(CALLBACK);
  const more = dialog.getByText("More settings");
  await more.click();
  await field(dialog, "Refresh grace, in seconds").fill("61");
  await field(dialog, "Back-channel logout URI").fill("/logout");
  await more.click();
  await button(dialog, "Create client").click();
  await expect(field(dialog, "Refresh grace, in seconds")).toBeFocused();
  await field(dialog, "Refresh grace, in seconds").fill("60");
  await more.click();
  await button(dialog, "Create client").click();
  await expectFault(field(dialog, "Back-channel logout URI"), /must/);
});

test("editing changes only what was touched", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  const unusual = {
    redirect_uris: [`${CALLBACK}?next=a,`, CALLBACK],
    post_logout_redirect_uris: [ADDRESS],
    require_pkce: false,
    placeholder_email: true,
    refresh_grace_seconds: 7,
    access_token_format: "jwt",
    audiences: ["https://api.example/b", "https://api.example/a"],
    id_token_signed_response_alg: "ES256",
  };
  const dialog = page.getByRole("dialog");
  for (const fields of [{}, { kind: "public" }, unusual]) {
    const { id } = await register(broker, site, fields);
    const before = await stored(broker, site, id);
    await open(page, broker, `/sites/${site}/clients/${id}`);
    await expect(page.getByText(id)).toBeVisible();
    await button(page, "Edit").click();
    await broker.admin("PATCH", `/v1/sites/${site}/clients/${id}`, { refresh_grace_seconds: 9 });
    await field(dialog, "Name").fill("Handbook");
    await button(dialog, "Save").click();
    await expect(page.getByRole("heading", { name: "Handbook" })).toBeVisible();
    expect(await stored(broker, site, id)).toEqual({ ...before, name: "Handbook", refresh_grace_seconds: 9 });
  }

  await button(page, "Edit").click();
  await field(dialog, "Placeholder e-mail addresses").uncheck();
  await dialog.getByText("More settings").click();
  await field(dialog, "ID token algorithm").selectOption("");
  await field(dialog, "After logout").fill("");
  await button(dialog, "Save").click();
  await expect(dialog).toBeHidden();
  const edited = await stored(broker, site, page.url().split("/").at(-1) ?? "");
  expect(edited).toMatchObject({
    placeholder_email: false,
    post_logout_redirect_uris: [],
    audiences: unusual.audiences,
  });
  expect(edited).not.toHaveProperty("id_token_signed_response_alg");
  await confirm(page, "Delete");
  await expect(page.getByRole("table", { name: "Clients" }).locator("tbody tr")).toHaveCount(2);
});

test("a client's settings can be copied later, and with the secret once that is replaced", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  const recipe = recipeThat(({ id }) => id === "oauth2-proxy");
  const label = `Settings for ${recipe.name}`;
  const { id, issuer } = await register(broker, site);
  await open(page, broker, `/sites/${site}/clients/${id}`);
  await field(page, "Application").selectOption(recipe.id);
  await expect(page.getByText("needs a redirect URI that ends in")).toContainText(recipe.redirectPath);

  await expect(page.getByText("each user needs a verified one")).toBeVisible();

  const address = `${ADDRESS}/docs`;
  await broker.admin("PATCH", `/v1/sites/${site}/clients/${id}`, { redirect_uris: [address + recipe.redirectPath] });
  await button(page, "Refresh").click();
  await expect(page.getByText("needs a redirect URI")).toBeHidden();
  expect(await shown(page, label)).toBe(fill(recipe, { issuer, clientId: id, address }));
  await expect(page.getByText("in place of CLIENT_SECRET")).toBeVisible();

  await button(page, "New secret").click();
  const dialog = page.getByRole("dialog");
  await button(dialog, "Replace secret").click();
  await field(dialog, "Application").selectOption(recipe.id);
  expect(await shown(dialog, label)).toContain(await shown(dialog, "Client secret"));
});

test("a viewer reads why requests failed, and a stranger's address stays text", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "viewer");
  const { id, issuer } = await register(broker, site);
  await open(page, broker, `/sites/${site}/clients`);
  await inspectBothWays(page, "clients");
  await link(page, "Wiki").click();
  const card = page.getByRole("region", { name: "Failed requests" });
  await expect(card).toContainText("No failed requests");

  async function fail(redirect_uri: string, rows: RegExp[]) {
    const query = new URLSearchParams({ client_id: id, redirect_uri, response_type: "code", scope: "openid" });
    await fetch(`${issuer}/authorize?${query.toString()}`, { redirect: "manual" });
    await expect(async () => {
      await button(card, "Refresh").click();
      await expect(card.locator("tbody tr")).toHaveText(rows, { timeout: 1000 });
    }).toPass({ timeout: 30_000 });
  }
  await fail(CALLBACK, [/PKCE.*Login.*invalid_request/]);
  await expect(card).not.toContainText("Anybody can send");
  const stranger = `https://stranger.example/${"long".repeat(20)}${MARKUP}`;
  await fail(stranger, [/Refused address/, /PKCE/]);
  await expect(card).toContainText(stranger);
  await expect(card).toContainText("Register only an address that you recognise");
  await expect(card.getByRole("link")).toHaveCount(0);
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Refresh", "Copy", "Copy"]);
  await inspectBothWays(page, "client-failures");
});

test("a signing key that is there for clients says so", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await register(broker, site, { id_token_signed_response_alg: "RS256" });
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/tenants/${tenant}/settings`);
  await expect(page.getByRole("row", { name: "RS256" })).toContainText("For the clients that ask for it");
  await expect(page.getByRole("row", { name: "ES256" })).not.toContainText("For the clients");
  await inspectBothWays(page, "signing-keys");
  await link(page, "Audit log").click();
  await expect(page.getByText("Signing key added for clients")).toBeVisible();
});

test("an account's page has the user name that applications see", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  const path = `/sites/${site}/accounts/${(await enrol(broker, site)).account}`;
  const { preferred_username } = await broker.admin<{ preferred_username: string }>("GET", `/v1${path}`);
  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, path);
  await expect(page.getByRole("region", { name: "Person" })).toContainText(`in applications${preferred_username}`);
});
