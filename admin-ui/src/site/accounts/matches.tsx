// The accounts that a search finds: first by the broker's indexes, and only then by its slow scan of user names.
import { isRefusal } from "@halfkey/shared-ui/errors";
import type { paths } from "@halfkey/shared-ui/generated/admin";
import { type Schema, api, ok } from "../../api/client";
import { Ago, Day, Empty } from "../../ui/parts";
import { type Column, List } from "../../ui/table";
import { Address, KeyState, Status } from "./states";

type Query = NonNullable<paths["/v1/sites/{site}/accounts"]["get"]["parameters"]["query"]>;
export type StatusFilter = NonNullable<Query["status"]>;

function Who({ site_id, id, name, username, external_id }: Schema["Account"]) {
  const known = name ?? username;
  return (
    <>
      <a href={`#/sites/${site_id}/accounts/${id}`}>{known ? <bdi>{known}</bdi> : <span class="mono">{id}</span>}</a>
      {name && username && (
        <small>
          User name <bdi>{username}</bdi>
        </small>
      )}
      {external_id && (
        <small>
          External id <bdi>{external_id}</bdi>
        </small>
      )}
    </>
  );
}

const columns: Column<Schema["Account"]>[] = [
  ["Account", (account) => <Who {...account} />],
  ["E-mail address", (account) => <Address account={account} />],
  ["Status", (account) => <Status account={account} />],
  ["Key", (account) => <KeyState account={account} />],
  ["Last login", ({ last_login_at }) => (last_login_at ? <Ago time={last_login_at} /> : "Never")],
  ["Created", ({ created_at }) => <Day time={created_at} />],
];

const NONE: Schema["List_Account"] = { items: [], next: null };

/** What the broker refuses as an address or an external id is nobody's. */
function noneIfMalformed(error: unknown) {
  if (isRefusal(error, "invalid_request")) return NONE;
  throw error;
}

export function Matches({ site, search, status }: { site: string; search: string; status?: StatusFilter }) {
  const read = (query: Query) =>
    ok(api.GET("/v1/sites/{site}/accounts", { params: { path: { site }, query: { ...query, status } } }));
  async function readExact(page: Query) {
    // Many accounts can have an address that is not verified, but only one an external id.
    const [byAddress, byId] = await Promise.all([
      search.includes("@") ? read({ ...page, email: search }).catch(noneIfMalformed) : NONE,
      read({ external_id: search }).catch(noneIfMalformed),
    ]);
    const others = byAddress.items.filter(({ id }) => id !== byId.items[0]?.id);
    return { items: page.cursor ? others : [...byId.items, ...others], next: byAddress.next };
  }
  const list = { label: "Accounts", columns, inputs: [site, search, status] };
  const nothing = <Empty icon="people" title="No account matches" lead="Try another search or status." />;
  if (!search) {
    const none = (
      <Empty icon="people" title="No accounts yet" lead="They appear as users sign up, or when you import them." />
    );
    return <List {...list} read={read} empty={status ? nothing : none} />;
  }
  const scan = (
    <>
      <p class="muted" role="status">
        No {status} account has exactly this address or external id. Matches by user name or account id follow.
      </p>
      <List
        {...list}
        read={(page) => read({ ...page, search })}
        empty={
          <Empty
            icon="people"
            title="No account matches"
            lead="Type an address or an external id in full. Names cannot be searched, as they are stored sealed."
          />
        }
      />
    </>
  );
  return <List {...list} read={readExact} empty={scan} />;
}
