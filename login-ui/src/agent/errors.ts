import { Fault } from "@halfkey/shared-ui/errors";

export function malformed(why: string): Fault {
  return new Fault(`This is not a usable keyring file: ${why}. Try another copy.`);
}

export function badReply(): Fault {
  return new Fault("The answer made no sense, so your keyring was left as it was. Try again, or tell the site.");
}
