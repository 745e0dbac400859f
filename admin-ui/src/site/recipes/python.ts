import type { Recipe } from ".";

export const PYTHON: Recipe[] = [
  {
    id: "django-allauth",
    name: "django-allauth",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/accounts/oidc/halfkey/login/callback/",
    postLogoutPath: "/accounts/oidc/halfkey/logout/callback/",
    backchannelPath: "/accounts/oidc/halfkey/logout/backchannel/",
    where: "Add this to settings.py, and include allauth.urls at accounts/.",
    settings: `INSTALLED_APPS += [
    "allauth",
    "allauth.account",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "allauth.usersessions",
    "django.contrib.humanize",
]
MIDDLEWARE += ["allauth.account.middleware.AccountMiddleware"]
SOCIALACCOUNT_PROVIDERS = {
    "openid_connect": {
        "APPS": [
            {
                "provider_id": "halfkey",
                "name": "Halfkey",
                "client_id": "{{clientId}}",
                "secret": "{{secret}}",
                "settings": {"server_url": "{{issuer}}", "oauth_pkce_enabled": True},
            }
        ]
    }
}`,
  },
  {
    id: "mozilla-django-oidc",
    name: "mozilla-django-oidc",
    kind: "confidential",
    exampleAddress: "https://app.example.com",
    redirectPath: "/oidc/callback/",
    postLogoutPath: "/",
    needsEmail: true,
    needsRs256: true,
    where: "Add this to settings.py, and include mozilla_django_oidc.urls at oidc/.",
    settings: `INSTALLED_APPS += ["mozilla_django_oidc"]
MIDDLEWARE += ["mozilla_django_oidc.middleware.SessionRefresh"]
AUTHENTICATION_BACKENDS = ["mozilla_django_oidc.auth.OIDCAuthenticationBackend"]
OIDC_RP_CLIENT_ID = "{{clientId}}"
OIDC_RP_CLIENT_SECRET = "{{secret}}"
OIDC_RP_SIGN_ALGO = "RS256"
OIDC_OP_AUTHORIZATION_ENDPOINT = "{{issuer}}/authorize"
OIDC_OP_TOKEN_ENDPOINT = "{{issuer}}/token"
OIDC_OP_USER_ENDPOINT = "{{issuer}}/userinfo"
OIDC_OP_JWKS_ENDPOINT = "{{issuer}}/jwks.json"
LOGOUT_REDIRECT_URL = "/"
OIDC_STORE_ID_TOKEN = True
OIDC_OP_LOGOUT_URL_METHOD = f"{__name__}.halfkey_logout_url"


def halfkey_logout_url(request):
    hint = request.session.get("oidc_id_token", "")
    return f"{{issuer}}/logout?id_token_hint={hint}&post_logout_redirect_uri={{address}}/"`,
  },
  {
    id: "oidc-client",
    name: "oidc-client (the oidc command)",
    kind: "public",
    exampleAddress: "http://127.0.0.1",
    redirectPath: "/oauth2/callback",
    where: "Add this to pyproject.toml, and run oidc login --interactive.",
    settings: `[tool.oidc]
issuer = "{{issuer}}"
client_id = "{{clientId}}"`,
  },
];
