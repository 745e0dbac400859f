"""Web frameworks' tables of users, as their own tools and the database clients write them."""

import csv
import hashlib
import io
import os
import struct

import django
import passlib.hash
from django.apps import apps
from django.conf import settings
from django.contrib.auth import hashers
from django.core.management import call_command
from people import EVERYBODY, INES, JOAO, KIT, LOU, MEI, WITH_PASSWORD, Person
from writing import Row, as_csv, b64, compact, python_bcrypt, run

JOINED = "2023-09-18 14:02:51"


def django_hash(person: Person) -> str:
    if person is MEI:
        return hashers.make_password(None)
    if person is KIT:
        argon2 = hashers.Argon2PasswordHasher()
        argon2.memory_cost = 1024
        return argon2.encode(person.password, argon2.salt())
    pbkdf2 = hashers.PBKDF2PasswordHasher()
    return pbkdf2.encode(person.password, pbkdf2.salt(), 2000)


def django_files() -> dict[str, str]:
    settings.configure(
        INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth"],
        DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    )
    django.setup()
    call_command("migrate", verbosity=0)
    users, groups = (apps.get_model("auth", model).objects for model in ("User", "Group"))
    for p in EVERYBODY:
        names = {"username": p.login, "first_name": p.first, "last_name": p.last, "email": p.email}
        user = users.create(pk=p.number, password=django_hash(p), is_active=p is not LOU, **names)
        user.groups.set(groups.get_or_create(name=group)[0] for group in p.groups)

    def dump(*arguments: str) -> str:
        text = io.StringIO()
        call_command("dumpdata", *arguments, stdout=text)
        return text.getvalue()

    return {
        "django.json": dump("auth.user", "auth.group", "--indent=2"),
        "django-natural.jsonl": dump("auth.user", "--format=jsonl", "--natural-foreign", "--natural-primary"),
    }


def aspnet_hash(person: Person) -> str:
    password, salt = person.password.encode(), os.urandom(16)
    if person is INES:
        return b64(b"\0" + salt + hashlib.pbkdf2_hmac("sha1", password, salt, 1000, 32))
    number, function = (1, "sha256") if person is JOAO else (2, "sha512")
    head = struct.pack(">BIII", 1, number, 10_000, len(salt))
    return b64(head + salt + hashlib.pbkdf2_hmac(function, password, salt, 10_000, 32))


def aspnet(p: Person) -> Row:
    lockouts = {KIT: "2023-11-05 17:20:00.0000000 +01:00", LOU: "9999-12-31 23:59:59.9999999 +00:00"}
    return {
        "Id": p.uuid,
        "UserName": p.login,
        "NormalizedUserName": p.login.upper(),
        "Email": p.email,
        "NormalizedEmail": p.email.upper(),
        "EmailConfirmed": int(p is not KIT),
        "PasswordHash": aspnet_hash(p) if p.password else "NULL",
        "SecurityStamp": os.urandom(16).hex().upper(),
        "PhoneNumber": "NULL",
        "PhoneNumberConfirmed": 0,
        "TwoFactorEnabled": 0,
        "LockoutEnd": lockouts.get(p, "NULL"),
        "LockoutEnabled": 1,
        "AccessFailedCount": 0,
    }


def php_bcrypt(person: Person, secret: str = "$argv[1]") -> str:
    return run("php", "-r", f"echo password_hash({secret}, PASSWORD_BCRYPT, ['cost' => 4]);", person.password)


def wordpress(p: Person) -> Row:
    if p in (INES, LOU):
        hashed = passlib.hash.phpass.using(rounds=8).hash(p.password)
    else:
        hashed = "$wp" + php_bcrypt(p, "base64_encode(hash_hmac('sha384', $argv[1], 'wp-sha384', true))")
    return {
        "ID": p.number,
        "user_login": p.login,
        "user_pass": hashed,
        "user_nicename": p.login,
        "user_email": p.email,
        "user_url": "",
        "user_registered": JOINED,
        "user_activation_key": "",
        "user_status": 0,
        "display_name": p.name,
    }


def devise(p: Person) -> Row:
    return {
        "id": p.number,
        "email": p.email,
        "encrypted_password": python_bcrypt(p, b"2a"),
        "reset_password_token": "",
        "confirmed_at": "" if p is KIT else JOINED,
        "unconfirmed_email": "",
        "failed_attempts": 20 if p is LOU else 0,
        "unlock_token": os.urandom(8).hex() if p is LOU else "",
        "locked_at": JOINED if p is LOU else "",
    }


def drupal(p: Person) -> Row:
    hashed = php_bcrypt(p) if p.password else "NULL"
    return {"uid": p.number, "name": p.login, "pass": hashed, "mail": p.email, "status": int(p is not LOU)}


def joomla(p: Person) -> Row:
    names = {"id": p.number, "name": p.name, "username": p.login, "email": p.email}
    return names | {"password": php_bcrypt(p), "block": int(p is LOU), "activation": "", "params": "{}"}


def laravel() -> str:
    """phpMyAdmin writes a header, the database and then each table, and every value as text."""
    rows = [
        {"id": str(p.number), "name": p.name, "email": p.email, "email_verified_at": None if p is KIT else JOINED}
        | {"password": php_bcrypt(p), "remember_token": None, "deleted_at": JOINED if p is LOU else None}
        for p in WITH_PASSWORD
    ]
    parts = [
        {"type": "header", "version": "5.2.1", "comment": "Export to JSON plugin for PHPMyAdmin"},
        {"type": "database", "name": "shop"},
        {"type": "table", "name": "users", "database": "shop", "data": rows},
    ]
    return "[\n" + ",\n".join(compact(part).replace("/", "\\/") for part in parts) + "\n]\n"


def spring() -> str:
    """psql's aligned output."""
    lines = [f" username | {'password':^68} | enabled ", f"{'-' * 10}+{'-' * 70}+{'-' * 9}"]
    for p in WITH_PASSWORD:
        lines.append(f" {p.login:8} | {{bcrypt}}{python_bcrypt(p, b'2a')} | {'f' if p is LOU else 't'}")
    return "\n".join(lines) + "\n(4 rows)\n\n"


class Semicolons(csv.excel):
    delimiter = ";"


def files() -> dict[str, str]:
    return django_files() | {
        "aspnet.csv": "\ufeff" + as_csv([aspnet(p) for p in EVERYBODY]),
        "wordpress.csv": as_csv([wordpress(p) for p in WITH_PASSWORD], csv.unix_dialect),
        "devise.csv": as_csv([devise(p) for p in EVERYBODY]),
        "drupal.tsv": as_csv([drupal(p) for p in EVERYBODY], csv.excel_tab),
        "joomla.csv": as_csv([joomla(p) for p in WITH_PASSWORD], Semicolons),
        "laravel.json": laravel(),
        "spring.txt": spring(),
    }
