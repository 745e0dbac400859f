//! LDIF (RFC 2849), as `slapcat`, `ldapsearch` and `ldifde` write it.

use anyhow::{bail, ensure};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;

use super::lines::{Lines, MAX_USER_BYTES, too_long};
use super::record::{Record, Sink};

pub(super) fn starts_entry(line: &str) -> bool {
    line.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("dn:"))
}

pub(super) fn read(mut lines: Lines, sink: &mut Sink) -> anyhow::Result<()> {
    // An entry's lines, unfolded and numbered.
    let (mut unfolded, mut bytes) = (Vec::<(u64, String)>::new(), 0);
    loop {
        let line = lines.next()?;
        let text = line.as_ref().map_or("", |line| &line.text);
        if text.trim().is_empty() || starts_entry(text) {
            if let Some(record) = entry(&std::mem::take(&mut unfolded))? {
                let is_cut = bytes > MAX_USER_BYTES;
                sink(if is_cut { Record::unreadable(record.line, too_long("entry")) } else { record })?;
            }
            bytes = 0;
        }
        let Some(line) = line else { return Ok(()) };
        bytes += line.text.len();
        match (line.text.strip_prefix(' '), unfolded.last_mut()) {
            _ if line.text.trim().is_empty() || bytes > MAX_USER_BYTES => {}
            (Some(more), Some((_, text))) => text.push_str(more),
            _ => unfolded.push((line.number, line.text)),
        }
    }
}

/// Damage stops the import: the line that cannot be read might be the one that locks an account.
fn entry(unfolded: &[(u64, String)]) -> anyhow::Result<Option<Record>> {
    let mut record = Record::default();
    for (number, text) in unfolded.iter().filter(|(_, text)| !text.starts_with('#')) {
        let Some((name, value)) = text.split_once(':') else {
            bail!("line {number} is not an attribute, a comment or the indented rest of a line");
        };
        let value = match value.strip_prefix(':').map(|encoded| STANDARD.decode(encoded.replace([' ', '\t'], ""))) {
            Some(Ok(bytes)) => String::from_utf8_lossy(&bytes).into_owned(),
            Some(Err(_)) => return Ok(Some(Record::unreadable(*number, "a value is not whole base64"))),
            None => value.trim().to_owned(),
        };
        // An option, as in `cn;lang-de`, makes no other attribute.
        let name = name.split(';').next().unwrap_or(name);
        match record.fields.last_mut() {
            Some((last, Value::Array(values))) if last == name => values.push(value.into()),
            _ => record.fields.push((name.to_owned(), vec![value].into())),
        }
        record.line = if record.line == 0 { *number } else { record.line };
    }
    let line = record.line;
    if record.text("dn").is_none() {
        let is_whole = record.text("result").is_none_or(|result| result.starts_with("0 "));
        ensure!(
            is_whole,
            "line {line}: the search did not end in success, so users are missing; page it with -E pr=500"
        );
        let is_remark = |name: &str| ["version", "search", "result", "control", "pagedresults", "ref"].contains(&name);
        ensure!(record.fields.iter().all(|(name, _)| is_remark(name)), "line {line}: the entry does not start with dn");
        return Ok(None);
    }
    let is_change = record.text("changetype").is_some_and(|kind| kind != "add");
    ensure!(!is_change, "line {line}: this is a change to an entry; export the entries themselves");
    // 389 Directory Server and FreeIPA work this attribute out when asked, so their dumps lack it.
    let is_locked = is_in_locked_place(&record);
    record.fields.extend(is_locked.then(|| ("nsAccountLock".to_owned(), true.into())));
    record.is_user = is_person(&record);
    Ok(Some(record))
}

fn is_in_locked_place(entry: &Record) -> bool {
    let places = ["dn", "nsRoleDN"].into_iter().flat_map(|name| entry.all(name)).filter_map(Value::as_str);
    let locked = ["disabledrole,", "cn=deleted users,", "cn=staged users,"];
    places.map(str::to_lowercase).any(|dn| locked.iter().any(|place| dn.contains(place)))
}

fn is_person(entry: &Record) -> bool {
    let classes: Vec<_> = entry.all("objectClass").filter_map(Value::as_str).map(str::to_lowercase).collect();
    let is = |ending: &str| classes.iter().any(|class| class.ends_with(ending));
    let has = |name| entry.text(name).is_some();
    if classes.is_empty() {
        return has("uid") || has("sAMAccountName") || has("mail");
    }
    // An address book's contacts are persons too, but nobody's account.
    let is_account = has("uid") || has("sAMAccountName") || has("userPassword");
    is_account && (is("person") || is("account") || is("user") || has("uid")) && !is("computer")
}
