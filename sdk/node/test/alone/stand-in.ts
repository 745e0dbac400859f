// A server in the broker's place, over mutual TLS, for the faults that a real broker does not make on demand.
import assert from "node:assert";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { TLSSocket } from "node:tls";
import { onTestFinished, vi } from "vitest";
import { Halfkey, type Options } from "../../src/index.js";
import { Browser } from "../browser.js";
import { SITE, pair, scratch } from "./pem.js";

export type Route = (response: ServerResponse) => unknown;

export const json =
  (status: number, body?: object, headers = {}): Route =>
  (response) =>
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));

export const SESSION = { account_id: "alice", expires_at: "2100-01-01T00:00:00Z" };

const [own, site] = [pair("broker"), pair("first")];

/** Its clock and timers move only when the test says so. The sockets are real. */
export const freezeTime = () => {
  vi.useFakeTimers({ toFake: ["performance", "setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
};

export async function standIn(origins = ["https://shop.example"]) {
  let serial = 0;
  const routes: Record<string, Route> = {
    descriptor: (response) => json(200, { origins })(response),
    challenges: (response) => json(201, { challenge: `challenge${++serial}` })(response),
    enrolments: json(201, { account_id: "alice", wrapped_key: "key" }),
    logins: (response) => json(200, { account_id: "alice", session: { token: `kid=1&n=${++serial}` } })(response),
    recoveries: json(202),
    "sessions/verify": json(200, SESSION),
    "sessions/revoke": json(204),
  };
  const calls: { route: string; body: unknown; socket: TLSSocket; certificate: unknown }[] = [];
  const tls = { cert: own.certificate, key: own.key, requestCert: true, rejectUnauthorized: false };
  const server = createServer(tls, (request, response) => {
    const route = request.url?.replace(/^\/v1\/|\?.*/g, "") ?? "";
    const { socket } = request;
    assert(socket instanceof TLSSocket);
    const certificate = socket.getPeerCertificate().subject.CN;
    void text(request).then((body) => {
      calls.push({ route, body: JSON.parse(body || "null"), socket, certificate });
      (routes[route] ?? json(404, { code: "not_found" }))(response);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  const siteFile = scratch("halfkey-site.json");
  const sites_url = `https://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const write = (changes = {}) => {
    const file = { site_id: SITE, login_url: "https://login.example", sites_url, ca: own.certificate, ...site };
    writeFileSync(siteFile, JSON.stringify({ ...file, ...changes }));
  };
  write();
  const logged: string[] = [];
  const options = { siteFile, remember: 0, log: (line: string) => logged.push(line) };
  return {
    routes,
    logged,
    options,
    write,
    calls: (route: string) => calls.filter((call) => call.route === route),
    /** A site on this server, and a visitor to it. */
    open(more: Options = {}, origin = origins[0]) {
      const halfkey = new Halfkey({ ...options, ...more });
      onTestFinished(() => halfkey.close());
      return { halfkey, browser: new Browser(halfkey.handle, origin) };
    },
  };
}
