// The drop-in script. It runs in the site's page, sees no key, and only carries messages between the
// pop-up and the site's server.
import type { FromPopup, Hello, Relayed, Result } from "../browser/messages";
import { serveTag } from "./tag";

interface Options {
  site: string;
  relay: string;
  user?: string;
  /** For `signUp`: an invitation's link, or its token. */
  invitation?: string;
  headers?: Record<string, string>;
}

const ROUTES = ["challenges", "enrolments", "logins"];
const script = document.currentScript as HTMLScriptElement;
const broker = new URL(script.src).origin;
let closeEarlier: (() => void) | undefined;
/** A pop-up that has logged in, and for which the page still waits. It may hold the only copy of a new key. */
let finishing: Window | undefined;

const failure = (code: string, message: string) => Object.assign(new Error(message), { code });

async function relay(options: Options, route: string, body: object): Promise<Omit<Relayed, "halfkey" | "id">> {
  try {
    const response = await fetch(`${options.relay.replace(/\/+$/, "")}/${route}`, {
      method: "POST",
      headers: { ...options.headers, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const answer: unknown = await response.json().catch(() => undefined);
    return { status: response.status, body: answer, retryAfter: response.headers.get("Retry-After") };
  } catch {
    return { status: 0, body: undefined };
  }
}

function start(signUp: boolean, given?: Partial<Options>): Promise<Result> {
  if (typeof given?.site !== "string" || typeof given.relay !== "string") {
    const cure = 'Pass { site: "<the site\'s id>", relay: "<a path on your server>" }.';
    return Promise.reject(failure("invalid_options", cure));
  }
  const options = given as Options;
  const { site, user, invitation } = options;
  closeEarlier?.();
  const [left, top] = [screenX + (outerWidth - 460) / 2, screenY + (outerHeight - 720) / 2];
  // Where this replaces the page, as in an app's web view, the site's id lets the login service show the way back.
  const address = `${broker}/popup#site=${encodeURIComponent(site.toLowerCase())}`;
  const popup = open(address, "_blank", `popup,width=460,height=720,left=${left},top=${top}`);
  if (!popup) {
    return Promise.reject(
      failure("popup_blocked", "The browser blocked the login window. Allow pop-ups and try again."),
    );
  }

  return new Promise((resolve, reject) => {
    let result: Result | undefined;
    const send = (message: Hello | Relayed) => popup.postMessage(message, broker);
    const leave = () => {
      clearInterval(timer);
      removeEventListener("message", listen);
      removeEventListener("pagehide", close);
      closeEarlier = finishing = undefined;
      if (result) resolve(result);
      else reject(failure("cancelled", "The login window was closed."));
    };
    const close = () => {
      popup.close();
      leave();
    };
    const listen = ({ source, origin, data }: MessageEvent<FromPopup | undefined>) => {
      if (source !== popup || origin !== broker) return;
      if (data?.halfkey === "relay" && ROUTES.includes(data.route)) {
        void relay(options, data.route, data.body).then((reply) => send({ halfkey: "reply", id: data.id, ...reply }));
      } else if (data?.halfkey === "result") {
        result = data.result;
        finishing = popup;
        if (data.then === "close") close();
        if (data.then === "leave") leave();
      }
    };
    // The pop-up speaks to nobody until it knows who asks, so this greets it until the end. That also covers a reload.
    const timer = setInterval(() => {
      if (popup.closed) close();
      else if (hasLeftBlank(popup)) send({ halfkey: "hello", site: site.toLowerCase(), signUp, user, invitation });
    }, 100);
    addEventListener("message", listen);
    addEventListener("pagehide", close);
    closeEarlier = close;
  });
}

/** A new window starts on this page's origin, and a message for the broker's would be logged as an error. */
function hasLeftBlank(popup: Window): boolean {
  try {
    return popup.location.href !== "about:blank";
  } catch {
    return true;
  }
}

Object.assign(window, {
  Halfkey: {
    login: (options?: Partial<Options>) => start(false, options),
    signUp: (options?: Partial<Options>) => start(true, options),
  },
});

const { site, relay: path } = script.dataset;
if (site && path !== undefined) {
  serveTag(script, path.replace(/\/+$/, ""), (signUp) => {
    if (!finishing) return start(signUp, { site, relay: path });
    finishing.focus();
    return Promise.reject(failure("cancelled", "The login window is still open."));
  });
}
