// The fields that say where a mail goes, and in which language.
import type { ComponentProps } from "preact";
import { Input, Select, type Values } from "../ui/form";
import { Notice } from "../ui/parts";
import { useMailServer } from "./server";

/** Not `type="email"`, with which a browser refuses some addresses that the broker takes. */
export function AddressInput(props: ComponentProps<typeof Input>) {
  return <Input name="email" inputMode="email" autocapitalize="off" spellcheck={false} {...props} />;
}

export function Language() {
  const options = { en: "English", de: "German", fr: "French", es: "Spanish", ja: "Japanese" };
  return <Select label="Language of the mail" name="language" options={options} />;
}

/** For a link that may be mailed as well as shown. */
export function Recipient({ hint }: { hint: string }) {
  const server = useMailServer().value;
  if (server?.configured === false)
    return <p class="muted">This broker has no mail server, so you pass the link on yourself.</p>;
  return (
    <>
      <AddressInput label="Mail it to (optional)" hint={hint} />
      <Language />
      {server?.working === false && (
        <Notice tone="warn">The mail server is not working just now, so the mail will have to wait.</Notice>
      )}
    </>
  );
}

export const recipientIn = (values: Values): { email?: string; language?: string } =>
  values.text("email") ? { email: values.text("email"), language: values.text("language") } : {};

/** The broker has only queued the mail when it answers. */
export const delivery = (email: string) => (
  <>
    It is being mailed to <bdi>{email}</bdi>, and the Mail page shows whether that worked.
  </>
);
