// An account's own routes at the broker, which take the token of a login on these pages.
import { isRefusal } from "@halfkey/shared-ui/errors";
import type { Descriptor, Schemas } from "../agent/api";
import type { Target } from "../agent/contents";
import type { Site } from "../agent/site";
import { call, hosted } from "./broker";

export type OwnAccount = Schemas["OwnAccount"];

export interface Login {
  account: string;
  /** Only the OpenID Connect page's logins, and those at `ownSite`, have these two. */
  token?: string;
  needsEmail?: boolean;
  /** Whose key logged in, or else whose password. */
  target?: Target;
  username?: string;
  /** Its session serves only this page, and ends with it. */
  isPassing?: boolean;
}

const base = ({ site_id }: Descriptor) => `/v1/sites/${site_id}/account`;

export const ownSite = (descriptor: Descriptor): Site => hosted(descriptor, base(descriptor));

export class Own {
  private session?: string;
  private renewing?: Promise<void>;

  /** `logInAgain` is told whether the session has ended, and is not merely too old for a change. */
  constructor(
    readonly descriptor: Descriptor,
    private login: Login,
    private readonly logInAgain: (hasEnded: boolean) => Promise<Login>,
  ) {}

  /** With the present login or not at all. */
  send<Shape = Record<string, unknown>>(method: string, path = "", body?: object, keepalive = false): Promise<Shape> {
    const headers = { "Halfkey-Account": this.login.token ?? "" };
    return call<Shape>(method, base(this.descriptor) + path, body, headers, { keepalive });
  }

  /** Logs in again if the broker asks for that. */
  async call<Shape = Record<string, unknown>>(method: string, path = "", body?: object): Promise<Shape> {
    let hasEnded = false;
    try {
      if (this.login.token) return await this.send<Shape>(method, path, body);
    } catch (error) {
      hasEnded = isRefusal(error, "session_invalid");
      if (!hasEnded && !isRefusal(error, "reauthentication_required")) throw error;
    }
    await (this.renewing ??= this.renew(hasEnded).finally(() => (this.renewing = undefined)));
    return this.send<Shape>(method, path, body);
  }

  async read(): Promise<OwnAccount> {
    const account = await this.call<OwnAccount>("GET");
    this.session = account.session_id;
    return account;
  }

  /** A failure is not reported, since nothing outside this page holds the session's token. */
  async end(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    if (!session || !this.login.isPassing) return;
    await this.send("DELETE", `/sessions/${session}`, undefined, true).catch(() => undefined);
  }

  private async renew(hasEnded: boolean): Promise<void> {
    const next = await this.logInAgain(hasEnded);
    await this.end();
    this.login = next;
    this.session = (await this.send<OwnAccount>("GET")).session_id;
  }
}
