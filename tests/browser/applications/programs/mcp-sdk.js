// An MCP server at /mcp, and a client that is told only that address and its own id.
import { UnauthorizedError } from "@modelcontextprotocol/sdk/client/auth.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { clientInformation, guard, metadata } from "./recipe.js";
import { address, app, listen } from "./serve.js";

app.use(metadata);
app.post("/mcp", guard, async (request, reply) => {
  const server = new McpServer({ name: "server", version: "1" });
  server.registerTool("whoami", {}, ({ authInfo }) => ({ content: [{ type: "text", text: authInfo.extra.sub }] }));
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
  await server.connect(transport);
  await transport.handleRequest(request, reply);
});
app.get("/mcp", (_, reply) => reply.sendStatus(405));

let tokens, verifier, loginUrl;
const authProvider = {
  redirectUrl: `${address}/callback`,
  clientMetadata: {},
  clientInformation: () => clientInformation,
  tokens: () => tokens,
  saveTokens: (it) => (tokens = it),
  codeVerifier: () => verifier,
  saveCodeVerifier: (it) => (verifier = it),
  redirectToAuthorization: (it) => (loginUrl = it),
};
const connection = () => new StreamableHTTPClientTransport(new URL(`${address}/mcp`), { authProvider });

app.get("/me", async (_, reply) => {
  const client = new Client({ name: "client", version: "1" });
  try {
    await client.connect(connection());
    const { content } = await client.callTool({ name: "whoami" });
    reply.json({ user: content[0].text, token: tokens.access_token });
  } catch (error) {
    if (!(error instanceof UnauthorizedError)) throw error;
    reply.redirect(loginUrl.href);
  }
});
app.get("/callback", async ({ query }, reply) => {
  await connection().finishAuth(query.code);
  reply.redirect("/me");
});
// The client refreshes when the server refuses its token.
app.get("/refresh", (_, reply) => {
  tokens.access_token = "spoilt";
  reply.redirect("/me");
});
listen();
