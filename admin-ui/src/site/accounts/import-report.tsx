// What an import did, or would do.
import type { Schema } from "../../api/client";
import { count, number } from "../../format";
import { useMailServer } from "../../mail/server";
import { Card, Notice } from "../../ui/parts";
import { Table } from "../../ui/table";
import { LABELS, reworded } from "./import-options";
import { type Report, usersRead } from "./import-run";

interface Props {
  site: string;
  report: Report;
  recovery: Schema["Policy"]["recovery"] | undefined;
}

const NAMED_COLUMNS = 12;

function WithoutPassword({ site, report: { counts }, recovery }: Props) {
  const hasNoMail = useMailServer().value?.configured === false;
  return (
    <li>
      The file has <strong>no password for {count(counts.without_password, "user")}</strong>. Such users get in by
      recovery, which mails a link to a verified address, or by your invitation.{" "}
      {hasNoMail
        ? "This broker has no mail server, so recovery does not work yet."
        : recovery === "off" && (
            <>
              Recovery is off: <a href={`#/sites/${site}/policy`}>turn it on in the policy</a>.
            </>
          )}
    </li>
  );
}

export function Outcome(props: Props) {
  const { dryRun, counts, error, reading } = props.report;
  const { created, exists, invalid, disabled, weak, without_password, without_way_in } = counts;
  if (error) {
    return (
      <Notice tone="bad" alert>
        <p>
          The {dryRun ? "check" : "import"} stopped after {number(usersRead(props.report))} of{" "}
          {count(reading?.users ?? 0, "user")}. {error}
        </p>
        {dryRun
          ? "Nothing is imported."
          : `The import had created ${count(created, "account")} by then. It is safe to run the file again.`}
      </Notice>
    );
  }
  return (
    <>
      <Notice tone={invalid ? "warn" : "good"} alert>
        {dryRun && "Nothing is imported yet. "}
        {count(created, "account")} {dryRun ? "to create" : "created"}, {number(exists)} already there,{" "}
        {count(invalid, "bad row")}.{invalid > 0 && " Bad rows are listed below."}
      </Notice>
      {disabled + without_password + weak > 0 && (
        <ul class="sequence" aria-label="Users to know about">
          {disabled > 0 && (
            <li>
              The file <strong>shuts out {count(disabled, "user")}</strong>. Such users are imported as disabled, and
              cannot log in.
            </li>
          )}
          {without_password > 0 && <WithoutPassword {...props} />}
          {without_way_in > 0 && (
            <li>
              Recovery cannot reach <strong>{count(without_way_in, "active user")}</strong> among them, for lack of a
              verified address. Invite them from their accounts' pages.{" "}
              {dryRun && `If the file has no verified flag, see the option “${LABELS.addresses_verified}”.`}
            </li>
          )}
          {weak > 0 && (
            <li>
              The file has <strong>a weak hash for {count(weak, "user")}</strong>. Those passwords keep working, and
              each gets a strong hash at its first login.
            </li>
          )}
        </ul>
      )}
    </>
  );
}

export function Reading({ format, users, columns }: NonNullable<Report["reading"]>) {
  const unused = columns.filter(({ meaning }) => !meaning).map(({ name }) => name);
  const more = unused.length - NAMED_COLUMNS;
  return (
    <>
      <h3>
        Read as {format}, with {count(users, "user")}
      </h3>
      <Table
        label="Columns"
        items={columns.filter(({ meaning }) => meaning)}
        columns={[
          ["Column", ({ name }) => <bdi class="mono">{name}</bdi>],
          ["Read as", ({ meaning }) => <bdi>{meaning}</bdi>],
        ]}
      />
      {unused.length > 0 && (
        <small>
          Left out: <bdi>{unused.slice(0, NAMED_COLUMNS).join(", ")}</bdi>
          {more > 0 && ` and ${number(more)} more`}.
        </small>
      )}
    </>
  );
}

function Rows({ title, lead, rows, total }: { title: string; lead: string; rows: Report["problems"]; total: number }) {
  if (!rows.length) return null;
  const part = total > rows.length ? ` These are the first ${rows.length} of ${number(total)}.` : "";
  return (
    <Card title={title} lead={lead + part}>
      <Table
        label={title}
        items={rows}
        columns={[
          ["Line", ({ line }) => `Line\u00a0${line}`],
          ["Cause", ({ cause }) => <bdi>{reworded(cause).text}</bdi>],
        ]}
      />
    </Card>
  );
}

export function RowLists({ problems, counts, remarks, remarkCount }: Report) {
  return (
    <>
      <Rows
        title="Bad rows"
        lead="They are not imported. You can correct them and run the whole file again."
        rows={problems}
        total={counts.invalid}
      />
      <Rows title="Remarks" lead="They keep no row from being imported." rows={remarks} total={remarkCount} />
    </>
  );
}
