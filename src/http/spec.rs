//! The OpenAPI documents: what the handlers declare, completed with error replies and examples.
//!
//! Two kinds of line in doc comments are read here. An operation's ``Refusals: `code`, `code`.``
//! becomes its error replies, beside those that any route of its listener can give. A field's
//! ``Example: `value` `` goes into the example of each body that has the field.

use std::time::Duration;

use serde_json::{Map, Value, json};

use super::problem::{self, CODES};
use super::{admin, login, sites};
use crate::broker::{Check, Code, Extra};
use crate::protocol::forecast::Terminations;

/// How the paths end that make something of which a tenant may have only so many.
const UNDER_QUOTA: &str = "/sites /enrolments /password-accounts /password-imports /rotations /clients certificates /tokens /member-invitations";

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Api {
    Admin,
    Sites,
    Login,
}

impl Api {
    pub(crate) const ALL: [Self; 3] = [Self::Admin, Self::Sites, Self::Login];

    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn spec(self) -> Value {
        let (declared, server) = match self {
            Self::Admin => (admin::service().spec(), "http://localhost:8401"),
            Self::Sites => (sites::service().spec(), "https://localhost:8402"),
            Self::Login => (login::service().spec(), "http://localhost:8400"),
        };
        let declared = declared.replace("application/json; charset=utf-8", "application/json");
        let mut spec: Value = serde_json::from_str(&declared).unwrap_or_default();
        set(&mut spec, "servers", json!([{ "url": server }]));
        if let Some(components) = spec.get_mut("components") {
            if let Some(schemas) = components.get_mut("schemas").and_then(Value::as_object_mut) {
                schemas.extend(problem::schemas());
            }
            lift_examples(components);
            if self == Self::Admin {
                let description = "An operator's token, or a tenant's.";
                let console = json!({
                    "type": "apiKey",
                    "in": "header",
                    "name": "Halfkey-Console",
                    "description": "A random value of 16 to 200 characters that the browser keeps. With the \
                        session's cookie, it stands for a member.",
                });
                set(
                    components,
                    "securitySchemes",
                    json!({ "token": { "type": "http", "scheme": "bearer", "description": description }, "console": console }),
                );
                set(&mut spec, "security", json!([{ "token": [] }, { "console": [] }]));
            }
        }
        let (whole, mut refusals) = (spec.clone(), Map::new());
        for (path, operations) in members(spec.get_mut("paths")) {
            for (method, operation) in members(Some(operations)) {
                add_examples(operation, &whole);
                if path.starts_with("/v1/console/") {
                    set(operation, "security", json!([{ "console": [] }]));
                }
                self.add_refusals(operation, method, path, &mut refusals);
            }
        }
        if let Some(components) = spec.get_mut("components") {
            set(components, "responses", refusals.into());
        }
        spec.sort_all_objects();
        spec
    }

    /// Each set of codes is written out once, in `shared`.
    fn add_refusals(self, operation: &mut Value, method: &str, path: &str, shared: &mut Map<String, Value>) {
        let listed = take_line(operation, "Refusals:").unwrap_or_default();
        let has_input = operation.get("requestBody").is_some() || operation.get("parameters").is_some();
        let applies = |code: Code, name: &str| match code {
            _ if listed.contains(&format!("`{name}`")) => true,
            Code::TooLarge | Code::HsmUnavailable | Code::StoreUnavailable | Code::Overloaded => true,
            // Any route can meet the tenant's quota of requests.
            Code::Throttled => true,
            Code::QuotaExceeded => method == "post" && UNDER_QUOTA.split(' ').any(|end| path.ends_with(end)),
            Code::ReauthenticationRequired => self == Self::Admin && method != "get",
            Code::InvalidRequest => has_input,
            Code::NotFound => path.contains('{') || path.starts_with("/v1/audit-") || self == Self::Sites,
            Code::Unauthenticated => self != Self::Login,
            Code::Forbidden => self == Self::Admin,
            Code::Conflict => self == Self::Admin && method != "get",
            _ => false,
        };
        let refusals: Vec<_> = CODES.iter().filter(|(code, name, ..)| applies(*code, name)).collect();
        let Some(responses) = operation.get_mut("responses") else { return };
        for same_status in refusals.chunk_by(|one, other| one.2 == other.2) {
            let lines: Vec<_> =
                same_status.iter().map(|(_, name, _, meaning)| format!("`{name}`: {meaning}")).collect();
            let examples = same_status
                .iter()
                .map(|(code, name, _, meaning)| ((*name).to_owned(), refusal_example(*code, meaning)));
            let content =
                json!({ "schema": { "$ref": "#/components/schemas/Problem" }, "examples": Map::from_iter(examples) });
            let mut response =
                json!({ "description": lines.join("\n\n"), "content": { problem::MEDIA_TYPE: content } });
            let status = same_status.first().map_or(0, |row| row.2);
            if matches!(status, 429 | 503) {
                let header = json!({ "description": "Seconds to wait.", "schema": { "type": "integer" } });
                set(&mut response, "headers", json!({ "Retry-After": header }));
            }
            let name = same_status.iter().map(|row| row.1).collect::<Vec<_>>().join("-");
            set(responses, &status.to_string(), json!({ "$ref": format!("#/components/responses/{name}") }));
            shared.insert(name, response);
        }
    }
}

fn refusal_example(code: Code, meaning: &str) -> Value {
    let error = code.because(meaning);
    let check = Check::Provider { kind: "turnstile".to_owned(), site_key: "0x4AAAAAAAexample".to_owned() };
    let error = match code {
        Code::WorkRequired => error.with(Extra::WorkBits(16)),
        Code::WouldTerminateAccounts => error.with(Extra::Terminations(Terminations { will: 2, may: 1 })),
        Code::Throttled => error.with(Extra::RetryAfter(Duration::from_secs(60))),
        Code::HumanCheckRequired => error.with(Extra::HumanCheck { ticket: "AAAAAWx0…".into(), check }),
        _ => error,
    };
    json!({ "value": problem::body(&error) })
}

fn set(object: &mut Value, key: &str, value: Value) {
    if let Some(object) = object.as_object_mut() {
        object.insert(key.to_owned(), value);
    }
}

fn members(object: Option<&mut Value>) -> impl Iterator<Item = (&String, &mut Value)> {
    object.and_then(Value::as_object_mut).into_iter().flatten()
}

/// Cuts a node's description at `marker`, and returns what stood after it.
fn take_line(node: &mut Value, marker: &str) -> Option<String> {
    let (before, after) = node.get("description")?.as_str()?.split_once(marker)?;
    let (before, after) = (before.trim().to_owned(), after.trim().to_owned());
    match before.is_empty() {
        true => drop(node.as_object_mut()?.remove("description")),
        false => set(node, "description", before.into()),
    }
    Some(after)
}

fn lift_examples(node: &mut Value) {
    if let Some(text) = take_line(node, "Example:") {
        let text = text.trim_matches('`');
        let parsed = serde_json::from_str(text).ok().filter(|_| node.get("type").is_none_or(|kind| kind != "string"));
        set(node, "example", parsed.unwrap_or_else(|| text.into()));
    }
    match node {
        Value::Object(object) => object.values_mut().for_each(lift_examples),
        Value::Array(items) => items.iter_mut().for_each(lift_examples),
        _ => {}
    }
}

fn add_examples(operation: &mut Value, spec: &Value) {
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
            let fields = fields.filter(|(name, _)| required.is_none_or(|required| required.contains(&json!(name))));
            Value::Object(fields.map(|(name, field)| (name.clone(), example(field, spec, is_request))).collect())
        }
        (_, Some("uuid")) => "01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10".into(),
        (Some("boolean"), _) => false.into(),
        (Some("integer" | "number"), _) => 1.into(),
        _ => "…".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_reference_leads_somewhere() {
        for spec in Api::ALL.map(Api::spec) {
            for rest in spec.to_string().split(r##""$ref":"#"##).skip(1) {
                let target = rest.split('"').next().unwrap();
                assert!(spec.pointer(target).is_some(), "{target}");
            }
        }
    }

    #[test]
    fn every_refusal_that_an_operation_lists_is_a_known_code() {
        let declared = [admin::service().spec(), sites::service().spec(), login::service().spec()].concat();
        let lists: Vec<_> = declared.split("Refusals:").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
        assert!(lists.len() > 10);
        for name in lists.iter().flat_map(|list| list.split('`').skip(1).step_by(2)) {
            assert!(CODES.iter().any(|row| row.1 == name), "{name}");
        }
    }
}
