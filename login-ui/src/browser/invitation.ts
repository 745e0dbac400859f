// Links that enrol: an invitation, a recovery, or the undoing of a change.
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Schemas } from "../agent/api";
import { call } from "./broker";

export type Invitation = Schemas["InvitationCheck"] & { token: string };

export class DeadLink extends Fault {}
export const deadLink = () => new DeadLink(t("This link has been used, has expired or is not valid."));

/** Learns what the link is for, and spends nothing. */
export async function checkInvitation(site: string, token: string): Promise<Invitation> {
  const path = `/v1/sites/${site}/invitation-checks`;
  const check = await call<Schemas["InvitationCheck"]>("POST", path, { invitation: token }).catch((error: unknown) => {
    throw isRefusal(error, "forbidden") ? deadLink() : error;
  });
  return { ...check, token };
}
