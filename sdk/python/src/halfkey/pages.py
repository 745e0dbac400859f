"""The replies that need no broker: the tag's script, and the guard's refusals."""

import html
import json

from .messages import Incoming, Reply
from .site_file import Credentials

AWAY = "The site cannot reach its login service. Try again shortly."

_LOADER = """\
{{
  const script = document.createElement("script");
  script.src = {src};
  script.dataset.site = {site};
  script.dataset.relay = {relay};
  script.nonce = document.currentScript.nonce;
  script.onerror = () => {{
    console.error("halfkey: cannot load", script.src, "Check that the broker runs, and that script-src allows it.");
    const error = document.createElement("halfkey-error");
    Object.assign(error, {{ role: "alert", textContent: "Login is unavailable just now. Try again later." }});
    if (document.body?.contains(script)) script.after(error);
    else document.body?.prepend(error);
  }};
  document.currentScript.after(script);
}}
"""

_PAGE = """\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<h1>{title}</h1>
{rest}
"""


def loader(credentials: Credentials, relay: str) -> Reply:
    src = f"{credentials.login_url}/halfkey.js"
    script = _LOADER.format(src=json.dumps(src), site=json.dumps(credentials.site_id), relay=json.dumps(relay))
    return Reply(200, script.encode(), [("Content-Type", "text/javascript; charset=utf-8")])


def login_required(request: Incoming, relay: str) -> Reply:
    if _wants_page(request):
        return _page(401, "Log in to continue", f'<script src="{html.escape(relay)}/login.js"></script>')
    return Reply.problem(401, "session_invalid", "Log in to continue.")


def unavailable(request: Incoming) -> Reply:
    if _wants_page(request):
        return _page(503, "Logging in is unavailable", f"<p>{AWAY}</p>")
    return Reply.problem(503, "overloaded", AWAY)


def _wants_page(request: Incoming) -> bool:
    return request.method in ("GET", "HEAD") and "text/html" in request.header("Accept")


def _page(status: int, title: str, rest: str) -> Reply:
    return Reply(status, _PAGE.format(title=title, rest=rest).encode(), [("Content-Type", "text/html; charset=utf-8")])
