//! Holds replies to the committed `openapi/*.json`, so that every test also tests the documentation.

use std::collections::HashMap;
use std::sync::LazyLock;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::Value;
use time::OffsetDateTime;
use time::format_description::well_known::Rfc3339;

use super::Reply;

static SPECS: LazyLock<HashMap<&str, Value>> = LazyLock::new(|| {
    let read = |listener| {
        let file = std::fs::read(format!("{}/openapi/{listener}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
        (listener, serde_json::from_slice(&file).unwrap())
    };
    ["admin", "sites", "login"].map(read).into()
});

/// Every route of a listener: its method and its path's template.
pub fn routes(listener: &str) -> Vec<(String, String)> {
    let mut routes = Vec::new();
    for (path, operations) in SPECS[listener]["paths"].as_object().unwrap() {
        routes.extend(operations.as_object().unwrap().keys().map(|method| (method.to_uppercase(), path.clone())));
    }
    routes
}

pub fn routes_taking_json(listener: &str) -> Vec<(String, String)> {
    let mut routes = routes(listener);
    routes.retain(|(method, path)| {
        let content = SPECS[listener]["paths"][path][method.to_lowercase()]["requestBody"]["content"].as_object();
        content.is_some_and(|content| content.keys().any(|name| name.starts_with("application/json")))
    });
    assert!(!routes.is_empty());
    routes
}

/// The example of a route's body, if it takes JSON.
pub fn example(listener: &str, method: &str, template: &str) -> Option<Value> {
    let content = SPECS[listener]["paths"][template][method.to_lowercase()]["requestBody"]["content"].as_object()?;
    content.get("application/json")?.get("example").cloned()
}

/// The schema of each field of a route's body.
pub fn fields(listener: &str, method: &str, template: &str) -> serde_json::Map<String, Value> {
    let spec = &SPECS[listener];
    let body = &spec["paths"][template][method.to_lowercase()]["requestBody"]["content"]["application/json"];
    resolve(spec, &body["schema"])["properties"].as_object().cloned().unwrap_or_default()
}

/// Replaces each parameter with what `id` gives for the segment before it, such as `accounts`.
pub fn fill_path(template: &str, mut id: impl FnMut(&str) -> String) -> String {
    let pairs = template.split('/').zip(template.split('/').skip(1));
    pairs
        .map(|(kind, segment)| "/".to_owned() + &if segment.starts_with('{') { id(kind) } else { segment.into() })
        .collect()
}

#[track_caller]
pub(super) fn check(listener: &str, method: &str, path: &str, reply: &Reply) {
    let spec = &SPECS[listener];
    let path = path.split('?').next().unwrap();
    // The description has forward authentication by `GET` alone, and cannot say that any path may follow its own.
    if path.starts_with("/v1/sessions/forward-auth") && (method, path) != ("GET", "/v1/sessions/forward-auth") {
        return;
    }
    let Some(operation) = operation(spec, method, path) else {
        assert!(!path.starts_with("/v1/") || reply.status >= 400, "{listener}.json lacks this route: {reply:?}");
        return;
    };
    let response = resolve(spec, &operation["responses"][reply.status.to_string()]);
    assert!(response.is_object(), "{listener}.json lacks this status: {reply:?}");
    let media_type = |header: &str| header.split(';').next().unwrap().to_owned();
    let sent = reply.header("content-type").map(media_type);
    let Some(content) = response["content"].as_object() else {
        assert!(reply.text.is_empty() || reply.status / 100 == 3, "{listener}.json promises no body: {reply:?}");
        return;
    };
    let Some((_, content)) = content.iter().find(|(name, _)| Some(media_type(name)) == sent) else {
        panic!("{listener}.json lacks the content type {sent:?}: {reply:?}");
    };
    if sent.as_deref() == Some("application/problem+json") {
        assert!(response.to_string().contains(reply.code()), "{listener}.json lacks this code: {reply:?}");
    }
    let is_json = sent.is_some_and(|sent| sent.ends_with("/json") || sent.ends_with("+json"));
    let body = if is_json { &reply.body } else { &Value::from(reply.text.as_str()) };
    if let Err(fault) = conforms(spec, &content["schema"], body, "body") {
        panic!("against {listener}.json, {fault}: {reply:?}");
    }
}

/// Of the templates that fit, the one with the fewest parameters wins.
fn operation<'a>(spec: &'a Value, method: &str, path: &str) -> Option<&'a Value> {
    let fits = |template: &str| {
        let mut pairs = template.split('/').zip(path.split('/'));
        template.matches('/').count() == path.matches('/').count()
            && pairs.all(|(expected, given)| expected == given || (expected.starts_with('{') && !given.is_empty()))
    };
    let routes = spec["paths"].as_object().unwrap().iter().filter(|(template, _)| fits(template));
    routes.min_by_key(|(template, _)| template.matches('{').count())?.1.get(method.to_lowercase())
}

fn resolve<'a>(spec: &'a Value, node: &'a Value) -> &'a Value {
    node["$ref"].as_str().map_or(node, |target| spec.pointer(&target[1..]).unwrap())
}

/// What a schema may say. The check stops at any other keyword, so that no rule goes unchecked.
const KEYWORDS: &str = "additionalProperties allOf description enum example exclusiveMinimum format items maxItems \
    maxLength maximum minItems minLength minimum nullable pattern properties required title type x-enum-varnames";

/// Checks types, formats, limits, nulls, field names, required fields and enumerations, at every depth. It is stricter
/// than JSON Schema, which lets an undocumented field pass. `place` names `value` in a fault.
fn conforms(spec: &Value, schema: &Value, value: &Value, place: &str) -> Result<(), String> {
    let schema = resolve(spec, schema);
    for keyword in schema.as_object().unwrap().keys() {
        assert!(KEYWORDS.split(' ').any(|known| known == keyword), "teach this check the keyword {keyword}");
    }
    if value.is_null() && schema["nullable"] == true {
        return Ok(());
    }
    if let Some(kind) = schema["type"].as_str().filter(|kind| !has_type(value, kind)) {
        return Err(format!("{place} is {value}, which is not of the type {kind}"));
    }
    if let Some(format) = schema["format"].as_str().filter(|format| !has_format(value, format)) {
        return Err(format!("{place} is {value}, which is not in the format {format}"));
    }
    if schema["enum"].as_array().is_some_and(|allowed| !allowed.contains(value)) {
        return Err(format!("{place} is {value}, which is not one of {}", schema["enum"]));
    }
    if let Some(keyword) = broken_limit(schema, value) {
        return Err(format!("{place} is {value}, which breaks its {keyword} of {}", schema[keyword]));
    }
    for part in schema["allOf"].as_array().into_iter().flatten() {
        conforms(spec, part, value, place)?;
    }
    if let (Some(each), Some(items)) = (schema.get("items"), value.as_array()) {
        for (index, item) in items.iter().enumerate() {
            conforms(spec, each, item, &format!("{place}[{index}]"))?;
        }
    }
    let Some(fields) = value.as_object().filter(|_| schema["type"] == "object") else { return Ok(()) };
    for name in schema["required"].as_array().into_iter().flatten().map(|name| name.as_str().unwrap()) {
        if fields.get(name).ok_or(format!("{place}.{name} is missing"))?.is_null() {
            return Err(format!("{place}.{name} is null, though it is required"));
        }
    }
    fields.iter().try_for_each(|(name, field)| {
        let (known, place) = (schema["properties"].get(name), format!("{place}.{name}"));
        let known = known.or(schema.get("additionalProperties")).ok_or(format!("{place} is undocumented"))?;
        conforms(spec, known, field, &place)
    })
}

fn broken_limit(schema: &Value, value: &Value) -> Option<&'static str> {
    let (number, length) = (value.as_f64(), value.as_str().map(|text| text.chars().count() as f64));
    let count = value.as_array().map(|items| items.len() as f64);
    let excess = |keyword: &str, found: Option<f64>| Some(found? - schema[keyword].as_f64()?);
    let matches = |pattern| regex::Regex::new(pattern).unwrap().is_match(value.as_str().unwrap_or_default());
    let is_at_open_end = schema["exclusiveMinimum"] == true && excess("minimum", number) == Some(0.0);
    [
        ("minimum", is_at_open_end || excess("minimum", number).is_some_and(|by| by < 0.0)),
        ("maximum", excess("maximum", number).is_some_and(|by| by > 0.0)),
        ("minLength", excess("minLength", length).is_some_and(|by| by < 0.0)),
        ("maxLength", excess("maxLength", length).is_some_and(|by| by > 0.0)),
        ("minItems", excess("minItems", count).is_some_and(|by| by < 0.0)),
        ("maxItems", excess("maxItems", count).is_some_and(|by| by > 0.0)),
        ("pattern", !schema["pattern"].as_str().is_none_or(matches)),
    ]
    .into_iter()
    .find_map(|(keyword, is_broken)| is_broken.then_some(keyword))
}

fn has_type(value: &Value, kind: &str) -> bool {
    match kind {
        "array" => value.is_array(),
        "boolean" => value.is_boolean(),
        "integer" => value.is_i64() || value.is_u64(),
        "number" => value.is_number(),
        "object" => value.is_object(),
        "string" => value.is_string(),
        _ => panic!("teach this check the type {kind}"),
    }
}

/// Generated clients make types of the formats too.
fn has_format(value: &Value, format: &str) -> bool {
    let text = value.as_str().unwrap_or_default();
    match format {
        "base64url" => URL_SAFE_NO_PAD.decode(text).is_ok(),
        "date-time" => OffsetDateTime::parse(text, &Rfc3339).is_ok(),
        "uuid" => text.parse::<uuid::fmt::Hyphenated>().is_ok(),
        "int64" => value.is_i64(),
        "int32" => value.as_i64().is_some_and(|number| i32::try_from(number).is_ok()),
        "date" => OffsetDateTime::parse(&format!("{text}T00:00:00Z"), &Rfc3339).is_ok(),
        "hostname" => url::Host::parse(text).is_ok(),
        "idn-email" => text.contains('@'),
        "uri" => url::Url::parse(text).is_ok() && text.bytes().all(|byte| byte.is_ascii_graphic()),
        "uri-reference" => text.starts_with('/'),
        "binary" | "double" | "password" => true,
        _ => panic!("teach this check the format {format}"),
    }
}
