// Calls to the broker that served this page.
import { reach, replyOf } from "@halfkey/shared-ui/api";
import { printable } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Descriptor } from "../agent/api";
import { type Site, accept } from "../agent/site";
import { isId } from "../agent/text";

export const DEADLINE_MS = 30_000;

export async function call<Shape = Record<string, unknown>>(
  method: string,
  path: string,
  body?: object,
  headers: Record<string, string> = {},
  options: Pick<RequestInit, "credentials" | "keepalive"> = {},
): Promise<Shape> {
  const response = await reach(t("The login service did not answer. Check your connection and try again."), path, {
    ...options,
    method,
    headers: body ? { ...headers, "Content-Type": "application/json" } : headers,
    body: body && JSON.stringify(body),
    redirect: "error",
    signal: AbortSignal.timeout(DEADLINE_MS),
  });
  const answer: unknown = [202, 204].includes(response.status) ? {} : await response.json().catch(() => undefined);
  return accept(replyOf(response, answer)) as Shape;
}

export async function descriptorOf(site: unknown): Promise<Descriptor> {
  const unknown = new Fault(
    t("This login service does not know that site. Go back and check the link, or tell the site."),
  );
  if (!isId(site)) throw unknown;
  const descriptor = await call<Descriptor>("GET", `/v1/sites/${site}/descriptor`).catch((error: unknown) => {
    throw isRefusal(error, "not_found") ? unknown : error;
  });
  if (descriptor.login_origin !== location.origin) {
    // Another spelling of the address has its own storage, where a keyring would be stranded.
    throw new Fault(
      t("This page was opened at the wrong address. It belongs at {origin}.", { origin: descriptor.login_origin }),
    );
  }
  return { ...descriptor, name: printable(descriptor.name) };
}

/** The site by the broker's own routes under `base`, for a proof that names this origin. */
export function hosted(descriptor: Descriptor, base = `/v1/sites/${descriptor.site_id}`, headers = {}): Site {
  return {
    descriptor,
    origin: location.origin,
    send: (route, body) => call("POST", `${base}/${route}`, body, headers),
  };
}

/** A value from the URL's fragment, which no server sees. */
export const fragment = (name: string) => new URLSearchParams(location.hash.slice(1)).get(name);

/** The address of one of a site's pages, in the language that this page was asked for. */
export function pageFor(path: string, site: string): string {
  const lang = fragment("lang");
  return `${path}#${new URLSearchParams(lang ? { site, lang } : { site }).toString()}`;
}

export function linkField(name: string, mayBeEmpty = false): string {
  const value = fragment(name);
  if (value === null || !/^[!-~]*$/.test(value) || (!value && !mayBeEmpty)) {
    throw new Fault(t("This link is incomplete. Copy all of it, or go back to the site and start again."));
  }
  return value;
}
