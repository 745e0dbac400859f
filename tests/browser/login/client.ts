import { createHash } from "node:crypto";
import type { Page } from "@playwright/test";
import type { Shop } from "./shop";

const VERIFIER = "a-verifier-of-at-least-forty-three-characters";

/** A public OpenID Connect client of the shop's. */
export async function clientOf(shop: Shop) {
  const redirect_uri = `${shop.origin}/callback`;
  const made = { name: "Forum", kind: "public", redirect_uris: [redirect_uri] };
  const { id: client_id, issuer } = await shop.admin<{ id: string; issuer: string }>("POST", "clients", made);
  const discovery = await fetch(`${issuer}/.well-known/openid-configuration`);
  const endpoints = (await discovery.json()) as Record<`${"authorization" | "token" | "end_session"}_endpoint`, string>;
  const code_challenge = createHash("sha256").update(VERIFIER).digest("base64url");
  const query = new URLSearchParams({
    client_id,
    redirect_uri,
    code_challenge,
    code_challenge_method: "S256",
    response_type: "code",
    scope: "openid",
  });
  return {
    login: `${endpoints.authorization_endpoint}?${query.toString()}&prompt=login`,
    silentLogin: `${endpoints.authorization_endpoint}?${query.toString()}&prompt=none`,
    logout: endpoints.end_session_endpoint,
    /** Redeems the code that the page came back with, for the account's id. */
    async subject(page: Page): Promise<string> {
      await page.waitForURL(`${redirect_uri}?*`);
      return this.subjectAt(page.url());
    },
    async subjectAt(callback: string): Promise<string> {
      const code = new URL(callback).searchParams.get("code") ?? "";
      const body = new URLSearchParams({
        grant_type: "authorization_code",
        code,
        client_id,
        redirect_uri,
        code_verifier: VERIFIER,
      });
      const reply = await fetch(endpoints.token_endpoint, { method: "POST", body });
      const { id_token } = (await reply.json()) as { id_token: string };
      return (JSON.parse(Buffer.from(id_token.split(".")[1] ?? "", "base64url").toString()) as { sub: string }).sub;
    },
  };
}
