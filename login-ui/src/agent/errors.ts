import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";

/** `why` is for whoever repairs the file, and stays in English, as the format's names do. */
export function malformed(why: string): Fault {
  return new Fault(t("This is not a usable keyring file ({why}). Try another copy.", { why }));
}

export function badReply(): Fault {
  return new Fault(t("The answer made no sense, so nothing was changed. Try again, or tell the site."));
}
