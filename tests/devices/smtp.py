"""A real SMTP server on loopback, which keeps each mail as a JSON file, decoded by Python's own parser.

It prints "ready" once it listens, and stops when its standard input closes. It refuses for good a recipient whose
address starts with "refused", and for now one that starts with "later" or "quota". It never answers for one
that starts with "silent", and takes 7 seconds for one that starts with "slow7".
"""

import argparse
import asyncio
import email
import email.policy
import json
import ssl
import sys
import time
from pathlib import Path

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult


class Mailbox:
    def __init__(self, folder):
        self.folder = folder

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("refused"):
            return f"550 5.1.1 <{address}>: no such mailbox"
        if address.startswith("quota"):
            return "550 5.4.5 the daily quota is spent"
        if address.startswith("later"):
            return f"451 4.2.0 <{address}>: try again later"
        if address.startswith("silent"):
            await asyncio.Event().wait()
        if address.startswith("slow"):
            await asyncio.sleep(int(address[4]))
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        message = email.message_from_bytes(envelope.content, policy=email.policy.SMTPUTF8)
        mail = {
            "to": envelope.rcpt_tos,
            "headers": {name.lower(): str(value) for name, value in message.items()},
            "subject": str(message["subject"]),
            "text": message.get_body(("plain",)).get_content().replace("\r\n", "\n"),
            "html": message.get_body(("html",)).get_content(),
            "tls": server.transport.get_extra_info("ssl_object") is not None,
        }
        part = self.folder / f"{time.time_ns()}.part"
        part.write_text(json.dumps(mail))
        part.rename(part.with_suffix(".json"))
        return "250 OK"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("port", type=int)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--tls", choices=["implicit", "starttls"])
    parser.add_argument("--pem", help="the certificate and its key")
    parser.add_argument("--login", help="the user:password to demand")
    args = parser.parse_args()

    options = {}
    if args.tls:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(args.pem)
        options["ssl_context" if args.tls == "implicit" else "tls_context"] = context
    if args.login:

        def check(server, session, envelope, mechanism, given):
            return AuthResult(success=b":".join(given).decode() == args.login, handled=False)

        options.update(authenticator=check, auth_required=True, auth_require_tls=False)
    server = Controller(Mailbox(args.folder), hostname="127.0.0.1", port=args.port, ready_timeout=60, **options)
    server.start()
    print("ready", flush=True)
    sys.stdin.read()
    server.stop()


if __name__ == "__main__":
    main()
