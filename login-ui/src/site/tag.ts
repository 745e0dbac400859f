// The one tag: buttons that log in, sign up and log out, and then reload the page.
import { wordsAt } from "./words";

const CONTROLS = '[data-halfkey="login"], [data-halfkey="signup"], [data-halfkey="logout"]';
let complaint: HTMLElement | undefined;

/** A new element each time, so that a screen reader announces a failure that repeats. */
function complain(text: string): HTMLElement {
  complaint?.remove();
  complaint = document.createElement("halfkey-error");
  complaint.setAttribute("role", "alert");
  complaint.textContent = ` ${text}`;
  return complaint;
}

/** Calls the relay. What it throws is for the user to read: the relay's own words, or else `silence`. */
async function ask(url: string, silence: string, request?: RequestInit): Promise<Record<string, unknown>> {
  const reply = await fetch(url, request).catch(() => undefined);
  if (reply?.status === 204) return {};
  const body = (await reply?.json().catch(() => undefined)) as Record<string, unknown> | null | undefined;
  if (reply?.ok && body) return body;
  throw new Error(typeof body?.detail === "string" ? body.detail : silence);
}

async function draw(script: HTMLScriptElement, relay: string): Promise<void> {
  if (document.querySelector(CONTROLS)) return;
  const isInBody = document.body.contains(script);
  const words = wordsAt(isInBody ? script : document.body);
  // React's hydration skips a stranger in the body, unless it has the name of the element that is due.
  const place = document.createElement("halfkey-buttons");
  try {
    const { account_id: account } = await ask(`${relay}/session`, words.away);
    for (const action of account ? (["logout"] as const) : (["login", "signup"] as const)) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: words[action] });
      button.dataset.halfkey = action;
      place.append(button, " ");
    }
  } catch {
    place.append(complain(words.away));
  }
  // The page may have drawn its own meanwhile.
  if (document.querySelector(CONTROLS)) return;
  if (isInBody && script.isConnected) script.after(place);
  else document.body.prepend(place);
}

/** `enter` resolves only once the pop-up has no more need of this page. */
export function serveTag(script: HTMLScriptElement, relay: string, enter: (signUp: boolean) => Promise<unknown>): void {
  const act = async (control: HTMLElement) => {
    const [action, words] = [control.dataset.halfkey, wordsAt(control)];
    const logout = { method: "POST", headers: { "Content-Type": "application/json" }, body: "{}" };
    complaint?.remove();
    try {
      await (action === "logout" ? ask(`${relay}/logout`, words.away, logout) : enter(action === "signup"));
      location.reload();
    } catch (error) {
      const { code, message } = error as Error & { code?: string };
      const anchor = control.closest("halfkey-buttons") ?? control;
      if (code !== "cancelled") anchor.after(complain(code === "popup_blocked" ? words.blocked : message));
    }
  };
  // One listener serves the elements that a framework renders later too, and changes none of them.
  const listen = (event: Event) => {
    const control = event.target instanceof Element && event.target.closest<HTMLElement>(CONTROLS);
    // A page with the tag twice has two listeners, and the first takes the click.
    if (!control || event.defaultPrevented) return;
    event.preventDefault();
    void act(control);
  };
  addEventListener("click", listen, { capture: true });
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", () => void draw(script, relay));
  else void draw(script, relay);
}
