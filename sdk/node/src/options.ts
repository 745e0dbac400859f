type Awaitable<T> = T | Promise<T>;

export interface SessionSettings {
  /** The site's own text, of at most 256 bytes. It comes back as the user's `data`, and is not encrypted. */
  data?: string | undefined;
  /** From 1 up to the policy's `session_lifetime_seconds`. */
  lifetimeSeconds?: number | undefined;
}

/** `Context` is the framework's own request. A hook that throws is logged, and the visitor gets 500 and no session. */
export interface Hooks<Context> {
  /** To refuse a sign-up, give the reason. The visitor reads it. */
  refuseSignUp?: (request: Context) => Awaitable<string | undefined>;
  /** Called before each attempt to log in, and so before the account is known. */
  session?: (request: Context) => Awaitable<SessionSettings | undefined>;
  /** Called after each login. An account is real only from its first. */
  onLogin?: (accountId: string, request: Context) => unknown;
}

export interface Options<Context = Request> extends Hooks<Context> {
  /** The site file's path. The default is `$HALFKEY_SITE_FILE`, or else `./halfkey-site.json`. */
  siteFile?: string;
  /** Where the routes are, as the browser sees it. The default is `/halfkey`. */
  path?: string;
  /** The visitor's IP address, in place of the framework's idea of it. Read only a header that your own proxy sets. */
  clientAddress?: (request: Context) => string | null | undefined;
  /** How many of the broker's answers to remember. The default is 10,000, and with 0 every check is a call. */
  remember?: number;
  /** Takes each warning. The default is `console.warn`. */
  log?: (message: string) => void;
}

export interface User {
  accountId: string;
  /** What the `session` hook gave at the login. */
  data: string | undefined;
  /** When the session ends, unless something ends it sooner. */
  expiresAt: Date;
}
