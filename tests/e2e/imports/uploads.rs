//! The route that takes a whole file, as the console uses it.

use std::io::{BufRead, BufReader, Write};

use super::exports::NAMED_SYSTEMS;
use super::steps::*;
use crate::harness::*;

const MIB: usize = 1024 * 1024;

#[track_caller]
fn upload(site: &Site, query: &str, content: impl Into<Vec<u8>>) -> Reply {
    let path = site.path(&format!("/imports?{query}"));
    site.admin.send("POST", &path, Some(("application/octet-stream", content.into())))
}

/// The streamed lines, gathered in the shape of the command's report.
#[track_caller]
fn report(reply: &Reply) -> Value {
    reply.ok(200);
    let lines: Vec<Value> = reply.text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let (last, earlier) = lines.split_last().unwrap();
    assert!(last["done"] == true && earlier.iter().all(|line| line["done"] == false), "{reply:?}");
    let problems: Vec<_> = lines.iter().flat_map(|line| line["problems"].as_array().unwrap()).collect();
    with(last["counts"].clone(), json!({"reading": lines[0]["reading"], "problems": problems, "error": last["error"]}))
}

#[test]
fn the_file_route_gives_what_the_command_gives() {
    let broker = Broker::start(Stack::Software);
    let parameters = read_export("firebase-parameters.txt").split_whitespace().collect::<Vec<_>>().join(" ");
    for system in &NAMED_SYSTEMS {
        let mut site = broker.site();
        if system.is_from_firebase() {
            upload(&site, "", read_export(system.file)).invalid("--firebase-parameters");
            site.admin = site.admin.header("halfkey-firebase-parameters", &parameters);
        }
        let by_command = system.import(&site, &export(system.file), &["--dry-run"]);
        for query in ["dry_run=true", ""] {
            assert_eq!(names(&site), Vec::<String>::new(), "{}", system.file);
            assert_holds(&by_command, &report(&upload(&site, query, read_export(system.file))), system.file);
        }
        system.assert_accounts(&site);
        site.allow_passwords(json!({}));
        log_in(&site, &account(&site, "joao"), PEOPLE[1].1).ok(200);
    }
}

#[test]
fn the_file_route_finds_the_same_bad_rows_and_the_same_quota() {
    let broker = Broker::start(Stack::Software);
    let (site, hash) = (broker.site(), cheap_hash());
    let rows = ["NULL", "4.47701E+11", "\"ines", "joao", "\"kit"].map(|name| format!("{name},{hash}\n")).concat();
    let content = format!("username,password\n{rows}");
    let by_route = report(&upload(&site, "dry_run=true", content.clone()));
    let lines: Vec<_> = by_route["problems"].as_array().unwrap().iter().map(|problem| &problem["line"]).collect();
    assert_eq!((json!(lines), &by_route["created"]), (json!([2, 3, 4, 6]), &json!(1)));
    let by_command = import(&site, &saved(&broker, content), &["--dry-run"]);
    assert_holds(&serde_json::from_str(&by_command.stdout).unwrap(), &by_route, "bad rows");

    site.tenant.set_quotas(&broker, json!({"accounts": 300})).ok(200);
    let preview = report(&upload(&site, "dry_run=true", crowd(301)));
    assert!(text(&preview["error"]).contains("quota of accounts (300)"), "{preview}");
}

#[test]
fn the_file_route_takes_the_options_of_the_command() {
    let broker = Broker::start(Stack::Software);
    let (site, hash) = (broker.site(), cheap_hash());
    let rows = [("zo\u{eb}", "member"), ("kit", "guest"), ("lou", "on_leave")];
    let rows = rows.map(|(name, status)| format!("{name},{hash},{status},Bavaria\n")).concat();
    let latin: Vec<u8> = format!("who,secret,status,state\n{rows}").chars().map(|c| u8::try_from(c).unwrap()).collect();
    let columns = "encoding=windows-1252&username_column=who&hash_column=secret&ignore_column=state";
    upload(&site, columns, latin.clone()).invalid("--active");
    let done = report(&upload(&site, &format!("{columns}&active=status%3Dmember&active=status%3Dguest"), latin));
    assert_holds(&done, &json!({"created": 3, "disabled": 1}), "the report");
    assert_eq!(account(&site, "zo\u{eb}")["status"], "active");
}

#[test]
fn the_file_route_takes_twenty_mebibytes() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    // A file that is refused at its first bytes shows as well as any that its size was accepted.
    let archive = |size: usize| [b"PK\x03\x04".to_vec(), vec![0; size - 4]].concat();
    upload(&site, "", archive(20 * MIB)).refused(400, "invalid_request");
    upload(&site, "", archive(20 * MIB + 1)).refused(413, "too_large");
}

#[test]
fn a_tenant_uploads_one_file_at_a_time_and_hanging_up_ends_it() {
    const USERS: usize = 20_000;
    let broker = Broker::start(Stack::Software);
    let (site, foreign) = (broker.site(), broker.site());
    let (sibling, content, port) = (site.tenant.site(), crowd(USERS), broker.node.port + 1);
    let mut socket = connect(port);
    let head = [
        format!("POST {} HTTP/1.1", site.path("/imports")),
        format!("Host: localhost:{port}\r\nAuthorization: Bearer {}", site.tenant.token),
        format!("Content-Type: application/octet-stream\r\nContent-Length: {}", content.len()),
    ];
    socket.write_all(format!("{}\r\n\r\n{content}", head.join("\r\n")).as_bytes()).unwrap();
    let mut status = String::new();
    BufReader::new(&socket).read_line(&mut status).unwrap();
    assert!(status.starts_with("HTTP/1.1 200"), "{status}");

    upload(&sibling, "", crowd(1)).refused(409, "conflict");
    assert_eq!(report(&upload(&foreign, "", crowd(1)))["created"], 1);
    drop(socket);
    eventually("the tenant may upload again", || upload(&sibling, "", crowd(1)).status == 200);
    assert!(broker.database().count("accounts") < USERS as i64);
}
