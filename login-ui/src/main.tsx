import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { type VNode, render } from "preact";
import { chooseLanguage } from "./browser/language";
import { detectPasskeys } from "./browser/passkey";
import { authorize } from "./pages/authorize";
import { device } from "./pages/device";
import { enrol } from "./pages/enrol";
import { logout } from "./pages/logout";
import { Manage } from "./pages/manage";
import { popup } from "./pages/popup";
import { recover } from "./pages/recover";
import { Page, Stopped } from "./ui/parts";

/** The paths are those of src/http/login/pages.rs. */
const PAGES: Record<string, () => Promise<VNode>> = {
  "/account": async () => {
    const loaded = await import("./pages/account").catch(() => {
      throw new Fault(t("Part of this page did not load. Check your connection and reload."));
    });
    return loaded.account();
  },
  "/authorize": authorize,
  "/device": device,
  "/enrol": enrol,
  "/logout": logout,
  "/popup": popup,
  "/recover": recover,
};

async function page(): Promise<VNode> {
  await Promise.all([chooseLanguage(), detectPasskeys()]);
  render(<Page title={t("One moment…")} />, root);
  if (window.top !== window) throw new Fault(t("This page cannot be shown inside another. Open it in its own tab."));
  if (!isSecureContext) throw new Fault(t("Logging in needs a secure connection. Open this page with https."));
  if (!("locks" in navigator && "toSorted" in []))
    throw new Fault(t("This browser is too old for this login. Update it."));
  return (await PAGES[location.pathname]?.()) ?? <Manage />;
}

const root = document.getElementById("page") ?? document.body;
// A page reads its link once, so a new link pasted over it needs a new page.
addEventListener("hashchange", () => location.reload());
page().then(
  (ready) => render(ready, root),
  (error: unknown) => render(<Stopped error={error} />, root),
);
