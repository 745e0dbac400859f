//! The fuzz targets for an export. They differ in their seeds, so that each format has its own time.

#![allow(clippy::expect_used, reason = "a panic is how a target reports")]

use std::io::Cursor;

use super::hashes::FirebaseParameters;
use super::{Export, Options};
use crate::protocol::time::Timestamp;

const PARAMETERS: &str = include_str!("../../tests/exports/firebase-parameters.txt");

macro_rules! exports {
    ($($name:literal),*) => { vec![$(include_bytes!(concat!("../../tests/exports/", $name)).to_vec()),*] };
}

pub(crate) fn tables() -> Vec<Vec<u8>> {
    let mut files = exports![
        "aspnet.csv",
        "clerk.csv",
        "drupal.tsv",
        "firebase.csv",
        "spring.txt",
        "supabase.csv",
        "wordpress.csv"
    ];
    let saved = format!("\u{feff}Users\r\n{}", include_str!("../../tests/exports/devise.csv"));
    files.push(saved.encode_utf16().flat_map(u16::to_le_bytes).collect());
    files
}

pub(crate) fn json() -> Vec<Vec<u8>> {
    exports!["auth0-custom.json", "auth0-hashes.ndjson", "django.json", "firebase.json", "keycloak.json", "kratos.json"]
}

pub(crate) fn ldif() -> Vec<Vec<u8>> {
    exports!["389ds.ldif", "openldap.ldif"]
}

pub(crate) fn htpasswd() -> Vec<Vec<u8>> {
    let mut files = exports!["apache.htpasswd", "shadow"];
    files.push(PARAMETERS.into());
    files
}

/// Also tries the input as Firebase's parameters.
pub(crate) fn file(input: &[u8]) -> bool {
    let are_parameters = String::from_utf8_lossy(input).parse::<FirebaseParameters>().is_ok();
    let options = Options { firebase: PARAMETERS.parse().ok(), ..Options::default() };
    let now = Timestamp::from_seconds(1_800_000_000);
    let Ok(mut export) = Export::survey(Cursor::new(input.to_vec()), options, now) else { return are_parameters };
    let (announced, mut rows, mut has_user) = (export.reading().users, 0, false);
    let read = export.each_entry(|entry| {
        (rows, has_user) = (rows + 1, has_user || entry.user.is_ok());
        Ok(())
    });
    read.expect("a file that passed the survey is read to its end");
    assert_eq!(rows, announced, "every user is a row of the report");
    has_user
}
