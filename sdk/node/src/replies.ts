// The replies that the SDK makes. No cache may keep any of them.
import { STATUS_CODES } from "node:http";

export function reply(status: number, body: string | null = null, type = "application/json"): Response {
  const headers = { "Cache-Control": "no-store", ...(body !== null && { "Content-Type": type }) };
  return new Response(body, { status, headers });
}

/** A refusal in the broker's own format. */
export function problem(status: number, code: string, detail: string): Response {
  const body = { type: "about:blank", title: STATUS_CODES[status], status, code, detail };
  return reply(status, JSON.stringify(body), "application/problem+json");
}

/** The broker's answer with its status, its body and its `Retry-After`. */
export function passOn({ response, data, error }: { response: Response; data?: unknown; error?: unknown }): Response {
  const body = error ?? data;
  const type = response.headers.get("Content-Type") ?? undefined;
  const passed = reply(response.status, body ? JSON.stringify(body) : null, type);
  const wait = response.headers.get("Retry-After");
  if (wait) passed.headers.set("Retry-After", wait);
  return passed;
}

/** A plain page. Neither argument is escaped, so neither may come from a visitor. */
export function page(status: number, title: string, markup: string): Response {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<main>
<h1>${title}</h1>
${markup}
</main>
`;
  return reply(status, html, "text/html; charset=utf-8");
}

/** What the one tag loads. It puts the broker's drop-in script after itself. */
export function loader(loginUrl: string, siteId: string, path: string): Response {
  const script = `{
  const script = document.createElement("script");
  script.src = ${JSON.stringify(`${loginUrl}/halfkey.js`)};
  script.dataset.site = ${JSON.stringify(siteId)};
  script.dataset.relay = ${JSON.stringify(path)};
  script.nonce = document.currentScript.nonce;
  script.onerror = () => {
    console.error("halfkey: cannot load", script.src, "Check that the broker runs, and that script-src allows it.");
    const error = document.createElement("halfkey-error");
    Object.assign(error, { role: "alert", textContent: "Login is unavailable just now. Try again later." });
    if (document.body?.contains(script)) script.after(error);
    else document.body?.prepend(error);
  };
  document.currentScript.after(script);
}
`;
  return reply(200, script, "text/javascript; charset=utf-8");
}
