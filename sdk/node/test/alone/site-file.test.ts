import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Halfkey, SiteFileError } from "../../src/index.js";
import { SiteFile } from "../../src/site-file.js";
import { SITE, pair, scratch } from "./pem.js";

const DAY = 86_400_000;
const [first, second] = [pair("first"), pair("second", 700)];
const good = { site_id: SITE, login_url: "https://login.example/", sites_url: "https://sites.example", ...first };
const changed = (changes: object) => JSON.stringify({ ...good, ...changes }, null, 2);
const daysLeft = (file: SiteFile) => Math.round((file.credentials.endsAt.getTime() - Date.now()) / DAY);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

function open(content: string | Buffer = changed({})) {
  const [path, logged] = [scratch("site.json"), [] as string[]];
  writeFileSync(path, content);
  return { path, logged, file: new SiteFile(path, (line) => logged.push(line)) };
}

const windows = `\ufeff${changed({ unknown: 1 }).replaceAll("\n", "\r\n")}`;

test.each([
  ["UTF-8", Buffer.from(windows)],
  ["UTF-16LE", Buffer.from(windows, "utf16le")],
  ["UTF-16BE", Buffer.from(windows, "utf16le").swap16()],
])("%s with a byte order mark, CRLF and an unknown field is read", (_, bytes) => {
  expect(open(bytes).file.credentials).toMatchObject({ siteId: SITE, loginUrl: "https://login.example" });
});

const faults = [
  ["is not a JSON object", changed({}).slice(0, -40)],
  ["is not a JSON object", first.key],
  ['has no "key"', changed({ key: undefined })],
  ['has a "site_id" that is not an id', changed({ site_id: "shop" })],
  ['has a "login_url" that is not an http or https URL', changed({ login_url: "javascript:0" })],
  ['has a "sites_url" that is not an https URL', changed({ sites_url: "http://sites.example" })],
  ['has a "ca" that is not a PEM certificate', changed({ ca: "" })],
  ['has a "certificate" that is not a PEM certificate', changed({ certificate: first.key })],
  ['has a "key" that is not a PEM private key', changed({ key: first.certificate })],
  ["has a key that is not its certificate's", changed({ key: second.key })],
];

test.each(faults)("a file that %s is refused in just those words", (cause, content) => {
  const siteFile = scratch("site.json");
  writeFileSync(siteFile, content);
  const cure = "Download a new site file from the console, or run `halfkey site-file`.";
  expect(() => new Halfkey({ siteFile })).toThrow(new SiteFileError(`The site file ${siteFile} ${cause}. ${cure}`));
});

test("the path is the option, or else the environment's, or else the default", () => {
  const folder = dirname(scratch("site.json"));
  vi.stubEnv("HALFKEY_SITE_FILE", join(folder, "named.json"));
  expect(() => new Halfkey({ siteFile: folder })).toThrow(`${folder} cannot be read (EISDIR)`);
  expect(() => new Halfkey()).toThrow(`${folder}/named.json is missing`);
  vi.stubEnv("HALFKEY_SITE_FILE", "");
  expect(() => new Halfkey()).toThrow(`${process.cwd()}/halfkey-site.json is missing`);
});

test("a rewrite and a rename are each noticed after a second, and an unchanged file changes nothing", () => {
  const { path, file } = open();
  writeFileSync(path, changed(second));
  vi.advanceTimersByTime(999);
  expect(daysLeft(file)).toBe(365);
  vi.advanceTimersByTime(1);
  expect(daysLeft(file)).toBe(700);

  writeFileSync(`${path}.new`, changed({}));
  renameSync(`${path}.new`, path);
  vi.advanceTimersByTime(1000);
  expect(daysLeft(file)).toBe(365);
  const { credentials } = file;
  vi.advanceTimersByTime(1000);
  expect(file.credentials).toBe(credentials);
});

test("a swap of links, as Kubernetes makes, is noticed", () => {
  const path = scratch("site.json");
  const publish = (name: string, content: string) => {
    const at = (entry: string) => join(dirname(path), entry);
    mkdirSync(at(name));
    writeFileSync(at(`${name}/site.json`), content);
    symlinkSync(name, at("..data_tmp"));
    renameSync(at("..data_tmp"), at("..data"));
  };
  publish("old", changed({}));
  symlinkSync("..data/site.json", path);
  const file = new SiteFile(path, () => undefined);
  publish("new", changed(second));
  vi.advanceTimersByTime(1000);
  expect(daysLeft(file)).toBe(700);
});

test.each([
  ["is not a JSON object", changed(second).slice(0, 300)],
  ["has a key that is not its certificate's", changed({ certificate: second.certificate })],
  ["is for another site", changed({ ...second, site_id: SITE.replace("0b", "1c") })],
  ["is missing", undefined],
])("a changed file that %s is logged once, and the old one serves until a good one comes", (cause, content) => {
  const { path, file, logged } = open();
  if (content) writeFileSync(path, content);
  else rmSync(path);
  for (let look = 0; look < 3; look++) {
    vi.advanceTimersByTime(1000);
    expect(daysLeft(file)).toBe(365);
  }
  expect(logged).toEqual([expect.stringContaining(cause)]);
  writeFileSync(path, changed(second));
  vi.advanceTimersByTime(1000);
  expect(daysLeft(file)).toBe(700);
});

test("the last 30 days bring one warning a day", () => {
  const { file, logged } = open(changed(pair("short", 31)));
  const warningsAfter = (days: number) => {
    vi.advanceTimersByTime(days * DAY);
    daysLeft(file);
    return logged.length;
  };
  expect([0.9, 0.2, 0.9, 0.2].map(warningsAfter)).toEqual([0, 1, 1, 2]);
  expect(logged[0]).toMatch(/site\.json ends at .* run `halfkey site-file`/);
});
