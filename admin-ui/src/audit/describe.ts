// An audit entry in plain words.
import type { Schema } from "../api/client";
import { count, moment, span, words } from "../format";

type Entry = Schema["AuditEntry"];

const TITLES: Record<string, string> = {
  "account.change": "Account changed",
  "account.delete": "Account deleted",
  "account.end_session": "Session ended",
  "account.end_sessions": "Account's sessions ended",
  "account.grant_device": "Device admitted",
  "account.import": "Accounts imported",
  "account.purge": "Terminated accounts purged",
  "account.recover": "Account recovered by a mailed link",
  "account.reenrol": "Account enrolled again",
  "account.reinstate": "Account reinstated",
  "account.replace_key": "Key replaced by its user",
  "account.request_code": "Code requested for an address",
  "account.reset_guard": "Guard reset",
  "account.reset_password": "Account's password reset",
  "account.set_email": "Account's address changed",
  "certificate.activate": "Certificate activated",
  "certificate.change": "Certificate changed",
  "certificate.issue": "Certificate issued",
  "certificate.pin": "Certificate pinned",
  "certificate.revoke": "Certificate revoked",
  "client.change": "OIDC client changed",
  "client.create": "OIDC client created",
  "client.delete": "OIDC client deleted",
  "client.replace_secret": "Client secret replaced",
  "client.token_reuse": "Spent token used again",
  "guard.escalate": "Guard escalated",
  "installation.change_login_host": "New login host accepted",
  "installation.create": "Halfkey installed",
  "invitation.create": "User invited",
  "invitation.withdraw": "User's invitation withdrawn",
  "key.destroy": "Key destroyed in the HSM",
  "mail.test": "Test mail requested",
  "member.change_email": "Address for warnings changed",
  "member.change_password": "Password changed",
  "member.change_role": "Role changed",
  "member.invite": "Member invited",
  "member.invite_again": "Recovery link made",
  "member.join": "Member joined",
  "member.recover": "Recovery link used",
  "member.remove": "Member removed",
  "member.replace_recovery_codes": "Recovery codes replaced",
  "member.revoke_invitation": "Invitation withdrawn",
  "member.sign_in": "Signed in",
  "member.sign_in_afresh": "Identity confirmed",
  "member.sign_out": "Signed out",
  "site.adopt_key": "Key adopted from the HSM",
  "site.change": "Site changed",
  "site.change_colour": "Colour changed",
  "site.change_human_check": "Human check changed",
  "site.change_logo": "Logo changed",
  "site.change_policy": "Policy changed",
  "site.create": "Site created",
  "site.delete": "Site deleted",
  "site.add_data_key": "Data key prepared",
  "site.replace_data_key": "Data key replaced",
  "site.replace_session_key": "Session key replaced",
  "site.retire_damaged_key": "Damaged key retired",
  "site.retire_missing_key": "Missing key retired",
  "site.rotate": "Key rotated",
  "tenant.add_signing_key": "Signing key added for clients",
  "tenant.change": "Tenant renamed",
  "tenant.change_quotas": "Quotas changed",
  "tenant.create": "Tenant created",
  "tenant.delete": "Tenant deleted",
  "tenant.retire_signing_key": "Signing key retired",
  "tenant.rotate_signing_key": "Signing key rotated",
  "token.create": "Token created",
  "token.revoke": "Token revoked",
  "webhook.change": "Webhook changed",
  "webhook.create": "Webhook created",
  "webhook.delete": "Webhook deleted",
  "webhook.resend": "Webhook's delivery queued again",
};

export const title = ({ action }: Entry): string => TITLES[action] ?? words(action.replace(".", ": "));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function shown(name: string, value: unknown): string {
  if (value === null || value === undefined) return "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map((item) => shown(name, item)).join(", ") || "none";
  if (name.endsWith("_at") && (typeof value === "number" || typeof value === "string")) return moment(value);
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** Only the settings that differ, however deep they lie. */
function differences(name: string, before: unknown, after: unknown): [string, string][] {
  if (isRecord(before) && isRecord(after))
    return Object.keys({ ...before, ...after }).flatMap((key) => differences(key, before[key], after[key]));
  const [was, is] = [shown(name, before), shown(name, after)];
  return was === is ? [] : [[words(name), `${was} → ${is}`]];
}

function fact(action: string, name: string, value: unknown): [string, string] {
  // A rotation only takes keys out of use. Each has an entry of its own once the HSM has destroyed it.
  if (action === "site.rotate" && name === "destroyed") return ["Generations retired", shown(name, value)];
  if (action.startsWith("webhook.") && name === "events" && Array.isArray(value) && !value.length)
    return ["Events", "all"];
  if (name === "grace_seconds" && typeof value === "number")
    return ["Grace for the old key", value ? span(value) : "none"];
  if (name === "kid") return ["New key's id", shown(name, value)];
  if (name === "further_entries_omitted" && value === true)
    return ["Limit reached", "At most 100 escalations an hour are logged for a site, so later ones may be missing."];
  return [words(name), shown(name, value)];
}

/** All that the entry's detail holds, as names and values. */
export function facts({ action, detail: { before, after, ...rest } }: Entry): [string, string][] {
  const plain = Object.entries(rest).map(([name, value]) => fact(action, name, value));
  return [...plain, ...differences("change", before, after)];
}

/** Which data keys, and for the session key, what became of the sessions. */
function dataKeyGist({ action, actor, detail: { purpose, purposes, grace_seconds: grace } }: Entry): string {
  const isScheduled = actor === "scheduler";
  if (action !== "site.replace_session_key")
    return words(shown("", purpose ?? purposes)) + (isScheduled ? ", on schedule" : "");
  if (isScheduled) return "On schedule, with nobody logged out";
  return typeof grace === "number" && grace ? `Older sessions end within ${span(grace)}` : "Every session ended";
}

/** The few words that tell the entry from others of its action. */
export function gist(entry: Entry): string | undefined {
  const { action, detail } = entry;
  if (/^site\.\w+_(data|session)_key$/.test(action)) return dataKeyGist(entry);
  const { name, generation, accounts, status, expires_at, measure, role, fingerprint, before, after } = detail;
  if (typeof name === "string") return name;
  if (action.startsWith("webhook.")) return shown("", detail.host ?? detail.delivery);
  if (Array.isArray(detail.fields) && detail.fields.length) return words(shown("fields", detail.fields));
  if (typeof detail.link === "string") return `${words(detail.link)} link`;
  if (action === "key.destroy") return `${words(shown("kind", detail.kind))} key, generation ${shown("", generation)}`;
  if (detail.further_entries_omitted === true) return "Later ones in this hour are not logged";
  if (typeof generation === "number") return `Generation ${generation}`;
  if (typeof accounts === "number") return count(accounts, "account");
  if (typeof fingerprint === "string") return fingerprint.slice(0, 16);
  if (typeof status === "string" && expires_at) return `${words(status)}, expires ${shown("expires_at", expires_at)}`;
  const word = status ?? measure ?? role;
  if (typeof word === "string") return words(word);
  const [first, ...others] = differences("change", before, after);
  return first && (others.length ? count(others.length + 1, "setting") : first.join(": "));
}
