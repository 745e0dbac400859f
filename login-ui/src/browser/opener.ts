// The pop-up's line to the page that opened it. That page is trusted with nothing but carrying messages.
import { isObject } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Descriptor } from "../agent/api";
import { type Site, accept } from "../agent/site";
import { DEADLINE_MS, hosted } from "./broker";
import type { FromPopup, Hello, Relayed } from "./messages";

const parent = window.opener as Window | null;

/** The next message of the opener's that `wanted` takes. The browser, not the sender, sets source and origin. */
function next(wanted: (data: Record<string, unknown>, origin: string) => boolean, silence: string) {
  return new Promise<MessageEvent<Record<string, unknown>>>((resolve, reject) => {
    const listening = new AbortController();
    const timer = setTimeout(() => {
      listening.abort();
      reject(new Fault(silence));
    }, DEADLINE_MS);
    const listen = (event: MessageEvent<unknown>) => {
      if (event.source !== parent || !isObject(event.data) || !wanted(event.data, event.origin)) return;
      listening.abort();
      clearTimeout(timer);
      resolve(event as MessageEvent<Record<string, unknown>>);
    };
    addEventListener("message", listen, { signal: listening.signal });
  });
}

/** Undefined if no page speaks to this window. */
export async function greeting(): Promise<
  { origin: string; hello: Partial<Record<keyof Hello, unknown>> } | undefined
> {
  if (!parent || parent === window) return undefined;
  const greeted = await next((data) => data.halfkey === "hello", "").catch(() => undefined);
  return greeted && { origin: greeted.origin, hello: greeted.data };
}

export interface Opener extends Site {
  tell(message: FromPopup): void;
}

/** Undefined unless `origin` is the site's own. Nothing is ever sent to any other. */
export function openerAt(origin: string, descriptor: Descriptor): Opener | undefined {
  if (!parent || origin === descriptor.login_origin || !descriptor.origins.includes(origin)) return undefined;
  const tell = (message: FromPopup) => parent.postMessage(message, origin);
  return {
    descriptor,
    origin,
    tell,
    async send(route, body) {
      // A relay that saw an invitation could use it itself.
      if ("invitation" in body && body.invitation) return hosted(descriptor).send(route, body);
      if (parent.closed)
        throw new Fault(t("The site's page was closed. Close this window, and use the site's login button again."));
      const id = crypto.randomUUID();
      const silence = t(
        "The site did not answer. Check your connection and that its page is still open, and try again.",
      );
      const reply = next((data, from) => from === origin && data.halfkey === "reply" && data.id === id, silence);
      tell({ halfkey: "relay", id, route, body });
      const data: Partial<Record<keyof Relayed, unknown>> = (await reply).data;
      if (typeof data.status !== "number" || data.status === 0) throw new Fault(silence);
      return accept({ status: data.status, body: data.body, retryAfter: data.retryAfter }, true);
    },
  };
}
