"""Writes the files in tests/exports/, whose README says what makes each.

    apt-get install apache2-utils php-cli slapd
    pip install argon2-cffi bcrypt cryptography django passlib
    python scripts/make_exports

No server needs to run. Salts are random, so every run gives new files. Costs are low, to keep the tests quick.
"""

from pathlib import Path

import directories
import frameworks
import services

FOLDER = Path(__file__).resolve().parents[2] / "tests" / "exports"

for name, text in (frameworks.files() | services.files() | directories.files()).items():
    (FOLDER / name).write_bytes(text.encode())
