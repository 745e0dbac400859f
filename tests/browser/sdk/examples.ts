// The examples, as `install` beside this file leaves them outside the checkout.
import { existsSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { binary } from "../harness";
import { root } from "../relying/support";

export interface Example {
  /** Its folder under examples/. */
  name: string;
  /** The most lines of code that the whole site may have. */
  lines: number;
  /** Whether the framework tells it the visitor's address. */
  knowsAddress: boolean;
  installed(port: number): { command: string[]; folder: string };
}

function copyOf(name: string): string {
  const link = join(root, "target/sdk-examples", name);
  if (!existsSync(link)) throw new Error(`${link} is missing: tests/browser/sdk/install makes it.`);
  return realpathSync(link);
}

function example(name: string, lines: number, command: string, knowsAddress = true): Example {
  const words = (port: number) => command.replace("$PORT", String(port)).split(" ");
  return { name, lines, knowsAddress, installed: (port) => ({ command: words(port), folder: copyOf(name) }) };
}

export const EXPRESS = example("express", 15, "npm start");
export const NEXT = example("next", 30, "npm start", false);
export const FLASK = example("flask", 20, ".venv/bin/python app.py");
export const RUST: Example = {
  name: "rust",
  lines: 20,
  knowsAddress: true,
  installed() {
    const program = resolve(dirname(binary), "examples/site");
    if (!existsSync(program)) throw new Error(`${program} is missing: run cargo build --example site.`);
    return { command: [program], folder: tmpdir() };
  },
};

export const EXAMPLES = [
  EXPRESS,
  NEXT,
  example("hono", 15, "npm start"),
  FLASK,
  example("django", 35, ".venv/bin/python app.py"),
  example("fastapi", 20, ".venv/bin/python app.py"),
  RUST,
];
