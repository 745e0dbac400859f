// Using an account's own routes from a page, which asks for a new login when the broker wants one.
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";
import type { Site } from "../agent/site";
import { type Login, Own, ownSite } from "../browser/own";
import { Withdrawn } from "../browser/passkey";
import { CantGetIn } from "./address/recover";
import { enter } from "./enter";
import { Form } from "./form";
import { Gate } from "./gate";
import type { Held } from "./held";
import { Link, Step } from "./parts";
import { Password } from "./password";

interface Props {
  descriptor: Descriptor;
  login: Login;
  held: Held;
  /** Where a password logs in again, if not at the account's own routes. */
  passwords?: Site;
  children: (own: Own) => ComponentChildren;
}

/** The children stay as they are behind a new login, and the call that needed it then goes on. */
export function WithOwn({ descriptor, login, held, passwords, children }: Props) {
  const [waiting, setWaiting] = useState<{ resolve: (login: Login) => void; reject: (error: Error) => void }>();
  const keyring = useRef(held[0]);
  keyring.current = held[0];
  const [own] = useState(
    () =>
      new Own(descriptor, login, (hasEnded) => {
        // A keyring that is open has not been left alone for long, and logs in unasked. But whoever ended this
        // session elsewhere meant to shut this page.
        if (hasEnded && login.target) keyring.current?.lock();
        return new Promise<Login>((resolve, reject) => setWaiting({ resolve, reject })).finally(() =>
          setWaiting(undefined),
        );
      }),
  );
  useLayoutEffect(() => {
    const end = () => void own.end();
    addEventListener("pagehide", end);
    return () => {
      removeEventListener("pagehide", end);
      end();
    };
  }, []);

  const { target, username } = login;
  const site = (!target && passwords) || ownSite(descriptor);
  const onEntered = (next: Login) => {
    if (next.account === login.account) waiting?.resolve({ ...next, isPassing: site !== passwords });
    else waiting?.reject(new Fault(t("That login was to another account, so nothing was changed.")));
  };
  return (
    <>
      {waiting && (
        <>
          {!(target && held[0]?.isOpen) && <Step>{t("Log in again to go on")}</Step>}
          {target ? (
            <Gate held={held} purpose="login">
              {(open) => (
                <Form
                  action={t("Log in")}
                  task={() => enter(open, site, target, { moved: [] }).then(onEntered)}
                  atOnce
                />
              )}
            </Gate>
          ) : (
            <Password site={site} user={username} onEntered={onEntered} />
          )}
          <div class="links">
            <Link onClick={() => waiting.reject(new Withdrawn())}>{t("Back")}</Link>
            <CantGetIn descriptor={descriptor} />
          </div>
        </>
      )}
      <div class="stack" hidden={!!waiting}>
        {children(own)}
      </div>
    </>
  );
}
