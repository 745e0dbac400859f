// A site's webhooks.
import { type Schema, api, ok } from "../../api/client";
import { useRights } from "../../session/rights";
import { ask, showOnce } from "../../ui/overlays";
import { Card, Day, Empty } from "../../ui/parts";
import { type Column, List } from "../../ui/table";
import { WebhookFields, eventNames, webhookIn } from "./fields";

const columns: Column<Schema["Webhook"]>[] = [
  [
    "Address",
    ({ site_id: site, id, url }) => (
      <a href={`#/sites/${site}/webhooks/${id}`}>
        <bdi>{url}</bdi>
      </a>
    ),
  ],
  ["Events", eventNames],
  ["Created", ({ created_at }) => <Day time={created_at} />],
];

export function Webhooks({ site }: { site: string }) {
  const { write } = useRights();
  const path = { site };
  const create = () =>
    ask({
      title: "New webhook",
      body: <WebhookFields />,
      action: "Create webhook",
      run: (values) => ok(api.POST("/v1/sites/{site}/webhooks", { params: { path }, body: webhookIn(values) })),
      done: ({ secret = "" }) =>
        showOnce(
          "Signing secret",
          secret,
          "Your receiver checks each delivery's signature with it. Any Standard Webhooks library can do that.",
        ),
    });
  return (
    <Card
      title="Webhooks"
      lead="The broker calls your server when something happens to an account, or the site's key rotates."
      actions={
        write && (
          <button class="primary" onClick={create}>
            New webhook
          </button>
        )
      }
    >
      <List
        label="Webhooks"
        columns={columns}
        inputs={[site]}
        read={(query) => ok(api.GET("/v1/sites/{site}/webhooks", { params: { path, query } }))}
        empty={<Empty icon="globe" title="No webhooks" lead="Logins work without one." />}
      />
    </Card>
  );
}
