// The code that Set up shows is that of the examples, which tests/browser/sdk/ runs.
import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "../harness";
import { root } from "../relying/support";
import { button, field, inspectBothWays, joinAs, newSite, open, shown, test } from "./support";

const read = (path: string) => readFile(join(root, path), "utf8");

/** An example's files, without what a developer who ran it has left there. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules|venv|__pycache__|package-lock|halfkey-)/.test(name))
    .flatMap((it) => (it.isFile() ? [it.name] : filesIn(join(folder, it.name)).map((path) => join(it.name, path))));
}

test("each framework shows its example's files, and installs the SDK from a file", async ({ page, broker }) => {
  const { version: node } = JSON.parse(await read("sdk/node/package.json")) as { version: string };
  const python = /^version = "(.+)"/m.exec(await read("sdk/python/pyproject.toml"))?.[1] ?? "";
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/setup`);
  await button(page, "REST API").click();
  await button(page, "I have the file").click();

  for (const name of ["express", "next", "hono", "flask", "django", "fastapi"]) {
    await field(page, "Framework").selectOption(name);
    const paths = filesIn(join(root, "examples", name));
    const texts = await Promise.all(paths.map((path) => read(`examples/${name}/${path}`)));
    await expect(page.getByRole("figure")).toHaveCount(paths.length + ["The tag", "Install", "Start"].length);
    for (const [index, path] of paths.entries()) {
      const cure = `copy examples/${name}/${path} to admin-ui/src/site/setup/examples/${name}/${path}.txt`;
      const code = page.getByRole("figure", { name: path, exact: true }).locator("pre");
      expect(await code.textContent(), cure).toBe(texts[index]);
    }
    expect(texts.join()).toContain(await shown(page, "The tag"));
    const file = paths.includes("package.json") ? `halfkey-${node}.tgz` : `halfkey-${python}-py3-none-any.whl`;
    expect((await shown(page, "Install")).match(/\S*halfkey\S*/g)).toEqual([`./${file}`]);
    expect(await shown(page, "Start")).toContain("PORT=3000 ");
    await expect(page.getByText("Logins work only at the site's origins.")).toContainText("http://localhost:3000");
    if (name === "next" || name === "django") await inspectBothWays(page, `setup-${name}`);
  }

  for (const name of ["other", "rust"]) {
    await field(page, "Framework").selectOption(name);
    const paths = page.locator("code", { hasText: "/" });
    await expect(paths.first()).toHaveText(name === "rust" ? /^examples/ : /^docs/);
    for (const path of await paths.allInnerTexts()) expect(existsSync(join(root, path)), path).toBe(true);
  }
  await field(page, "Framework").selectOption("other");
  expect(await shown(page, "Site API")).toBe(broker.made.sites_url);
  await inspectBothWays(page, "setup-other");

  await button(page, "Get another site file").click();
  await expect(button(page, "Download halfkey-site.json")).toBeVisible();
});
