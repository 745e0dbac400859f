import { isRefusal } from "@halfkey/shared-ui/errors";
import { type Schema, api, ok } from "../api/client";
import { span, words } from "../format";
import { useRights } from "../session/rights";
import { Check, Select } from "../ui/form";
import { ask } from "../ui/overlays";
import { Ago, Badge, Card, Empty } from "../ui/parts";
import { type Column, List } from "../ui/table";

const tones = { next: "info", current: "good", previous: "plain" } as const;

const columns: Column<Schema["SigningKey"]>[] = [
  ["Key ID", ({ kid }) => <span class="mono">{kid}</span>],
  [
    "Algorithm",
    ({ algorithm, for_clients }) => (
      <>
        {algorithm}
        {for_clients && <small>For the clients that ask for it. It rotates with the tenant's key.</small>}
      </>
    ),
  ],
  ["State", ({ state }) => <Badge tone={tones[state]}>{words(state)}</Badge>],
  ["Signs from", ({ signs_from }) => <Ago time={signs_from} />],
  ["Retires", ({ retires_at }) => (retires_at ? <Ago time={retires_at} /> : "When replaced")],
];

export function SigningKeys({ tenant }: { tenant: string }) {
  const { write } = useRights();
  const params = { path: { tenant } };
  const rotate = () =>
    ask({
      title: "Rotate the signing key?",
      body: (
        <>
          <p>The new key is published now and signs after 10 minutes. The old one is destroyed an hour after that.</p>
          <Select label="Algorithm" name="algorithm" options={{ "": "As now", RS256: "RS256", ES256: "ES256" }} />
          <Check
            label="The old key has leaked"
            name="revoke"
            hint="Destroys it at once. Every token that it signed stops being valid."
          />
        </>
      ),
      action: "Rotate",
      run: (values) => {
        const algorithm = (values.text("algorithm") || undefined) as Schema["SigningAlgorithm"] | undefined;
        return ok(
          api.POST("/v1/tenants/{tenant}/signing-keys", {
            params,
            body: { algorithm, revoke_older: values.checked("revoke") },
          }),
        ).catch((error: unknown) => {
          // The broker's own words for this name a field of the API.
          if (!isRefusal(error, "throttled") || !values.checked("revoke")) throw error;
          const wait = span(error.retryAfterSeconds ?? 0);
          throw new Error(`A leaked key has been replaced too often. Try again in ${wait}, or ask an operator.`, {
            cause: error,
          });
        });
      },
      done: "The new signing key is published.",
    });
  return (
    <Card
      title="Signing keys"
      lead="They sign tokens and assertions for all of this tenant's sites."
      actions={write && <button onClick={rotate}>Rotate signing key</button>}
    >
      <List
        label="Signing keys"
        columns={columns}
        inputs={[tenant]}
        read={() => ok(api.GET("/v1/tenants/{tenant}/signing-keys", { params }))}
        empty={<Empty icon="key" title="No signing keys" />}
      />
    </Card>
  );
}
