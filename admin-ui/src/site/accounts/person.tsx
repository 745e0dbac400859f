// Who an account belongs to.
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../../api/client";
import { AddressInput } from "../../mail/recipient";
import { useRights } from "../../session/rights";
import { Check, Input, Lines, type Values } from "../../ui/form";
import { ask } from "../../ui/overlays";
import { Card, Facts } from "../../ui/parts";
import { Address } from "./states";

type Props = { account: Schema["Account"] };

const TAKEOVER = "Where recovery by e-mail is on, whoever has the verified address can take this account.";

function Fields({ account }: Props) {
  const [email, setEmail] = useState(account.email ?? "");
  const [isVerified, setVerified] = useState(account.email_verified);
  function type(text: string) {
    setEmail(text);
    // Nobody has vouched for a new address yet.
    setVerified(account.email_verified && text.trim() === account.email);
  }
  return (
    <>
      <Input label="Name" name="name" defaultValue={account.name} />
      <AddressInput label="E-mail address" value={email} onInput={(event) => type(event.currentTarget.value)} />
      <Check
        label="The address is verified"
        name="email_verified"
        checked={isVerified}
        disabled={!email.trim()}
        onChange={(event) => setVerified(event.currentTarget.checked)}
        hint={`Tick it only if you know that the address is the user's. ${TAKEOVER}`}
      />
      <Input
        label="External id"
        name="external_id"
        defaultValue={account.external_id}
        hint="Your own id for this user. No two accounts share one."
      />
      <Lines
        label="Groups"
        name="groups"
        defaultValue={account.groups.join("\n")}
        hint="One a line. Applications may grant rights by them."
      />
    </>
  );
}

/** Only what differs, so that a change by the user or a colleague is kept, and a new name needs no fresh sign-in. */
function changeIn(values: Values, account: Schema["Account"]): Schema["AccountChange"] {
  const change: Schema["AccountChange"] = {};
  for (const name of ["name", "email", "external_id"] as const)
    if (values.text(name) !== (account[name] ?? "")) change[name] = values.text(name) || null;
  const [verified, groups] = [values.checked("email_verified"), values.lines("groups")];
  // The address goes along, since it is this one that the admin vouches for, whatever the account has by now.
  if (verified && (change.email || !account.email_verified)) change.email = values.text("email");
  if (change.email || verified !== account.email_verified) change.email_verified = verified;
  if (groups.join("\n") !== account.groups.join("\n")) change.groups = groups;
  return change;
}

const text = (value: string | undefined) => (value ? <bdi>{value}</bdi> : <span class="muted">None</span>);

export function Person({ account }: Props) {
  const params = { path: { site: account.site_id, id: account.id } };
  const edit = () =>
    ask({
      title: "Edit the person",
      body: <Fields account={account} />,
      action: "Save",
      run: (values) => ok(api.PATCH("/v1/sites/{site}/accounts/{id}", { params, body: changeIn(values, account) })),
      done: "Saved.",
    });
  return (
    <Card title="Person" lead={TAKEOVER} actions={useRights().write && <button onClick={edit}>Edit</button>}>
      <Facts
        facts={{
          Name: text(account.name),
          "User name": account.username && text(account.username),
          "User name in applications":
            account.preferred_username !== account.username ? text(account.preferred_username) : undefined,
          "E-mail address": <Address account={account} />,
          "External id": text(account.external_id),
          Groups: text(account.groups.join(", ")),
        }}
      />
    </Card>
  );
}
