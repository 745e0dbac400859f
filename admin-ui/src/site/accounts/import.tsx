// The import page. The broker reads the file, as it does for `halfkey import`.
import { useState } from "preact/hooks";
import { api, ok } from "../../api/client";
import { count, number } from "../../format";
import { Form, Input, type Values } from "../../ui/form";
import { useLoad } from "../../ui/load";
import { Card, Notice } from "../../ui/parts";
import { OptionFields, atItsField, optionsIn, reworded } from "./import-options";
import { Outcome, Reading, RowLists } from "./import-report";
import { type Report, type Upload, bytesOf, send, usersRead } from "./import-run";

function Progress({ report }: { report?: Report }) {
  const users = report?.reading?.users;
  if (!report || !users) return <progress aria-label="Sending the file" />;
  return (
    <div>
      <progress aria-label="Users done" value={usersRead(report)} max={users} />
      <small>
        {report.dryRun ? "Checked" : "Imported"} {number(usersRead(report))} of {count(users, "user")}. Keep this page
        open.
      </small>
    </div>
  );
}

export function Import({ site }: { site: string }) {
  const [running, setRunning] = useState<{ report?: Report }>();
  // `checked` is what a whole dry run was given, and so what may be imported.
  const [{ report, checked }, setResult] = useState<{ report?: Report; checked?: Upload }>({});
  const policy = useLoad(() => ok(api.GET("/v1/sites/{site}/policy", { params: { path: { site } } })), [site]).value;
  const forget = () => setResult({});
  async function run(values: Values) {
    setRunning({});
    if (!checked) forget();
    try {
      const upload = checked ?? { bytes: await bytesOf(values.file("file")), ...optionsIn(values) };
      const last = await send(site, upload, !checked, (report) => setRunning({ report }));
      setResult({ report: last, checked: last.dryRun && !last.error && last.counts.created > 0 ? upload : undefined });
    } catch (error) {
      throw atItsField(error);
    } finally {
      setRunning(undefined);
    }
  }
  const action = checked && report ? `Import ${count(report.counts.created, "account")}` : "Check the file";
  return (
    <>
      <Card
        title="Import accounts"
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
        <Form action={action} run={run}>
          <fieldset class="stack" disabled={running !== undefined} onInput={forget}>
            <Input
              label="File"
              name="file"
              type="file"
              required
              // This is the only event when the same file is chosen again, as it is after a correction.
              onCancel={forget}
              hint="Your old system's export as it is: CSV, JSON, LDIF or htpasswd, up to 20 MiB."
            />
            <OptionFields isNeeded={report?.problems.some(({ cause }) => reworded(cause).name) ?? false} />
          </fieldset>
          {report && !running && <Outcome {...{ site, report }} recovery={policy?.recovery} />}
          {report?.dryRun && report.reading && <Reading {...report.reading} />}
          {running && <Progress {...running} />}
        </Form>
      </Card>
      {report && <RowLists {...report} />}
    </>
  );
}
