// Runs build.rs as cargo would, on a copy of the sources. No browser takes part.
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { run } from "./harness";

const root = resolve(import.meta.dirname, "../..");
const FRONT_ENDS = ["admin-ui", "login-ui"];
const WORKSPACE = ["package.json", "package-lock.json", ".npmrc", "tsconfig.base.json", "scripts/front-end.mjs"];

interface Checkout {
  tree: string;
  out: string;
  /** Runs the build script, and gives what it told cargo. */
  build: (environment?: NodeJS.ProcessEnv) => Promise<string>;
}

const test = base.extend<{ checkout: Checkout }>({
  checkout: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "halfkey-build-"));
    const [tree, out, script] = [join(folder, "tree"), join(folder, "out"), join(folder, "build-script")];
    const filter = (path: string) => !["node_modules", "dist", "generated"].includes(basename(path));
    for (const path of [...FRONT_ENDS, "shared-ui", ...WORKSPACE]) {
      cpSync(join(root, path), join(tree, path), { recursive: true, filter });
    }
    await run("rustc", ["--edition", "2024", "build.rs", "-o", script], { cwd: root });
    const build = async (environment = {}) => {
      const env = { ...process.env, OUT_DIR: out, CARGO_FEATURE_SERVER: "1", ...environment };
      return (await run(script, [], { cwd: tree, env })).stdout;
    };
    await use({ tree, out, build });
    rmSync(folder, { recursive: true });
  },
});

const listing = (folder: string) => readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
const stamps = (folder: string) => listing(folder).map((name) => [name, statSync(join(folder, name)).mtimeMs]);

function styles(bundle: string): string {
  const sheets = listing(bundle).filter((name) => name.endsWith(".css"));
  return sheets.map((name) => readFileSync(join(bundle, name), "utf8")).join("");
}

test("a change to the shared package or the lock file rebuilds both bundles, outside the source tree", async ({
  checkout: { tree, out, build },
}) => {
  const before = stamps(tree);
  const told = await build();
  expect(stamps(tree)).toEqual(before);
  for (const path of ["shared-ui/src", "shared-ui/styles", "shared-ui/logos", ...WORKSPACE]) {
    expect(told).toContain(`cargo::rerun-if-changed=${path}\n`);
  }
  // With an empty PATH, a run succeeds only if it has nothing to build.
  await build({ PATH: "" });

  appendFileSync(join(tree, "shared-ui/styles/tokens.css"), ":root { --added-by-the-test: 1; }\n");
  await build();
  for (const name of FRONT_ENDS) expect(styles(join(out, name)), name).toContain("--added-by-the-test");

  appendFileSync(join(tree, "package-lock.json"), "\n");
  await expect(build({ PATH: "" })).rejects.toThrow("`node` was not found");
});

test("without the feature `server`, nothing is built and Node.js is not needed", async ({ checkout }) => {
  const told = await checkout.build({ CARGO_FEATURE_SERVER: undefined, PATH: "" });
  expect(told).toBe("cargo::rerun-if-changed=build.rs\n");
  expect(existsSync(checkout.out)).toBe(false);
});
