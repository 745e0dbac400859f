"""Directories and password files."""

import tempfile
from pathlib import Path

import passlib.hash
from people import EVERYBODY, INES, JOAO, KIT, LOU, WITH_PASSWORD, Person
from writing import b64, run

BASE = "dc=shop,dc=example"
SLAPD_CONF = """\
include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
modulepath /usr/lib/ldap
moduleload back_mdb
moduleload ppolicy
database mdb
suffix {base}
directory {folder}
overlay ppolicy
"""


def entry(rdn: str, *lines: str) -> str:
    return "\n".join([f"dn: {rdn}{BASE}", *lines]) + "\n\n"


def person(p: Person, hashed: str, *lines: str) -> str:
    names = [f"uid: {p.login}", f"cn:: {b64(p.name.encode())}", f"sn:: {b64(p.last.encode())}", f"mail: {p.email}"]
    password = [f"userPassword: {hashed}"] if p.password else []
    return entry(f"uid={p.login},ou=people,", "objectClass: inetOrgPerson", *names, *password, *lines)


def openldap_person(p: Person) -> str:
    if p is KIT:
        # A longer salt than slappasswd's makes slapcat fold the line.
        hashed = passlib.hash.ldap_salted_sha1.using(salt_size=16).hash(p.password)
    else:
        hashed = run("slappasswd", "-n", "-s", p.password) if p.password else ""
    locks = {KIT: ["pwdAccountLockedTime: 20231105162000Z"], LOU: ["pwdAccountLockedTime: 000001010000Z"]}
    return person(p, hashed, f"entryUUID: {p.uuid}", *locks.get(p, []))


def openldap_group(name: str) -> str:
    members = [f"member: uid={p.login},ou=people,{BASE}" for p in EVERYBODY if name in p.groups]
    return entry(f"cn={name},", "objectClass: groupOfNames", f"cn: {name}", *members)


def openldap() -> str:
    policy = ["objectClass: pwdPolicy", "pwdAttribute: userPassword", "pwdLockout: TRUE", "pwdLockoutDuration: 900"]
    entries = [
        entry("", "objectClass: domain", "dc: shop"),
        entry("ou=people,", "objectClass: organizationalUnit", "ou: people"),
        *map(openldap_person, EVERYBODY),
        *map(openldap_group, INES.groups),
        entry("cn=policy,", "objectClass: device", "cn: policy", *policy),
    ]
    with tempfile.TemporaryDirectory() as folder:
        config, source = Path(folder, "slapd.conf"), Path(folder, "source.ldif")
        config.write_text(SLAPD_CONF.format(base=BASE, folder=folder))
        source.write_text("".join(entries))
        run("slapadd", "-f", str(config), "-l", str(source))
        return run("slapcat", "-f", str(config))


def ds389_person(p: Person) -> str:
    """A lock by role leaves no nsAccountLock in the file, because the server works that out when it is asked."""
    locks = {KIT: ["nsAccountLock: false"], LOU: [f"nsRoleDN: cn=nsManagedDisabledRole,{BASE}"]}
    groups = [f"memberOf: cn={group},ou=groups,{BASE}" for group in p.groups]
    hashed = passlib.hash.ldap_salted_sha512.hash(p.password)
    return f"# entry-id: {p.number}\n" + person(p, hashed, *groups, *locks.get(p, []))


def htpasswd(p: Person) -> str:
    return run("htpasswd", "-nb", *(["-B"] if p in (INES, KIT) else []), p.login, p.password).strip() + "\n"


def shadow(p: Person) -> str:
    hashed = passlib.hash.sha512_crypt.using(rounds=1000 if p is JOAO else 5000).hash(p.password)
    return f"{p.login}:{'!' if p is LOU else ''}{hashed}:19618:0:99999:7:::\n"


def files() -> dict[str, str]:
    return {
        "openldap.ldif": openldap(),
        "389ds.ldif": "version: 1\n\n" + "".join(map(ds389_person, EVERYBODY)),
        "apache.htpasswd": "# The back office\n" + "".join(map(htpasswd, WITH_PASSWORD)),
        "shadow": "".join(map(shadow, WITH_PASSWORD)),
    }
