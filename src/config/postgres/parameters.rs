//! Every parameter of libpq 18, and what Halfkey does with it.

#[derive(Clone, Copy)]
pub(super) enum Rule {
    Honoured,
    /// It bears on TLS or on which server is trusted. These values ask for what Halfkey does anyway, and any other
    /// stops every command.
    Vital(&'static [&'static str]),
    /// The same, but any other value stops only `init`.
    Minor(&'static [&'static str]),
}

use Rule::{Honoured, Minor, Vital};

/// The name, the variable that stands in for it, and the rule. sqlx itself reads `PGOPTIONS` and `PGPASSFILE`.
pub(super) const LIBPQ: &[(&str, Option<&str>, Rule)] = &[
    ("application_name", Some("PGAPPNAME"), Honoured),
    ("channel_binding", Some("PGCHANNELBINDING"), Vital(&["disable", "prefer"])),
    ("client_encoding", Some("PGCLIENTENCODING"), Minor(&["UTF8", "UTF-8", "unicode"])),
    ("connect_timeout", Some("PGCONNECT_TIMEOUT"), Honoured),
    ("dbname", Some("PGDATABASE"), Honoured),
    ("fallback_application_name", None, Honoured),
    ("gssdelegation", Some("PGGSSDELEGATION"), Minor(&["0"])),
    ("gssencmode", Some("PGGSSENCMODE"), Vital(&["disable", "prefer"])),
    ("gsslib", Some("PGGSSLIB"), Minor(&[])),
    ("host", Some("PGHOST"), Honoured),
    ("hostaddr", Some("PGHOSTADDR"), Honoured),
    ("keepalives", None, Minor(&["0"])),
    ("keepalives_count", None, Minor(&[])),
    ("keepalives_idle", None, Minor(&[])),
    ("keepalives_interval", None, Minor(&[])),
    ("krbsrvname", Some("PGKRBSRVNAME"), Minor(&[])),
    ("load_balance_hosts", Some("PGLOADBALANCEHOSTS"), Vital(&["disable"])),
    ("max_protocol_version", Some("PGMAXPROTOCOLVERSION"), Minor(&["3.0", "3.2", "latest"])),
    ("min_protocol_version", Some("PGMINPROTOCOLVERSION"), Minor(&["3.0"])),
    ("oauth_client_id", None, Minor(&[])),
    ("oauth_client_secret", None, Minor(&[])),
    ("oauth_issuer", None, Minor(&[])),
    ("oauth_scope", None, Minor(&[])),
    ("options", None, Honoured),
    ("passfile", None, Minor(&[])),
    ("password", Some("PGPASSWORD"), Honoured),
    ("port", Some("PGPORT"), Honoured),
    ("replication", None, Minor(&["0", "false", "no", "off"])),
    ("require_auth", Some("PGREQUIREAUTH"), Vital(&[])),
    ("requirepeer", Some("PGREQUIREPEER"), Vital(&[])),
    ("scram_client_key", None, Minor(&[])),
    ("scram_server_key", None, Minor(&[])),
    ("service", Some("PGSERVICE"), Vital(&[])),
    ("ssl_max_protocol_version", Some("PGSSLMAXPROTOCOLVERSION"), Vital(&["TLSv1.3"])),
    ("ssl_min_protocol_version", Some("PGSSLMINPROTOCOLVERSION"), Vital(&["TLSv1", "TLSv1.1", "TLSv1.2"])),
    ("sslcert", Some("PGSSLCERT"), Honoured),
    ("sslcertmode", Some("PGSSLCERTMODE"), Vital(&["allow"])),
    ("sslcompression", Some("PGSSLCOMPRESSION"), Vital(&["0"])),
    ("sslcrl", Some("PGSSLCRL"), Vital(&[])),
    ("sslcrldir", Some("PGSSLCRLDIR"), Vital(&[])),
    ("sslkey", Some("PGSSLKEY"), Honoured),
    ("sslkeylogfile", None, Vital(&[])),
    ("sslmode", Some("PGSSLMODE"), Honoured),
    ("sslnegotiation", Some("PGSSLNEGOTIATION"), Vital(&["postgres"])),
    ("sslpassword", None, Vital(&[])),
    ("sslrootcert", Some("PGSSLROOTCERT"), Honoured),
    ("sslsni", Some("PGSSLSNI"), Vital(&["1"])),
    ("target_session_attrs", Some("PGTARGETSESSIONATTRS"), Honoured),
    ("tcp_user_timeout", None, Minor(&["0"])),
    ("user", Some("PGUSER"), Honoured),
];

/// sqlx's spellings, and two older ones of libpq, with the names that they stand for.
const OTHERS: &[(&str, &str)] = &[
    ("requiressl", "requiressl"),
    ("ssl", "ssl"),
    ("ssl-ca", "sslrootcert"),
    ("ssl-cert", "sslcert"),
    ("ssl-key", "sslkey"),
    ("ssl-mode", "sslmode"),
    ("ssl-root-cert", "sslrootcert"),
    ("statement-cache-capacity", "statement-cache-capacity"),
];

/// What other drivers and hosted databases put in their URLs.
const FOREIGN: &str =
    "charset connection_limit currentSchema pgbouncer pool_mode pool_timeout schema search_path timezone";

fn names() -> impl Iterator<Item = &'static str> {
    LIBPQ.iter().map(|(name, ..)| *name).chain(OTHERS.iter().map(|(name, _)| *name))
}

pub(super) fn is_known(name: &str) -> bool {
    names().any(|known| known == name) || (name.starts_with("options[") && name.ends_with(']'))
}

pub(super) fn usual_spelling(name: &str) -> &str {
    OTHERS.iter().find(|(other, _)| *other == name).map_or(name, |(_, usual)| usual)
}

pub(super) fn is_secret(name: &str) -> bool {
    ["password", "_secret", "_key"].iter().any(|end| name.ends_with(end))
}

/// Whether `text` has nearly the letters of a long name, and so is a slip rather than a part of a password.
pub(super) fn resembles_one(text: &str) -> bool {
    let count = |text: &str, byte: u8| text.bytes().filter(|c| c.to_ascii_lowercase() == byte).count();
    let distance = |name| (0..=u8::MAX).map(|byte| count(name, byte).abs_diff(count(text, byte))).sum::<usize>();
    names().chain(FOREIGN.split(' ')).any(|name| name.len() >= 6 && !is_secret(name) && distance(name) <= 2)
}

/// What to do about a parameter that is not supported.
pub(super) fn cure(name: &str, taken: &[&str]) -> String {
    match name {
        "channel_binding" => "remove it, and set sslmode=verify-full, which also keeps an impostor out".into(),
        "passfile" => "remove it, and name the file in PGPASSFILE".into(),
        "service" => "remove it, and put the service's parameters in the URL".into(),
        "sslpassword" => "remove it, and give sslkey a key that is not encrypted".into(),
        _ if taken.is_empty() => "remove it".into(),
        _ => format!("remove it, or set it to {}", taken.join(" or ")),
    }
}
