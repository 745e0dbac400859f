// A policy, and a change to one, in plain words.
import { date } from "@halfkey/shared-ui/page";
import type { Schema } from "../../api/client";
import { count, number, secondsUntil, span } from "../../format";
import { isOverLong } from "../keys/array";
import { type Effect, counted, risked, setbacks } from "../keys/toll";
import type { Policy } from "./fields";

/** A user who logs in just before a rotation has the least time: one interval fewer than there are keys. */
function absence(keys: number, interval: number | null | undefined): string {
  if (!interval) return count(keys, "rotation");
  return keys === 1
    ? `at most ${count(interval, "day")}`
    : `${number((keys - 1) * interval)} to ${count(keys * interval, "day")}`;
}

function people({ email, recovery, account_page, self_delete }: Policy, hasMail: boolean): string[] {
  const asked = {
    off: "Users are not asked for an e-mail address when they log in.",
    optional: "New users are asked for an e-mail address after signing up, and may skip it.",
    required:
      "Users must verify an e-mail address. OpenID Connect enforces that, but a site's own relay must check it.",
  };
  const recovered = {
    off: "A user who loses their key needs an invitation to get back in.",
    email: "Whoever reads the mail of an account's verified address can recover the account.",
  };
  const byMail = (setting: string, text: string) =>
    hasMail || setting === "off" ? text : `${text} This takes effect only once the broker has a mail server.`;
  return [
    byMail(email, asked[email]),
    byMail(recovery, recovered[recovery]),
    account_page
      ? `Users have an account page, where they ${self_delete ? "can" : "cannot"} delete their account.`
      : `Users have no account page${self_delete ? ", so they cannot delete their account after all" : ""}.`,
  ];
}

/** The same statements in the same order for every policy, so that two can be compared. */
export function statements(policy: Policy, hasMail: boolean): string[] {
  const { rotation_interval_days: interval, max_keys, max_active_keys, address_failure_limit: limit } = policy;
  const fate = policy.auto_reinstate
    ? "becomes inactive, but still renews at login unless the account is held"
    : "expires until you reinstate it";
  return [
    interval ? `The key rotates every ${count(interval, "day")}.` : "The key rotates only when you ask.",
    max_active_keys < max_keys
      ? `After ${absence(max_active_keys, interval)} away, a user's key ${fate}.`
      : "No key expires before it is destroyed.",
    `After ${absence(max_keys, interval)} away, an account is terminated.`,
    policy.data_key_rotation_days
      ? `Data keys are replaced every ${count(policy.data_key_rotation_days, "day")}, which logs nobody out.`
      : "Data keys are not replaced on a schedule.",
    `A session lasts ${exactly(policy.session_lifetime_seconds)}, ${policy.bind_sessions ? "at one IP address" : "from any IP address"}.`,
    `Hosted login is ${policy.hosted_login ? "on" : "off"}, and sign-up on the broker's pages ${policy.open_signup ? "is open to all" : "needs an invitation"}.`,
    `Password login is ${policy.password_login ? "on" : "off"}, with a human check for ${Number((policy.human_check_probability * 100).toPrecision(6))}% of wrong passwords.`,
    ...people(policy, hasMail),
    `After ${count(policy.work_after_failures, "failure")}, a guess costs about ${number(2 ** policy.work_bits)} hashes, rising to ${number(2 ** policy.max_work_bits)}.`,
    `After ${count(policy.wait_after_failures, "failure")}, strangers also wait: in the end, ${number(Math.ceil(1440 / policy.max_wait_minutes))} tries a day for each account.`,
    `A known device may fail up to ${policy.max_trust} times in a row, and one IP address ${limit ? `${count(limit, "time")} in ten minutes` : "without limit"}.`,
  ];
}

function exactly(seconds: number): string {
  if (seconds % 86_400 === 0 || (seconds < 86_400 && seconds % 3600 === 0)) return span(seconds);
  return seconds % 60 === 0 ? count(seconds / 60, "minute") : count(seconds, "second");
}

/** The broker gives the present moment for what is overdue, by a clock that is not quite this one. */
const isDue = (time: string): boolean => secondsUntil(time) < 60;

function terminations(preview: Schema["PolicyPreview"]): Effect[] {
  const soon = "within 30 days, sooner than under the present policy.";
  const sooner = [
    ...counted(preview.accounts_terminated_sooner, "account", "bad", `will be terminated ${soon}`).map((effect) => ({
      ...effect,
      note: "Only a renewal before then saves an account.",
    })),
    ...risked(preview.accounts_at_risk_sooner, `may be terminated ${soon}`),
  ];
  // "Within 30 days" may mean within seconds.
  const first = preview.keys.filter((key) => key.will_terminate > 0 || key.may_terminate > 0).at(-1);
  if (sooner.length && first?.destroyed_at) {
    const when = isDue(first.destroyed_at) ? "moments after you save" : `on ${date(first.destroyed_at)}`;
    sooner.push({
      tone: first.will_terminate ? "bad" : "warn",
      text: `Generation ${first.generation}, the oldest key still in use, will be destroyed ${when}.`,
    });
  }
  return [
    ...counted(preview.accounts_terminated, "account", "bad", "will be terminated at once."),
    ...risked(preview.accounts_at_risk, "may be terminated at once."),
    ...sooner,
  ];
}

function schedule(current: Policy, { policy, keys, next_rotation_at: next }: Schema["PolicyPreview"]): Effect[] {
  if (policy.rotation_interval_days && isOverLong(keys, policy))
    return [{ tone: "warn", text: `Scheduled rotations will wait until the policy keeps all ${keys.length} keys.` }];
  if (!next) return [];
  if (policy.rotation_interval_days === current.rotation_interval_days && policy.max_keys === current.max_keys)
    return [];
  const text = isDue(next) ? "A rotation falls due at once." : `The next rotation will be on ${date(next)}.`;
  return [{ tone: "info", text }];
}

/** What saving would do: first to today's accounts, then from now on. */
export function effects(current: Policy, preview: Schema["PolicyPreview"], hasMail: boolean): Effect[] {
  const lost = terminations(preview);
  const before = statements(current, hasMail);
  const changed = statements(preview.policy, hasMail).flatMap((text, index): Effect[] =>
    text === before[index] ? [] : [{ tone: "info", text, note: `Now: ${before[index] ?? ""}` }],
  );
  return [
    ...(lost.length ? lost : [{ tone: "good", text: "No account is terminated by saving." } as const]),
    ...setbacks(preview),
    ...counted(preview.accounts_made_active, "account", "good", "will have an active key again."),
    ...schedule(current, preview),
    ...changed,
  ];
}
