// The last step of a first run: making a login, and seeing that the broker has counted one.
import { useState } from "preact/hooks";
import { api, ok } from "../../api/client";
import { useRights } from "../../session/rights";
import { Form } from "../../ui/form";
import { useWatch } from "../../ui/load";
import { Card, Notice } from "../../ui/parts";
import { invite } from "../accounts/invite";

/** The statistics outlast a deleted account, and an account outlasts the statistics' year. Neither counts an enrolment. */
export async function hasHadLogin(site: string): Promise<boolean> {
  const path = { site };
  const [days, accounts] = await Promise.all([
    ok(api.GET("/v1/sites/{site}/statistics", { params: { path, query: { step: "day", count: 366 } } })),
    ok(api.GET("/v1/sites/{site}/accounts", { params: { path } })),
  ]);
  return days.items.some(({ logins }) => logins > 0) || accounts.items.some(({ last_login_at }) => last_login_at);
}

/** An invitation's page works on every site, and needs nothing of the application. */
function Trial({ site }: { site: string }) {
  const [url, setUrl] = useState<string>();
  async function start() {
    const made = await invite(site, {});
    setUrl(made.url);
    open(made.url, "_blank", "noreferrer");
  }
  return (
    <>
      <p>
        Log in through your application, or try it now without one. That opens an invitation on the broker's own page,
        where you make a real account and log in to it.
      </p>
      {url ? (
        <p>
          If no new tab has opened,{" "}
          <a href={url} target="_blank" rel="noreferrer">
            open the invitation
          </a>
          .
        </p>
      ) : (
        <Form action="Try a login" run={start} />
      )}
    </>
  );
}

export function FirstLogin({ site, hasLogin, onLogin }: { site: string; hasLogin: boolean; onLogin: () => void }) {
  const { write } = useRights();
  // Only this is read again, so a look that fails takes no unsaved key off the screen. The next one makes up for it.
  const resume = useWatch(!hasLogin, () => {
    hasHadLogin(site).then((seen) => seen && onLogin(), console.warn);
  });
  return (
    <aside aria-label="First login">
      <Card title="Log in">
        <div role="status">
          {hasLogin ? (
            <Notice tone="good">
              It works: a user has logged in. <a href={`#/sites/${site}/accounts`}>See the accounts</a>
            </Notice>
          ) : (
            <Notice tone="info">
              {resume ? "This page has stopped watching. " : "Waiting for the first login."}
              {resume && (
                <button class="link" onClick={resume}>
                  Keep watching
                </button>
              )}
            </Notice>
          )}
        </div>
        {hasLogin ? (
          <p class="muted">If that was not through your application, log in there too, to test it.</p>
        ) : (
          write && <Trial site={site} />
        )}
      </Card>
    </aside>
  );
}
