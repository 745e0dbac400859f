// A site's server on the generated TypeScript client. visitor.py describes what it reads and prints.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Agent } from "undici";
import * as sites from "../index";

const { SITES_URL, SITE_FOLDER } = process.env;
if (!SITES_URL || !SITE_FOLDER) throw new Error("set SITES_URL and SITE_FOLDER");
const read = (name: string) => readFileSync(`${SITE_FOLDER}/${name}`);
const connect = { ca: read("ca.pem"), cert: read("site.pem"), key: read("site.key") };
const tls = { dispatcher: new Agent({ connect }) };
const configuration = new sites.Configuration({
  basePath: SITES_URL,
  fetchApi: (url, init) => fetch(url, { ...init, ...tls }),
});
const keyring = new sites.KeyringApi(configuration);
const sessions = new sites.SessionsApi(configuration);

async function call(operation: string, body: unknown): Promise<unknown> {
  switch (operation) {
    case "get_descriptor":
      return sites.DescriptorToJSON(await new sites.SiteApi(configuration).getDescriptor());
    case "enrol":
      return sites.EnrolmentToJSON(await keyring.enrol({ enrolmentRequest: sites.EnrolmentRequestFromJSON(body) }));
    case "create_challenge":
      return sites.NewChallengeToJSON(await keyring.createChallenge());
    case "log_in":
      return sites.LoginToJSON(await keyring.logIn({ loginRequest: sites.LoginRequestFromJSON(body) }));
    case "verify_session":
      return sites.ValidSessionToJSON(await sessions.verifySession({ sessionQuery: sites.SessionQueryFromJSON(body) }));
    case "revoke_session":
      await sessions.revokeSession({ sessionQuery: sites.SessionQueryFromJSON(body) });
      return null;
  }
  throw new Error(`there is no operation named ${operation}`);
}

async function main() {
  for await (const line of createInterface(process.stdin)) {
    const space = line.indexOf(" ");
    try {
      console.log("ok", JSON.stringify(await call(line.slice(0, space), JSON.parse(line.slice(space)))));
    } catch (error) {
      if (!(error instanceof sites.ResponseError)) throw error;
      console.log("refused", JSON.stringify(sites.ProblemToJSON(sites.ProblemFromJSON(await error.response.json()))));
    }
  }
}

void main();
