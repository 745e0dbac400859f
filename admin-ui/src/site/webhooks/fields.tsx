// A webhook's address and events, as a form has them.
import { useState } from "preact/hooks";
import type { Schema } from "../../api/client";
import { words } from "../../format";
import { Check, Input, type Values } from "../../ui/form";

type Webhook = Schema["Webhook"];
type Event = NonNullable<Schema["WebhookRequest"]["events"]>[number];

const EVENTS: Record<string, string> = {
  "account.created": "Account created",
  "account.changed": "Account changed",
  "account.disabled": "Account disabled",
  "account.recovered": "Account recovered",
  "account.near_termination": "Account near termination",
  "account.deleted": "Account deleted",
  "site.rotated": "Key rotated",
} satisfies Record<Event, string>;
const ALL = Object.keys(EVENTS) as Event[];

export const eventName = (event: string): string => EVENTS[event] ?? words(event);

export const eventNames = ({ events }: Webhook): string => events.map(eventName).join(", ") || "Every event";

export function WebhookFields({ webhook }: { webhook?: Webhook }) {
  const [wantsAll, setWantsAll] = useState(!webhook?.events.length);
  return (
    <>
      <Input
        label="Address"
        name="url"
        type="url"
        required
        defaultValue={webhook?.url}
        placeholder="https://app.example/webhooks/halfkey"
        hint="A public https address, unless the operator allows others. Redirects are not followed."
      />
      <Check
        label="Every event"
        name="every"
        checked={wantsAll}
        onChange={(event) => setWantsAll(event.currentTarget.checked)}
      />
      {!wantsAll && (
        <fieldset class="stack" aria-label="Events">
          {ALL.map((event) => (
            <Check
              key={event}
              label={eventName(event)}
              name={event}
              defaultChecked={webhook?.events.includes(event)}
              hint={<code>{event}</code>}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}

export function webhookIn(values: Values): Schema["WebhookRequest"] {
  const url = values.text("url");
  if (values.checked("every")) return { url, events: [] };
  const events = ALL.filter((event) => values.checked(event));
  // The broker would take an empty list for every event.
  if (!events.length) throw new Error("Choose at least one event.");
  return { url, events };
}
