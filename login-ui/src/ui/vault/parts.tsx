// The pieces that several of the vault's screens share.
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import type { InputHTMLAttributes } from "preact";
import type { Keyring } from "../../agent/keyring";
import type { Recovery } from "../../agent/vault/keys";
import type { Moved } from "../../agent/vault/merge";
import { answer, questions } from "../../agent/vault/typed";
import { send } from "../../browser/vault";
import type { Typed } from "../form";
import { Field, type Parent, Tick, useLoaded } from "../parts";

export const movesText = (moved: Moved[]) =>
  moved
    .map(({ from, to }) => t("Your key of slot {from} is now in slot {to}: another key has slot {from}.", { from, to }))
    .join(" ");

export function Moves({ moved }: { moved: Moved[] }) {
  if (moved.length === 0) return null;
  return (
    <div role="alert">
      <Notice tone="warn">
        {movesText(moved)} {t("Remember the new number.")}
      </Notice>
    </div>
  );
}

export function Dropped({ keyring }: { keyring: Keyring }) {
  if (!keyring.hasDropped) return null;
  return (
    <Notice tone="warn" announce="alert">
      {t(
        "The login service had missed that you removed a way in. A passkey, passphrase or recovery code that was added meanwhile has been removed for safety. If it was yours, make it again.",
      )}
    </Notice>
  );
}

export interface Borrowing {
  isBorrowed: boolean;
  onBorrowed: (isBorrowed: boolean) => void;
}

export const Borrowed = ({ isBorrowed, onBorrowed }: Borrowing) => (
  <Tick checked={isBorrowed} onChange={(event) => onBorrowed(event.currentTarget.checked)}>
    {t("This is a borrowed computer. Keep nothing on it.")}
  </Tick>
);

/** Says that the vault is off before the user has filled in a form for it. */
export function IfOn({ children }: Parent) {
  const { value, error } = useLoaded(() => send("challenges", {}));
  if (error) return <Notice tone="bad">{explainToUser(error)}</Notice>;
  return value ? <>{children}</> : <p role="status">{t("One moment…")}</p>;
}

/** Not one for a password manager, which would take it for the passphrase. */
export function SecretField(props: { label: string; name: string; hint?: string } & InputHTMLAttributes) {
  return <Field type="password" autocomplete="one-time-code" {...props} />;
}

export function Answers() {
  return (
    <>
      {questions().map((question, index) => (
        <Field key={question} label={question} name={`answer ${index}`} />
      ))}
      <p class="quiet">{t("Capitals, spaces, accents and punctuation do not matter.")}</p>
    </>
  );
}

export const typedAnswers = (typed: Typed): Recovery => ({
  method: "answers",
  secrets: questions().map((_, index) => answer(typed(`answer ${index}`), index + 1)),
});

/** Names and values, to read off and copy by hand. */
export function Values({ of }: { of: Record<string, string | undefined> }) {
  return (
    <dl class="values">
      {Object.entries(of).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd translate={false}>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
