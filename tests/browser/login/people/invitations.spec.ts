// Invitations at a site that has neither hosted login nor open sign-up.
import { NEW, closed, logIn, popupOf } from "../passkeys/steps";
import { expect, fill, inspect, opened, press, pressLast } from "../steps";
import { alert } from "../vault-steps";
import { ADA, LINK, sees, test, verify } from "./steps";

test("an invitation's page works without hosted login, and asks only for an address that it lacks", async ({
  person,
  shop,
  mail,
}) => {
  await shop.admin("PATCH", "policy", { hosted_login: false, email: "required" });
  await shop.admin("POST", "invitations", { email: ADA });
  const { url } = await shop.admin<{ url: string }>("POST", "invitations", {});
  for (const [link, email] of [
    [await mail.find(ADA, LINK), ADA],
    [url, "grace@example.com"],
  ] as const) {
    const device = await person.device();
    await device.goto(link);
    await press(device, NEW);
    if (link === url) await verify(device, mail, email);
    await press(device, "Not now");
    await sees(device, "Your account is ready");
    await expect(device.getByRole("link", { name: "Go to Corner Shop" })).toHaveAttribute("href", shop.origin);
    expect(await shop.admin("GET", `accounts/${await logIn(device, shop)}`)).toMatchObject({
      email,
      email_verified: true,
    });
  }
});

test("the pop-up takes an invitation, pasted or passed, and the site's page never sees a pasted one", async ({
  person,
  shop,
}) => {
  const invite = async (body = {}) => (await shop.api("invitations", body)).body as { url: string; invitation: string };
  const [first, second] = [await person.device(), await person.device()];
  const { invitation } = await invite();
  await first.goto(`${shop.origin}/?invitation=${invitation}`);
  const signUp = await opened(first, "Sign up");
  await press(signUp, NEW);
  await pressLast(signUp, "Not now");
  const account = await popupOf(shop).account(first);
  expect(await shop.admin("GET", "invitations")).toMatchObject({ items: [] });

  const heard: string[] = [];
  await second.exposeFunction("heard", (message: string) => heard.push(message));
  await second.addInitScript(`addEventListener("message", (event) => heard(JSON.stringify(event.data)))`);
  const popup = await popupOf(shop).start(second, "Sign up");
  await press(popup, "I have an invitation");
  await press(popup, NEW);
  await fill(popup, "Invitation", invitation);
  await press(popup, "Use the invitation");
  await expect(alert(popup)).toContainText("has been used");
  await inspect(popup, "invitation-pasted");
  await fill(popup, "Invitation", (await invite({ account_id: account })).url);
  await press(popup, "Use the invitation");
  await pressLast(popup, "Not now");
  await closed(popup);
  expect(await popupOf(shop).account(second)).toBe(account);
  expect(heard.join()).toContain("logins");
  expect(heard.join()).not.toContain("hki_");
  expect(shop.relayed.join()).not.toContain("enrolments");
});
