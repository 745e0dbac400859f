// The reader's language. A sentence is written in English where it is used, and that is its key in the catalogue.
let translations = new Map<string, string>();
let spoken: string | undefined;

/** Undefined in the console, which has no catalogue. */
export const language = (): string | undefined => spoken;

export function speak(language: string, catalogue: Record<string, string>): void {
  [spoken, translations] = [language, new Map(Object.entries(catalogue))];
}

const lookUp = (sentence: string) => translations.get(sentence) ?? sentence;

/** For the broker's own text, a sentence at a time. The catalogue has those that users meet. */
export const translated = (text: string): string =>
  text
    .split(/(?<=\.) /)
    .map(lookUp)
    .join(" ");

/** `sentence` must be a literal, so that the catalogue's test finds it. Each `{name}` in it is taken from `values`. */
export function t(sentence: string, values: Record<string, string | number> = {}): string {
  return lookUp(sentence).replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
