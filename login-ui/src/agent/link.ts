import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { isToken } from "./text";

/** An invitation as a user pastes it: the whole link, or its token alone. A link is read, never visited. */
export function pastedInvitation(pasted: string, site: string): string {
  const text = pasted.replace(/^[\s<>"']+|[\s<>"']+$/g, "");
  const fields = text.includes("#") ? new URLSearchParams(text.slice(text.indexOf("#") + 1)) : undefined;
  const token = fields ? fields.get("invitation") : text;
  if (!isToken(token) || token.includes("://")) throw new Fault(t("That is not a whole invitation. Copy it again."));
  if (fields && fields.get("site") !== site) throw new Fault(t("That invitation is for another site."));
  return token;
}

function isLoopback(origin: string): boolean {
  return /^https?:\/\/(([^/:]+\.)?localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/.test(origin);
}

/** Loopback has many spellings, and no phisher owns one. */
export const isSameBroker = (a: string, b: string): boolean => a === b || (isLoopback(a) && isLoopback(b));
