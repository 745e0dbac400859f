//! The example of a whole body, put together from those of its fields' types.

use serde_json::{Value, json};

use super::tree::{members, set};

/// The requests whose example needs other fields than the required ones.
const CHOSEN: [(&str, &[&str]); 5] = [
    ("CheckChoice", &["kind", "site_key", "secret"]),
    ("PasswordAccountRequest", &["username", "password"]),
    ("PolicyChange", &["rotation_interval_days", "hosted_login"]),
    ("RotationRequest", &[]),
    ("VaultCreation", &["challenge", "work", "tag", "keyring", "unlockers"]),
];

pub(super) fn add(operation: &mut Value, spec: &Value) {
    if let Some(body) = operation.get_mut("requestBody") {
        let schema = body.pointer("/content/application~1json/schema").map(|schema| resolve(schema, spec));
        let is_required = schema.is_none_or(|schema| schema.get("required").is_some());
        set(body, "required", is_required.into());
        add_example(body, spec, true);
    }
    for (_, response) in members(operation.get_mut("responses")) {
        if response.get("description").is_some_and(|text| text == "") {
            set(response, "description", "Done.".into());
        }
        add_example(response, spec, false);
    }
}

fn add_example(body: &mut Value, spec: &Value, is_request: bool) {
    for (_, media) in members(body.get_mut("content")) {
        if let Some(example) = media.get("schema").map(|schema| example(schema, spec, is_request)) {
            set(media, "example", example);
        }
    }
}

fn resolve<'a>(schema: &'a Value, spec: &'a Value) -> &'a Value {
    let target = schema.get("$ref").and_then(Value::as_str).and_then(|target| spec.pointer(target.strip_prefix('#')?));
    target.or_else(|| schema.pointer("/allOf/0").map(|part| resolve(part, spec))).unwrap_or(schema)
}

/// A request's example has only what is required, if anything is, so that it can be sent as it stands.
fn example(schema: &Value, spec: &Value, is_request: bool) -> Value {
    let name = schema.get("$ref").and_then(Value::as_str).and_then(|target| target.rsplit('/').next());
    let chosen = CHOSEN.iter().find(|(of, _)| Some(*of) == name).map(|(_, fields)| *fields);
    let schema = resolve(schema, spec);
    if let Some(given) = schema.get("example").or_else(|| schema.pointer("/enum/0")) {
        return given.clone();
    }
    let text = |key| schema.get(key).and_then(Value::as_str);
    match (text("type"), text("format")) {
        (Some("array"), _) => schema.get("items").map(|items| example(items, spec, is_request)).into_iter().collect(),
        (Some("object"), _) => {
            let required = schema.get("required").and_then(Value::as_array).filter(|_| is_request);
            let fields = schema.get("properties").and_then(Value::as_object).into_iter().flatten();
            let fields = fields.filter(|(name, _)| match chosen {
                Some(chosen) => chosen.contains(&name.as_str()),
                None => required.is_none_or(|required| required.contains(&json!(name))),
            });
            Value::Object(fields.map(|(name, field)| (name.clone(), example(field, spec, is_request))).collect())
        }
        (_, Some("uuid")) => "01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10".into(),
        (Some("boolean"), _) => false.into(),
        (Some("integer" | "number"), _) => 1.into(),
        _ => "…".into(),
    }
}
