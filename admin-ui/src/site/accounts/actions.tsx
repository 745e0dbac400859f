// What an admin can do to one account.
import { type Schema, api, ok } from "../../api/client";
import { moment, toLocalInput } from "../../format";
import { go } from "../../router";
import { Input } from "../../ui/form";
import { ask, showOnce, toast } from "../../ui/overlays";
import { Card, Task } from "../../ui/parts";
import { askToInvite } from "./invite";

interface Action {
  name: string;
  effect: string;
  danger?: boolean;
  start: () => void;
}

function confirmed(name: string, effect: string, done: string, run: () => Promise<unknown>, danger = false): Action {
  return {
    name,
    effect,
    danger,
    start: () => ask({ title: `${name}?`, body: effect, action: name, danger, run, done }),
  };
}

function recovery({ site_id: site, id, status, key_state, next_login }: Schema["Account"]): (Action | false)[] {
  const params = { path: { site, id } };
  const grant = "Makes a link that spares one device the guard's wait, but not the login.";
  return [
    next_login === "key_expired" &&
      status === "active" &&
      confirmed(
        "Reinstate",
        "Lets an inactive key log in and be renewed, for seven days.",
        "The account is reinstated.",
        () => ok(api.POST("/v1/sites/{site}/accounts/{id}/reinstate", { params })),
      ),
    confirmed(
      "Reset the guard",
      "Forgets failed attempts, and so ends the work and waits that they caused.",
      "The guard is reset.",
      () => ok(api.POST("/v1/sites/{site}/accounts/{id}/guard-reset", { params })),
    ),
    {
      name: "Admit a device",
      effect: grant,
      start: () =>
        ask({
          title: "Admit a device?",
          body: grant,
          action: "Make the link",
          run: () => ok(api.POST("/v1/sites/{site}/accounts/{id}/device-grants", { params })),
          done: ({ url, expires_at }) => showOnce("Device link", url, `It works once, until ${moment(expires_at)}.`),
        }),
    },
    key_state === "none"
      ? {
          name: "Invite",
          effect: "Makes a link that gives this account a key. It has none yet.",
          start: () => askToInvite(site, id, "Invite this account's owner?"),
        }
      : {
          name: "Replace the key",
          effect: "Makes a link that enrols this account again, for a lost, stolen or terminated key.",
          start: () => askToInvite(site, id, "Replace this account's key?"),
        },
  ];
}

function access({ site_id: site, id, status, key_state, expires_at }: Schema["Account"]): (Action | false)[] {
  const params = { path: { site, id } };
  const change = (body: Schema["AccountChange"]) => ok(api.PATCH("/v1/sites/{site}/accounts/{id}", { params, body }));
  const lifted = status === "held" ? "Ends the hold." : "Enables the account again.";
  const activation = key_state === "inactive" ? `${lifted} Its inactive key may then need reinstating.` : lifted;
  const deletion = "Removes the account and its keys for good.";
  return [
    status !== "active" &&
      confirmed("Activate", activation, "The account is active.", () => change({ status: "active" })),
    status === "active" &&
      confirmed(
        "Hold",
        key_state === "inactive"
          ? "Stops renewing the key. It is inactive already, so it cannot log in while the account is held."
          : "Stops renewing the key, which cannot log in once it is inactive.",
        "The account is held.",
        () => change({ status: "held" }),
      ),
    {
      name: "Set expiry",
      effect: "Shuts the account at a time that you choose.",
      start: () =>
        ask({
          title: "Set expiry",
          body: (
            <Input
              label="Expires"
              name="at"
              type="datetime-local"
              max="9999-12-30T00:00"
              defaultValue={expires_at ? toLocalInput(expires_at) : ""}
              hint="In your time zone. Leave it blank for never."
            />
          ),
          action: "Save",
          run: (values) => change({ expires_at: values.text("at") ? new Date(values.text("at")).toISOString() : null }),
          done: "Saved.",
        }),
    },
    status !== "disabled" &&
      confirmed(
        "Disable",
        "Refuses every login until you activate the account. Its sessions and open invitations end for good.",
        "The account is disabled.",
        () => change({ status: "disabled" }),
        true,
      ),
    {
      name: "Delete",
      effect: deletion,
      danger: true,
      start: () =>
        ask({
          title: "Delete this account?",
          body: deletion,
          action: "Delete",
          danger: true,
          run: () => ok(api.DELETE("/v1/sites/{site}/accounts/{id}", { params })),
          done: () => {
            go(`/sites/${site}/accounts`);
            toast("The account is deleted.");
          },
        }),
    },
  ];
}

export function AccountActions({ account }: { account: Schema["Account"] }) {
  return (
    <>
      {Object.entries({ "Help the user in": recovery(account), "Limit access": access(account) }).map(
        ([title, actions]) => (
          <Card key={title} title={title}>
            {actions
              .filter((action) => action !== false)
              .map(({ name, effect, danger, start }) => (
                <Task key={name} title={name} lead={effect}>
                  <button class={danger ? "danger" : undefined} onClick={start}>
                    {name}
                  </button>
                </Task>
              ))}
          </Card>
        ),
      )}
    </>
  );
}
