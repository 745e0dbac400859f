"""Writes tests/vectors/password-hashes-2.json with the tools of web frameworks and directories.

    apt-get install --no-install-recommends 389-ds-base apache2-utils dovecot-core php-cli slapd-contrib whois
    pip install 'bcrypt<5' passlib argon2-cffi cryptography django werkzeug
    pip install --target ROOT/old werkzeug==2.2.3
    python scripts/password_hashes_2.py ROOT

`dpkg -x` unpacks Debian's wordpress and mediawiki into the folder ROOT. The .NET 10 SDK must be on the path.

Salts are random, so every run gives a new file. A row whose tool starts with "formula" is put together here from
primitives, because the system cannot be installed. Each "recipe" is left empty: the test of the file prints what
belongs there. Rows whose tool starts with "published" come from the source that it names, and are kept as they are.
"""

import base64
import hashlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import passlib.hash
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from django.contrib.auth import hashers
from werkzeug.security import generate_password_hash

Hasher = Callable[[str], str]

TARGET = Path(__file__).parent.parent / "tests/vectors/password-hashes-2.json"
# htpasswd takes 255 bytes at most.
PASSWORDS = [' Gr\u00fc\u00dfe, cafe\u0301 \u5bc6\u7801 \U0001f511 $;" ', "correct horse battery staple " * 7 + "end"]

ASP_NET = """#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
#:property UseAppHost=false
using Microsoft.AspNetCore.Identity;
var options = new PasswordHasherOptions { CompatibilityMode = Enum.Parse<PasswordHasherCompatibilityMode>(args[0]) };
var hasher = new PasswordHasher<string>(Microsoft.Extensions.Options.Options.Create(options));
Console.Write(hasher.HashPassword("", args[1]));
"""
WORDPRESS = """require "$argv[1]/usr/share/wordpress/wp-includes/class-phpass.php";
echo (new PasswordHash(8, true))->HashPassword($argv[2]);"""
WORDPRESS_BCRYPT = """$key = base64_encode(hash_hmac('sha384', trim($argv[1]), 'wp-sha384', true));
echo '$wp', password_hash($key, PASSWORD_BCRYPT, ['cost' => 4]);"""
MEDIAWIKI = """foreach (['Password', 'ParameterizedPassword', 'Pbkdf2Password'] as $name)
    require "$argv[1]/usr/share/mediawiki/includes/password/$name.php";
class PasswordFactory {}
$config = ['type' => 'pbkdf2', 'algo' => 'sha512', 'cost' => 30000, 'length' => 64];
$hash = new Pbkdf2Password(new PasswordFactory, $config);
$hash->crypt($argv[2]);
echo $hash->toString();"""


def command(*words: str) -> Hasher:
    """A program that takes the password as its last argument."""
    return lambda password: subprocess.check_output([*words, password], text=True).strip()


def slappasswd(scheme: str, module: str = "pw-sha2") -> Hasher:
    return command("slappasswd", "-o", f"module-load={module}", "-h", f"{{{scheme}}}", "-s")


def htpasswd(flag: str, password: str) -> str:
    return command("htpasswd", "-nb", flag, "ada")(password).removeprefix("ada:")


def b64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def firebase(password: str) -> str:
    salt, key = os.urandom(10), os.urandom(64)
    derived = hashlib.scrypt(password.encode(), salt=salt + b"\7", n=64, r=8, p=1, dklen=32)
    digest = Cipher(algorithms.AES(derived), modes.CTR(bytes(16))).encryptor().update(key)
    salt_text, digest_text = (base64.urlsafe_b64encode(part).decode().rstrip("=") for part in (salt, digest))
    return f"$fbscrypt$v=1,n=6,r=8,p=1,ss=Bw==,sk={b64(key)}${salt_text}${digest_text}"


def keycloak(password: str) -> str:
    salt = os.urandom(16)
    return f"$pbkdf2-sha1$i=100${b64(salt)}${b64(hashlib.pbkdf2_hmac('sha1', password.encode(), salt, 100, 64))}"


def spring_pbkdf2(password: str) -> str:
    salt = os.urandom(16)
    return (
        "{pbkdf2@SpringSecurity_v5_8}" + (salt + hashlib.pbkdf2_hmac("sha256", password.encode(), salt, 310_000)).hex()
    )


def drupal_6(password: str) -> str:
    return "U" + str(passlib.hash.phpass.using(rounds=7).hash(hashlib.md5(password.encode()).hexdigest()))


def magento_1(password: str) -> str:
    salt = os.urandom(16).hex()
    return f"{hashlib.sha256((salt + password).encode()).hexdigest()}:{salt}:1"


def werkzeug_2(password: str) -> str:
    """Werkzeug 3 has dropped this method."""
    program = "import sys, werkzeug.security as s; print(s.generate_password_hash(sys.argv[1], 'sha256'))"
    return command("env", f"PYTHONPATH={sys.argv[1]}/old", sys.executable, "-c", program)(password)


def tools(root: str, asp_net: str) -> dict[str, Hasher]:
    ldap = ["MD5", "SMD5", "SHA", "SSHA", "SHA256", "SSHA256", "SHA384", "SSHA384", "SHA512", "SSHA512"]
    dovecot = ["SSHA512", "SSHA256.HEX", "SHA256.HEX", "SHA1", "PLAIN-MD5", "LDAP-MD5", "MD5", "MD5-CRYPT", "PBKDF2"]
    dovecot += ["SHA256-CRYPT", "SHA512-CRYPT", "BLF-CRYPT", "ARGON2I", "ARGON2ID"]
    return {
        **{f"slappasswd {name}": slappasswd(name) for name in ldap},
        **{f"slappasswd PBKDF2{end}": slappasswd(f"PBKDF2{end}", "pw-pbkdf2") for end in ["", "-SHA256", "-SHA512"]},
        "slappasswd CRYPT": command("slappasswd", "-c", "$6$%.16s", "-s"),
        "slappasswd ARGON2": slappasswd("ARGON2", "argon2"),
        **{f"389 DS {name}": command("pwdhash", "-s", name) for name in ["PBKDF2_SHA256", "PBKDF2-SHA512", "SSHA512"]},
        **{f"doveadm {name}": command("doveadm", "pw", "-s", name, "-p") for name in dovecot},
        **{f"htpasswd {flag}": partial(htpasswd, flag) for flag in ["-m", "-s", "-2", "-5"]},
        **{f"mkpasswd {name}": command("mkpasswd", "-m", name) for name in ["md5crypt", "yescrypt"]},
        "mkpasswd yescrypt cost 1": command("mkpasswd", "-m", "yescrypt", "-R", "1"),
        "mkpasswd sha512crypt rounds": command("mkpasswd", "-m", "sha512crypt", "-R", "1001"),
        **{
            f"ASP.NET Core {mode}": command("dotnet", "run", asp_net, "--", mode)
            for mode in ["IdentityV2", "IdentityV3"]
        },
        "WordPress phpass": command("php", "-r", WORDPRESS, root),
        "MediaWiki pbkdf2": command("php", "-r", MEDIAWIKI, root),
        "passlib phpass H": passlib.hash.phpass.using(rounds=7, ident="H").hash,
        "passlib sha256_crypt": passlib.hash.sha256_crypt.using(rounds=1000, salt_size=3).hash,
        "passlib bcrypt_sha256 1": passlib.hash.bcrypt_sha256.using(rounds=4, version=1).hash,
        "passlib bcrypt_sha256 2": passlib.hash.bcrypt_sha256.using(rounds=4).hash,
        "passlib atlassian_pbkdf2_sha1": passlib.hash.atlassian_pbkdf2_sha1.hash,
        "passlib django_salted_sha1": passlib.hash.django_salted_sha1.hash,
        "Django md5": lambda password: str(hashers.MD5PasswordHasher().encode(password, os.urandom(11).hex())),
        "Werkzeug pbkdf2": partial(generate_password_hash, method="pbkdf2:sha256:100"),
        "Werkzeug scrypt": partial(generate_password_hash, method="scrypt:1024:8:2"),
        "Werkzeug 2 sha256": werkzeug_2,
        "formula: WordPress 6.8": command("php", "-r", WORDPRESS_BCRYPT),
        "formula: Drupal 6 in phpass": drupal_6,
        "formula: Firebase": firebase,
        "formula: Magento 2 version 1": magento_1,
        "formula: Keycloak": keycloak,
        "formula: Spring Security 5.8 pbkdf2": spring_pbkdf2,
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        asp_net = Path(folder, "hash.cs")
        asp_net.write_text(ASP_NET)
        Path(folder, "nuget.config").write_text(
            "<configuration><packageSources><clear/></packageSources></configuration>"
        )
        made = tools(sys.argv[1], str(asp_net))
        cases = [(tool, password) for tool in made for password in PASSWORDS]
        cases += [(tool, ("0123456789" * 103)[:1024]) for tool in ["WordPress phpass", "passlib sha256_crypt"]]
        cases += [("htpasswd -m", "0123456789abcdefg"[:length]) for length in (1, 16, 17)]
        rows = [{"tool": tool, "password": text, "hash": made[tool](text), "recipe": ""} for tool, text in cases]
    rows += [row for row in json.loads(TARGET.read_text()) if row["tool"].startswith("published")]
    TARGET.write_text("[\n  " + ",\n  ".join(map(json.dumps, rows)) + "\n]\n", encoding="ascii")


if __name__ == "__main__":
    main()
