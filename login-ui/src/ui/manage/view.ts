import type { Keyring } from "../../agent/keyring";
import type { Moved } from "../../agent/vault/merge";

/** What each screen of the keyring page is given. */
export interface ViewProps {
  keyring: Keyring;
  /** Back to the keyring page, with what to say there. */
  onDone: (news?: string, moved?: Moved[]) => void;
}
