// Follows docs/tutorial.md. It runs each command as written, but on free ports, and looks for each printed result.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, type Page, expect, test } from "@playwright/test";
import { binary, freePorts } from "./harness";
import { WITH_PASSKEYS } from "./harness/browsers";
import { Provider } from "./login/passkeys/provider";
import { button, popUp, root, signUp, unlock } from "./relying/support";

test.use({ launchOptions: WITH_PASSKEYS });

/** A shell that stops at the first command that fails. */
class Terminal {
  private output = "";
  private readonly shell: ChildProcessWithoutNullStreams;

  constructor(cwd: string, environment: NodeJS.ProcessEnv) {
    const env = { ...process.env, no_proxy: "localhost", npm_config_prefer_offline: "true", ...environment };
    this.shell = spawn("bash", ["-euo", "pipefail"], { cwd, env, detached: true });
    for (const stream of [this.shell.stdout, this.shell.stderr])
      stream.on("data", (chunk: Buffer) => (this.output += chunk.toString()));
  }

  /** Types the commands, and waits until they have printed `result`, or else until they have ended. */
  async run(commands: string, result = "(done)"): Promise<void> {
    this.output = "";
    this.shell.stdin.write(`${commands}\necho '(done)'\n`);
    const isOver = () => this.output.includes(result) || this.output.includes("(done)") || this.shell.exitCode !== null;
    await expect.poll(isOver, { timeout: 120_000, intervals: [100] }).toBe(true);
    expect(this.output).toContain(result);
  }

  /** Presses Ctrl-C. */
  async close(): Promise<void> {
    if (this.shell.exitCode !== null || !this.shell.pid) return;
    process.kill(-this.shell.pid, "SIGINT");
    this.shell.stdin.end();
    await once(this.shell, "close");
  }
}

async function follow(browser: Browser, page: Page, hasPasskey: boolean): Promise<void> {
  const [clone, port] = [await mkdtemp(join(tmpdir(), "halfkey-")), await freePorts(5)];
  const tutorial = (await readFile(join(root, "docs/tutorial.md"), "utf8")).replace(
    /localhost:(840\d|3000)/g,
    (_, written: string) => `localhost:${written === "3000" ? port + 4 : port + Number(written) - 8400}`,
  );
  const blocks = [...tutorial.matchAll(/^```(\w+)\n(.*?)\n```/gms)];
  const next = (kind: "sh" | "text") => {
    const [, found, text = ""] = blocks.shift() ?? [];
    expect(found).toBe(kind);
    return text;
  };
  const named = (name: string) => {
    expect(tutorial).toContain(`**${name}**`);
    return name;
  };
  const choose = (on: Page, name: string) => button(on, named(name)).click();
  for (const folder of ["scripts", "examples"]) {
    await cp(join(root, folder), join(clone, folder), {
      recursive: true,
      filter: (path) => !path.endsWith("node_modules"),
    });
  }
  const [first, second] = [
    new Terminal(clone, { HALFKEY_BINARY: binary }),
    new Terminal(clone, { PORT: `${port + 4}` }),
  ];
  try {
    await first.run(`${next("sh")} --port ${port}`, next("text"));
    const provider = await Provider.open(browser, `http://localhost:${port}`);
    await provider.serve(page.context());

    await page.goto(/Open <(.+?)>/.exec(tutorial)?.[1] ?? "");
    const popup = await popUp(page, named("Sign up"));
    if (!hasPasskey) provider.script.push("close");
    await choose(popup, "I am new: create a passkey");
    if (hasPasskey) {
      await choose(popup, "Skip");
    } else {
      await expect(popup.getByText("No passkey was made")).toBeVisible();
      await popup.getByText(named("Other ways")).click();
      await choose(popup, "Use a passphrase");
      await signUp(popup);
    }
    // The window may close before the click is reported as done.
    const last = button(popup, named(hasPasskey ? "Not now" : "Skip"));
    await Promise.all([popup.waitForEvent("close"), last.click().catch(() => undefined)]);
    await expect(page.getByRole("status")).toContainText(next("text"));

    await second.run(next("sh"));
    await second.run(next("sh"), `${next("text")}\n(done)`);

    await choose(page, "Log out");
    const again = await popUp(page, named("Log in"));
    if (!hasPasskey) await unlock(again);
    await expect(page.getByRole("status")).toContainText(next("text"));
    await second.run(next("sh"), `${next("text")}\n(done)`);

    await second.run(next("sh"));
    const [start, opened] = [next("sh"), next("text")];
    await second.run(start, opened);
    await page.goto(opened.replace("Open ", ""));
    await page.getByRole("link", { name: named("Sign up") }).click();
    if (!hasPasskey) await unlock(page);
    await choose(page, hasPasskey ? "Sign up with your passkey" : "Continue");
    await expect(page.getByText(next("text"))).toBeVisible();
    expect(blocks).toEqual([]);
  } finally {
    await Promise.all([first.close(), second.close()]);
    await rm(clone, { recursive: true, force: true });
  }
}

test("the tutorial works word for word with a passkey", ({ browser, page }) => follow(browser, page, true));
test("the tutorial works word for word with a passphrase", ({ browser, page }) => follow(browser, page, false));
