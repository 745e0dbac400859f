export const DAY = 86_400;

export const number = (value: number): string => value.toLocaleString("en");

/** "1 account", "1,200 accounts". */
export const count = (value: number, noun: string): string => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const moment = (time: string | number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });

export const secondsUntil = (time: string): number => (Date.parse(time) - Date.now()) / 1000;

/** A length of time, rounded to the largest unit that fits. */
export function span(seconds: number): string {
  if (seconds >= DAY - 1800) return count(Math.round(seconds / DAY), "day");
  if (seconds >= 3570) return count(Math.round(seconds / 3600), "hour");
  return seconds >= 60 ? count(Math.round(seconds / 60), "minute") : count(Math.round(seconds), "second");
}

/** "in 3 days", "2 hours ago". */
export function relative(time: string): string {
  const seconds = secondsUntil(time);
  if (Math.abs(seconds) < 60) return seconds > 5 ? "within a minute" : "just now";
  return seconds > 0 ? `in ${span(seconds)}` : `${span(-seconds)} ago`;
}

/** A time as a `datetime-local` input holds it. */
export function toLocalInput(time: string): string {
  const value = new Date(time);
  return new Date(value.getTime() - value.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** "max_keys" as "Max keys". */
export function words(name: string): string {
  const spaced = name.replace(/[._]/g, " ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
