// A server on loopback, for the broker to call.
import { once } from "node:events";
import { type IncomingHttpHeaders, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { test as base } from "./support";

/** The environment of a broker that may call it. */
export const ALLOW_LOOPBACK = { HALFKEY_OUTBOUND__ALLOW: '["127.0.0.0/8"]' };

interface Receiver {
  origin: string;
  /** Long enough to need wrapping. */
  url: string;
  /** What it answers with. */
  status: number;
  calls: { headers: IncomingHttpHeaders; body: string }[];
}

export const test = base.extend<{ receiver: Receiver }>({
  receiver: async ({}, use) => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    const origin = `http://127.0.0.1:${port}`;
    const receiver: Receiver = { origin, url: `${origin}/${"hook".repeat(15)}`, status: 204, calls: [] };
    server.on("request", (request, response) => {
      void text(request).then((body) => {
        receiver.calls.push({ headers: request.headers, body });
        response.writeHead(receiver.status).end();
      });
    });
    await use(receiver);
    server.close();
  },
});
