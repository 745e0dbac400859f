"""What the writers of exports share."""

import base64
import csv
import io
import json
import subprocess
from collections.abc import Mapping, Sequence

import bcrypt
from people import Person

Row = Mapping[str, object]


def run(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def b64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def python_bcrypt(person: Person, prefix: bytes = b"2b") -> str:
    return bcrypt.hashpw(person.password.encode(), bcrypt.gensalt(4, prefix)).decode() if person.password else ""


def as_csv(rows: Sequence[Row], dialect: type[csv.Dialect] = csv.excel) -> str:
    """Commas with CRLF, unless the dialect says otherwise."""
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), dialect=dialect)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def as_json(value: object) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False) + "\n"


def compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False)
