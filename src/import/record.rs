//! A row, an object or an entry, in the one shape that every format is read into.

use serde_json::Value;

/// Takes each record of a file in turn. Its error ends the reading.
pub(super) type Sink<'a> = dyn FnMut(Record) -> anyhow::Result<()> + 'a;

/// In one user, nested ones included.
pub(super) const MAX_FIELDS: usize = 5000;

#[derive(Default)]
pub(super) struct Record {
    pub(super) line: u64,
    /// What is nested has a name with dots, as in `app_metadata.blocked`.
    pub(super) fields: Vec<(String, Value)>,
    /// Exports also hold groups, policies and the like.
    pub(super) is_user: bool,
    /// Why it could not be read, or with `fields` why some of those are missing.
    pub(super) fault: Option<String>,
}

impl Record {
    pub(super) fn new(line: u64, fields: impl IntoIterator<Item = (String, Value)>) -> Self {
        let mut record = Self { line, is_user: true, ..Self::default() };
        fields.into_iter().for_each(|(name, value)| record.add(name, value, true));
        // Drupal has a row for whoever is not logged in.
        record.is_user = !(record.text("uid") == Some("0") && record.text("name") == Some(""));
        record
    }

    pub(super) fn unreadable(line: u64, cause: impl Into<String>) -> Self {
        Self { line, is_user: true, fault: Some(cause.into()), ..Self::default() }
    }

    pub(super) fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Value> {
        let values = self.fields.iter().filter(move |(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, value)| value);
        values.flat_map(|value| value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice))
    }

    pub(super) fn text<'a>(&'a self, name: &'a str) -> Option<&'a str> {
        self.all(name).find_map(Value::as_str)
    }

    fn add(&mut self, name: String, value: Value, may_hold_json: bool) {
        match value {
            _ if self.fields.len() > MAX_FIELDS => {}
            // Databases keep metadata as JSON in a cell.
            Value::String(text) if may_hold_json && text.starts_with('{') => match serde_json::from_str(&text) {
                Ok(object) => self.add(name, object, false),
                Err(_) => self.fields.push((name, text.into())),
            },
            // Auth0's hash comes in parts, which belong together.
            Value::Object(object) if name != "custom_password_hash" => {
                for (key, value) in object {
                    let path = match (name.as_str(), key.starts_with('$')) {
                        // Django's wrapper, and MongoDB's `{"$date": …}`.
                        ("fields", _) => key,
                        (_, true) => shortened(&name).to_owned(),
                        _ => format!("{}.{key}", shortened(&name)),
                    };
                    self.add(path, value, may_hold_json);
                }
            }
            // Cognito's list of names and values.
            Value::Array(pairs) if name == "Attributes" => self.fields.extend(
                pairs.iter().filter_map(|pair| Some((pair.get("Name")?.as_str()?.into(), pair.get("Value")?.clone()))),
            ),
            // Auth0's list of the names that a user logs in by.
            Value::Array(identifiers) if name == "identifiers" => {
                for (kind, identifier) in identifiers.iter().filter_map(|it| Some((it.get("type")?.as_str()?, it))) {
                    // As a list, a value may repeat one that the user has elsewhere.
                    let part = |key| Value::from_iter(identifier.get(key).cloned());
                    self.fields.extend([(kind.into(), part("value")), (format!("{kind}_verified"), part("verified"))]);
                }
            }
            // Meteor's and SCIM's lists of addresses.
            Value::Array(list) if name == "emails" && list.iter().any(Value::is_object) => {
                let is = |item: &Value, key| item.get(key) == Some(&Value::Bool(true));
                let main = list.iter().find(|item| is(item, "primary")).or(list.first());
                let address = main.and_then(|it| it.get("address").or(it.get("value"))).cloned().unwrap_or_default();
                let verified = main.filter(|it| is(it, "verified")).map(|_| address.clone()).unwrap_or_default();
                self.fields.extend([("emails.address".into(), address), ("emails.verified".into(), verified)]);
            }
            value => self.fields.push((name, value)),
        }
    }
}

/// As much of a column's name as is kept and shown.
pub(super) fn shortened(name: &str) -> &str {
    name.get(..name.floor_char_boundary(120)).unwrap_or_default()
}
