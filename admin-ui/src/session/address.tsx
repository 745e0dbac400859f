// The address at which the broker warns a member.
import { api, ok } from "../api/client";
import { AddressInput, Language } from "../mail/recipient";
import { useMailServer } from "../mail/server";
import { Await, useLoad } from "../ui/load";
import { ask } from "../ui/overlays";
import { Card, Notice, Task } from "../ui/parts";
import { useRights } from "./rights";

const change = (email: string | undefined) =>
  ask({
    title: "Where warnings go",
    body: (
      <>
        <AddressInput label="E-mail address" defaultValue={email} required hint="It is not verified, so check it." />
        <Language />
      </>
    ),
    action: "Save address",
    run: (values) =>
      ok(api.PUT("/v1/console/email", { body: { email: values.text("email"), language: values.text("language") } })),
    done: "Your address is saved.",
  });

const remove = () =>
  ask({
    title: "Remove your address?",
    body: "You will then see warnings only in the console.",
    action: "Remove",
    run: () => ok(api.DELETE("/v1/console/email")),
    done: "Your address is removed.",
  });

const useAddress = () => useLoad(() => ok(api.GET("/v1/console/email")), []);

/** For a member who could be warned by mail, but has no address. */
export function WarningOffer() {
  const { write } = useRights();
  const [own, server] = [useAddress().value, useMailServer().value];
  if (!write || !own || own.email || !server?.configured) return null;
  return (
    <p class="muted">
      The broker has no address at which to warn you before a certificate expires.{" "}
      <button class="link" onClick={() => change(undefined)}>
        Add an address
      </button>
    </p>
  );
}

export function WarningAddress() {
  const { operate } = useRights();
  const loaded = useAddress();
  const server = useMailServer().value;
  function outlook(email: string | undefined) {
    if (!email) return "Without one, you learn only in the console that a site's certificate is about to expire.";
    if (!server?.configured) return "It is for warnings that a site's certificate is about to expire.";
    const when = "You get a mail 30 and 7 days before a site's certificate expires";
    return operate ? `${when}, if none of its tenant's owners and admins has an address.` : `${when}.`;
  }
  return (
    <Card title="Where warnings go">
      {server?.configured === false && <Notice tone="info">This broker has no mail server, so it sends none.</Notice>}
      <Await loaded={loaded}>
        {({ email }) => (
          <Task title={email ?? "No e-mail address"} lead={outlook(email)}>
            <div class="row">
              <button onClick={() => change(email)}>{email ? "Change address" : "Add an address"}</button>
              {email && <button onClick={remove}>Remove</button>}
            </div>
          </Task>
        )}
      </Await>
    </Card>
  );
}
