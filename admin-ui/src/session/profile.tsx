import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { count, words } from "../format";
import { ask, showOnce } from "../ui/overlays";
import { Card, Facts, PageHeading, Segments, Task } from "../ui/parts";
import { WarningAddress } from "./address";
import { NewPassword, RECOVERY_FILE, newPasswordIn, recoveryText } from "./join";
import { type Theme, applyTheme, currentTheme } from "./theme";

export function Profile({ me, reread }: { me: Schema["Me"]; reread: () => Promise<void> }) {
  const [theme, setTheme] = useState(currentTheme);
  const changePassword = () =>
    ask({
      title: "Change your password",
      body: <NewPassword />,
      action: "Change password",
      run: (values) => ok(api.POST("/v1/console/password-changes", { body: { new_password: newPasswordIn(values) } })),
      done: "Your password is changed. Your other sessions, and the invitations that you made, are ended.",
    });
  const replaceCodes = () =>
    ask({
      title: "Replace your recovery codes?",
      body: "The old ones stop working.",
      action: "Replace codes",
      run: () => ok(api.POST("/v1/console/recovery-codes")),
      done: ({ recovery_codes }) => {
        showOnce(
          "Recovery codes",
          recoveryText(me.username ?? me.name, recovery_codes),
          "Each signs you in once.",
          RECOVERY_FILE,
        );
        void reread();
      },
    });
  return (
    <>
      <PageHeading title="Your profile" />
      <Card>
        <Facts facts={{ Name: me.name, "User name": me.username, Role: words(me.role) }} />
      </Card>
      <Card title="Preferences and security">
        <Task title="Appearance" lead="For this browser.">
          <Segments<Theme>
            label="Appearance"
            value={theme}
            options={[
              ["system", "System"],
              ["light", "Light"],
              ["dark", "Dark"],
            ]}
            onChange={(chosen) => {
              applyTheme(chosen);
              setTheme(chosen);
            }}
          />
        </Task>
        <Task title="Password" lead="Changing it ends your other sessions, and the open invitations that you made.">
          <button onClick={changePassword}>Change password</button>
        </Task>
        <Task title="Recovery codes" lead={`You have ${count(me.recovery_codes_left ?? 0, "code")} left.`}>
          <button onClick={replaceCodes}>Replace codes</button>
        </Task>
      </Card>
      {me.role !== "viewer" && <WarningAddress />}
    </>
  );
}
