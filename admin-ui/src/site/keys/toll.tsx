// What a rotation or a change of policy costs, in the broker's numbers.
import type { Tone } from "@halfkey/shared-ui/notice";
import type { Schema } from "../../api/client";
import { count, number } from "../../format";
import { Check } from "../../ui/form";

type Preview = Schema["RotationPreview"] | Schema["PolicyPreview"];

export interface Effect {
  tone: Tone;
  text: string;
  note?: string;
}

export function Effects({ items }: { items: Effect[] }) {
  if (!items.length) return null;
  return (
    <ul class="effects">
      {items.map(({ tone, text, note }) => (
        <li key={text} class={tone}>
          {tone === "plain" ? text : <strong>{text}</strong>}
          {note && <small>{note}</small>}
        </li>
      ))}
    </ul>
  );
}

export const WHY_MAY =
  "An account that was renewed, and has not logged in since, is lost only if its owner did not save the new key.";

/** "2 accounts will…", or nothing for none. */
export const counted = (amount: number, noun: string, tone: Tone, fate: string): Effect[] =>
  amount > 0 ? [{ tone, text: `${count(amount, noun)} ${fate}` }] : [];

/** The same for accounts that lose only the key that they proved last. */
export const risked = (amount: number, fate: string): Effect[] =>
  counted(amount, "account", "warn", fate).map((effect) => ({ ...effect, note: WHY_MAY }));

/** What happens at once, short of terminating an account. */
export function setbacks(preview: Preview): Effect[] {
  const { accounts_shut_out: all, held_accounts_shut_out: held } = preview;
  return [
    ...counted(preview.keys_destroyed, "key", "warn", "will be destroyed for good."),
    ...counted(preview.accounts_made_inactive, "account", "warn", "will be left with an inactive key."),
    ...counted(all - held, "account", "warn", "will be shut out until reinstated."),
    ...counted(held, "held account", "warn", "will be shut out, and cannot be reinstated while held."),
  ];
}

/** Consent to lose accounts. It sends the number that was on screen, and the broker refuses any other. */
export function Terminations({ preview }: { preview: Preview }) {
  const { will_terminate: will, may_terminate: may } = preview;
  const label = will
    ? `Terminate ${count(will, "account")}${may ? `, and risk ${number(may)} more` : ""}`
    : `Risk terminating ${count(may, "account")}`;
  return (
    <Check
      key={label}
      name="terminations"
      value={preview.confirm_terminations}
      required
      label={label}
      hint="The owner of a terminated account must enrol again."
    />
  );
}
