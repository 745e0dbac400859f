//! What the generators of clients need, and poem-openapi does not write.

use serde_json::{Map, Value};

use super::tree::set;

/// The one enumeration whose constants sites' code names, so they keep their short names.
const SHORT: &str = "AccountStatus";

/// Go's constants are package-wide, so an enumeration that shares a value with another gets its name in front.
pub(super) fn name_constants(schemas: &mut Map<String, Value>) {
    let values = |schema: &Value| -> Vec<String> {
        let listed = schema.get("enum").and_then(Value::as_array).into_iter().flatten();
        listed.filter_map(Value::as_str).map(str::to_uppercase).collect()
    };
    let all: Vec<_> = schemas.values().flat_map(values).collect();
    for (name, schema) in schemas.iter_mut().filter(|(name, _)| *name != SHORT) {
        let own = values(schema);
        if own.iter().any(|value| all.iter().filter(|other| *other == value).count() > 1) {
            let words = name.chars().flat_map(|c| [c.is_uppercase().then_some('_'), Some(c.to_ascii_uppercase())]);
            let prefix: String = words.flatten().skip(1).collect();
            set(schema, "x-enum-varnames", own.iter().map(|value| format!("{prefix}_{value}")).collect());
        }
    }
}

/// A generator takes an integer format that it does not know for 32 bits, and a media type with a charset for no JSON.
pub(super) fn use_standard_words(node: &mut Value) {
    if let Some(bits) = node.get("format").and_then(Value::as_str).and_then(|format| format.strip_prefix("uint")) {
        let format = if bits == "64" { "int64" } else { "int32" };
        set(node, "format", format.into());
        set(node, "minimum", node.get("minimum").cloned().unwrap_or(0.into()));
    }
    // The bounds of an integer are written as fractions.
    for bound in ["minimum", "maximum"] {
        if let Some(whole) = node.get(bound).and_then(|it| it.to_string().strip_suffix(".0")?.parse::<u64>().ok()) {
            set(node, bound, whole.into());
        }
    }
    match node {
        Value::Object(object) => {
            if let Some(json) = object.remove("application/json; charset=utf-8") {
                object.insert("application/json".to_owned(), json);
            }
            object.values_mut().for_each(use_standard_words);
        }
        Value::Array(items) => items.iter_mut().for_each(use_standard_words),
        _ => {}
    }
}
