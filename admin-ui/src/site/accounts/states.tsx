import type { Schema } from "../../api/client";
import { secondsUntil, words } from "../../format";
import { Badge } from "../../ui/parts";

type Props = { account: Schema["Account"] };

export function Status({ account: { status, expires_at, lapses_at } }: Props) {
  if (status === "disabled") return <Badge tone="bad">Disabled</Badge>;
  if (expires_at && secondsUntil(expires_at) <= 0) return <Badge tone="bad">Expired</Badge>;
  if (status === "held") return <Badge tone="warn">Held</Badge>;
  return lapses_at ? <Badge tone="plain">Awaiting first login</Badge> : <Badge tone="good">Active</Badge>;
}

export function Address({ account: { email, email_verified } }: Props) {
  if (!email) return <span class="muted">None</span>;
  return (
    <>
      <bdi>{email}</bdi>{" "}
      {email_verified ? <Badge tone="good">Verified</Badge> : <Badge tone="plain">Not verified</Badge>}
    </>
  );
}

export function KeyState({ account: { key_state, issued_generation: generation, has_password } }: Props) {
  if (key_state === "none") return <span class="muted">{has_password ? "Password only" : "None yet"}</span>;
  const tones = { current: "good", active: "info", inactive: "warn", terminated: "bad" } as const;
  return (
    <>
      <Badge tone={tones[key_state]}>{words(key_state)}</Badge>{" "}
      {generation && <span class="muted">generation {generation}</span>}
    </>
  );
}

/** What the broker would answer to the account's key now. */
export function nextLogin({ next_login, status }: Schema["Account"]): string | undefined {
  const outcomes = {
    current: "It succeeds, and needs no renewal.",
    renewed: "It succeeds, and renews the key.",
    renewal_withheld: "It succeeds, but the key is not renewed while the account is held.",
    key_expired:
      status === "held"
        ? "It is refused. The key has expired, and cannot be reinstated while the account is held."
        : "It is refused until you reinstate the account.",
    account_disabled: "It is refused, because the account is disabled.",
    account_expired: "It is refused, because the account has expired.",
  };
  return next_login && outcomes[next_login];
}
