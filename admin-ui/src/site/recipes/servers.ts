import type { Recipe } from ".";

export const SERVERS: Recipe[] = [
  {
    id: "gitea",
    name: "Gitea",
    kind: "confidential",
    exampleAddress: "https://git.example.com",
    redirectPath: "/user/oauth2/Halfkey/callback",
    needsEmail: true,
    where: "Run this in Gitea's work folder as Gitea's user, and then restart Gitea.",
    settings: `cat >>custom/conf/app.ini <<END

[oauth2_client]
ENABLE_AUTO_REGISTRATION = true
USERNAME = preferred_username
END
gitea admin auth add-oauth --name Halfkey --provider openidConnect \\
  --auto-discover-url '{{issuer}}/.well-known/openid-configuration' \\
  --key='{{clientId}}' \\
  --secret='{{secret}}' \\
  --scopes profile --scopes email`,
  },
  {
    id: "jupyterhub",
    name: "JupyterHub",
    kind: "confidential",
    exampleAddress: "https://hub.example.com",
    redirectPath: "/hub/oauth_callback",
    where: "Install oauthenticator, add this to jupyterhub_config.py, and set JUPYTERHUB_CRYPT_KEY.",
    settings: `c.JupyterHub.authenticator_class = "generic-oauth"
c.GenericOAuthenticator.login_service = "Halfkey"
c.GenericOAuthenticator.client_id = "{{clientId}}"
c.GenericOAuthenticator.client_secret = "{{secret}}"
c.GenericOAuthenticator.oauth_callback_url = "{{address}}/hub/oauth_callback"
c.GenericOAuthenticator.authorize_url = "{{issuer}}/authorize"
c.GenericOAuthenticator.token_url = "{{issuer}}/token"
c.GenericOAuthenticator.userdata_url = "{{issuer}}/userinfo"
c.GenericOAuthenticator.logout_redirect_url = "{{issuer}}/logout?client_id={{clientId}}"
c.GenericOAuthenticator.scope = ["openid"]
c.GenericOAuthenticator.username_claim = "sub"
c.GenericOAuthenticator.enable_auth_state = True
c.GenericOAuthenticator.allow_all = True  # Every account of the site may run code.`,
  },
  {
    id: "minio",
    name: "MinIO",
    kind: "confidential",
    exampleAddress: "https://minio-console.example.com",
    redirectPath: "/oauth_callback",
    where: "Add these to the server's environment, and make a policy named halfkey-users, which every account gets.",
    settings: `MINIO_IDENTITY_OPENID_DISPLAY_NAME=Halfkey
MINIO_IDENTITY_OPENID_CONFIG_URL={{issuer}}/.well-known/openid-configuration
MINIO_IDENTITY_OPENID_CLIENT_ID={{clientId}}
MINIO_IDENTITY_OPENID_CLIENT_SECRET={{secret}}
MINIO_IDENTITY_OPENID_SCOPES=openid,profile
MINIO_IDENTITY_OPENID_ROLE_POLICY=halfkey-users
MINIO_BROWSER_REDIRECT_URL={{address}}`,
  },
  {
    id: "oauth2-proxy",
    name: "oauth2-proxy",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/oauth2/callback",
    needsEmail: true,
    where: "Add this to the file that --config names.",
    settings: `provider = "oidc"
provider_display_name = "Halfkey"
oidc_issuer_url = "{{issuer}}"
client_id = "{{clientId}}"
client_secret = "{{secret}}"
redirect_url = "{{address}}/oauth2/callback"
backend_logout_url = "{{issuer}}/logout?id_token_hint={id_token}"
code_challenge_method = "S256"
cookie_refresh = "5m"
email_domains = ["*"]`,
  },
  {
    id: "synapse",
    name: "Synapse",
    kind: "confidential",
    exampleAddress: "https://matrix.example.com",
    redirectPath: "/_synapse/client/oidc/callback",
    backchannelPath: "/_synapse/client/oidc/backchannel_logout",
    where: "Add this to homeserver.yaml.",
    settings: `public_baseurl: "{{address}}/"
oidc_providers:
  - idp_id: halfkey
    idp_name: Halfkey
    issuer: "{{issuer}}"
    client_id: "{{clientId}}"
    client_secret: "{{secret}}"
    scopes: [openid, profile]
    backchannel_logout_enabled: true
    user_mapping_provider:
      config:
        localpart_template: "{{ user.preferred_username }}"
        display_name_template: "{{ user.name }}"`,
  },
];
