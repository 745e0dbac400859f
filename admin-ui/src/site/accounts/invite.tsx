import { date } from "@halfkey/shared-ui/page";
import { type Schema, api, ok } from "../../api/client";
import { moment } from "../../format";
import { useRights } from "../../session/rights";
import { ask, showOnce } from "../../ui/overlays";
import { Badge, Card, Empty, Notice } from "../../ui/parts";
import { type Column, List } from "../../ui/table";

/** Makes a link that enrols a new account, or gives `account` a new key. */
export function askToInvite(site: string, account?: string): void {
  ask({
    title: account ? "Replace this account's key?" : "Invite a user",
    body: account
      ? "Whoever opens the link takes over this account, so be sure who is asking. Earlier invitations for the account stop working."
      : "The link lets one person enrol, even while sign-up is closed.",
    action: "Make the link",
    run: () =>
      ok(api.POST("/v1/sites/{site}/invitations", { params: { path: { site } }, body: { account_id: account } })),
    done: ({ url, expires_at, notice }) =>
      showOnce(
        "Invitation link",
        url,
        notice ? (
          <Notice tone="warn">{notice}</Notice>
        ) : (
          `Send it to the user. It works once, until ${date(expires_at)}.`
        ),
      ),
  });
}

function askToWithdraw(site: string, { id, taken_up }: Schema["OpenInvitation"]): void {
  ask({
    title: "Withdraw this invitation?",
    body: taken_up
      ? "Its link stops working. So does the key that was enrolled with it, which has not logged in yet. The account is left with no key."
      : "Its link stops working.",
    action: "Withdraw",
    danger: true,
    run: () => ok(api.DELETE("/v1/sites/{site}/invitations/{id}", { params: { path: { site, id } } })),
    done: "The invitation is withdrawn.",
  });
}

export function Invitations({ site }: { site: string }) {
  const { write } = useRights();
  const columns: Column<Schema["OpenInvitation"]>[] = [
    [
      "For",
      ({ account_id: id }) =>
        id ? (
          <a class="mono" href={`#/sites/${site}/accounts/${id}`}>
            {id}
          </a>
        ) : (
          "A new account"
        ),
    ],
    ["Made by", ({ certificate_id }) => (certificate_id ? "The site" : "An admin")],
    [
      "State",
      ({ taken_up }) =>
        taken_up ? <Badge tone="info">Awaiting first login</Badge> : <Badge tone="plain">Unused</Badge>,
    ],
    ["Expires", ({ expires_at }) => moment(expires_at)],
    [
      "",
      (invitation) =>
        write && (
          <div class="row">
            <button class="danger" onClick={() => askToWithdraw(site, invitation)}>
              Withdraw
            </button>
          </div>
        ),
    ],
  ];
  return (
    <Card title="Open invitations" lead="Each stays open until its key first logs in, or for seven days.">
      <List
        label="Invitations"
        columns={columns}
        inputs={[site]}
        read={(query) => ok(api.GET("/v1/sites/{site}/invitations", { params: { path: { site }, query } }))}
        empty={<Empty icon="check" title="No open invitations" />}
      />
    </Card>
  );
}
