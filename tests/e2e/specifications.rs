//! The limits in `openapi/` against the broker's, and the harness's own check of replies against those documents.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::harness::*;
use crate::isolation::{Belongings, fill};

const JSON: &str = "application/json";
const PROBLEM: &str = "application/problem+json";
const ID: &str = "0193f0a2-7c1e-7a52-9d3b-5f6e8a1b2c3d";

/// What the harness says of this reply to a GET on the admin listener. It is empty if the reply passes.
fn fault(path: &str, status: u16, content_type: &str, body: &str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let api = Api::new("admin", &format!("http://{}", listener.local_addr().unwrap()), "", None);
    let reply =
        format!("HTTP/1.1 {status} -\r\ncontent-type: {content_type}\r\ncontent-length: {}\r\n\r\n{body}", body.len());
    std::thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        BufReader::new(&stream).lines().map(Result::unwrap).find(String::is_empty);
        stream.write_all(reply.as_bytes()).unwrap();
    });
    let outcome = catch_unwind(AssertUnwindSafe(|| api.get(path).ok(status)));
    outcome.err().map(|panic| *panic.downcast::<String>().unwrap()).unwrap_or_default()
}

#[track_caller]
fn assert_fault(fault: String, words: &str) {
    assert!(fault.contains(words), "expected {words:?} in {fault:?}");
}

/// Changes one field of a real reply at a time. Empty words mean that the change is within the specification.
#[test]
fn a_field_passes_only_with_its_type_its_format_and_a_value() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let (policy, account) = (site.path("/policy"), site.path(&format!("/accounts/{}", site.user().id)));
    let (sites, audit) = (format!("/v1/tenants/{}/sites", site.tenant.id), "/v1/audit-entries");
    let cases: [(&str, &str, Value, &str); _] = [
        (&policy, "/max_keys", json!(3), ""),
        (&policy, "/max_keys", json!("3"), "body.max_keys is \"3\", which is not of the type integer"),
        (&policy, "/max_keys", json!(3.5), "not of the type integer"),
        (&policy, "/max_keys", json!(1), "breaks its minimum of 2"),
        (&policy, "/max_keys", json!(65), "breaks its maximum of 64"),
        (&policy, "/max_keys", json!(1_u64 << 32), "not in the format int32"),
        (&policy, "/human_check_probability", json!(0), "breaks its minimum"),
        (&sites, "/items/0/origins/0", json!(""), "breaks its minLength"),
        (&policy, "/max_keys", Value::Null, "body.max_keys is null, though it is required"),
        (&policy, "/hosted_login", json!(1), "not of the type boolean"),
        (&policy, "/human_check_probability", json!(1), ""),
        (&policy, "/human_check_probability", json!("1"), "not of the type number"),
        (&policy, "/rotation_interval_days", Value::Null, ""),
        (&policy, "/rotation_interval_days", json!("30"), "not of the type integer"),
        (&policy, "", Value::Null, "body is null, which is not of the type object"),
        (&policy, "", json!([]), "not of the type object"),
        (&policy, "", json!({}), "is missing"),
        (&account, "/id", json!(ID), ""),
        (&account, "/id", json!("ada"), "not in the format uuid"),
        (&account, "/created_at", json!("2030-01-31"), "not in the format date-time"),
        (&account, "/status", json!("asleep"), "not one of"),
        (&account, "/next_login", json!("asleep"), "not one of"),
        (&account, "/next_login", Value::Null, "body.next_login is null, which is not of the type string"),
        (&sites, "/items", json!({}), "not of the type array"),
        (&sites, "/items/0", Value::Null, "body.items[0] is null"),
        (&sites, "/items/0/name", Value::Null, "body.items[0].name is null, though it is required"),
        (&sites, "/items/0/origins/0", json!(7), "body.items[0].origins[0] is 7, which is not of the type string"),
        (audit, "/items/0/detail", json!({"any": [null, {"thing": 1}]}), ""),
        (audit, "/items/0/detail", json!("text"), "not of the type object"),
    ];
    for (path, pointer, value, words) in cases {
        let mut body = broker.admin.get(path).ok(200);
        *body.pointer_mut(pointer).expect(pointer) = value;
        let fault = fault(path, 200, JSON, &body.to_string());
        assert_eq!(fault.is_empty(), words.is_empty(), "{pointer} in {body}: {fault}");
        assert_fault(fault, words);
    }
}

#[test]
fn a_reply_passes_only_with_a_documented_route_status_content_type_code_and_fields() {
    let (path, list) = ("/v1/tenants", r#"{"items": []}"#);
    assert_eq!(fault(path, 200, JSON, list), "");
    assert_fault(fault("/v1/landlords", 200, JSON, list), "lacks this route");
    assert_fault(fault(path, 202, JSON, list), "lacks this status");
    assert_fault(fault(path, 200, "text/plain", list), "lacks the content type");
    assert_fault(fault(path, 200, JSON, "no JSON"), "not of the type object");
    assert_fault(fault(path, 200, JSON, r#"{"items": [], "total": 0}"#), "body.total is undocumented");

    let problem = json!({"type": "about:blank", "title": "", "status": 401, "code": "unauthenticated", "detail": ""});
    let changed = |change| fault(path, 401, PROBLEM, &with(problem.clone(), change).to_string());
    assert_eq!(changed(json!({})), "");
    assert_fault(changed(json!({"code": "out_of_tea"})), "lacks this code");
    assert_fault(changed(json!({"detail": null})), "body.detail is null");
    assert_fault(changed(json!({"status": -1})), "breaks its minimum");
}

/// A value of this size for the field: a number, a text of so many characters, or a list of so many items.
fn sized(field: &Value, size: i64) -> Value {
    let padded = |schema: &Value, size: usize, mark: usize| {
        let example = text(&schema["example"]);
        match example.strip_prefix("https://") {
            _ if schema["format"] == "base64url" => "A".repeat(size),
            Some(rest) => format!("{:a<size$}", format!("https://n{mark}.{rest}")).chars().take(size).collect(),
            None => format!("{mark}{}", "xq7-kd".repeat(size))[..size].to_owned(),
        }
    };
    match (field["type"].as_str().unwrap(), &field["items"]) {
        ("integer" | "number", _) => json!(size),
        ("string", _) => json!(padded(field, size as usize, 0)),
        (_, item) if item["type"] == "string" => {
            let length = |mark: usize| format!("n{mark}.{}", text(&item["example"])).len();
            (0..size as usize).map(|mark| padded(item, length(mark), mark)).collect()
        }
        _ => json!(vec![json!({"username": "ada", "password_hash": "none"}); size as usize]),
    }
}

#[test]
fn the_broker_takes_each_limit_in_the_specifications_and_refuses_what_is_past_it() {
    // These have a further rule: another field or the policy lowers their limit, or not every text is one.
    const NARROWER: &str =
        "max_active_keys max_work_bits grace_seconds delivery email origin url backchannel_logout_uri";
    const LIMITS: [(&str, i64); 6] =
        [("minimum", -1), ("maximum", 1), ("minLength", -1), ("maxLength", 1), ("minItems", -1), ("maxItems", 1)];
    let smtp = Smtp::start();
    let broker = smtp.broker(Stack::Software).start();
    let (own, mut tried, mut untrue) = (Belongings::new(&broker, broker.site()), 0, Vec::new());
    for (listener, api) in [("sites", &own.site.api), ("admin", &broker.admin)] {
        for (method, template) in routes_taking_json(listener) {
            // A preview has the fields of a change. Quotas would stop the test, and the console needs a browser.
            if template.ends_with("/policy") || template.ends_with("/quotas") || template.starts_with("/v1/console/") {
                continue;
            }
            own.site.allow_passwords(
                json!({"session_lifetime_seconds": 30 * DAY, "max_active_keys": 1, "max_work_bits": 28}),
            );
            let (path, fields) = (fill(&template, &own, 0, &own), fields(listener, &method, &template));
            let path = match template.ends_with("/password-resets") {
                true => format!("/v1/accounts/{}/password-resets", own.site.password_account("ada")),
                false => path,
            };
            // An example that needs nothing has everything, and the first fault in it would hide the one that is tried.
            let example = example(listener, &method, &template).unwrap();
            let is_whole = method == "PATCH" || template.ends_with("/invitations");
            let body = if is_whole { json!({}) } else { example };
            // These are refused for being there at all, or are judged only after a real ticket.
            let is_moot =
                |name: &str| name == "password_hash" || (name == "new_password" && !path.ends_with("-changes"));
            for (name, field) in fields.iter().filter(|(name, _)| !is_moot(name)) {
                let is_refused = |size| {
                    let mut body = with(body.clone(), json!({name: sized(field, size)}));
                    if body.get("challenge").is_some() && name != "challenge" {
                        body["challenge"] = json!(own.site.challenge());
                    }
                    if template.ends_with("/webhooks") && name != "url" {
                        body["events"] = json!(["account.near_termination"]);
                    }
                    let reply = api.json(&method, &path, body);
                    reply.status == 400 && reply.body["detail"].as_str().unwrap().starts_with(&format!("{name}:"))
                };
                for (keyword, step) in LIMITS {
                    let Some(limit) = field[keyword].as_i64().filter(|limit| step > 0 || *limit > 0) else { continue };
                    let may_refuse = NARROWER.split(' ').any(|narrower| narrower == name);
                    if !is_refused(limit + step) || (!may_refuse && is_refused(limit)) {
                        untrue.push(format!("{keyword} of {name} in {method} {template}"));
                    }
                    tried += 1;
                }
            }
        }
    }
    assert!(untrue.is_empty() && tried > 100, "of {tried}: {untrue:#?}");
}
