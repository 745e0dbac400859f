//! `<B>` and `<A>` in a file stand for a bcrypt and an Argon2 hash. The end-to-end tests have each system's own export.

mod documents;
mod people;
mod statuses;
mod tables;

use std::io::Cursor;

use super::{Export, Options, User};

pub(crate) const BCRYPT: &str = "$2b$04$abcdefghijklmnopqrstuuabcdefghijklmnopqrstuvwxyz01232";
const ARGON2: &str = "$argon2id$v=19$m=64,t=2,p=1$c2FsdHNhbHQ$ZGlnZXN0ZGlnZXN0ZGlnZXN0";
const NOW: &str = "2030-06-15T12:00:00Z";

fn filled(text: &str) -> String {
    text.replace("<B>", BCRYPT).replace("<A>", ARGON2)
}

fn entries(bytes: Vec<u8>, options: Options) -> anyhow::Result<Vec<(u64, Result<User, String>)>> {
    let (mut export, mut entries) = (Export::survey(Cursor::new(bytes), options, NOW.parse()?)?, Vec::new());
    let read = export.each_entry(|entry| {
        entries.push((entry.line, entry.user.map(|(user, _)| user)));
        Ok(())
    });
    read.expect("what stops an import stops it in the survey");
    assert_eq!(export.reading().users, entries.len() as u64);
    Ok(entries)
}

#[track_caller]
fn users(text: &str, options: Options) -> Vec<User> {
    entries(filled(text).into(), options).unwrap().into_iter().map(|(_, user)| user.unwrap()).collect()
}

/// Each row as `line name hash`, with ` disabled` if it is, or as `line: cause`.
fn read_with(bytes: Vec<u8>, options: Options) -> anyhow::Result<Vec<String>> {
    let rows = entries(bytes, options)?.into_iter().map(|(line, user)| match user {
        Ok(User { username, password_hash, disabled, .. }) => {
            let hash = password_hash.as_deref().unwrap_or("-").replace(BCRYPT, "<B>").replace(ARGON2, "<A>");
            format!("{line} {username} {hash}{}", if disabled { " disabled" } else { "" })
        }
        Err(cause) => format!("{line}: {cause}"),
    });
    Ok(rows.collect())
}

fn read(text: &str) -> anyhow::Result<Vec<String>> {
    read_with(filled(text).into(), Options::default())
}

#[track_caller]
fn assert_rows(text: &str, starts: &[&str]) {
    let rows = read(text).unwrap();
    assert_eq!(rows.len(), starts.len(), "{rows:#?}");
    for (row, start) in rows.iter().zip(starts) {
        assert!(row.starts_with(start) && !row.contains("hunter2"), "{row}");
    }
}

#[track_caller]
fn assert_stops(text: &str, causes: &[&str]) {
    let message = read(text).expect_err(text.get(..200).unwrap_or(text)).to_string();
    assert!(causes.iter().all(|cause| message.contains(cause)) && !message.contains("hunter2"), "{message}");
}
