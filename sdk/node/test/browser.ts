// As much of a browser as the routes need: an origin and a jar of cookies.
export class Browser {
  readonly cookies = new Map<string, string>();

  constructor(
    private readonly handle: (request: Request) => Promise<Response>,
    readonly origin = "https://shop.example",
  ) {}

  request(path = "/", init: Omit<RequestInit, "headers"> & { headers?: Record<string, string> } = {}): Request {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join("; ");
    return new Request(this.origin + path, { ...init, headers: { cookie, origin: this.origin, ...init.headers } });
  }

  async post(route: string, body: unknown = {}, headers: Record<string, string> = {}): Promise<Response> {
    const init = { method: "POST", body: JSON.stringify(body), headers };
    const response = await this.handle(this.request(`/halfkey/${route}`, init));
    for (const line of response.headers.getSetCookie()) {
      const [, name = "", value = ""] = /^(.*?)=(.*?);/.exec(line) ?? [];
      if (line.includes("Max-Age=0")) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return response;
  }

  async challenge(): Promise<string> {
    return ((await (await this.post("challenges")).json()) as { challenge: string }).challenge;
  }
}
