// What the drop-in script and the pop-up say to each other. Types only: the script imports no code.
import type { Reply } from "@halfkey/shared-ui/api";
import type { Outcome } from "../agent/exchange";
import type { Route } from "../agent/site";

export interface Hello {
  halfkey: "hello";
  site: string;
  signUp: boolean;
  user?: string;
  invitation?: string;
}

/** Status 0 means that the site's server did not answer. */
export interface Relayed extends Reply {
  halfkey: "reply";
  id: string;
}

export interface Result {
  accountId: string;
  keyState: Outcome["keyState"];
}

export type FromPopup =
  | { halfkey: "relay"; id: string; route: Route; body: object }
  /** Sent at once, since the user may close the pop-up on a later screen. */
  | { halfkey: "result"; result: Result; then: Ending };

/** Whether the site must wait, close the pop-up and go on, or go on and let the pop-up close itself. */
export type Ending = "wait" | "close" | "leave";
