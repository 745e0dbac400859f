import { Refusal } from "@halfkey/shared-ui/errors";
import { explainToMember } from "@halfkey/shared-ui/messages";
import { useState } from "preact/hooks";
import { api, ok } from "../../api/client";
import { count, number } from "../../format";
import { Form, Input, type Values } from "../../ui/form";
import { useLoad } from "../../ui/load";
import { Card, Notice } from "../../ui/parts";
import { Table } from "../../ui/table";
import { type Fault, MAX_BYTES, type Reading, type Row, readAccounts } from "./import-file";

interface Tally {
  dryRun: boolean;
  created: number;
  exists: number;
  faults: Fault[];
}

const SHOWN_FAULTS = 100;

/** The broker takes 200 rows and 64 KiB in a request. */
function* batches(rows: Row[]): Generator<Row[]> {
  let batch: Row[] = [];
  let bytes = 0;
  for (const row of rows) {
    const size = new TextEncoder().encode(JSON.stringify(row)).length;
    if (batch.length === 200 || bytes + size > 60_000) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(row);
    bytes += size;
  }
  if (batch.length) yield batch;
}

async function sendBatch(site: string, batch: Row[], dry_run: boolean) {
  const body = { accounts: batch.map(({ username, password_hash }) => ({ username, password_hash })), dry_run };
  for (let attempt = 1; ; attempt++) {
    try {
      return await ok(api.POST("/v1/sites/{site}/password-imports", { params: { path: { site } }, body }));
    } catch (error) {
      if (attempt === 10 || !(error instanceof Refusal && error.retryAfterSeconds)) throw error;
      const seconds = error.retryAfterSeconds;
      await new Promise((resume) => setTimeout(resume, seconds * 1000));
    }
  }
}

async function send(site: string, { rows, faults }: Reading, dryRun: boolean, onProgress: (share: number) => void) {
  const tally: Tally = { dryRun, created: 0, exists: 0, faults: [...faults] };
  let sent = 0;
  for (const batch of batches(rows)) {
    const { results } = await sendBatch(site, batch, dryRun).catch((error: unknown) => {
      const cause = explainToMember(error);
      throw new Error(`Stopped after ${count(sent, "row")}. ${cause} It is safe to run the file again.`);
    });
    results.forEach(({ outcome, detail }, index) => {
      if (outcome === "invalid") tally.faults.push({ line: batch[index]?.line ?? 0, cause: detail ?? "Refused." });
      else tally[outcome]++;
    });
    sent += batch.length;
    onProgress(sent / rows.length);
  }
  tally.faults.sort((a, b) => a.line - b.line);
  return tally;
}

function Outcome({ tally: { dryRun, created, exists, faults } }: { tally: Tally }) {
  return (
    <>
      <Notice tone={faults.length ? "warn" : "good"} alert>
        {dryRun && "Nothing is imported yet. "}
        {count(created, "account")} {dryRun ? "to create" : "created"}, {number(exists)} already there,{" "}
        {count(faults.length, "bad row")}.
      </Notice>
      {faults.length > 0 && (
        <Table
          label="Bad rows"
          items={faults.slice(0, SHOWN_FAULTS)}
          columns={[
            ["Line", ({ line }) => `Line ${line}`],
            ["Problem", ({ cause }) => cause],
          ]}
        />
      )}
      {faults.length > SHOWN_FAULTS && <small>These are the first {SHOWN_FAULTS}.</small>}
    </>
  );
}

export function Import({ site }: { site: string }) {
  const [checked, setChecked] = useState<Reading>();
  const [tally, setTally] = useState<Tally>();
  const [progress, setProgress] = useState<number>();
  const policy = useLoad(() => ok(api.GET("/v1/sites/{site}/policy", { params: { path: { site } } })), [site]).value;
  function forget() {
    setChecked(undefined);
    setTally(undefined);
  }
  async function read(file: File | undefined) {
    if (!file) throw new Error("Choose a file.");
    if (file.size > MAX_BYTES) throw new Error("The file is over 20 MiB. Split it, or use `halfkey import`.");
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Error("The file has changed or moved. Choose it again.");
    });
    return readAccounts(new Uint8Array(bytes));
  }
  async function run(values: Values) {
    const reading = checked ?? (await read(values.file("file")));
    setProgress(0);
    const result = await send(site, reading, !checked, setProgress).finally(() => setProgress(undefined));
    setTally(result);
    setChecked(result.dryRun && result.created > 0 ? reading : undefined);
  }
  return (
    <Card
      title="Import password accounts"
      lead="Users keep their passwords. A name that the site already has is left as it is."
      actions={
        <a class="button" href={`#/sites/${site}/accounts`}>
          All accounts
        </a>
      }
    >
      {policy?.password_login === false && (
        <Notice tone="warn">
          Password login is off, so these users cannot log in yet.{" "}
          <a href={`#/sites/${site}/policy`}>Turn it on in the policy</a>
        </Notice>
      )}
      <Form action={checked && tally ? `Import ${count(tally.created, "account")}` : "Check the file"} run={run}>
        <Input
          label="File"
          name="file"
          type="file"
          required
          disabled={progress !== undefined}
          onChange={forget}
          hint="CSV or JSON Lines, up to 20 MiB, with username and password_hash. Hashes may be bcrypt, Argon2, scrypt or PBKDF2."
        />
        {progress === undefined ? (
          tally && <Outcome tally={tally} />
        ) : (
          <progress aria-label="Rows sent" value={progress} />
        )}
      </Form>
    </Card>
  );
}
