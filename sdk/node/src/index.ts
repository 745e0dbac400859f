// For any server whose handlers take a Request and give a Response.
import { Core } from "./core.js";

export * from "./common.js";

export class Halfkey extends Core<Request> {
  /** Answers a request for one of the routes under `/halfkey`. */
  readonly handle = (request: Request): Promise<Response> => this.answer(request, request);

  /** Gives nothing if a user is logged in, and otherwise the reply to send. */
  readonly guard = async (request: Request): Promise<Response | undefined> => (await this.admit(request)).refusal;

  protected header(request: Request, name: string): string | null {
    return request.headers.get(name) ?? (name === "host" ? new URL(request.url).host : null);
  }

  /** A Request does not say where it came from. */
  protected peer(): undefined {
    return undefined;
  }
}
