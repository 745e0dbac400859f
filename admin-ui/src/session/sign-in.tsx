import logo from "@halfkey/shared-ui/logos/console.svg";
import type { ComponentChildren } from "preact";
import { Cancelled, api, ok, session } from "../api/client";
import { Form, Input, type Values } from "../ui/form";
import { openDialog } from "../ui/overlays";
import { PageHeading } from "../ui/parts";
import { guarded } from "./guard";

export function Brand() {
  return (
    <a class="brand" href="/#/">
      <img src={logo} alt="" width={28} height={28} />
      Halfkey
    </a>
  );
}

/** The frame of the pages that need no session. */
export function Gate({ children }: { children: ComponentChildren }) {
  return (
    <main class="gate">
      <Brand />
      <div class="card stack">{children}</div>
    </main>
  );
}

function Credentials() {
  return (
    <>
      <Input label="Password" name="password" type="password" autocomplete="current-password" required />
      <Input
        label="Code"
        name="code"
        autocomplete="one-time-code"
        autocapitalize="off"
        spellcheck={false}
        required
        hint="Six digits from your authenticator app, or a recovery code."
      />
    </>
  );
}

/** Authenticator apps show a code with a space in it. */
export const codeIn = (values: Values): string => values.text("code").replace(/\s/g, "");

const credentials = (values: Values) => ({ password: values.exact("password"), code: codeIn(values) });

export function SignIn({ notice, onDone }: { notice: ComponentChildren; onDone: () => Promise<void> }) {
  async function signIn(values: Values) {
    const typed = { username: values.text("username"), ...credentials(values) };
    const member = await guarded((ticket) => ok(api.POST("/v1/console/sessions", { body: { ...ticket, ...typed } })));
    session.member = member.id;
    await onDone();
  }
  return (
    <Gate>
      <PageHeading title="Sign in" />
      {notice}
      <Form action="Sign in" run={signIn}>
        <Input
          label="User name"
          name="username"
          autocomplete="username"
          autocapitalize="off"
          spellcheck={false}
          required
          hint="In full, as it was shown when you joined."
        />
        <Credentials />
      </Form>
      <small>
        New here, or locked out? Ask an owner for a link. An operator can run <code>halfkey recover</code>.
      </small>
    </Gate>
  );
}

/** Resolves once the user has signed in afresh. The dialog that needed it waits underneath. */
export async function confirmIdentity(username: string | undefined): Promise<void> {
  const outcome = { confirmed: false };
  await openDialog("Confirm that it is you", (close) => {
    async function confirm(values: Values) {
      await guarded((ticket) =>
        ok(api.POST("/v1/console/reauthentications", { body: { ...ticket, ...credentials(values) } })),
      );
      outcome.confirmed = true;
      close();
    }
    return (
      <Form
        action="Confirm"
        run={confirm}
        beside={
          <button type="button" onClick={close}>
            Cancel
          </button>
        }
      >
        <p>This needs a recent sign-in. It goes ahead as soon as you confirm.</p>
        <input hidden readOnly autocomplete="username" value={username} />
        <Credentials />
      </Form>
    );
  });
  if (!outcome.confirmed) throw new Cancelled();
}
