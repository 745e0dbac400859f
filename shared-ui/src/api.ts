// What every call to the broker has in common. Each front end adds its own routes and credentials.
import { isObject, isWithin } from "./checks";
import { Fault, Refusal, isRefusal } from "./errors";

/** Like `fetch`, but a request that gets no answer fails with the words `unanswered`. */
export function reach(unanswered: string, request: RequestInfo, options?: RequestInit): Promise<Response> {
  return fetch(request, options).catch(() => {
    throw new Fault(unanswered);
  });
}

/** An answer that nothing has checked yet. A site may have relayed it. */
export interface Reply {
  status: number;
  body: unknown;
  retryAfter?: unknown;
}

export function replyOf(response: Response, body: unknown): Reply {
  return { status: response.status, body, retryAfter: response.headers.get("Retry-After") };
}

export function refusalOf({ status, body, retryAfter }: Reply, relayed = false): Refusal {
  const seconds = Number(retryAfter);
  return new Refusal(status, isObject(body) ? body : {}, isWithin(seconds, 1, 1e6) ? seconds : undefined, relayed);
}

interface Payer {
  /** Gives the solution that a `work_required` refusal asks for. */
  solve: (refusal: Refusal) => Promise<string>;
  /** Others' failures can raise the price while it is being paid. The caller gives up after this many solutions. */
  rounds: number;
  /** A solution that even the first request carries. */
  first?: string;
}

/** `work_required` leaves the challenge unspent, so the same request goes again with a solution. */
export async function sendWithWork<T>(send: (work?: string) => Promise<T>, { solve, rounds, first }: Payer) {
  for (let round = 0, work = first; ; round++) {
    try {
      return await send(work);
    } catch (error) {
      if (!isRefusal(error, "work_required") || round === rounds) throw error;
      work = await solve(error);
    }
  }
}
