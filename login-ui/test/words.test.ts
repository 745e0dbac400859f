// The catalogue has each sentence that the pages say, in each language, and no other.
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";

function sources(folder: string, ending: RegExp): string {
  const url = new URL(folder, import.meta.url);
  const names = readdirSync(url, { recursive: true, encoding: "utf8" }).filter((name) => ending.test(name));
  return names.map((name) => readFileSync(new URL(name, url), "utf8")).join("\n");
}

const pages = sources("../src/", /\.tsx?$/) + sources("../../shared-ui/src/", /\.tsx?$/);
const said = [...pages.matchAll(/\bt\(\s*("(?:[^"\\]|\\.)*")/g)].map(
  ([, literal = ""]) => JSON.parse(literal) as string,
);
const broker = sources("../../src/broker/", /\.rs$/);
const catalogue = import.meta.glob<Record<string, string>>("../src/words/*.json", { import: "default", eager: true });
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test.each(["de", "es", "fr", "ja"])("%s is whole", (language) => {
  const words = catalogue[`../src/words/${language}.json`] ?? {};
  expect(said.length).toBeGreaterThan(300);
  expect(said.filter((sentence) => !words[sentence])).toEqual([]);
  expect(Object.keys(words).filter((sentence) => !said.includes(sentence) && !broker.includes(sentence))).toEqual([]);
  for (const [sentence, translation] of Object.entries(words)) {
    expect(placeholders(translation), sentence).toEqual(placeholders(sentence));
  }
});
