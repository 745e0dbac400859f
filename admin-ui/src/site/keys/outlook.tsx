// Who will expire or be terminated, and when.
import type { Tone } from "@halfkey/shared-ui/notice";
import { date } from "@halfkey/shared-ui/page";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/client";
import { count, relative } from "../../format";
import { Badge, Card, Empty } from "../../ui/parts";
import { type Column, Table } from "../../ui/table";
import { WHY_MAY } from "./toll";

interface Event {
  generation: number;
  accounts: number;
  noun: string;
  what: string;
  tone: Tone;
  rotations: number;
  at: string | undefined;
}

const SHOWN = 5;

function events(keys: Schema["Key"][], policy: Schema["Policy"]): Event[] {
  const endings = keys.flatMap(({ generation, index, destroyed_at: at, ...key }): Event[] => {
    // The next rotation destroys every key in excess.
    const end = { generation, noun: "account", rotations: Math.max(1, policy.max_keys - index), at };
    return [
      { ...end, accounts: key.will_terminate, what: "Will be terminated", tone: "bad" },
      { ...end, accounts: key.may_terminate, what: "May be terminated", tone: "warn" },
    ];
  });
  const lapsing = policy.max_active_keys < policy.max_keys ? keys.slice(0, policy.max_active_keys) : [];
  const lapses = lapsing.flatMap(({ generation, index, inactive_at: at, accounts, held }): Event[] => {
    const lapse = { generation, tone: "warn", rotations: policy.max_active_keys - index, at } as const;
    const what = policy.auto_reinstate ? "Key will become inactive" : "Key will expire";
    return [
      { ...lapse, accounts: held, noun: "held account", what: "Key will expire" },
      { ...lapse, accounts: accounts - held, noun: "account", what },
    ];
  });
  return [...endings, ...lapses].filter(({ accounts }) => accounts > 0).sort((a, b) => a.rotations - b.rotations);
}

export function Outlook({ keys, policy }: { keys: Schema["Key"][]; policy: Schema["Policy"] }) {
  const [showsAll, setShowsAll] = useState(false);
  const all = events(keys, policy);
  const columns: Column<Event>[] = [
    [
      "When",
      ({ at, rotations }) =>
        at ? (
          <>
            {date(at)} <span class="muted">· {relative(at)}</span>
          </>
        ) : (
          `After ${count(rotations, "more rotation")}`
        ),
    ],
    ["Who", ({ accounts, noun }) => <strong>{count(accounts, noun)}</strong>],
    ["Key", ({ generation }) => `Generation ${generation}`],
    ["What", ({ tone, what }) => <Badge tone={tone}>{what}</Badge>],
  ];
  const more = all.length > SHOWN && (
    <button type="button" onClick={() => setShowsAll(!showsAll)}>
      {showsAll ? "Show fewer" : `Show all ${all.length}`}
    </button>
  );
  return (
    <Card
      title="Coming up"
      lead="What happens to accounts that are not renewed before then. A held account is not renewed."
      actions={more}
    >
      {all.length ? (
        <Table label="Coming up" columns={columns} items={showsAll ? all : all.slice(0, SHOWN)} />
      ) : (
        <Empty icon="check" title="Nobody is due to expire" lead="No account depends on these keys." />
      )}
      {keys.some((key) => key.may_terminate > 0) && <small>{WHY_MAY}</small>}
    </Card>
  );
}
