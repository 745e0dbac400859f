import { date } from "@halfkey/shared-ui/page";
import { type Schema, api, ok } from "../api/client";
import { count, number, relative, secondsUntil } from "../format";
import { useRights } from "../session/rights";
import { Await, useLoad } from "../ui/load";
import { Card, Figure, Notice } from "../ui/parts";
import { Activity } from "./activity";
import { CertificateWarning } from "./certificate-warnings";
import { KeyArray, isOverLong } from "./keys/array";
import { Outlook } from "./keys/outlook";
import { askToRotate, previewRotation, readArray } from "./keys/rotate";

export const readTotals = (site: string) => ok(api.GET("/v1/sites/{site}/totals", { params: { path: { site } } }));

export function nextRotation({ next_rotation_at: at }: Schema["Site"]): string {
  if (!at) return "Manual";
  return secondsUntil(at) > 0 ? relative(at) : "Due now";
}

export function Overview({ site }: { site: Schema["Site"] }) {
  const { write } = useRights();
  const loaded = useLoad(
    () => Promise.all([readArray(site.id), readTotals(site.id), previewRotation(site.id)]),
    [site.id],
  );
  return (
    <>
      <CertificateWarning site={site.id} />
      <Await loaded={loaded}>
        {([{ keys, policy }, totals, { will_terminate: least, confirm_terminations: most, keys_destroyed }]) => {
          const { rotation_interval_days: interval, max_keys } = policy;
          const isWaiting = Boolean(interval) && isOverLong(keys, policy);
          const atRisk = most > least ? `${number(least)} to ${number(most)}` : number(least);
          const schedule =
            site.next_rotation_at && interval
              ? `${date(site.next_rotation_at)}, every ${count(interval, "day")}`
              : "Only when you ask";
          return (
            <>
              {isOverLong(keys, policy) && (
                <Notice tone="warn">
                  This site has {keys.length} keys and its policy keeps {max_keys}, as can happen after a restore.{" "}
                  {isWaiting && "Scheduled rotations wait, so the keys have no dates. "}
                  To keep them all, raise “Keys kept” in the <a href={`#/sites/${site.id}/policy`}>policy</a>. Rotating
                  now destroys the oldest {count(keys_destroyed, "key")}.
                </Notice>
              )}
              <dl class="figures">
                <Figure
                  name="Accounts"
                  value={number(totals.accounts)}
                  note={`${number(totals.held)} held, ${number(totals.disabled)} disabled`}
                />
                {isWaiting ? (
                  <Figure name="Next rotation" value="Waiting" note="The site has too many keys" />
                ) : (
                  <Figure name="Next rotation" value={nextRotation(site)} note={schedule} />
                )}
                <Figure name="At risk" value={atRisk} note="Lost at the next rotation" />
                <Figure name="Terminated" value={number(totals.terminated)} note="Must enrol again" />
              </dl>
              <Card
                title="Key array"
                lead="Each generation of this site's Secret key, its age, and the accounts that were last issued it."
                actions={
                  write && (
                    <button class="primary" onClick={() => askToRotate(site.id)}>
                      Rotate now
                    </button>
                  )
                }
              >
                <KeyArray {...{ keys, policy }} />
              </Card>
              <Outlook {...{ keys, policy }} />
            </>
          );
        }}
      </Await>
      <Activity site={site.id} />
    </>
  );
}
