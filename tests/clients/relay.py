"""A site's server on the generated Python client. visitor.py describes what it reads and prints."""

import os
import sys

import openapi_client as sites
from pydantic import BaseModel

folder = os.environ["SITE_FOLDER"]
configuration = sites.Configuration(
    host=os.environ["SITES_URL"],
    ssl_ca_cert=f"{folder}/ca.pem",
    cert_file=f"{folder}/site.pem",
    key_file=f"{folder}/site.key",
)
client = sites.ApiClient(configuration)
keyring, sessions = sites.KeyringApi(client), sites.SessionsApi(client)


def call(operation: str, body: str) -> BaseModel | None:
    match operation:
        case "get_descriptor":
            return sites.SiteApi(client).get_descriptor()
        case "enrol":
            return keyring.enrol(sites.EnrolmentRequest.model_validate_json(body))
        case "create_challenge":
            return keyring.create_challenge()
        case "log_in":
            return keyring.log_in(sites.LoginRequest.model_validate_json(body))
        case "verify_session":
            return sessions.verify_session(sites.SessionQuery.model_validate_json(body))
        case "revoke_session":
            sessions.revoke_session(sites.SessionQuery.model_validate_json(body))
            return None
    raise ValueError(f"there is no operation named {operation}")


for line in sys.stdin:
    try:
        reply = call(*line.split(" ", 1))
        print("ok", reply.model_dump_json(by_alias=True) if reply else "null", flush=True)
    except sites.ApiException as error:
        if not isinstance(error.data, sites.Problem):
            raise
        print("refused", error.data.model_dump_json(by_alias=True), flush=True)
