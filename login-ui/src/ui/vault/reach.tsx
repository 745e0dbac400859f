// The two ways to a vault's keyring from a device that is not linked: by PIN and long phrase, or by recovery.
import { t } from "@halfkey/shared-ui/words";
import { useId, useState } from "preact/hooks";
import { type Opened, openFile } from "../../agent/file";
import { Remote, type Secrets } from "../../agent/vault/remote";
import { PHRASE_SYMBOLS, pin, recoveryCode, vaultNumber } from "../../agent/vault/typed";
import { send } from "../../browser/vault";
import { Form, type Typed } from "../form";
import { Field, Link, Step, Tick } from "../parts";
import { Answers, Borrowed, type Borrowing, SecretField, typedAnswers } from "./parts";

export interface Fetched {
  opened: Opened;
  recovered?: Secrets;
}

interface Props extends Borrowing {
  /** The vault that this browser's open keyring is linked to. */
  number?: string;
  onFetched: (fetched: Fetched) => Promise<void>;
}

const NumberField = ({ number }: { number?: string }) => (
  <Field
    label={t("Vault number")}
    name="number"
    defaultValue={number}
    hint={t("It is on your recovery sheet, and on the keyring page of your other devices.")}
  />
);

function Character({ position }: { position: number }) {
  const id = useId();
  return (
    <div class="field character">
      <label for={id}>{t("Character {position}", { position })}</label>
      <select id={id} name={`character ${position}`} required autocomplete="off">
        <option value="">{t("Pick…")}</option>
        {PHRASE_SYMBOLS.map((symbol) => (
          <option key={symbol}>{symbol}</option>
        ))}
      </select>
    </div>
  );
}

export function Fetch({ number, onFetched, ...borrowing }: Props) {
  const [asked, setAsked] = useState<{ remote: Remote; pin: string; positions: number[] }>();
  const [isRetyping, setRetyping] = useState(false);
  const [file, setFile] = useState<string>();

  if (asked && file) {
    const open = async (typed: Typed) => onFetched({ opened: await openFile(file, typed("passphrase")) });
    return (
      <Form key="open" action={t("Open")} task={open}>
        <h2>{t("Open your keyring")}</h2>
        <Field
          label={t("Passphrase")}
          name="passphrase"
          type="password"
          autocomplete={borrowing.isBorrowed ? "one-time-code" : "current-password"}
          hint={t("The keyring's own. It never leaves this browser.")}
          first
        />
      </Form>
    );
  }
  if (asked && !isRetyping) {
    const fetch = async (typed: Typed) => {
      const characters = asked.positions.map((position) => typed(`character ${position}`));
      setFile(await asked.remote.fetch(asked.pin, characters.join("")));
    };
    return (
      <Form key="pick" action={t("Fetch")} task={fetch}>
        <Step>{t("Pick three characters of your long phrase")}</Step>
        <p class="quiet">
          {t(
            "Count only letters and digits. Use the mouse or your finger, so that nothing which records keys sees them.",
          )}
        </p>
        {asked.positions.map((position) => (
          <Character key={position} position={position} />
        ))}
        <div class="links">
          <Link onClick={() => setRetyping(true)}>{t("Change the number or PIN")}</Link>
        </div>
      </Form>
    );
  }
  const lookUp = async (typed: Typed) => {
    const remote = new Remote(send, vaultNumber(typed("number")));
    setAsked({ remote, pin: pin(typed("pin")), positions: await remote.positions() });
    setRetyping(false);
  };
  return (
    <Form key="look up" action={t("Next")} task={lookUp}>
      <Step>{t("Fetch from a vault")}</Step>
      <NumberField number={asked?.remote.number ?? number} />
      <SecretField label={t("PIN")} name="pin" inputMode="numeric" />
      {!number && <Borrowed {...borrowing} />}
    </Form>
  );
}

export function Recover({ number, onFetched, ...borrowing }: Props) {
  const [byAnswers, setByAnswers] = useState(false);
  const recover = async (typed: Typed) => {
    const remote = new Remote(send, vaultNumber(typed("number")));
    const { file, secrets } = await remote.recover(
      byAnswers ? typedAnswers(typed) : { method: "code", secrets: [recoveryCode(typed("code"))] },
    );
    const opened = await openFile(file, secrets.passphrase);
    await onFetched({ opened, recovered: secrets });
  };
  return (
    <Form action={t("Recover")} task={recover}>
      <Step>{t("Recover from a vault")}</Step>
      <p class="quiet">{t("This brings back your keyring, with its PIN, long phrase and passphrase.")}</p>
      <NumberField number={number} />
      <Tick checked={byAnswers} onChange={(event) => setByAnswers(event.currentTarget.checked)}>
        {t("My sheet has five questions, and no code")}
      </Tick>
      {byAnswers ? <Answers /> : <Field label={t("Recovery code")} name="code" />}
      {!number && <Borrowed {...borrowing} />}
    </Form>
  );
}
