import { expect, test, vi } from "vitest";
import { SiteFileError, UnavailableError } from "../../src/index.js";
import { scratch } from "./pem.js";
import { json, standIn } from "./stand-in.js";

const cookie = "__Host-halfkey_session=token";
vi.mock("next/headers", () => ({ headers: () => Promise.resolve(new Headers({ cookie })) }));

/** A fresh copy of the package, as each of Next.js's bundles has. */
function load() {
  vi.resetModules();
  return import("../../src/next.js");
}

test("a missing site file fails the first request, and not the import that a build makes", async () => {
  const halfkey = new (await load()).Halfkey({ siteFile: scratch("missing.json") });
  await expect(halfkey.user()).rejects.toBeInstanceOf(SiteFileError);
});

test("copies of the package share their connections and know each other's errors", async () => {
  const broker = await standIn();
  const [page, proxy] = [new (await load()).Halfkey(broker.options), new (await load()).Halfkey(broker.options)];
  expect(await page.user()).toMatchObject({ accountId: "alice" });
  broker.routes["sessions/verify"] = json(503, { code: "overloaded" });
  await expect(proxy.user()).rejects.toBeInstanceOf(UnavailableError);
  expect(new Set(broker.calls("sessions/verify").map(({ socket }) => socket)).size).toBe(1);
});
