// What a webhook was sent in the last seven days.
import { type Schema, api, ok } from "../../api/client";
import { count } from "../../format";
import { useRights } from "../../session/rights";
import { refresh } from "../../ui/load";
import { ask } from "../../ui/overlays";
import { Ago, Badge, Card, Empty } from "../../ui/parts";
import { type Column, List } from "../../ui/table";
import { Undelivered } from "../../ui/undelivered";
import { eventName } from "./fields";

type Delivery = Schema["WebhookDelivery"];

function State(delivery: Delivery) {
  if (delivery.state !== "delivered") return <Undelivered {...delivery} />;
  return (
    <>
      <Badge tone="good">Delivered</Badge>
      {delivery.attempts > 1 && <small>After {count(delivery.attempts, "attempt")}.</small>}
    </>
  );
}

export function Deliveries(path: { site: string; id: string }) {
  const { write } = useRights();
  const resend = ({ id: delivery, state }: Delivery) =>
    ask({
      title: "Send this event again?",
      body:
        state === "delivered"
          ? "The receiver has accepted it already, and will get it once more."
          : "It goes to the address that the webhook has now.",
      action: "Send again",
      run: () =>
        ok(
          api.POST("/v1/sites/{site}/webhooks/{id}/deliveries/{delivery}/retries", {
            params: { path: { ...path, delivery } },
          }),
        ),
      done: "It is queued.",
    });
  const columns: Column<Delivery>[] = [
    [
      "Event",
      ({ type, id }) => (
        <>
          {eventName(type)}
          <small class="mono">{id}</small>
        </>
      ),
    ],
    [
      "Account",
      ({ type, account_id: account }) => {
        if (!account) return <span class="muted">None</span>;
        const short = <span class="mono unbroken">…{account.slice(-12)}</span>;
        return type === "account.deleted" ? short : <a href={`#/sites/${path.site}/accounts/${account}`}>{short}</a>;
      },
    ],
    ["State", (delivery) => <State {...delivery} />],
    ["Queued", ({ created_at }) => <Ago time={created_at} />],
    [
      "",
      (delivery) =>
        write && (
          <div class="row">
            <button onClick={() => resend(delivery)}>Send again</button>
          </div>
        ),
    ],
  ];
  return (
    <Card
      title="Deliveries"
      lead="The last seven days, newest first. The broker keeps trying each for three days."
      actions={<button onClick={refresh}>Refresh</button>}
    >
      <List
        label="Deliveries"
        columns={columns}
        inputs={[path.id]}
        read={(query) => ok(api.GET("/v1/sites/{site}/webhooks/{id}/deliveries", { params: { path, query } }))}
        empty={<Empty icon="list" title="No recent deliveries" />}
      />
    </Card>
  );
}
