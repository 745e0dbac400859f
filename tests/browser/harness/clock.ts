// A broker's clock that a test can move, by libfaketime.
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export class Clock {
  /** `file` holds the offset. */
  constructor(private readonly file: string) {
    mkdirSync(dirname(file), { recursive: true });
    this.travel(0);
  }

  /** Puts the clock `seconds` ahead of the real one. */
  travel(seconds: number): void {
    writeFileSync(`${this.file}.new`, `+${seconds}\n`);
    renameSync(`${this.file}.new`, this.file);
  }

  /** Has a broker read this clock. */
  get environment(): NodeJS.ProcessEnv {
    const folders = ["", ...readdirSync("/usr/lib")];
    const library = folders
      .map((it) => join("/usr/lib", it, "faketime/libfaketimeMT.so.1"))
      .find((it) => existsSync(it));
    if (!library) throw new Error("libfaketime is missing: install the faketime package.");
    return {
      LD_PRELOAD: library,
      FAKETIME_TIMESTAMP_FILE: this.file,
      FAKETIME_NO_CACHE: "1",
      DONT_FAKE_MONOTONIC: "1",
      NO_FAKE_STAT: "1",
    };
  }
}
