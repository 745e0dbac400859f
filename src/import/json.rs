//! JSON: finds the users in lines, in an array or inside a document.

use std::io::Read;

use anyhow::{Context, anyhow, bail, ensure};
use serde_json::{Map, Value};

use super::cell::plain;
use super::fields::login_and_hash;
use super::lines::{Lines, too_long};
use super::options::Options;
use super::record::{Record, Sink, shortened};
use super::scanner::Scanner;
use super::status_names::{Rule, meaning};

/// How many objects may surround the list of users.
const MAX_WRAPPERS: usize = 3;
/// Keys under which a list has users, even if its first has no hash.
const LISTS: [&str; 9] =
    ["data", "resources", "rows", "records", "items", "result", "results", "accounts", "identities"];

pub(super) fn read_document(input: &mut dyn Read, options: &Options, sink: &mut Sink) -> anyhow::Result<()> {
    let mut failure = None;
    let mut take = |record| sink(record).map_err(|error| failure = Some(error)).ok().context("stopped");
    let mut search = Search { scanner: Scanner::new(input, 1), options, sink: &mut take, realm: None };
    let outcome = search.all().map_err(|cause| anyhow!("line {}: {cause}", search.scanner.line));
    failure.map_or(outcome, Err)
}

/// A line that is damaged spoils no other.
pub(super) fn read_lines(mut lines: Lines, options: &Options, sink: &mut Sink) -> anyhow::Result<()> {
    let mut realm = None;
    while let Some(line) = lines.next()? {
        let (number, text) = (line.number, line.text.trim().trim_end_matches(','));
        match parse(text.as_bytes(), number) {
            _ if line.is_too_long => sink(Record::unreadable(number, too_long("line")))?,
            _ if text.is_empty() => {}
            Err(cause) => sink(Record::unreadable(number, format!("the line is {cause}")))?,
            Ok(record) if is_one_user(&record, options) => sink(record)?,
            Ok(_) => {
                let mut bytes = text.as_bytes();
                let mut search = Search { scanner: Scanner::new(&mut bytes, number), options, sink, realm };
                search.all()?;
                realm = search.realm;
            }
        }
    }
    Ok(())
}

fn parse(text: &[u8], line: u64) -> anyhow::Result<Record> {
    let object: Map<String, Value> = serde_json::from_slice(text).map_err(|error| match error.line() {
        _ if error.is_data() => anyhow!("not a JSON object"),
        1 => anyhow!("not one JSON object; it goes wrong at column {}", error.column()),
        within => anyhow!("not one JSON object; it goes wrong in line {}", line + within as u64 - 1),
    })?;
    let has = |key| object.get(key).is_some_and(|value| !value.is_null());
    let is_other_model = has("model") && object.get("fields").is_some_and(|fields| fields.get("password").is_none());
    // phpMyAdmin's headings.
    let is_heading = matches!(object.get("type").and_then(Value::as_str), Some("header" | "database" | "table"));
    let is_other = is_other_model || is_heading || has("serviceAccountClientId");
    let record = Record::new(line, object);
    Ok(Record { is_user: record.is_user && !is_other, ..record })
}

fn has_login_and_hash(record: &Record, options: &Options) -> (bool, bool) {
    let is_list = |value: &Value| value.get(0).is_some_and(Value::is_object);
    let own = record.fields.iter().filter(|(name, value)| name == "credentials" || !is_list(value));
    login_and_hash(own.map(|(name, _)| name.as_str()), options)
}

fn is_one_user(record: &Record, options: &Options) -> bool {
    let (has_login, has_hash) = has_login_and_hash(record, options);
    has_login && (has_hash || !record.all("users").any(Value::is_object))
}

struct Search<'a, 'b> {
    scanner: Scanner<'a>,
    options: &'a Options,
    sink: &'a mut Sink<'b>,
    /// Keycloak can put several realms in one file.
    realm: Option<Vec<u8>>,
}

impl Search<'_, '_> {
    fn all(&mut self) -> anyhow::Result<()> {
        while let Some(first) = self.scanner.peek()? {
            if first != b'[' {
                self.user_or_wrapper()?;
                continue;
            }
            self.scanner.advance(1);
            while self.scanner.has_item(b']')? {
                self.user_or_wrapper()?;
            }
        }
        Ok(())
    }

    /// The next value, which must be an object, with its length. `None` if it is over the limit.
    fn object(&mut self) -> anyhow::Result<Option<(Record, usize)>> {
        let (first, line) = (self.scanner.peek()?, self.scanner.line);
        let Some(text) = self.scanner.value()? else { return Ok(None) };
        ensure!(first == Some(b'{'), "this is not a JSON object, as a user must be");
        Ok(Some((parse(text, line).map_err(|cause| anyhow!("this is {cause}"))?, text.len())))
    }

    fn user_or_wrapper(&mut self) -> anyhow::Result<()> {
        match self.object()? {
            Some((record, length)) if is_one_user(&record, self.options) => {
                self.scanner.advance(length);
                (self.sink)(record)
            }
            // What holds no list is a user without a name, who must not vanish.
            Some((record, _)) if !self.wrapper(1)? => (self.sink)(record),
            None if self.scanner.peek()? != Some(b'{') || !self.wrapper(1)? => bail!(too_long("user")),
            _ => Ok(()),
        }
    }

    /// Passes an object, and says whether it had a list of users.
    fn wrapper(&mut self, depth: usize) -> anyhow::Result<bool> {
        let mut has_list = false;
        self.scanner.advance(1);
        while self.scanner.has_item(b'}')? {
            let key = plain(shortened(&String::from_utf8_lossy(self.scanner.value()?.unwrap_or_default())));
            self.scanner.skip()?;
            match self.scanner.peek()? {
                Some(b'[') => has_list |= self.list(&key, depth)?,
                Some(b'{') if depth < MAX_WRAPPERS => has_list |= self.wrapper(depth + 1)?,
                Some(b'"') if key == "realm" && depth == 1 => {
                    let realm = self.scanner.value()?.unwrap_or_default().to_vec();
                    let first = self.realm.get_or_insert_with(|| realm.clone());
                    ensure!(*first == realm, "the file has several realms; export one, with --realm");
                    self.scanner.skip()?;
                }
                _ => self.scanner.skip()?,
            }
        }
        Ok(has_list)
    }

    /// Passes an array, and says whether it was one of users. Its key and its first item decide that.
    fn list(&mut self, key: &str, depth: usize) -> anyhow::Result<bool> {
        self.scanner.advance(1);
        let is_of_bans =
            depth == 1 && meaning(key).is_some_and(|it| it.rule == Rule::Shuts) && self.scanner.peek()? != Some(b']');
        ensure!(
            !is_of_bans,
            "the list {key:?} looks like bans; mark those users in the main list, and remove this one"
        );
        let first = if self.scanner.peek()? == Some(b'{') { self.object()? } else { None };
        let (has_login, has_hash) = first.map(|(it, _)| has_login_and_hash(&it, self.options)).unwrap_or_default();
        let is_named = LISTS.contains(&key) || key.ends_with("users");
        let has_users = (key == "users" && depth == 1) || (has_login && (has_hash || is_named));
        while self.scanner.has_item(b']')? {
            if has_users {
                let (record, length) = self.object()?.with_context(|| too_long("user"))?;
                self.scanner.advance(length);
                (self.sink)(record)?;
            } else {
                self.scanner.skip()?;
            }
        }
        Ok(has_users)
    }
}
