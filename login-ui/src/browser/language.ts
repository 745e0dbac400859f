// Picks the page's language, and loads that one's part of the catalogue.
import { speak } from "@halfkey/shared-ui/words";
import { fragment } from "./broker";

const CATALOGUE = import.meta.glob<Record<string, string>>("../words/*.json", { import: "default" });

function canonical(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales(tag);
  } catch {
    return [];
  }
}

/** The first that the catalogue has of the application's `ui_locales`, and then of the browser's languages. */
export async function chooseLanguage(): Promise<void> {
  const asked = fragment("lang")?.split(" ") ?? [];
  for (const tag of [...asked, ...navigator.languages, "en"].flatMap(canonical)) {
    const [name] = tag.split("-");
    const words = name === "en" ? {} : await CATALOGUE[`../words/${name ?? ""}.json`]?.().catch(() => undefined);
    if (!words) continue;
    document.documentElement.lang = tag;
    speak(tag, words);
    return;
  }
}
