// node scripts/front-end.mjs COPY OUT
// Bundles each front end in a disposable copy of the npm workspace into OUT/<name>, with a .gz beside each file that
// gains by one.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { argv } from "node:process";
import { gzipSync } from "node:zlib";

const frontEnds = ["admin-ui", "login-ui"];
const [copy, out] = argv.slice(2).map((path) => resolve(path));
const npm = (...words) => execFileSync("npm", words, { cwd: copy, stdio: "inherit" });

rmSync(out, { recursive: true, force: true });
// The linters and Playwright are devDependencies, so they are left out.
npm("ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund");
for (const name of frontEnds) npm("run", "build", "--workspace", name, "--", "--outDir", join(out, name));

for (const name of readdirSync(out, { recursive: true })) {
  const path = join(out, name);
  if (!statSync(path).isFile()) continue;
  const plain = readFileSync(path);
  const packed = gzipSync(plain, { level: 9 });
  if (packed.length < plain.length * 0.9) writeFileSync(`${path}.gz`, packed);
}
