// Where an account is logged in.
import { printable } from "@halfkey/shared-ui/checks";
import { isRefusal } from "@halfkey/shared-ui/errors";
import { moment } from "@halfkey/shared-ui/page";
import { t } from "@halfkey/shared-ui/words";
import type { OwnAccount } from "../../browser/own";
import { Form } from "../form";
import type { ChangeProps } from "./profile";

function nameOf({ browser, system }: OwnAccount["sessions"][number]): string {
  if (browser && system) return printable(t("{browser} on {system}", { browser, system }));
  return printable(browser ?? system ?? t("A login"));
}

export function Sessions({ own, account, onDone, onOut }: ChangeProps & { onOut: (news: string) => void }) {
  const end = async (id: string) => {
    await own.call("DELETE", `/sessions/${id}`).catch((error: unknown) => {
      // It has ended since the list was read.
      if (!isRefusal(error, "not_found")) throw error;
    });
    await onDone(t("That session has ended."));
  };
  const endAll = async () => {
    await own.call("DELETE", "/sessions");
    onOut(t("All your sessions have ended, and this page's too."));
  };
  return (
    <section>
      <h2>{t("Sessions and devices")}</h2>
      <Form task={(typed) => end(typed("session"))}>
        <ul class="list rows" aria-label={t("Sessions and devices")}>
          {account.sessions.map((session) => (
            <li key={session.id}>
              <div id={session.id}>
                <strong>{session.id === account.session_id ? t("This page") : nameOf(session)}</strong>
                <p class="quiet">{t("Logged in {date}.", { date: moment(session.created_at) })}</p>
              </div>
              {session.id !== account.session_id && (
                <button class="link" name="session" value={session.id} aria-describedby={session.id}>
                  {t("End")}
                </button>
              )}
            </li>
          ))}
        </ul>
      </Form>
      <p class="quiet">
        {t("A device that has your key or password can log in again, and a site may keep a session of its own.")}
      </p>
      <Form action={t("End all sessions")} look="plain" task={endAll} />
    </section>
  );
}
