// The policy's settings, as the editor shows them.
import type { Schema } from "../../api/client";

export type Policy = Schema["Policy"];
export type Name = keyof Policy;

export interface Setting {
  name: Name;
  label: string;
  hint: string;
  /** For a number. A switch has neither this nor `options`. */
  range?: [number, number];
  options?: Record<string, string>;
  /** The API's value is the one shown, times this. */
  scale?: number;
  /** Whether blank is allowed, and means "none". */
  optional?: boolean;
}

export const AS_SAFE_AS_A_MAILBOX =
  "A user who has lost their key or password gets a link at their verified address. This makes an account as safe as its mailbox.";

export const PEOPLE = "People";

export const GROUPS: { title: string; lead: string; settings: Setting[] }[] = [
  {
    title: "Rotation and expiry",
    lead: "Keys renew at login. These decide how long a user can stay away.",
    settings: [
      {
        name: "rotation_interval_days",
        label: "Days between rotations",
        hint: "Blank to rotate only by hand.",
        range: [1, 3650],
        optional: true,
      },
      { name: "max_keys", label: "Keys kept", hint: "MAX_KEYS. Older ones are destroyed.", range: [2, 64] },
      {
        name: "max_active_keys",
        label: "Active keys",
        hint: "MAX_ACTIVE_KEYS. The current one counts.",
        range: [1, 64],
      },
      {
        name: "auto_reinstate",
        label: "Reinstate inactive keys at login",
        hint: "Otherwise they expire, and you reinstate each by hand. A held account is not reinstated either way.",
      },
    ],
  },
  {
    title: "Logins and sessions",
    lead: "How users get in, and for how long.",
    settings: [
      {
        name: "session_lifetime_seconds",
        label: "Session length in minutes",
        hint: "Up to 43,200, which is 30 days.",
        range: [1 / 60, 43200],
        scale: 60,
      },
      {
        name: "data_key_rotation_days",
        label: "Days between new data keys",
        hint: "They protect sessions and stored data. Replacing them logs nobody out. Blank for never.",
        range: [7, 3650],
        optional: true,
      },
      {
        name: "hosted_login",
        label: "Hosted login",
        hint: "Users log in on the broker's own pages. OpenID Connect and invitations work without it.",
      },
      {
        name: "open_signup",
        label: "Open sign-up",
        hint: "Anyone may enrol on the broker's pages without an invitation.",
      },
      { name: "password_login", label: "Password login", hint: "For users who have no keyring yet." },
      {
        name: "bind_sessions",
        label: "Bind sessions to an IP address",
        hint: "Users whose IP address changes must log in again.",
      },
    ],
  },
  {
    title: PEOPLE,
    lead: "What the site knows of its users, and what they can do for themselves.",
    settings: [
      {
        name: "email",
        label: "Ask for an e-mail address",
        hint: "The broker's login pages ask for it, and verify it with a code.",
        options: { off: "No", optional: "Yes, and let users skip it", required: "Yes, and require it" },
      },
      { name: "recovery", label: "Recovery", hint: AS_SAFE_AS_A_MAILBOX, options: { off: "Off", email: "By e-mail" } },
      {
        name: "account_page",
        label: "Account page",
        hint: "Users edit their name and address, end sessions, replace their key and download their data.",
      },
      { name: "self_delete", label: "Users may delete their account", hint: "On the account page, and for good." },
    ],
  },
  {
    title: "Guard",
    lead: "What failed guesses cost a stranger. Known devices are spared.",
    settings: [
      {
        name: "work_after_failures",
        label: "Failures before work",
        hint: "Then each try costs computing time.",
        range: [0, 1000],
      },
      { name: "work_bits", label: "First work, in bits", hint: "Each further failure doubles it.", range: [1, 28] },
      { name: "max_work_bits", label: "Most work, in bits", hint: "Real users may have to do it too.", range: [1, 28] },
      {
        name: "wait_after_failures",
        label: "Failures before waiting",
        hint: "A minute at first, then doubling.",
        range: [1, 1000],
      },
      { name: "max_wait_minutes", label: "Longest wait in minutes", hint: "Up to a day.", range: [1, 1440] },
      {
        name: "max_trust",
        label: "Failures for a known device",
        hint: "Then it counts as a stranger.",
        range: [2, 100],
      },
      {
        name: "address_failure_limit",
        label: "Failures per IP address",
        hint: "In ten minutes. Blank for no limit.",
        range: [1, 100000],
        optional: true,
      },
      {
        name: "human_check_probability",
        label: "Human checks, in percent",
        hint: "Of wrong passwords.",
        range: [0.0001, 100],
        scale: 0.01,
      },
    ],
  },
];

/** What the user has typed or ticked, for the settings that they touched. */
export type Draft = Partial<Record<Name, string | boolean>>;

const tidy = (value: number) => Number(value.toPrecision(10));

export function shown({ name, scale = 1 }: Setting, policy: Policy): string {
  const value = policy[name];
  return typeof value === "number" ? String(tidy(value / scale)) : "";
}

/** The settings that differ from `policy`, so that a colleague's change to another is kept. */
export function changeFrom(draft: Draft, policy: Policy): { change: Schema["PolicyChange"]; faults: string[] } {
  const change: Record<string, string | number | boolean | null> = {};
  const faults: string[] = [];
  for (const { name, label, range, scale, optional } of GROUPS.flatMap((group) => group.settings)) {
    const typed = draft[name];
    if (typed === undefined) continue;
    let value: string | number | boolean | null = typed;
    if (typeof typed === "string" && range) {
      const [least, most] = range;
      const amount = /^\d+(\.\d+)?$/.test(typed.trim()) ? Number(typed) : NaN;
      if (optional && !typed.trim()) {
        value = null;
      } else if (amount >= least && amount <= most && (scale !== undefined || Number.isInteger(amount))) {
        value = scale !== undefined && scale < 1 ? tidy(amount * scale) : Math.round(amount * (scale ?? 1));
      } else {
        faults.push(`${label} must be ${scale ? "a number above 0, up" : `a whole number from ${least}`} to ${most}.`);
        continue;
      }
    }
    if (value !== (policy[name] ?? null)) change[name] = value;
  }
  const next = { ...policy, ...(change as Partial<Policy>) };
  if (next.max_active_keys > next.max_keys) faults.push("There cannot be more active keys than keys kept.");
  if (next.work_bits > next.max_work_bits) faults.push("The first work cannot be more than the most work.");
  return { change, faults };
}
