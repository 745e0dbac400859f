// A tenant's mail or, without a tenant, the whole installation's.
import type { Schema } from "../api/client";
import { useRights } from "../session/rights";
import { Await } from "../ui/load";
import { Notice, PageHeading } from "../ui/parts";
import { Mails } from "./list";
import { useMailServer } from "./server";
import { TestMail } from "./trial";

function Health({ configured, working, from, problem }: Schema["MailServer"]) {
  const { operate } = useRights();
  if (!configured) {
    return (
      <Notice tone="info">
        This broker has no mail server, so it sends no mail.{" "}
        {operate ? (
          <>
            To give it one, set <code>mail.url</code> and <code>mail.from</code> in its configuration, and restart it.
          </>
        ) : (
          "Its operator can give it one."
        )}
      </Notice>
    );
  }
  if (working)
    return (
      <Notice tone="good">
        The mail server answers. Mail is sent as <bdi>{from}</bdi>.
      </Notice>
    );
  return (
    <Notice tone="bad">
      The mail server is not working. Mail waits, and is tried again for up to three days.{" "}
      <bdi>{problem ? `The cause: ${problem}` : "Tell the broker's operator."}</bdi>
    </Notice>
  );
}

export function MailPage({ tenant }: { tenant: string | undefined }) {
  const { write } = useRights();
  const server = useMailServer();
  return (
    <>
      <PageHeading
        title={tenant ? "Mail" : "All mail"}
        lead={`The codes, links and notices that the broker mails for ${tenant ? "this tenant" : "every tenant, and to operators"}.`}
      />
      <Await loaded={server}>{(known) => <Health {...known} />}</Await>
      {write && server.value?.configured !== false && <TestMail tenant={tenant} />}
      <Mails tenant={tenant} />
    </>
  );
}
