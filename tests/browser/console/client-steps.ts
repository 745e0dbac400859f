// An admin's steps to a new client.
import type { Page } from "@playwright/test";
import { type Broker, expect } from "../harness";
import { button, field, joinAs, open, shown } from "./support";

interface Application {
  /** Its name in the console's list. */
  recipe: string;
  address: string;
  /** The API's address, which a recipe for an API asks for. */
  audience?: string;
}

let admins = 0;

/**
 * Makes a client of the site with the id `site`, with nothing but what the console preselects, and gives what it then
 * shows. A public client has no secret. The page's browser is left signed in to the console as a new admin.
 */
export async function makeClientInConsole(page: Page, broker: Broker, site: string, application: Application) {
  const { recipe, address, audience } = application;
  const { tenant_id } = await broker.admin<{ tenant_id: string }>("GET", `/v1/sites/${site}`);
  await joinAs(page, broker, tenant_id, "admin", `admin${++admins}`);
  await open(page, broker, `/sites/${site}/clients`);
  await button(page, "New client").click();
  const dialog = page.getByRole("dialog");
  await field(dialog, "Application").selectOption({ label: recipe });
  await field(dialog, "Application's address").fill(address);
  if (audience) await field(dialog, "API addresses").fill(audience);
  await button(dialog, "Create client").click();
  const settings = await shown(dialog, `Settings for ${recipe}`);
  const hasSecret = await dialog.getByRole("figure", { name: "Client secret" }).isVisible();
  const made = {
    issuer: await shown(dialog, "Issuer"),
    id: await shown(dialog, "Client ID"),
    secret: hasSecret ? await shown(dialog, "Client secret") : undefined,
    settings,
  };
  await button(dialog, "Done").click();
  await expect(dialog).toBeHidden();
  return made;
}
