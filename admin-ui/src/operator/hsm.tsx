import { type Schema, api, ok } from "../api/client";
import { count, moment, number, relative, words } from "../format";
import { Await, refresh, useLoad } from "../ui/load";
import { Badge, Card, Empty, Facts, Figure, Gauge, Notice, PageHeading } from "../ui/parts";
import { Table } from "../ui/table";

type Status = Schema["HsmStatus"];

const BACKENDS: Record<string, [string, string]> = {
  software: ["Software keystore", "A file on the broker's disk"],
  softhsm: ["SoftHSM", "PKCS#11 in software"],
  yubihsm: ["YubiHSM 2", "Through PKCS#11"],
  cloudhsm: ["AWS CloudHSM", "Through PKCS#11"],
  pkcs11: ["PKCS#11", "A module of your choosing"],
};

const State = ({ state }: { state: string }) => (
  <Badge tone={state === "ACTIVE" ? "good" : "warn"}>{words(state.toLowerCase())}</Badge>
);

function Cluster({ cluster }: { cluster: NonNullable<Status["cluster"]> }) {
  return (
    <Card title="CloudHSM cluster" lead={<code>{cluster.id}</code>}>
      {cluster.error && <Notice tone="warn">The latest check with AWS failed: {cluster.error}</Notice>}
      {!cluster.can_replicate && <Notice tone="bad">The cluster cannot replicate a new key, so rotations wait.</Notice>}
      {cluster.backup_covers_keys === false && <Notice tone="warn">The newest key is in no backup yet.</Notice>}
      <Facts
        facts={{
          State: cluster.state ? <State state={cluster.state} /> : "Unknown",
          Mode: cluster.mode,
          "Last backup": cluster.last_backup_at ? moment(cluster.last_backup_at) : "None known",
          "Last answer from AWS": cluster.checked_at ? moment(cluster.checked_at) : "None",
        }}
      />
      {cluster.hsms.length ? (
        <Table
          label="HSMs"
          items={cluster.hsms}
          columns={[
            ["HSM", ({ id }) => <code>{id}</code>],
            ["Zone", ({ zone }) => zone],
            ["State", ({ state }) => state && <State state={state} />],
          ]}
        />
      ) : (
        <Empty icon="chip" title="No HSM is known in this cluster" />
      )}
    </Card>
  );
}

const keysAre = (amount: number, noun = "key"): string => `${count(amount, noun)} ${amount === 1 ? "is" : "are"}`;

function KeyNotices({ status }: { status: Status }) {
  const { faulty_keys: faulty, retired_keys: retired, never_destroy } = status;
  const unsaved = status.keys_without_backup ?? 0;
  return (
    <>
      {faulty > 0 && (
        <Notice tone="bad" alert>
          <strong>{keysAre(faulty)} damaged or missing.</strong> Run <code>halfkey doctor</code> on the broker to see
          which, and what to do.
        </Notice>
      )}
      {unsaved > 0 && (
        <Notice tone="warn">
          <strong>The newest {unsaved === 1 ? "key is" : keysAre(unsaved)} in no backup.</strong> Run{" "}
          <code>halfkey backup --config FILE --to FILE</code> on the broker.
        </Notice>
      )}
      {never_destroy && (
        <Notice tone="warn">
          <strong>This broker rotates no site's key, and destroys no key,</strong> because{" "}
          <code>hsm.never_destroy</code> is set. That is meant for a copy of the database that shares its HSM with the
          original.
        </Notice>
      )}
      {retired > 0 && (
        <Notice tone={never_destroy ? "info" : "warn"}>
          <strong>{keysAre(retired, "retired key")} not destroyed yet.</strong>{" "}
          {never_destroy
            ? "A retired key is out of use here, but stays in the HSM."
            : "A retired key is out of use. The broker keeps trying to destroy it, and logs why it cannot."}
        </Notice>
      )}
    </>
  );
}

function Report({ status }: { status: Status }) {
  const { backend, custody, healthy, capacity, cluster, last_backup_at: backedUp } = status;
  const [name, note] = BACKENDS[backend] ?? [backend, ""];
  const { max_objects: limit, reserved_objects: used, room_for_sites: room } = capacity;
  const inMemory = backend === "software" || backend === "softhsm" || custody === "transient";
  return (
    <>
      {!healthy && (
        <Notice tone="bad" alert>
          The HSM is not answering, so logins fail. Run <code>halfkey doctor</code> on the broker.
        </Notice>
      )}
      <KeyNotices status={status} />
      {backend === "software" && (
        <Notice tone="warn">
          <strong>The software keystore is no HSM.</strong> Whoever has its file and PIN has every key. Use a hardware
          module in production.
        </Notice>
      )}
      {backend === "softhsm" && (
        <Notice tone="warn">
          <strong>SoftHSM is not hardware.</strong> Its keys are files on the broker's disk, and it runs in the broker's
          process.
        </Notice>
      )}
      <dl class="figures">
        <Figure name="Backend" value={name} note={note} />
        {healthy && status.faulty_keys > 0 ? (
          <Figure name="Health" value="Faulty keys" note="The HSM itself answers" />
        ) : (
          <Figure name="Health" value={healthy ? "Healthy" : "Not answering"} note="Checked as this page loaded" />
        )}
        <Figure
          name="Custody"
          value={custody === "transient" ? "Transient" : "In the token"}
          note={inMemory ? "Users' keys pass through the broker's memory" : "Users' keys never leave the HSM unwrapped"}
        />
        {typeof status.keys_without_backup === "number" && (
          <Figure
            name="Last backup"
            value={backedUp ? relative(backedUp) : "None"}
            note={backedUp ? moment(backedUp) : "None made by halfkey backup"}
          />
        )}
      </dl>
      <Card title="Capacity" lead="What today's tenants and sites need once every key array is full.">
        <Gauge
          label="Objects reserved"
          {...{ used, limit }}
          note={limit === undefined ? "with no cap" : `of ${number(limit)}`}
        />
        {room === 0 && <Notice tone="warn">There is no room for another site with the default policy.</Notice>}
        {room !== undefined && room > 0 && <p>There is room for {count(room, "more site")} with the default policy.</p>}
      </Card>
      {cluster && <Cluster cluster={cluster} />}
    </>
  );
}

export function Hsm() {
  const loaded = useLoad(() => ok(api.GET("/v1/hsm")), []);
  return (
    <>
      <PageHeading
        title="HSM"
        lead="Where every site's Secret keys are kept."
        actions={<button onClick={refresh}>Check again</button>}
      />
      <Await loaded={loaded}>{(status) => <Report status={status} />}</Await>
    </>
  );
}
