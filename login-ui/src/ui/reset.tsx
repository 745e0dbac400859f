// Setting a new password with a mailed link.
import { printable } from "@halfkey/shared-ui/checks";
import { isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { isToken } from "../agent/text";
import { call } from "../browser/broker";
import type { Invitation } from "../browser/invitation";
import { passwordDevice } from "../browser/passes";
import { Form, type Typed } from "./form";
import { Field } from "./parts";
import { NewPassword, checkRepeated, weakPassword } from "./password";
import { hasFault } from "./question";

interface Props {
  site: string;
  invitation: Invitation;
  onDone: () => void;
  onDead: () => void;
}

export function ResetPassword({ site, invitation, onDone, onDead }: Props) {
  const username = invitation.username ?? "";
  const task = async (typed: Typed) => {
    checkRepeated(typed);
    const body = { invitation: invitation.token, password: typed("new") };
    const { device } = await call("POST", `/v1/sites/${site}/password-recoveries`, body).catch((error: unknown) => {
      if (isRefusal(error, "forbidden")) onDead();
      throw hasFault(error, "password") ? weakPassword() : error;
    });
    if (isToken(device)) (await passwordDevice(site, username)).set(device);
    onDone();
  };
  return (
    <Form action={t("Set the password")} task={task}>
      <Field label={t("User name")} name="user" autocomplete="username" value={printable(username)} readOnly />
      <NewPassword />
    </Form>
  );
}
