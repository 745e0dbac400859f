// One webhook's page.
import { type Schema, api, ok } from "../../api/client";
import { moment } from "../../format";
import { go } from "../../router";
import { useRights } from "../../session/rights";
import { Await, useLoad } from "../../ui/load";
import { ask, toast } from "../../ui/overlays";
import { Card, Facts } from "../../ui/parts";
import { Deliveries } from "./deliveries";
import { WebhookFields, eventNames, webhookIn } from "./fields";

function Actions({ webhook }: { webhook: Schema["Webhook"] }) {
  const params = { path: { site: webhook.site_id, id: webhook.id } };
  const edit = () =>
    ask({
      title: "Edit webhook",
      body: <WebhookFields webhook={webhook} />,
      action: "Save",
      run: (values) => ok(api.PATCH("/v1/sites/{site}/webhooks/{id}", { params, body: webhookIn(values) })),
      done: "Saved.",
    });
  const remove = () =>
    ask({
      title: "Delete this webhook?",
      body: "Its address is told of no more events, and the deliveries that are waiting are dropped.",
      action: "Delete",
      danger: true,
      run: () => ok(api.DELETE("/v1/sites/{site}/webhooks/{id}", { params })),
      done: () => {
        go(`/sites/${webhook.site_id}/webhooks`);
        toast("The webhook is deleted.");
      },
    });
  return (
    <>
      <button onClick={edit}>Edit</button>
      <button class="danger" onClick={remove}>
        Delete
      </button>
    </>
  );
}

export function WebhookPage(path: { site: string; id: string }) {
  const { write } = useRights();
  const loaded = useLoad(() => ok(api.GET("/v1/sites/{site}/webhooks/{id}", { params: { path } })), [path.id]);
  return (
    <Await loaded={loaded}>
      {(webhook) => (
        <>
          <Card
            title="Webhook"
            lead={<bdi>{webhook.url}</bdi>}
            actions={
              <>
                <a class="button" href={`#/sites/${path.site}/webhooks`}>
                  All webhooks
                </a>
                {write && <Actions webhook={webhook} />}
              </>
            }
          >
            <Facts facts={{ Events: eventNames(webhook), Created: moment(webhook.created_at) }} />
          </Card>
          <Deliveries {...path} />
        </>
      )}
    </Await>
  );
}
