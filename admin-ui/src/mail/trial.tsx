// Sending a test mail, and following it until the mail server has answered.
import { useState } from "preact/hooks";
import { api, ok } from "../api/client";
import { Form, type Values } from "../ui/form";
import { Await, refresh, useLoad, useWatch } from "../ui/load";
import { Card, Notice } from "../ui/parts";
import { readMails } from "./list";
import { AddressInput, Language } from "./recipient";

type Scope = { tenant: string | undefined };
type Queued = { id: string; email: string };

function Outcome({ tenant, id, email }: Scope & Queued) {
  const loaded = useLoad(() => readMails(tenant, { limit: 200 }), [tenant, id]);
  const mail = loaded.value?.items.find((item) => item.id === id);
  useWatch(mail?.state === "waiting", refresh);
  const to = <bdi>{email}</bdi>;
  function notice() {
    if (!mail) return <Notice tone="info">The mail to {to} is further back in the list below.</Notice>;
    if (mail.state === "sent")
      return <Notice tone="good">The mail server took the mail to {to}. Check that it arrives.</Notice>;
    if (mail.state === "failed")
      return (
        <Notice tone="bad">
          The mail to {to} failed. The cause: <bdi>{mail.problem}</bdi>
        </Notice>
      );
    if (!mail.problem) return <Notice tone="info">The mail to {to} is waiting to be sent.</Notice>;
    return (
      <Notice tone="warn">
        The mail to {to} is delayed, and will be tried again. The cause: <bdi>{mail.problem}</bdi>
      </Notice>
    );
  }
  return <Await loaded={loaded}>{notice}</Await>;
}

export function TestMail({ tenant }: Scope) {
  const [queued, setQueued] = useState<Queued>();
  async function send(values: Values) {
    setQueued(undefined);
    const body = { email: values.text("email"), language: values.text("language") };
    const { id } = await ok(
      tenant
        ? api.POST("/v1/tenants/{tenant}/test-mails", { params: { path: { tenant } }, body })
        : api.POST("/v1/test-mails", { body }),
    );
    setQueued({ id, email: body.email });
    refresh();
  }
  return (
    <Card title="Send a test mail">
      <Form action="Send test mail" run={send}>
        <div class="columns">
          <AddressInput label="Send it to" required />
          <Language />
        </div>
      </Form>
      <div role="status">{queued && <Outcome key={queued.id} tenant={tenant} {...queued} />}</div>
    </Card>
  );
}
