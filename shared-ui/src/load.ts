/** Holds neither field while the first answer is awaited. */
export interface Loaded<T> {
  value?: T;
  error?: unknown;
}

/**
 * Runs `read` now, and again whenever `watchers` are called, and gives each outcome to `show`. A slow answer never
 * overtakes a later one. Returns the way to stop.
 */
export function keepLoaded<T>(read: () => Promise<T>, show: (loaded: Loaded<T>) => void, watchers?: Set<() => void>) {
  let latest = 0;
  const run = () => {
    const turn = ++latest;
    const settle = (loaded: Loaded<T>) => {
      if (turn === latest) show(loaded);
    };
    read().then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
  };
  watchers?.add(run);
  run();
  return () => {
    latest++;
    watchers?.delete(run);
  };
}
