// A tenant's members or, without a tenant, the operators.
import { date } from "@halfkey/shared-ui/page";
import { type Schema, api, ok } from "../api/client";
import { words } from "../format";
import { Recipient, delivery, recipientIn } from "../mail/recipient";
import { useRights } from "../session/rights";
import { Input, Select } from "../ui/form";
import { ask, showOnce } from "../ui/overlays";
import { Ago, Badge, Card, Empty, PageHeading } from "../ui/parts";
import { type Column, List } from "../ui/table";

type Role = Schema["Role"];
type Scope = { tenant: string | undefined };

function RoleField({ initial }: { initial: Role }) {
  return (
    <Select<Role>
      label="Role"
      name="role"
      initial={initial}
      options={{
        viewer: "Viewer: reads everything",
        admin: "Admin: runs sites and accounts",
        owner: "Owner: also members and tokens",
      }}
    />
  );
}

function showLink({ url, name, expires_at }: Schema["CreatedMemberInvitation"], mailedTo?: string): void {
  showOnce(
    "Invitation link",
    url,
    <>
      {mailedTo ? (
        delivery(mailedTo)
      ) : (
        <>
          Send it privately to <bdi>{name}</bdi>.
        </>
      )}{" "}
      It works once, until {date(expires_at)}.
    </>,
  );
}

const who: Column<Schema["Member"] | Schema["MemberInvitation"]>[] = [
  [
    "Name",
    ({ name, username, email }) => (
      <>
        <strong>
          <bdi>{name}</bdi>
        </strong>
        {username !== name && <small>{username}</small>}
        {email && (
          <small>
            <bdi>{email}</bdi>
          </small>
        )}
      </>
    ),
  ],
  [
    "Role",
    ({ role }) => <Badge tone={role === "viewer" ? "plain" : role === "admin" ? "info" : "good"}>{words(role)}</Badge>,
  ],
];

function Actions({ tenant, member: { id, name, role } }: Scope & { member: Schema["Member"] }) {
  const changeRole = (tenant: string) =>
    ask({
      title: `Role of ${name}`,
      body: <RoleField initial={role} />,
      action: "Save",
      run: (values) =>
        ok(
          api.PATCH("/v1/tenants/{tenant}/members/{id}", {
            params: { path: { tenant, id } },
            body: { role: values.text("role") as Role },
          }),
        ),
      done: "Saved.",
    });
  const recover = () =>
    ask({
      title: `Reset the sign-in of ${name}?`,
      body: "Whoever opens the link chooses this member's new password and authenticator.",
      action: "Make the link",
      run: () =>
        ok(
          tenant
            ? api.POST("/v1/tenants/{tenant}/members/{id}/recoveries", { params: { path: { tenant, id } } })
            : api.POST("/v1/operators/{id}/recoveries", { params: { path: { id } } }),
        ),
      done: showLink,
    });
  const remove = () =>
    ask({
      title: `Remove ${name}?`,
      body: "They are signed out at once, and need a new invitation to return.",
      action: "Remove",
      danger: true,
      run: () =>
        ok(
          tenant
            ? api.DELETE("/v1/tenants/{tenant}/members/{id}", { params: { path: { tenant, id } } })
            : api.DELETE("/v1/operators/{id}", { params: { path: { id } } }),
        ),
      done: "Removed.",
    });
  return (
    <div class="row">
      {tenant && <button onClick={() => changeRole(tenant)}>Change role</button>}
      <button onClick={recover}>Reset sign-in</button>
      <button class="danger" onClick={remove}>
        Remove
      </button>
    </div>
  );
}

function Invitations({ tenant }: Scope) {
  const withdraw = ({ id, name }: Schema["MemberInvitation"]) =>
    ask({
      title: `Withdraw the invitation of ${name}?`,
      body: "Its link stops working.",
      action: "Withdraw",
      danger: true,
      run: () =>
        ok(
          tenant
            ? api.DELETE("/v1/tenants/{tenant}/member-invitations/{id}", { params: { path: { tenant, id } } })
            : api.DELETE("/v1/operator-invitations/{id}", { params: { path: { id } } }),
        ),
      done: "The invitation is withdrawn.",
    });
  const columns: Column<Schema["MemberInvitation"]>[] = [
    ...who,
    ["Expires", ({ expires_at }) => <Ago time={expires_at} />],
    [
      "",
      (item) => (
        <div class="row">
          <button onClick={() => withdraw(item)}>Withdraw</button>
        </div>
      ),
    ],
  ];
  return (
    <Card title="Open invitations">
      <List
        label="Invitations"
        columns={columns}
        inputs={[tenant]}
        read={(query) =>
          ok(
            tenant
              ? api.GET("/v1/tenants/{tenant}/member-invitations", { params: { path: { tenant }, query } })
              : api.GET("/v1/operator-invitations", { params: { query } }),
          )
        }
        empty={<Empty icon="check" title="No open invitations" />}
      />
    </Card>
  );
}

export function Members({ tenant }: Scope) {
  const { own, operate } = useRights();
  const invite = () =>
    ask({
      title: tenant ? "Invite a member" : "Invite an operator",
      body: (
        <>
          <Input label="Name" name="name" required hint="Their user name is made from it." />
          {tenant && <RoleField initial={operate ? "owner" : "admin"} />}
          <Recipient hint="The link is mailed there, and the address is kept for the broker's notices." />
        </>
      ),
      action: "Make the link",
      run: async (values) => {
        const body = { name: values.text("name"), ...recipientIn(values) };
        const made = await ok(
          tenant
            ? api.POST("/v1/tenants/{tenant}/member-invitations", {
                params: { path: { tenant } },
                body: { ...body, role: values.text("role") as Role },
              })
            : api.POST("/v1/operator-invitations", { body }),
        );
        return { made, email: body.email };
      },
      done: ({ made, email }) => showLink(made, email),
    });
  const columns: Column<Schema["Member"]>[] = [
    ...who,
    ["Last sign-in", ({ last_sign_in_at }) => (last_sign_in_at ? <Ago time={last_sign_in_at} /> : "Never")],
    ["", (member) => own && <Actions {...{ tenant, member }} />],
  ];
  return (
    <>
      <PageHeading
        title={tenant ? "Members" : "Operators"}
        lead={
          tenant
            ? "The people who can open this tenant's console."
            : "The people who run this installation, and reach every tenant."
        }
        actions={
          own && (
            <button class="primary" onClick={invite}>
              Invite
            </button>
          )
        }
      />
      <Card>
        <List
          label="Members"
          columns={columns}
          inputs={[tenant]}
          read={(query) =>
            ok(
              tenant
                ? api.GET("/v1/tenants/{tenant}/members", { params: { path: { tenant }, query } })
                : api.GET("/v1/operators", { params: { query } }),
            )
          }
          empty={
            <Empty icon="people" title="Nobody has joined yet" lead="Invite an owner, who can then invite the rest." />
          }
        />
      </Card>
      {own && <Invitations tenant={tenant} />}
    </>
  );
}
