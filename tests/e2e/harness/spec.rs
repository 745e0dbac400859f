//! Holds replies to the committed `openapi/*.json`, so that every test also tests the documentation.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde_json::Value;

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

/// The example of a route's body, if it takes one.
#[allow(dead_code, reason = "only the flood benchmark uses it")]
pub fn example(listener: &str, method: &str, template: &str) -> Option<Value> {
    let content = SPECS[listener]["paths"][template][method.to_lowercase()]["requestBody"]["content"].as_object()?;
    content.values().next()?.get("example").cloned()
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
    if let Err(fault) = conforms(spec, &content["schema"], &reply.body) {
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

/// Checks field names, required fields and enumerations, at every depth.
fn conforms(spec: &Value, schema: &Value, value: &Value) -> Result<(), String> {
    let schema = resolve(spec, schema);
    if value.is_null() {
        return Ok(());
    }
    if schema["enum"].as_array().is_some_and(|allowed| !allowed.contains(value)) {
        return Err(format!("{value} is not one of {}", schema["enum"]));
    }
    for part in schema["allOf"].as_array().into_iter().flatten().take(1) {
        conforms(spec, part, value)?;
    }
    for item in value.as_array().into_iter().flatten() {
        conforms(spec, &schema["items"], item)?;
    }
    let (Some(known), Some(fields)) = (schema["properties"].as_object(), value.as_object()) else { return Ok(()) };
    for name in schema["required"].as_array().into_iter().flatten() {
        fields.get(name.as_str().unwrap()).ok_or(format!("the field {name} is missing"))?;
    }
    fields.iter().try_for_each(|(name, field)| {
        conforms(spec, known.get(name).ok_or(format!("the field {name} is undocumented"))?, field)
    })
}
