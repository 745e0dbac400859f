import { problem } from "./replies.js";

/** Next.js loads a module more than once, so `instanceof` goes by the name, which every copy shares. */
const isNamed = (value: unknown, name: string) => value instanceof Error && value.name === name;

/** For the log. An error's other fields stay out, since they may hold a request. */
export const describe = (error: unknown) => String(error instanceof Error ? error.stack : error);

/** The site file is missing or cannot be used. The message names the path, the cause and the cure. */
export class SiteFileError extends Error {
  override readonly name = "HalfkeySiteFileError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, "HalfkeySiteFileError");
  }
}

/** The broker could not be asked. The message is fit for a visitor, and the site's log has the cause. */
export class UnavailableError extends Error {
  override readonly name = "HalfkeyUnavailableError";
  /** Express answers an uncaught error with this. */
  readonly status = 503;

  constructor() {
    super("The login service cannot be reached. Try again in a moment.");
  }

  /** Hono answers an uncaught error with this. */
  getResponse(): Response {
    return problem(this.status, "overloaded", this.message);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, "HalfkeyUnavailableError");
  }
}
