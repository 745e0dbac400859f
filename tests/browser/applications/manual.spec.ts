import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { RECIPES, fill } from "../../../admin-ui/src/site/recipes";

const read = (path: string) => readFileSync(join(import.meta.dirname, path), "utf8");

test("the manual has each recipe as the console does, with the version that is tested", () => {
  const sections = read("../../../docs/how-to/applications.md").split("\n### ").slice(1);
  expect(sections.map((section) => section.split("\n")[0])).toEqual(RECIPES.map(({ name }) => name));
  const { dependencies } = JSON.parse(read("programs/package.json")) as { dependencies: Record<string, string> };
  const packages = read("packages.txt").split("\n");

  for (const [index, recipe] of RECIPES.entries()) {
    const section = sections[index] ?? "";
    const address = recipe.exampleAddress;
    expect(section).toContain(`\n${fill(recipe, { issuer: "ISSUER", clientId: "CLIENT_ID", address })}\n\`\`\``);

    const prose = section.replace(/\s+/g, " ");
    expect(prose.replaceAll("`", "")).toContain(recipe.where);
    const paths = [recipe.redirectPath, recipe.postLogoutPath, recipe.backchannelPath];
    for (const path of paths.filter((it) => it !== undefined)) expect(prose).toContain(`\`${address}${path}\``);
    expect(prose).toContain(`| ${recipe.kind}`);
    expect(prose.includes("`placeholder_email`")).toBe(recipe.needsEmail === true);
    expect(prose.includes("`id_token_signed_response_alg`")).toBe(recipe.needsRs256 === true);
    expect(prose.includes("`audiences`")).toBe(recipe.forApi === true);

    const [, , pinned = ""] = packages.find((line) => line.startsWith(`${recipe.id} `))?.split(/ +/) ?? [];
    const [name = "", version = dependencies[name]] = pinned.split("==");
    expect(prose).toContain(`Tested with \`${name}\` ${version ?? "(not pinned)"}`);
  }
});
