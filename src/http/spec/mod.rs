//! The OpenAPI documents: what the handlers and their types declare, completed with error replies and whole examples.
//!
//! An operation's line ``Refusals: `code`, `code`.`` becomes its error replies, beside those that any route of its
//! listener can give.

mod examples;
mod generators;
mod tree;

use std::time::Duration;

use poem_openapi::registry::Registry;
use poem_openapi::types::Type;
use serde_json::{Map, Value, json};

use self::tree::{members, set};
use super::admin::import_progress::ImportProgress;
use super::problem::{self, CODES, Problem};
use super::security::{ACCOUNT, CONSOLE};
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

/// `T` and what it refers to. poem-openapi would drop them, since no handler declares them.
fn undeclared<T: Type>() -> impl Iterator<Item = (String, Value)> {
    let mut registry = Registry::new();
    T::register(&mut registry);
    registry.schemas.into_iter().map(|(name, schema)| (name, serde_json::to_value(schema).unwrap_or_default()))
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
        let mut spec: Value = serde_json::from_str(&declared).unwrap_or_default();
        set(&mut spec, "servers", json!([{ "url": server }]));
        if let Some(components) = spec.get_mut("components") {
            if let Some(schemas) = components.get_mut("schemas").and_then(Value::as_object_mut) {
                schemas.extend(undeclared::<Problem>());
                schemas.extend(undeclared::<ImportProgress>().filter(|_| self == Self::Admin));
                generators::name_constants(schemas);
            }
            if self == Self::Login {
                set(components, "securitySchemes", json!({ ACCOUNT.0: ACCOUNT.1 }));
            }
        }
        generators::use_standard_words(&mut spec);
        let (whole, mut refusals) = (spec.clone(), Map::new());
        for (path, operations) in members(spec.get_mut("paths")) {
            for (method, operation) in members(Some(operations)) {
                examples::add(operation, &whole);
                complete_security(operation, path);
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

/// Says what the arguments' types cannot: that a route is open or takes no token, or that a parameter is its key.
fn complete_security(operation: &mut Value, path: &str) {
    let parameters = operation.get("parameters").and_then(Value::as_array);
    let names_account =
        parameters.into_iter().flatten().any(|it| it.get("name").and_then(Value::as_str) == ACCOUNT.1.name);
    let security = match operation.get("security") {
        _ if path.starts_with("/v1/console/") => json!([{ CONSOLE.0: [] }]),
        _ if names_account => json!([{ ACCOUNT.0: [] }]),
        declared => declared.cloned().unwrap_or(json!([])),
    };
    set(operation, "security", security);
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
    fn every_operation_names_its_schemes_and_only_the_public_routes_are_open() {
        for api in Api::ALL {
            let mut spec = api.spec();
            let schemes = spec["components"]["securitySchemes"].clone();
            for (path, operations) in members(spec.get_mut("paths")) {
                for (_, operation) in members(Some(operations)) {
                    let ways = operation["security"].as_array().unwrap();
                    assert!(api == Api::Login || !ways.is_empty(), "{path}");
                    let mut names = ways.iter().flat_map(|way| way.as_object().unwrap().keys());
                    assert!(names.all(|name| schemes[name].is_object()), "{path}");
                }
            }
        }
    }

    /// Go has one namespace for a package's types, their constructors `NewX`, and its constants.
    #[test]
    fn no_two_names_collide_in_a_go_client() {
        for spec in Api::ALL.map(Api::spec) {
            let mut names = Vec::new();
            for (name, schema) in spec["components"]["schemas"].as_object().unwrap() {
                let constants = schema.get("x-enum-varnames").or(schema.get("enum")).and_then(Value::as_array);
                names.extend(constants.into_iter().flatten().map(|it| it.as_str().unwrap().to_uppercase()));
                names.extend([name.clone(), format!("New{name}")]);
            }
            names.sort();
            assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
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
