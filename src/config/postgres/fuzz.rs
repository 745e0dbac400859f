//! The fuzz target for a PostgreSQL URL.

#![allow(clippy::expect_used, reason = "a panic is how a target reports")]

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::settings::{Postgres, SslMode};

pub(crate) fn seeds() -> Vec<Vec<u8>> {
    let urls = [
        "postgres://h",
        "postgresql://ada@/halfkey?host=/run/postgresql",
        "postgres://ada:p%40ss?word@[::1]:6432/halfkey?sslmode=require&sslrootcert=/etc/ca.pem",
        "postgres://%2Frun%2Fpostgresql/halfkey?options=-c%20search_path%3Dlogin&options[work_mem]=8MB",
        "postgres://db/halfkey?ssl=true&hostaddr=192.0.2.1&target_session_attrs=read-write&connect_timeout=3",
        "postgres://db/halfkey?password=a+b&ssl-cert=c.pem&ssl-key=c.key&keepalives=1&channel_binding=prefer",
    ];
    urls.map(Vec::from).into()
}

/// The input is tried as a URL, and as the password in one.
pub(crate) fn url(input: &[u8]) -> bool {
    let (text, read) = (String::from_utf8_lossy(input), |url: &str| Postgres::read_under(url, |_| None));
    if !text.is_empty() && !text.contains('\0') {
        let encoded = utf8_percent_encode(&text, NON_ALPHANUMERIC);
        let settings = read(&format!("postgres://ada:{encoded}@db/halfkey")).expect("any password can be encoded");
        assert_eq!(settings.to_string(), "postgres://db/halfkey");
        assert_eq!(settings.password.as_deref().map(String::as_str), Some(&*text));
    }
    let Ok(settings) = read(&text) else { return false };
    assert!(settings.to_string().starts_with("postgres://"));
    assert!(!settings.host.is_some_and(|host| host.contains(',')), "several hosts passed");
    let is_checked = settings.sslmode == SslMode::Disable || settings.sslmode >= SslMode::VerifyCa;
    assert!(settings.sslrootcert.is_none() || is_checked, "a CA is named and not used");
    true
}
