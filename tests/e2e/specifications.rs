//! The harness's own check of replies against `openapi/`, tried on a server that says what it is told to.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::harness::*;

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
        (&policy, "/max_keys", json!(-1), "not in the format uint32"),
        (&policy, "/max_keys", json!(1_u64 << 32), "not in the format uint32"),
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
    assert_fault(changed(json!({"status": 65_536})), "not in the format uint16");
}
