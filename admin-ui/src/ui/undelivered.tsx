import { count, secondsUntil, span } from "../format";
import { Badge } from "./parts";

interface Props {
  state: string;
  problem?: string;
  attempts: number;
  next_attempt_at?: string;
}

/** The state of a mail or of a webhook's delivery that has not got through. */
export function Undelivered({ state, problem, attempts, next_attempt_at: next }: Props) {
  if (state === "waiting" && !problem) return <Badge tone="info">Waiting</Badge>;
  return (
    <>
      {state === "failed" ? <Badge tone="bad">Failed</Badge> : <Badge tone="warn">Delayed</Badge>}
      <small>
        <bdi>{problem}</bdi>
      </small>
      {state === "waiting" && next && (
        <small>
          After {count(attempts, "attempt")}, the next is due{" "}
          {secondsUntil(next) > 1 ? `in ${span(secondsUntil(next))}` : "now"}.
        </small>
      )}
    </>
  );
}
