// A passkey provider that several devices share. Chromium's virtual authenticator belongs to one tab, so this keeps one
// tab for it, and each device's WebAuthn calls are made there.
import type { Browser, BrowserContext, CDPSession, Page } from "@playwright/test";

/** Gives the authenticator's id. */
export async function addAuthenticator(session: CDPSession, options: object = {}): Promise<string> {
  await session.send("WebAuthn.enable");
  const usual = { hasResidentKey: true, hasUserVerification: true, isUserVerified: true, hasPrf: true };
  const added = await session.send("WebAuthn.addVirtualAuthenticator", {
    options: { protocol: "ctap2", ctap2Version: "ctap2_1", transport: "internal", ...usual, ...options },
  });
  return added.authenticatorId;
}

export interface Answer {
  id: number[];
  enabled?: boolean;
  first?: number[];
}

/** Runs in a device's pages. Bytes travel as arrays. */
const FORWARD = `if (navigator.credentials) {
  const plain = (_, value) => (value instanceof Uint8Array ? { bytes: [...value] } : value);
  for (const kind of ["create", "get"]) {
    navigator.credentials[kind] = ({ publicKey, mediation, signal }) => new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.onabort = () => reject(signal.reason);
      if (mediation === "conditional") return;
      askProvider(kind, JSON.stringify(publicKey, plain)).then(({ id, enabled, first }) => resolve({
        rawId: new Uint8Array(id).buffer,
        getClientExtensionResults: () => ({ prf: { enabled, results: first && { first: new Uint8Array(first).buffer } } }),
      }), () => reject(new DOMException("", "NotAllowedError")));
    });
  }
  PublicKeyCredential.signalUnknownCredential = ({ credentialId }) => forgetPasskey(credentialId);
}`;

export class Provider {
  touches = 0;
  /** The ids of the passkeys that it has made, in order. */
  readonly made: Buffer[] = [];
  /** Those that a page has told it to forget. */
  readonly forgotten: string[] = [];
  /** Each PRF result that it has given. */
  readonly secrets: Buffer[] = [];
  /** Which of `made` the user picks when any will do. By default the latest. */
  picks?: number;
  /** What becomes of the next prompts, one each: the user closes it, or its answer is changed. */
  readonly script: ("close" | ((answer: Answer) => unknown))[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(readonly tab: Page) {}

  static async open(browser: Browser, loginUrl: string, options?: object): Promise<Provider> {
    const tab = await browser.newPage();
    await tab.goto(`${loginUrl}/halfkey.js`);
    await addAuthenticator(await tab.context().newCDPSession(tab), options);
    return new Provider(tab);
  }

  async serve(device: BrowserContext): Promise<void> {
    await device.exposeFunction("forgetPasskey", (id: string) => this.forgotten.push(id));
    await device.exposeFunction("askProvider", (kind: "create" | "get", options: string) => {
      const answer = this.queue.then(() => this.ask(kind, options));
      this.queue = answer.catch(() => undefined);
      return answer;
    });
    await device.addInitScript(FORWARD);
  }

  private async ask(kind: "create" | "get", options: string): Promise<Answer> {
    const [step, picked] = [this.script.shift(), this.made.at(this.picks ?? -1)];
    if (step === "close" || (kind === "get" && !picked)) throw new Error("closed");
    await this.tab.bringToFront();
    const answer = await this.tab.evaluate(
      async ([kind, text, picked]) => {
        const bytes = (_: string, value?: { bytes?: number[] }) => (value?.bytes ? new Uint8Array(value.bytes) : value);
        const publicKey = JSON.parse(text, bytes) as PublicKeyCredentialCreationOptions &
          PublicKeyCredentialRequestOptions;
        if (publicKey.allowCredentials?.length === 0)
          publicKey.allowCredentials = [{ type: "public-key", id: new Uint8Array(picked) }];
        const credential = (await navigator.credentials[kind]({ publicKey })) as PublicKeyCredential;
        const { enabled, results } = credential.getClientExtensionResults().prf ?? {};
        const first = results && [...new Uint8Array(results.first as ArrayBuffer)];
        return { id: [...new Uint8Array(credential.rawId)], enabled, first };
      },
      [kind, options, [...(picked ?? [])]] as const,
    );
    this.touches++;
    if (kind === "create") this.made.push(Buffer.from(answer.id));
    if (answer.first) this.secrets.push(Buffer.from(answer.first));
    step?.(answer);
    return answer;
  }
}
