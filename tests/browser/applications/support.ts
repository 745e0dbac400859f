// Runs somebody else's application from the settings that the console shows for it.
import { randomBytes } from "node:crypto";
import { appendFile, chmod, cp, mkdtemp, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Page } from "@playwright/test";
import { RECIPES, fill } from "../../../admin-ui/src/site/recipes";
import { makeClientInConsole } from "../console/client-steps";
import { expect, freePorts, run } from "../harness";
import { test as base, button, createSite, installed, onlyAccount, signUp } from "../relying/support";

export interface Application {
  /** The port after it is free too, and so is the next. */
  port: number;
  address: string;
  client: { issuer: string; id: string; settings: string };
  /** Adds to a file in the application's folder, which starts as a copy of programs/. */
  append(file: string, text: string): Promise<void>;
  /** Runs a command in that folder to its end, with the application's programs on the path. */
  run(command: string, environment?: NodeJS.ProcessEnv): ReturnType<typeof shell>;
  /** The same for a server, until it prints `ready`. */
  start(command: string, ready: string, environment?: NodeJS.ProcessEnv): Promise<void>;
  /** On the broker's login page, makes a keyring and a nameless account. Gives what an application may call that. */
  signUp(): Promise<{ id: string; username: string; email: string }>;
  /** How many sessions the account has at the broker. */
  sessions: () => Promise<number>;
  /** Ends them as an admin would. */
  endSessions(): Promise<unknown>;
}

const shell = (command: string, cwd: string, env: NodeJS.ProcessEnv) => run("sh", ["-ec", command], { cwd, env });

/** A test's title starts with its recipe's id and a colon. */
export const test = base.extend<{ folder: string; app: Application }>({
  https: true,
  // The applications are told to trust the broker's CA. Chromium has no setting for one more CA.
  ignoreHTTPSErrors: true,
  environment: { HALFKEY_OUTBOUND__ALLOW: '["127.0.0.0/8"]' },
  folder: [
    async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), "halfkey-application-"));
      await cp(join(import.meta.dirname, "programs"), folder, { recursive: true });
      await symlink(installed("target/applications/npm/node_modules"), join(folder, "node_modules"));
      await use(folder);
      await rm(folder, { recursive: true, force: true });
    },
    // So that it is made first, and removed only when the application has stopped.
    { auto: true },
  ],
  app: async ({ broker, folder, launch, page }, use, { title }) => {
    const recipe = RECIPES.find(({ id }) => title.startsWith(`${id}:`));
    if (!recipe) throw new Error(`No recipe has the id that starts this title: ${title}`);
    const port = await freePorts();
    // To a browser this is another site than the broker at localhost, so the rules for cookies apply in full.
    const address = `http://127.0.0.1:${port}`;
    // With ES256, a recipe that needs RS256 and does not say so fails.
    const site = await createSite(broker, address, { signing_algorithm: "ES256" });
    await broker.admin("PATCH", `${site}/policy`, { open_signup: true });
    const asked = {
      recipe: recipe.name,
      // A program on the user's computer is registered with no port.
      address: recipe.exampleAddress.startsWith("http:") ? recipe.exampleAddress : address,
      audience: recipe.forApi ? `${address}/${recipe.id === "mcp-sdk" ? "mcp" : "api"}` : undefined,
    };
    const client = await makeClientInConsole(page, broker, basename(site), asked);
    const written = fill(recipe, { ...asked, ...client, clientId: client.id });
    expect(client.settings, "The binary's console must have today's recipe").toBe(written);

    const ca = join(folder, "ca.pem");
    await cp(broker.made.ca_file, ca);
    await chmod(ca, 0o644);
    const programs = installed(`target/applications/${recipe.id}`);
    const common = {
      PATH: `${programs}/bin:${folder}/node_modules/.bin:${process.env.PATH ?? ""}`,
      HOME: folder,
      PORT: String(port),
      OWN_SECRET: randomBytes(16).toString("hex"),
      PYTHONUNBUFFERED: "1",
      NODE_EXTRA_CA_CERTS: ca,
      REQUESTS_CA_BUNDLE: ca,
      SSL_CERT_FILE: ca,
    };
    const sessions = async () => `${site}/accounts/${await onlyAccount(broker, site)}/sessions`;
    await use({
      port,
      address,
      client,
      append: (file, text) => appendFile(join(folder, file), `${text}\n`),
      run: (command, environment) => shell(command, folder, { ...common, ...environment }),
      async start(command, ready, environment) {
        await launch(["sh", "-c", `cd "$HOME" && exec ${command}`], ready, { ...common, ...environment });
      },
      async signUp() {
        await button(page, "Sign up instead").click();
        await signUp(page);
        await page.waitForURL(({ origin }) => origin !== new URL(client.issuer).origin);
        const id = await onlyAccount(broker, site);
        const account = await broker.admin<{ preferred_username: string }>("GET", `${site}/accounts/${id}`);
        expect(account.preferred_username).toMatch(/^u[a-z0-9]{26}$/);
        return { id, username: account.preferred_username, email: `${id}@${basename(site)}.invalid` };
      },
      sessions: async () => (await broker.admin<{ items: unknown[] }>("GET", await sessions())).items.length,
      endSessions: async () => broker.admin("DELETE", await sessions()),
    });
  },
});

/** Starts one of programs/*.js, with the recipe as its recipe.js. */
export async function startNode(app: Application, program: string, environment?: NodeJS.ProcessEnv): Promise<void> {
  await app.append("recipe.js", app.client.settings);
  await app.start(`node ${program}`, "Listening", environment);
}

export async function startDjango(app: Application, more = ""): Promise<void> {
  await app.append("django_settings.py", `${app.client.settings}\n${more}`);
  await app.run("python -m django migrate --settings django_settings");
  await app.start(`python -m django runserver --settings django_settings --noreload ${app.port}`, "Quit the server");
}

/** Opens `url`, or stays on the page, and checks whom the program reports there. Gives the token that it holds. */
export async function expectUser(page: Page, user: string | null, url?: string): Promise<string | undefined> {
  if (url) await page.goto(url);
  const report = JSON.parse(await page.locator("pre").innerText()) as { user: string | null; token?: string };
  expect(report.user).toBe(user);
  return report.token;
}

/** At `url` the program has the same user, and a token other than `old`. */
export async function expectRefresh(page: Page, user: string, url: string, old: string | undefined): Promise<void> {
  const token = await expectUser(page, user, url);
  expect(token).toBeTruthy();
  expect(token).not.toBe(old);
}
