// Times a remembered session check against the call that it spares, on a scratch broker from HALFKEY_BINARY.
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { Broker, binary } from "../../../tests/browser/harness/broker.js";
import { Halfkey } from "../src/index.js";
import { makeSite, signUp } from "../test/broker/shop.js";
import { Browser } from "../test/browser.js";

const SECONDS = 3;

/** Microseconds for one check after another. The event loop turns between them, as in a server, so the feed runs. */
async function time(halfkey: Halfkey, request: Request) {
  const samples: number[] = [];
  const end = performance.now() + SECONDS * 1000;
  while (performance.now() < end) {
    await yieldToEvents();
    const start = performance.now();
    if (!(await halfkey.user(request))) throw new Error("The session has ended.");
    samples.push((performance.now() - start) * 1000);
  }
  samples.sort((a, b) => a - b);
  const at = (share: number) => samples[Math.floor(samples.length * share)] ?? NaN;
  const mean = samples.reduce((sum, sample) => sum + sample) / samples.length;
  return { checks: samples.length, median: at(0.5), mean, p99: at(0.99) };
}

const broker = await Broker.start();
try {
  const options = { siteFile: await makeSite(broker), clientAddress: () => "192.0.2.1" };
  const [calling, remembering] = [new Halfkey({ ...options, remember: 0 }), new Halfkey(options)];
  const browser = new Browser(calling.handle);
  await (await signUp(calling.api, browser)).logIn();
  const measure = async (name: string, halfkey: Halfkey) => {
    // The first round warms the code, the connection and the memory.
    await time(halfkey, browser.request());
    const result = await time(halfkey, browser.request());
    halfkey.close();
    const [median, mean, p99] = [result.median.toFixed(1), result.mean.toFixed(1), result.p99.toFixed(1)];
    console.log(`${name}: median ${median} µs, mean ${mean} µs, 99th percentile ${p99} µs, ${result.checks} checks`);
    return result;
  };
  console.log(`Node.js ${process.version}, ${binary}, over loopback`);
  const [call, remembered] = [await measure("Call", calling), await measure("Remembered", remembering)];
  const ratio = (of: "median" | "mean") => (call[of] / remembered[of]).toFixed(0);
  console.log(`Remembered is ${ratio("median")} times as fast by the median, and ${ratio("mean")} by the mean.`);
} finally {
  await broker.stop();
}
