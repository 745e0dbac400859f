import { headers } from "next/headers";
import type { Opener } from "./core.js";
import { Halfkey as FetchHalfkey } from "./index.js";
import type { Options, User } from "./options.js";
import { Site } from "./site.js";

export * from "./common.js";

// Next.js loads this module once each for pages, route handlers and the proxy, and again after an edit. The copies
// share their sites, so that a logout in one is known to the others at once, and only one follows the feed.
const shared = globalThis as Record<symbol, Map<string, Site> | undefined>;
const sites = (shared[Symbol.for("halfkey.sites")] ??= new Map<string, Site>());

/** `next build` imports a site's modules where there may be no site file, so the first request reads it. */
const openOnUse: Opener = (path, remember, log) => () => {
  const key = `${remember} ${path}`;
  const site = sites.get(key) ?? new Site(path, remember, log);
  sites.set(key, site);
  return site;
};

export class Halfkey extends FetchHalfkey {
  /** The handlers for `app/halfkey/[route]/route.js`. */
  readonly GET = this.handle;
  readonly POST = this.handle;

  constructor(options?: Options) {
    super(options, openOnUse);
  }

  /** Who is logged in, or null. A server component or action passes nothing. */
  override async user(request?: Request): Promise<User | null> {
    return super.user(request ?? new Request("http://site.invalid", { headers: [...(await headers())] }));
  }
}

/** Has the default options. A site that wants others makes its own with `new Halfkey(options)`. */
export const halfkey = new Halfkey();
export const { GET, POST, guard } = halfkey;
