// Opening a keyring with a passkey, and making a first one.
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { newPasskeyKeyring } from "../agent/file";
import { install, openBy } from "../browser/opening";
import { NoSecret, Withdrawn, autofilled, deviceName, makePasskey, touch, withdrawPrompt } from "../browser/passkey";
import { Form, type Look } from "./form";
import type { OnOpen } from "./setup";

interface Props {
  action: string;
  look?: Look;
  /** Prompts as soon as it appears. */
  atOnce?: boolean;
  isBorrowed?: boolean;
  onOpen: OnOpen;
}

export function UsePasskey({ isBorrowed, onOpen, ...form }: Props) {
  // The user may tick that while the prompt is up.
  const borrowing = useRef(isBorrowed);
  borrowing.current = isBorrowed;
  useLayoutEffect(() => withdrawPrompt, []);
  return <Form {...form} task={async () => onOpen(await openBy(await touch(), borrowing.current))} />;
}

/** Only this button makes a keyring for a passkey. A passkey that fails never leads here by itself. */
export function IAmNew({
  action = t("I am new: create a passkey"),
  look,
  onOpen,
  onNoSecret,
}: {
  action?: string;
  look: Look;
  onOpen: OnOpen;
  onNoSecret: (why: string) => void;
}) {
  const task = async () => {
    try {
      onOpen(await install(await newPasskeyKeyring(await makePasskey(), location.origin, deviceName(), new Date())));
    } catch (error) {
      if (!(error instanceof NoSecret)) throw error;
      onNoSecret(error.message);
    }
  };
  return <Form action={action} look={look} task={task} />;
}

/** While this is shown, the browser suggests passkeys in the field that is marked `webauthn`. */
export function Autofill({ onOpen }: { onOpen: OnOpen }) {
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    let isShown = true;
    autofilled(() => isShown)
      .then(openBy)
      .then(onOpen, (error: unknown) => error instanceof Withdrawn || setProblem(explainToUser(error)));
    return () => {
      isShown = false;
      withdrawPrompt();
    };
  }, []);
  return problem ? <Notice tone="bad">{problem}</Notice> : null;
}
