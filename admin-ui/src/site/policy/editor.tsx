import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../../api/client";
import { useMailServer } from "../../mail/server";
import { useRights } from "../../session/rights";
import { Check, Form, Input, Select, type Values } from "../../ui/form";
import { Await, Loading, refresh, useLoad, useSettled } from "../../ui/load";
import { toast } from "../../ui/overlays";
import { Card, Notice } from "../../ui/parts";
import { Effects, Terminations } from "../keys/toll";
import { effects, statements } from "./effects";
import { type Draft, GROUPS, PEOPLE, type Policy, type Setting, changeFrom, shown } from "./fields";
import { PeopleNotes } from "./people";

interface ReviewProps {
  site: string;
  policy: Policy;
  change: Schema["PolicyChange"];
  hasMail: boolean;
  /** Ends the draft, with the policy then in force. */
  finish: (policy: Policy) => void;
}

/** Saving is offered only beside the broker's preview of exactly this change. */
function Review({ site, policy, change, hasMail, finish }: ReviewProps) {
  const { write } = useRights();
  const params = { path: { site } };
  const settled = useSettled(change);
  const loaded = useLoad(
    () => ok(api.POST("/v1/sites/{site}/policy-previews", { params, body: settled })),
    [site, settled],
  );
  if (JSON.stringify(settled) !== JSON.stringify(change)) return <Loading />;
  async function save(values: Values) {
    const body = { ...change, confirm_terminations: values.number("terminations") };
    // After a refusal too, since the numbers may have moved.
    finish(await ok(api.PATCH("/v1/sites/{site}/policy", { params, body })).finally(refresh));
    toast("The policy is saved.");
  }
  return (
    <Await loaded={loaded}>
      {(preview) => (
        <Form
          action={write && "Save policy"}
          danger={preview.confirm_terminations > 0}
          run={save}
          beside={
            <button type="button" onClick={() => finish(policy)}>
              Discard
            </button>
          }
        >
          <Effects items={effects(policy, preview, hasMail)} />
          {write && preview.confirm_terminations > 0 && <Terminations preview={preview} />}
        </Form>
      )}
    </Await>
  );
}

const isSwitch = ({ range, options }: Setting) => !range && !options;

function Editor({ site, stored }: { site: string; stored: Policy }) {
  const { write } = useRights();
  const server = useMailServer().value;
  const hasMail = server?.configured !== false;
  const [draft, setDraft] = useState<Draft>({});
  // What a save returned stands in until the policy has been read again.
  const [latest, setLatest] = useState<{ over: Policy; policy: Policy }>();
  const policy = latest?.over === stored ? latest.policy : stored;
  const { change, faults } = changeFrom(draft, policy);
  const isChanged = faults.length > 0 || Object.keys(change).length > 0;
  function finish(saved: Policy) {
    setLatest({ over: stored, policy: saved });
    setDraft({});
  }
  function control(setting: Setting) {
    const { name, label, hint, range, scale, options } = setting;
    const set = (value: string | boolean) => setDraft((earlier) => ({ ...earlier, [name]: value }));
    if (options)
      return (
        <Select key={name} {...{ label, hint, options }} value={String(draft[name] ?? policy[name])} onChange={set} />
      );
    return range ? (
      <Input
        key={name}
        {...{ label, hint }}
        inputMode={scale ? "decimal" : "numeric"}
        value={String(draft[name] ?? shown(setting, policy))}
        onInput={(event) => set(event.currentTarget.value)}
      />
    ) : (
      <Check
        key={name}
        {...{ label, hint }}
        checked={(draft[name] ?? policy[name]) === true}
        onChange={(event) => set(event.currentTarget.checked)}
      />
    );
  }
  function panel() {
    if (!isChanged) return <Effects items={statements(policy, hasMail).map((text) => ({ tone: "plain", text }))} />;
    if (!faults.length) return <Review {...{ site, policy, change, hasMail, finish }} />;
    return faults.map((fault) => (
      <Notice key={fault} tone="bad">
        {fault}
      </Notice>
    ));
  }
  return (
    <div class="split">
      <div class="stack">
        {!write && (
          <Notice tone="info">As a viewer you can try changes to see what they would do, but not save them.</Notice>
        )}
        {GROUPS.map(({ title, lead, settings }) => (
          <Card key={title} {...{ title, lead }}>
            <div class="columns settings">{settings.filter((setting) => !isSwitch(setting)).map(control)}</div>
            {settings.filter(isSwitch).map(control)}
            {title === PEOPLE && <PeopleNotes {...{ site, policy, server }} />}
          </Card>
        ))}
        {isChanged && (
          <button class="primary jump" onClick={() => document.getElementById("effects")?.focus()}>
            Review and save
          </button>
        )}
      </div>
      <aside id="effects" aria-label="Effects" aria-live="polite" tabIndex={0}>
        <Card title={isChanged ? "What this change would do" : "What this policy means"}>{panel()}</Card>
      </aside>
    </div>
  );
}

export function PolicyEditor({ site }: { site: string }) {
  const loaded = useLoad(() => ok(api.GET("/v1/sites/{site}/policy", { params: { path: { site } } })), [site]);
  return <Await loaded={loaded}>{(stored) => <Editor {...{ site, stored }} />}</Await>;
}
