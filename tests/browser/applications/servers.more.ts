import { randomBytes } from "node:crypto";
import { expect } from "../harness";
import { button } from "../relying/support";
import { test } from "./support";

const secret = () => randomBytes(32).toString("hex");

test("gitea: registers the user, logs out of itself, and refreshes in its user sync", async ({ app, broker, page }) => {
  await app.run("mkdir -p custom/conf");
  await app.append(
    "custom/conf/app.ini",
    `[server]
    HTTP_ADDR = 127.0.0.1
    HTTP_PORT = ${app.port}
    ROOT_URL = ${app.address}/
    DISABLE_SSH = true
    OFFLINE_MODE = true
    [database]
    DB_TYPE = sqlite3
    [security]
    INSTALL_LOCK = true
    [cron.sync_external_users]
    SCHEDULE = @every 1s
    [cron.update_checker]
    ENABLED = false`,
  );
  await app.append("recipe.sh", app.client.settings);
  // Gitea refuses to run as root.
  const isRoot = process.getuid?.() === 0;
  if (isRoot) await app.run("chown -hR 65534:65534 .");
  const asUser = `${isRoot ? "setpriv --reuid 65534 --regid 65534 --clear-groups" : ""} env GITEA_WORK_DIR="$HOME"`;
  await app.run(`${asUser} gitea migrate; ${asUser} sh -e recipe.sh`);
  await app.start(`${asUser} gitea web`, "Starting new Web server");

  await page.goto(`${app.address}/user/login`);
  await page.getByRole("link", { name: "Sign in with Halfkey" }).click();
  const { username, email } = await app.signUp();
  await page.goto(`${app.address}/user/settings`);
  await expect(page.getByLabel("Username")).toHaveValue(username);
  await expect(page.getByText(email, { exact: true })).toBeVisible();

  await page.getByLabel("Profile and Settings…").click();
  await page.getByText("Sign Out").click();
  await expect(page.getByRole("link", { name: "Sign In" })).toBeVisible();
  expect(await app.sessions()).toBe(1);

  // Only the user sync refreshes, once Gitea's copy of the token has expired. The manual says why to leave it off.
  const query = async (sql: string) =>
    (await app.run(`${asUser} sqlite3 -cmd '.timeout 10000' data/gitea.db "${sql}"`)).stdout.trim();
  const expire = "UPDATE external_login_user SET expires_at = '2000-01-01 00:00:00'";
  const held = () => query("SELECT refresh_token FROM external_login_user");
  const first = await held();
  await broker.expireAccessTokens();
  await query(`UPDATE login_source SET is_sync_enabled = 1; ${expire}`);
  await expect.poll(held).not.toBe(first);
  expect(await broker.liveAccessTokens()).toBeGreaterThan(0);
  expect(await query("SELECT is_active FROM user")).toBe("1");
  await app.endSessions();
  await query(expire);
  await expect.poll(() => query("SELECT is_active FROM user")).toBe("0");
});

test("jupyterhub: logs in, refreshes, and logs out", async ({ app, broker, page }) => {
  await app.append(
    "jupyterhub_config.py",
    `${app.client.settings}
c.JupyterHub.bind_url = "${app.address}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:${app.port + 1}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:${app.port + 2}"
c.JupyterHub.default_url = "/hub/home"
c.Authenticator.auth_refresh_age = 1`,
  );
  await app.start("jupyterhub", "JupyterHub is now running", { JUPYTERHUB_CRYPT_KEY: secret() });
  await page.goto(app.address);
  await page.getByText("Sign in with Halfkey").click();
  const { id } = await app.signUp();
  await expect(page.getByRole("navigation")).toContainText(id);

  await broker.expireAccessTokens();
  await expect(async () => {
    await page.reload();
    expect(await broker.liveAccessTokens()).toBeGreaterThan(0);
  }).toPass({ timeout: 30_000 });
  await expect(page.getByRole("navigation")).toContainText(id);

  await page.getByText("Logout").click();
  await button(page, "Log out").click();
  await expect(page.getByText("You are logged out")).toBeVisible();
  expect(await app.sessions()).toBe(0);
});

test("minio: gives the user the bucket of their own id, and logs out of itself", async ({ app, page, request }) => {
  const root = { accessKey: "root", secretKey: secret() };
  const own = { MINIO_ROOT_USER: root.accessKey, MINIO_ROOT_PASSWORD: root.secretKey, MINIO_UPDATE: "off" };
  await app.append("minio.env", app.client.settings);
  const listen = `--address 127.0.0.1:${app.port + 1} --console-address 127.0.0.1:${app.port}`;
  await app.start(`env $(cat minio.env) minio server data ${listen}`, "Docs:", own);
  const api = `${app.address}/api/v1`;
  await expect(async () => expect(await request.post(`${api}/login`, { data: root })).toBeOK()).toPass({
    timeout: 30_000,
  });
  const Statement = [{ Effect: "Allow", Action: ["s3:*"], Resource: ["arn:aws:s3:::${jwt:sub}"] }];
  const policy = JSON.stringify({ Version: "2012-10-17", Statement });
  await expect(await request.post(`${api}/policies`, { data: { name: "halfkey-users", policy } })).toBeOK();

  await page.goto(app.address);
  await page.getByText("Halfkey").click();
  const { id } = await app.signUp();
  await page.waitForURL(`${app.address}/browser`);
  const makeBucket = async (name: string) => (await page.request.post(`${api}/buckets`, { data: { name } })).status();
  expect([await makeBucket(id), await makeBucket("somebody-else")]).toEqual([200, 403]);

  await page.getByText("Sign Out").click();
  await page.waitForURL(`${app.address}/login`);
  expect(await app.sessions()).toBe(1);
});

test("oauth2-proxy: logs in, refreshes, and logs out", async ({ app, page }) => {
  await app.append("proxy.cfg", app.client.settings);
  const own = `--http-address 127.0.0.1:${app.port} --cookie-secret "$OWN_SECRET" --upstream static://200`;
  const watched = "--cookie-refresh 1s --set-xauthrequest --pass-access-token";
  await app.start(`oauth2-proxy --config proxy.cfg ${own} ${watched}`, "Cookie settings");
  await expect(() => page.goto(app.address)).toPass({ timeout: 30_000 });
  await button(page, "Sign in with Halfkey").click();
  const { id, username, email } = await app.signUp();
  const held = async (name: string) => (await page.goto(app.address))?.headers()[`x-auth-request-${name}`];
  const token = await held("access-token");
  await expect.poll(() => held("access-token")).not.toBe(token);
  expect([await held("user"), await held("preferred-username"), await held("email")]).toEqual([id, username, email]);

  await page.goto(`${app.address}/oauth2/sign_out`);
  await expect(button(page, "Sign in with Halfkey")).toBeVisible();
  expect(await app.sessions()).toBe(0);
});

test("synapse: registers the user, logs out of itself, and hears of an ended session", async ({
  app,
  page,
  request,
}) => {
  const done = `${app.address}/_matrix/client/versions`;
  await app.append(
    "homeserver.yaml",
    `${app.client.settings}
server_name: halfkey.test
listeners: [{ port: ${app.port}, bind_addresses: [127.0.0.1], type: http, resources: [{ names: [client] }] }]
database: { name: sqlite3, args: { database: synapse.db } }
signing_key_path: signing.key
macaroon_secret_key: "${secret()}"
sso: { client_whitelist: ["${done}"] }
report_stats: false
trusted_key_servers: []
federation_domain_whitelist: []`,
  );
  await app.run("synapse_homeserver -c homeserver.yaml --generate-keys");
  await app.start("synapse_homeserver -c homeserver.yaml", "Synapse now listening");
  const api = `${app.address}/_matrix/client/v3`;
  const logIn = () => page.goto(`${api}/login/sso/redirect?redirectUrl=${done}`);
  const redeem = async () => {
    await page.waitForURL(`${done}?**`);
    const data = { type: "m.login.token", token: new URL(page.url()).searchParams.get("loginToken") };
    const { access_token } = (await (await request.post(`${api}/login`, { data })).json()) as { access_token: string };
    return { authorization: `Bearer ${access_token}` };
  };
  await logIn();
  const { username } = await app.signUp();
  let headers = await redeem();
  const whoAmI = async (): Promise<unknown> => (await request.get(`${api}/account/whoami`, { headers })).json();
  expect(await whoAmI()).toMatchObject({ user_id: `@${username}:halfkey.test` });

  await expect(await request.post(`${api}/logout`, { headers, data: {} })).toBeOK();
  expect(await whoAmI()).toMatchObject({ errcode: "M_UNKNOWN_TOKEN" });
  await logIn();
  headers = await redeem();
  expect(await whoAmI()).toMatchObject({ user_id: `@${username}:halfkey.test` });

  await app.endSessions();
  await expect.poll(whoAmI).toMatchObject({ errcode: "M_UNKNOWN_TOKEN" });
});
