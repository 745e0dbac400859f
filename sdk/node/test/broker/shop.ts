// A site on a real broker, and a user with a key. docs/protocol.md explains the arithmetic.
import { createDecipheriv, createPublicKey, hash, publicEncrypt, randomBytes } from "node:crypto";
import { join } from "node:path";
import { cmac } from "@noble/ciphers/aes.js";
import { type Broker, binary, run } from "../../../../tests/browser/harness/broker.js";
import type { Api } from "../../src/index.js";
import type { Browser } from "../browser.js";

/** Makes a site at https://shop.example, and gives the path of its site file. */
export async function makeSite(broker: Broker): Promise<string> {
  const tenant = await broker.admin("POST", "/v1/tenants", { name: `Example ${randomBytes(4).toString("hex")}` });
  const site = { name: "Shop", origins: ["https://shop.example"] };
  const { id } = await broker.admin("POST", `/v1/tenants/${tenant.id}/sites`, site);
  const path = join(broker.folder, `${id}.json`);
  const env = { ...process.env, HALFKEY_TOKEN: broker.made.operator_token };
  await run(binary, ["site-file", "--site", id, "--admin-url", broker.made.admin_url, "--to", path], { env });
  return path;
}

function frame(...fields: (string | Buffer)[]): Buffer {
  const parts = fields.map((field) => Buffer.from(field));
  return Buffer.concat(parts.flatMap((part) => [Buffer.of(part.length >> 8, part.length & 255), part]));
}

/** Signs up through the browser's routes, and gives the account's id and a way to log in. */
export async function signUp(api: Api, browser: Browser) {
  const { data: descriptor } = await api.GET("/v1/descriptor");
  if (!descriptor) throw new Error("The broker gave no descriptor.");
  const { n, e, alg } = descriptor.delivery_key;
  const [handle, secret] = [randomBytes(32), randomBytes(32)];
  const key = createPublicKey({ key: { kty: "RSA", n, e }, format: "jwk" });
  const delivery = publicEncrypt({ key, oaepHash: alg === "RSA-OAEP" ? "sha1" : "sha256" }, secret);
  const common = { handle: handle.toString("base64url"), delivery: delivery.toString("base64url") };
  const enrolment = await browser.post("enrolments", common);
  if (!enrolment.ok) throw new Error(`The sign-up was refused: ${await enrolment.text()}`);
  const enrolled = (await enrolment.json()) as { account_id: string; wrapped_key: string };
  const unwrap = createDecipheriv("id-aes256-wrap", secret, Buffer.alloc(8, 0xa6));
  const userKey = unwrap.update(enrolled.wrapped_key, "base64url");

  const logIn = async () => {
    const [challenge, nonce, { origin }] = [await browser.challenge(), randomBytes(16), browser];
    const fields = [descriptor.site_id, origin, handle, Buffer.from(challenge, "base64url"), nonce, delivery];
    const transcript = hash("sha256", frame("halfkey/1 login", ...fields), "buffer");
    const proof = Buffer.from(cmac(Buffer.concat([Buffer.of(1), transcript]), userKey)).toString("base64url");
    return browser.post("logins", { ...common, origin, challenge, nonce: nonce.toString("base64url"), proof });
  };
  return { id: enrolled.account_id, logIn };
}
