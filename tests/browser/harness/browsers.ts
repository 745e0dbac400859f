import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The system's browser: the one that `variable` names, or the first of `names` on `PATH`. */
function find(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[variable] ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error(`A browser is missing: install ${names.join(" or ")}, or set ${variable} to its path.`);
  return found;
}

export const firefoxPath = () => find("FIREFOX", ["firefox-esr", "firefox"]);

export const WITH_PASSKEYS = {
  executablePath: find("CHROMIUM", ["chromium", "chromium-browser"]),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
};

/** A browser without WebAuthn, in which the pages go straight to a passphrase. */
export const WITHOUT_PASSKEYS = { ...WITH_PASSKEYS, args: [...WITH_PASSKEYS.args, "--disable-blink-features=WebAuth"] };
