import { useEffect } from "preact/hooks";
import { language } from "./words";

/** Names the browser's tab. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Halfkey`;
  }, [title]);
}

/** The day of `time`, as the reader's locale writes it. */
export const date = (time: string): string => new Date(time).toLocaleDateString(language(), { dateStyle: "medium" });

/** The same with the time of day. */
export const moment = (time: string): string =>
  new Date(time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
