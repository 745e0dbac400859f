// The picture of a site's key array.
import type { Tone } from "@halfkey/shared-ui/notice";
import type { Schema } from "../../api/client";
import { DAY, count, number, secondsUntil, span, sum } from "../../format";
import { Icon } from "../../ui/icons";

type Key = Schema["Key"];

interface Band {
  name: string;
  meaning: string;
  tone: Tone;
  /** It covers the places from `from` up to, but without, `to`. */
  from: number;
  to: number;
}

/** A restore can leave more keys than the policy keeps. Scheduled rotations then wait. */
export const isOverLong = (keys: Key[], policy: Schema["Policy"]): boolean => keys.length > policy.max_keys;

function bands(keys: Key[], { max_keys, max_active_keys, auto_reinstate }: Schema["Policy"]): Band[] {
  /** A band whose promise does not extend to held accounts. */
  function renewing(name: string, promise: string, tone: Tone, from: number, to: number): Band {
    const held = sum(keys.slice(from, to).map((key) => key.held));
    return { name, meaning: held ? `${promise}, except ${count(held, "held account")}` : promise, tone, from, to };
  }
  const inactive = auto_reinstate ? "Reinstated at login" : "Expired, but you can reinstate them";
  const all: Band[] = [
    { name: "Current", meaning: "Up to date", tone: "good", from: 0, to: 1 },
    renewing("Active", "Renewed at login", "info", 1, max_active_keys),
    renewing("Inactive", inactive, "warn", max_active_keys, max_keys),
    { name: "Excess", meaning: "Inactive, and over the limit", tone: "warn", from: max_keys, to: keys.length },
  ];
  return all.filter(({ from, to }) => from < to);
}

function Slot({ item, most, goesNext }: { item: Key; most: number; goesNext: boolean }) {
  const age = -secondsUntil(item.created_at);
  return (
    <li class={goesNext && item.will_terminate ? "slot bad" : "slot"}>
      <span class="slot-key">
        <Icon name="key" />
        <span class="unseen">Generation </span>
        {item.generation}
      </span>
      <span class="slot-bar" title={count(item.accounts, "account")}>
        <i style={{ "--share": String(item.accounts / most) }} />
        {number(item.accounts)}
        <span class="unseen"> {item.accounts === 1 ? "account" : "accounts"}, age </span>
      </span>
      <small>{age < DAY ? "new" : span(age)}</small>
    </li>
  );
}

export function KeyArray({ keys, policy }: { keys: Key[]; policy: Schema["Policy"] }) {
  const most = Math.max(1, ...keys.map((key) => key.accounts));
  const slot = (place: number) => {
    const item = keys.find((key) => key.index === place);
    if (item) return <Slot key={place} {...{ item, most }} goesNext={place >= policy.max_keys - 1} />;
    return (
      <li key={place} class="slot vacant" aria-hidden="true">
        <span class="slot-key" />
      </li>
    );
  };
  return (
    <>
      <div class="array" role="group" aria-label="Generations, newest first" tabIndex={0}>
        {bands(keys, policy).map(({ name, meaning, tone, from, to }) => (
          <div key={name} class={`band ${tone}`} style={{ "--keys": String(to - from) }}>
            <header>
              <h3>{name}</h3>
              <small>{meaning}</small>
            </header>
            <ol aria-label={`${name} keys`}>{Array.from({ length: to - from }, (_, offset) => slot(from + offset))}</ol>
          </div>
        ))}
      </div>
      <p class="array-ends">
        <span>Each rotation adds a key and moves the others along.</span>
        <span>A rotation keeps only {count(policy.max_keys, "key")}: accounts on an older one are terminated.</span>
      </p>
    </>
  );
}
