// The reader's language. A sentence is written in English where it is used, and that is its key in the catalogue.
let translations: Record<string, string> = {};
let spoken = "en";

export const language = (): string => spoken;

export function speak(language: string, catalogue: Record<string, string>): void {
  [spoken, translations] = [language, catalogue];
}

/** `sentence` must be a literal, so that the catalogue's test finds it. Each `{name}` in it is taken from `values`. */
export function t(sentence: string, values: Record<string, string | number> = {}): string {
  return (translations[sentence] ?? sentence).replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
