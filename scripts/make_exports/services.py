"""Login services' exports. The services do not run here, so these follow their layouts."""

import hashlib
import os

import argon2
import passlib.hash
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from people import EVERYBODY, INES, JOAO, KIT, LOU, WITH_PASSWORD, Person
from writing import Row, as_csv, as_json, b64, compact, python_bcrypt

JOINED = "2023-09-18 14:02:51.204817+00"
JOINED_MS = 1695045771204
SIGNER_KEY, SEPARATOR, ROUNDS, MEM_COST = os.urandom(64), b"\x07", 8, 10


def supabase(p: Person) -> Row:
    bans = {KIT: "2023-11-05 16:20:00+00", LOU: "2223-11-05 16:20:00.731902+00"}
    return {
        "instance_id": "00000000-0000-0000-0000-000000000000",
        "id": p.uuid,
        "aud": "authenticated",
        "role": "authenticated",
        "email": p.email,
        "encrypted_password": python_bcrypt(p, b"2a"),
        "email_confirmed_at": "" if p is KIT else JOINED,
        "confirmation_token": "",
        "email_change": "",
        "raw_app_meta_data": compact({"provider": "email", "providers": ["email"]}),
        # Users write this cell themselves, so its flag proves nothing.
        "raw_user_meta_data": compact({"full_name": p.name, "email_verified": True}),
        "is_super_admin": "",
        "created_at": JOINED,
        "phone": "",
        "phone_confirmed_at": JOINED if p is KIT else "",
        "confirmed_at": JOINED,
        "email_change_confirm_status": 0,
        "banned_until": bans.get(p, ""),
        "is_sso_user": "false",
        "deleted_at": "",
        "is_anonymous": "false",
    }


def auth0(p: Person) -> dict[str, object]:
    blocked = {"blocked": p is LOU} if p in (KIT, LOU) else {}
    return {"email": p.email, "email_verified": p is not KIT, **blocked}


def auth0_bulk(p: Person) -> Row:
    hashed = {"password_hash": python_bcrypt(p)} if p.password else {}
    return {"user_id": f"{p.number:024x}", "name": p.name, **auth0(p), **hashed, "app_metadata": {"plan": "free"}}


def auth0_hashes(p: Person) -> Row:
    username = {"username": p.login} if p in (INES, JOAO) else {}
    rest = {"password_set_date": {"$date": "2023-09-18T14:02:51.204Z"}, "tenant": "shop", "connection": "Shoppers"}
    return {"_id": {"$oid": f"{p.number:024x}"}, **auth0(p), **username, "passwordHash": python_bcrypt(p), **rest}


def auth0_custom(p: Person) -> Row:
    salt = os.urandom(12)
    digest = hashlib.pbkdf2_hmac("sha256", p.password.encode(), salt, 2000)
    algorithm, value = {
        INES: ("bcrypt", python_bcrypt(p)),
        JOAO: ("argon2", argon2.PasswordHasher(2, 1024, 1).hash(p.password)),
        KIT: ("pbkdf2", f"$pbkdf2-sha256$i=2000,l=32${b64(salt)}${b64(digest).rstrip('=')}"),
        LOU: ("ldap", passlib.hash.ldap_salted_sha1.hash(p.password)),
    }[p]
    return auth0(p) | {"custom_password_hash": {"algorithm": algorithm, "hash": {"value": value, "encoding": "utf8"}}}


def keycloak_password(p: Person) -> Row:
    password, salt = p.password.encode(), os.urandom(16)
    if p is KIT:
        digest = argon2.low_level.hash_secret_raw(password, salt, 5, 7168, 1, 32, argon2.Type.ID)
        more = {"hashLength": ["32"], "memory": ["7168"], "type": ["id"], "version": ["1.3"], "parallelism": ["1"]}
        data = {"hashIterations": 5, "algorithm": "argon2", "additionalParameters": more}
    else:
        function = "sha512" if p is JOAO else "sha256"
        digest = hashlib.pbkdf2_hmac(function, password, salt, 2000, 32 if p is LOU else 64)
        data = {"hashIterations": 2000, "algorithm": f"pbkdf2-{function}", "additionalParameters": {}}
    secret = {"value": b64(digest), "salt": b64(salt), "additionalParameters": {}}
    return {"type": "password", "secretData": compact(secret), "credentialData": compact(data)}


def keycloak_user(p: Person) -> Row:
    otp: Row = {
        "type": "otp",
        "secretData": compact({"value": os.urandom(10).hex()}),
        "credentialData": compact({"subType": "totp", "digits": 6, "period": 30, "algorithm": "HmacSHA1"}),
    }
    return {
        "id": p.uuid,
        "username": p.login,
        "firstName": p.first,
        "lastName": p.last,
        "email": p.email,
        "emailVerified": p is not KIT,
        "enabled": p is not LOU,
        "totp": p is JOAO,
        "credentials": ([otp] if p is JOAO else []) + ([keycloak_password(p)] if p.password else []),
        "disableableCredentialTypes": [],
        "requiredActions": [],
        "notBefore": 0,
        "groups": [f"/{group}" for group in p.groups],
    }


def keycloak() -> Row:
    service = {"username": "service-account-till", "enabled": True, "serviceAccountClientId": "till", "credentials": []}
    return {
        "realm": "shop",
        "enabled": True,
        "roles": {"realm": [{"id": "1", "name": "default-roles-shop"}]},
        "groups": [{"name": group, "path": f"/{group}"} for group in INES.groups],
        "users": [*map(keycloak_user, EVERYBODY), service],
        "clients": [{"clientId": "till", "name": "Till", "enabled": False}],
    }


def firebase(p: Person) -> Row:
    salt = os.urandom(10)
    key = hashlib.scrypt(p.password.encode(), salt=salt + SEPARATOR, n=2**MEM_COST, r=ROUNDS, p=1, dklen=32)
    digest = Cipher(algorithms.AES(key), modes.CTR(bytes(16))).encryptor().update(SIGNER_KEY)
    return {
        "localId": f"shopper{p.number}",
        "email": p.email,
        "emailVerified": p is not KIT,
        **({"passwordHash": b64(digest), "salt": b64(salt)} if p.password else {}),
        "displayName": p.name,
        "createdAt": str(JOINED_MS),
        "disabled": p is LOU,
        **({"customAttributes": compact({"plan": "free", "seats": 2})} if p in (INES, LOU) else {}),
        "providerUserInfo": [],
    }


def firebase_line(user: Row) -> str:
    """There is no header, the claims are not quoted, and a comma ends the line."""
    first = ["localId", "email", "emailVerified", "passwordHash", "salt", "displayName"]
    cells = (user.get(key, "") for key in [*first, *[""] * 17, "createdAt", "", "", "disabled", "customAttributes"])
    return "".join(f"{compact(cell) if isinstance(cell, bool) else cell}," for cell in cells) + "\n"


def firebase_parameters() -> str:
    values = {"algorithm": "SCRYPT", "base64_signer_key": b64(SIGNER_KEY), "base64_salt_separator": b64(SEPARATOR)}
    lines = (f"  {key}: {value},\n" for key, value in (values | {"rounds": ROUNDS, "mem_cost": MEM_COST}).items())
    return "hash_config {\n" + "".join(lines) + "}\n"


def clerk(p: Person) -> Row:
    return {
        "id": f"user_{p.number}",
        "first_name": p.first,
        "last_name": p.last,
        "username": p.login if p is INES else "",
        "primary_email_address": p.email,
        "verified_email_addresses": "" if p is KIT else p.email,
        "unverified_email_addresses": p.email if p is KIT else "",
        "totp_secret": "",
        "password_digest": python_bcrypt(p, b"2a"),
        "password_hasher": "bcrypt" if p.password else "",
    }


def kratos(p: Person) -> Row:
    password = {"type": "password", "identifiers": [p.email], "config": {"hashed_password": python_bcrypt(p, b"2a")}}
    return {
        "id": p.uuid,
        "credentials": {"password": password},
        "state": "inactive" if p is LOU else "active",
        "state_changed_at": "2023-09-18T14:02:51Z",
        "traits": {"email": p.email},
        "verifiable_addresses": [{"value": p.email, "verified": True, "via": "email", "status": "completed"}],
    }


def files() -> dict[str, str]:
    firebase_users = [firebase(p) for p in EVERYBODY]
    return {
        "supabase.csv": as_csv([supabase(p) for p in EVERYBODY]),
        "auth0-bulk.json": as_json([auth0_bulk(p) for p in EVERYBODY]),
        "auth0-hashes.ndjson": "".join(compact(auth0_hashes(p)) + "\n" for p in WITH_PASSWORD),
        "auth0-custom.json": as_json([auth0_custom(p) for p in WITH_PASSWORD]),
        "keycloak.json": as_json(keycloak()),
        "firebase.json": as_json({"users": firebase_users}),
        "firebase.csv": "".join(map(firebase_line, firebase_users)),
        "firebase-parameters.txt": firebase_parameters(),
        "clerk.csv": as_csv([clerk(p) for p in EVERYBODY]),
        "kratos.json": compact([kratos(p) for p in WITH_PASSWORD]) + "\n",
    }
