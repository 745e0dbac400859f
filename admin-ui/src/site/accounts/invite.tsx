import { date } from "@halfkey/shared-ui/page";
import { type Schema, api, ok } from "../../api/client";
import { moment, words } from "../../format";
import { Recipient, delivery, recipientIn } from "../../mail/recipient";
import { useRights } from "../../session/rights";
import { ask, showOnce } from "../../ui/overlays";
import { Badge, Card, Empty } from "../../ui/parts";
import { type Column, List } from "../../ui/table";

type Open = Schema["OpenInvitation"];

export const invite = (site: string, body: Schema["InvitationRequest"]) =>
  ok(api.POST("/v1/sites/{site}/invitations", { params: { path: { site } }, body }));

/** Makes a link that enrols a new account, or gives `account` a new key. */
export function askToInvite(site: string, account?: string, title = "Invite a user"): void {
  ask({
    title,
    body: (
      <>
        <p>
          {account
            ? "Whoever opens the link takes over this account, so be sure who is asking. Earlier invitations for the account stop working."
            : "The link lets one person enrol, even while sign-up is closed."}
        </p>
        <Recipient hint="The link is mailed there. Once it is used, this is the account's verified address." />
      </>
    ),
    action: "Make the link",
    run: async (values) => {
      const recipient = recipientIn(values);
      return { ...(await invite(site, { account_id: account, ...recipient })), email: recipient.email };
    },
    done: ({ url, expires_at, email }) =>
      showOnce(
        "Invitation link",
        url,
        <>
          {email ? delivery(email) : "Send it to the user."} It works once, until {date(expires_at)}.
        </>,
      ),
  });
}

const NOUNS = { invitation: "invitation", recovery: "recovery link", undo: "undo link" };

function loss({ kind, taken_up }: Open): string {
  if (taken_up)
    return "Its link stops working. So does the key that was enrolled with it, which has not logged in yet. The account is left with no key.";
  if (kind === "undo")
    return "Whoever has the earlier address can no longer take the account back. Withdraw it only if you know that this is not the owner.";
  return "Its link stops working.";
}

function askToWithdraw(site: string, open: Open): void {
  ask({
    title: `Withdraw this ${NOUNS[open.kind]}?`,
    body: loss(open),
    action: "Withdraw",
    danger: true,
    run: () => ok(api.DELETE("/v1/sites/{site}/invitations/{id}", { params: { path: { site, id: open.id } } })),
    done: `The ${NOUNS[open.kind]} is withdrawn.`,
  });
}

function Kind({ kind, certificate_id, email }: Open) {
  return (
    <>
      {words(NOUNS[kind])}
      {kind === "invitation" && ` from ${certificate_id ? "the site" : "an admin"}`}
      {email && (
        <small>
          For <bdi>{email}</bdi>
        </small>
      )}
    </>
  );
}

/** The open links of a site, or of one account. */
export function Invitations({ site, account }: { site: string; account?: string }) {
  const { write } = useRights();
  const whose: Column<Open> = [
    "For",
    ({ account_id: id }) =>
      id ? (
        <a class="mono" href={`#/sites/${site}/accounts/${id}`}>
          {id}
        </a>
      ) : (
        "A new account"
      ),
  ];
  const columns: Column<Open>[] = [
    ...(account ? [] : [whose]),
    ["Link", (open) => <Kind {...open} />],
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
    <Card
      title="Open links"
      lead="Invitations, recovery links, and the undo links that are mailed after a change of key or address. Whoever holds one can use it to get in."
    >
      <List
        label="Open links"
        columns={columns}
        inputs={[site, account]}
        read={(page) =>
          ok(
            api.GET("/v1/sites/{site}/invitations", {
              params: { path: { site }, query: { ...page, account_id: account } },
            }),
          )
        }
        empty={<Empty icon="check" title="No open links" />}
      />
    </Card>
  );
}
