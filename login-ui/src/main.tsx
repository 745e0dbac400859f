import { Fault } from "@halfkey/shared-ui/errors";
import { type VNode, render } from "preact";
import { authorize } from "./pages/authorize";
import { device } from "./pages/device";
import { enrol } from "./pages/links";
import { logout } from "./pages/logout";
import { Manage } from "./pages/manage";
import { popup } from "./pages/popup";
import { Page, Stopped } from "./ui/parts";

/** The paths are those of src/http/login/pages.rs. */
const PAGES: Record<string, () => Promise<VNode>> = {
  "/authorize": authorize,
  "/device": device,
  "/enrol": enrol,
  "/logout": logout,
  "/popup": popup,
};

async function page(): Promise<VNode> {
  if (window.top !== window) throw new Fault("This page cannot be shown inside another. Open it in its own tab.");
  if (!isSecureContext) throw new Fault("A keyring needs a secure connection. Open this page with https.");
  if (!("locks" in navigator && "toSorted" in [])) throw new Fault("This browser is too old for a keyring. Update it.");
  return (await PAGES[location.pathname]?.()) ?? <Manage />;
}

const root = document.getElementById("page") ?? document.body;
// A page reads its link once, so a new link pasted over it needs a new page.
addEventListener("hashchange", () => location.reload());
render(<Page title="One moment…" />, root);
page().then(
  (ready) => render(ready, root),
  (error: unknown) => render(<Stopped error={error} />, root),
);
