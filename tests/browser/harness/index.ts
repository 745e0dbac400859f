import { AxeBuilder } from "@axe-core/playwright";
import { type Page, test as base, expect } from "@playwright/test";
import { Broker } from "./broker";

export { Broker, binary, freePorts, run } from "./broker";
export { expect };

/** `broker` is the test's own. A test also fails on an uncaught error in a page, or a breach of its policy. */
export const test = base.extend<{ broker: Broker; environment: NodeJS.ProcessEnv; https: boolean }>({
  environment: [{}, { option: true }],
  https: [false, { option: true }],
  broker: async ({ environment, https }, use, info) => {
    const broker = await Broker.start(environment, https);
    await use(broker);
    await broker.stop();
    if (info.status !== info.expectedStatus) await info.attach("broker log", { body: broker.log });
    expect(broker.log).not.toContain("panicked at");
  },
  context: async ({ context }, use) => {
    const faults: string[] = [];
    context.on("weberror", (fault) => faults.push(fault.error().stack ?? fault.error().message));
    context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

/** Fails on any serious or critical violation that axe finds in the page as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  // Without frames to visit, the legacy mode finds the same and opens no second page.
  const axe = new AxeBuilder({ page }).setLegacyMode(page.frames().length === 1);
  const { violations } = await axe.options({ resultTypes: ["violations"], preload: false }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const found = serious.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ""}`),
  );
  expect(found, `axe on ${page.url()}`).toEqual([]);
}
