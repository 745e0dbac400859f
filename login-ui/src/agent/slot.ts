// One slot of a keyring, as the file holds it.
import { encode, random } from "@halfkey/shared-ui/bytes";

export type Kind = "labelled" | "blank";
export const LAST_SLOT = { labelled: 9999, blank: 99 } as const;

export interface Label {
  site_id: string;
  site_name: string;
  user: string;
  account_id: string;
  issued_at: string;
  last_login_at?: string | null;
  device?: string | null;
}

export interface Slot {
  number: number;
  key: string;
  lineage: string;
  replaces: string;
  revision: number;
  /** The lineage of the slot that holds another key to the same credential. */
  rival_of?: string | null;
  label?: Label | null;
}

export const randomBlock = () => encode(random(16));
export const inOrder = (slots: Slot[]) => slots.toSorted((a, b) => a.number - b.number);

/**
 * The lineage that a slot and its rivals go by. An agent that knows no rivals copies `rival_of` when it restores
 * one as an unrelated key, so the field counts only while the slot `replaces` itself.
 */
export const credential = ({ lineage, replaces, rival_of }: Slot) => (replaces === lineage && rival_of) || lineage;
export const isRival = (slot: Slot) => credential(slot) !== slot.lineage;

/** This key as a rival. It has a lineage of its own, so that an agent which knows no rivals keeps it too. */
export function asRival(slot: Slot): Slot {
  const lineage = randomBlock();
  return { ...structuredClone(slot), lineage, replaces: lineage, rival_of: credential(slot) };
}

/** This key with no tie to any other slot. */
export function asUnrelated(slot: Slot): Slot {
  return { ...slot, lineage: randomBlock(), replaces: randomBlock(), rival_of: undefined };
}
