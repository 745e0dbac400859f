// Choosing where in a keyring a key goes: under which name and, in a blank one, in which slot.
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { useState } from "preact/hooks";
import { type Contents, type Target, userOf, usersAt } from "../agent/contents";
import type { Keyring } from "../agent/keyring";
import { LAST_SLOT } from "../agent/slot";
import { MAIN, nameAmong, userName, visible } from "../agent/text";
import { Form, type Typed } from "./form";
import { Field, type Parent, Tick } from "./parts";

export function targetOf(site: string, typed: Typed): Target {
  return { site, user: userName(typed("user")), slot: Number(typed("slot")) };
}

/** A stored name stays as it is, since its handle is made from it. A new one loses what nobody could type. */
export function targetToEnrol(contents: Contents, site: string, typed: Typed): Target {
  const target = targetOf(site, typed);
  return { ...target, user: nameAmong(usersAt(contents, site), target.user) ?? userName(visible(target.user)) };
}

export const SlotField = ({ hint, last }: { hint?: string; last: number }) => (
  <Field label={t("Slot number")} name="slot" type="number" min={1} max={last} hint={hint} />
);

export function NameFields({ isBlank, user }: { isBlank: boolean; user?: string }) {
  const hint = isBlank
    ? t("You will type it at each login here. The site is not told it.")
    : t("It tells your accounts at this site apart. The site is not told it.");
  return (
    <>
      <Field label={t("User name")} name="user" defaultValue={isBlank ? user : undefined} hint={hint} first />
      {isBlank && (
        <>
          <SlotField last={LAST_SLOT.blank} hint={t("From 1 to 99. Remember it: the keyring will not.")} />
          <Tick required>{t("I use this slot for nothing else. Any key in it will be overwritten for good.")}</Tick>
        </>
      )}
    </>
  );
}

interface Props extends Parent {
  keyring: Keyring;
  site: string;
  account: string;
  /** The name that a blank keyring suggests. */
  user?: string;
  action: string;
  /** Runs the task unasked, if no name is needed. */
  atOnce?: boolean;
  task: (target: Target) => Promise<void>;
}

/** For a new key to an account that exists. It keeps its name in this keyring, and never takes another account's. */
export function KeyFor({ keyring, site, account, user, action, atOnce, task, children }: Props) {
  const isBlank = keyring.contents.kind === "blank";
  const [name, setName] = useState(() => {
    const free = usersAt(keyring.contents, site).includes(MAIN) ? undefined : MAIN;
    return isBlank ? undefined : (userOf(keyring.contents, site, account) ?? free);
  });
  const run = async (typed: Typed) => {
    const { contents } = await keyring.reload();
    const target = targetToEnrol(contents, site, typed);
    const taken = new Fault(t("Another of your accounts here has that name. Choose another name for this one."));
    if (usersAt(contents, site).includes(target.user) && userOf(contents, site, account) !== target.user) {
      setName(undefined);
      throw taken;
    }
    await task(target).catch((error: unknown) => {
      if (!isRefusal(error, "already_enrolled")) throw error;
      setName(undefined);
      throw taken;
    });
  };
  return (
    <Form action={action} task={run} atOnce={atOnce && !!name}>
      {children}
      {!name && !isBlank && (
        <p>{t("Your keyring has another account at this site, which stays as it is. Give this one a name.")}</p>
      )}
      {name ? <input type="hidden" name="user" value={name} /> : <NameFields isBlank={isBlank} user={user} />}
    </Form>
  );
}
