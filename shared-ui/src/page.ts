import { useEffect } from "preact/hooks";

/** Names the browser's tab. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Halfkey`;
  }, [title]);
}

/** The day of `time`, as the reader's locale writes it. */
export const date = (time: string): string => new Date(time).toLocaleDateString(undefined, { dateStyle: "medium" });
