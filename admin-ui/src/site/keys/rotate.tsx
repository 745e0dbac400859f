import { type Schema, api, ok } from "../../api/client";
import { Await, refresh, useLoad } from "../../ui/load";
import { ask, toast } from "../../ui/overlays";
import { Notice } from "../../ui/parts";
import { Effects, Terminations, counted, risked, setbacks } from "./toll";

export async function readArray(site: string): Promise<{ keys: Schema["Key"][]; policy: Schema["Policy"] }> {
  const params = { path: { site } };
  const [keys, policy] = await Promise.all([
    ok(api.GET("/v1/sites/{site}/keys", { params })),
    ok(api.GET("/v1/sites/{site}/policy", { params })),
  ]);
  return { keys: keys.items, policy };
}

export const previewRotation = (site: string) =>
  ok(api.GET("/v1/sites/{site}/rotation-preview", { params: { path: { site } } }));

function Consequences({ site }: { site: string }) {
  return (
    <Await loaded={useLoad(() => previewRotation(site), [site])}>
      {(preview) => (
        <>
          <p>
            A new key becomes current, and the interval starts afresh. Users get their new keys as they log in, unless
            their accounts are held.
          </p>
          <Effects
            items={[
              ...counted(preview.will_terminate, "account", "bad", "will be terminated."),
              ...risked(preview.may_terminate, "may be terminated."),
              ...setbacks(preview),
            ]}
          />
          {preview.confirm_terminations > 0 ? (
            <Terminations preview={preview} />
          ) : (
            <Notice tone="good">No account is terminated.</Notice>
          )}
        </>
      )}
    </Await>
  );
}

export function askToRotate(site: string): void {
  ask({
    title: "Rotate the key now?",
    body: <Consequences site={site} />,
    action: "Rotate",
    run: (values) =>
      ok(
        api.POST("/v1/sites/{site}/rotations", {
          params: { path: { site } },
          body: { confirm_terminations: values.number("terminations") },
        }),
      ).catch((error: unknown) => {
        // The number to accept may have moved since the dialog opened.
        refresh();
        throw error;
      }),
    done: ({ generation }) => toast(`Generation ${generation} is now current.`),
  });
}
