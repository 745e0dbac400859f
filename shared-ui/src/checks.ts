// Checks on what others wrote.
const MAX_SHOWN = 500;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isWithin = (value: unknown, least: number, most: number): value is number =>
  Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= most;

/** Makes foreign text fit to show: one line of bounded length, with nothing that reorders its neighbours. */
export function printable(text: string): string {
  const spaced = text.replace(/\p{White_Space}/gu, " ");
  return Array.from(spaced.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, ""))
    .slice(0, MAX_SHOWN)
    .join("");
}
