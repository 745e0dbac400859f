//! Mail on its way to a real SMTP server, which may be down, silent or strict.

use std::collections::BTreeSet;
use std::net::TcpListener;

use super::steps::*;
use crate::harness::*;

fn test_mail(broker: &Broker, to: &str) {
    broker.admin.post("/v1/test-mails", json!({"email": to})).ok(202);
}

#[test]
fn while_the_server_hangs_logins_go_on_and_the_mail_arrives_afterwards() {
    let (mut smtp, broker, site) = cast(Stack::Software);
    let user = site.user_at(OWNER);
    smtp.stop();
    let silent = TcpListener::bind(("127.0.0.1", smtp.port)).unwrap();
    site.ask_recovery(OWNER);
    let held = silent.accept().unwrap();
    site.ask_code(&site.user(), "new@example.com").ok(202);
    assert_eq!(site.verdict(&user), "current");
    // The attempt that was open before the login still is.
    let mails = broker.admin.items("/v1/mails");
    assert_eq!(json!([mails[1]["kind"], mails[1]["state"], mails[1]["attempts"]]), json!(["recovery", "waiting", 0]));

    drop((held, silent));
    eventually("both have failed", || broker.admin.items("/v1/mails?failing=true").len() == 2);
    let [operators, tenants] = [&broker.admin, &site.admin].map(|api| api.get("/v1/mail-server").ok(200));
    assert!(operators["problem"].is_string() && tenants["working"] == false && tenants.get("problem").is_none());
    let doctor = run(&mut broker.command("doctor"));
    doctor.fails("1 fault");
    assert!(
        doctor.stdout.contains("check mail.url") && doctor.stdout.contains("2 mail(s) could not be sent"),
        "{doctor:?}"
    );
    // A clock that jumps gives up no mail.
    broker.travel(8 * DAY);
    let attempts = || broker.database().column::<i64>("SELECT attempts FROM outbox").iter().sum::<i64>();
    let before = attempts();
    eventually("both are tried again", || attempts() >= before + 2);
    broker.travel(-8 * DAY);
    smtp.resume();
    let arrived: BTreeSet<_> = smtp.take(&broker).iter().map(Mail::to).collect();
    assert_eq!(arrived, [OWNER, "new@example.com"].map(str::to_owned).into());
}

on_stacks!(two_nodes_send_each_mail_once_and_a_killed_one_loses_none: software, postgres);
fn two_nodes_send_each_mail_once_and_a_killed_one_loses_none(stack: Stack) {
    let (mut smtp, mut broker, site) = cast(stack);
    let mut second = broker.second_node();
    let doors = [site.clone(), site.on(&second)];
    let post = |round: &str, count: usize| -> BTreeSet<String> {
        let invite = |n: usize| {
            let email = format!("{round}{n}@example.com");
            doors[n % 2].post("/invitations", json!({"email": email})).ok(201);
            email
        };
        (0..count).map(invite).collect()
    };
    let acknowledged = post("calm", 40);
    let mails = smtp.take(&broker);
    assert_eq!((mails.len(), mails.iter().map(Mail::to).collect()), (40, acknowledged));

    // Both nodes die while they hold mails that they have claimed.
    smtp.stop();
    let silent = TcpListener::bind(("127.0.0.1", smtp.port)).unwrap();
    let acknowledged = post("crash", 30);
    let held: Vec<_> = silent.incoming().take(2).collect();
    broker.node.kill();
    second.kill();
    drop((held, silent));
    smtp.resume();
    broker.travel(20);
    broker.restart();
    assert_eq!(smtp.take(&broker).iter().map(Mail::to).collect::<BTreeSet<_>>(), acknowledged);
}

on_stacks!(recipients_that_hang_hold_up_no_other_tenants_mail: software, postgres);
fn recipients_that_hang_hold_up_no_other_tenants_mail(stack: Stack) {
    let (smtp, broker, slow) = cast(stack);
    let (other, database) = (site_of(&broker), broker.database());
    let invite = |site: &Site, local: &str| {
        (0..20)
            .for_each(|n| drop(site.post("/invitations", json!({"email": format!("{local}{n}@example.com")})).ok(201)));
    };
    invite(&slow, "silent");
    let claimed = || database.count("outbox WHERE due_at > created_at + 10000");
    eventually("the tenant has all the slots that it may", || claimed() >= 8);
    invite(&other, "prompt");
    eventually("the other's mail is sent", || database.count("outbox WHERE sent_at IS NOT NULL") == 20);
    // No try of the first tenant's had to end for that.
    assert_eq!([claimed(), database.count("outbox WHERE attempts > 0")], [8, 20]);
    assert_eq!(smtp.arrived().len(), 20);
}

#[test]
fn slots_are_filled_while_slow_mails_end_one_by_one_and_a_stop_lets_a_mail_end() {
    let (_smtp, mut broker, slow) = cast(Stack::Software);
    let (other, database) = (site_of(&broker), broker.database());
    let invite =
        |site: &Site, local: &str| site.post("/invitations", json!({"email": format!("{local}@example.com")})).ok(201);
    for (n, seconds) in [1, 2, 3, 4, 5, 6, 7, 8, 8, 8, 8, 8].iter().enumerate() {
        invite(&slow, &format!("slow{seconds}-{n}"));
    }
    let sent = || database.count("outbox WHERE sent_at IS NOT NULL");
    eventually("a round has passed", || sent() >= 6);
    invite(&other, "prompt");
    eventually("all are sent", || sent() == 13);
    let order = database.column::<i64>("SELECT created_at FROM outbox ORDER BY sent_at");
    assert_ne!(order.last(), order.iter().max(), "the other's mail went last");

    invite(&other, "slow1");
    eventually("it is claimed", || database.count("outbox WHERE due_at <= created_at + 10000") == 0);
    broker.node.stop();
    assert_eq!(sent(), 14);
}

#[test]
fn a_refused_address_fails_alone_and_only_its_tenant_sees_why() {
    let (smtp, broker, site) = cast(Stack::Software);
    let mails = |site: &Site, query: &str| site.admin.items(&format!("/v1/tenants/{}/mails{query}", site.tenant.id));
    for local in ["refused", "quota", "later", "fine"] {
        site.admin
            .post(
                &format!("/v1/tenants/{}/test-mails", site.tenant.id),
                json!({"email": format!("{local}@example.com")}),
            )
            .ok(202);
    }
    eventually("one is tried again", || mails(&site, "")[1]["attempts"].as_u64() >= Some(2));
    let listed = mails(&site, "");
    let shown = listed.iter().map(|mail| json!([mail["state"], mail["to"]]));
    assert_eq!(
        json!(Vec::from_iter(shown)),
        json!([
            ["sent", null],
            ["waiting", "later@example.com"],
            ["waiting", "quota@example.com"],
            ["failed", "refused@example.com"]
        ])
    );
    assert!(text(&listed[3]["problem"]).contains("no such mailbox") && listed[3]["attempts"] == 1);
    assert_eq!([mails(&site, "?failing=true").len(), mails(&broker.site(), "").len()], [3, 0]);

    broker.database().execute("UPDATE outbox SET attempts = 20");
    broker.travel(3 * DAY);
    smtp.one(&broker, "fine@example.com");
    assert_eq!(mails(&site, "")[1]["state"], "failed");
    broker.travel(4 * DAY + MINUTE);
    eventually("the rows are purged", || mails(&site, "").is_empty());
}

#[test]
fn mail_goes_over_tls_with_a_login_and_never_without() {
    let mut broker = Broker::start(Stack::Software);
    let read = |name| std::fs::read_to_string(broker.path(name)).unwrap();
    let pem = broker.path("smtp.pem");
    std::fs::write(&pem, read("server.pem") + &read("server.key")).unwrap();
    std::fs::write(
        broker.path("other.pem"),
        rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap().cert.pem(),
    )
    .unwrap();
    broker.set_env("HALFKEY_MAIL__FROM", "login@halfkey.test");
    broker.set_env("HALFKEY_MAIL__CA_FILE", "ca.pem");
    broker.set_env("HALFKEY_MAIL__URL_FILE", "mail.url");
    let point_at = |broker: &Broker, url: String| {
        std::fs::write(broker.path("mail.url"), format!("{url}\n")).unwrap();
        run(std::process::Command::new("chmod").arg("600").arg(broker.path("mail.url"))).succeeds();
    };
    for (scheme, tls) in [("smtp", "starttls"), ("smtps", "implicit")] {
        let smtp = Smtp::with(&["--tls", tls, "--pem", pem.to_str().unwrap(), "--login", "a@b:p/w s3cret"]);
        point_at(&broker, format!("{scheme}://a%40b:wrong-s3cret@localhost:{}", smtp.port));
        let doctor = run(&mut broker.command("doctor"));
        assert!(doctor.stdout.contains("535") && !format!("{doctor:?}").contains("s3cret"), "{doctor:?}");
        point_at(&broker, format!("{scheme}://a%40b:p%2Fw%20s3cret@localhost:{}", smtp.port));
        run(broker.command("doctor").env("HALFKEY_MAIL__CA_FILE", "other.pem")).fails("1 fault");
        assert!(run(&mut broker.command("doctor")).succeeds().contains("lets the broker in"));
        broker.restart();
        test_mail(&broker, OWNER);
        assert_eq!(smtp.one(&broker, OWNER).0["tls"], true);
    }
    let plain = Smtp::start();
    point_at(&broker, format!("smtp://localhost:{}", plain.port));
    let doctor = run(&mut broker.command("doctor"));
    assert!(doctor.stdout.contains("STARTTLS"), "{doctor:?}");
    point_at(&broker, "smtp://user:pass/s3cret@localhost".to_owned());
    let refused = run(&mut broker.command("serve"));
    refused.fails("mail.url_file");
    assert!(!refused.stderr.contains("s3cret"));
}

#[test]
fn a_backup_holds_no_mail_server_so_that_a_drill_writes_to_nobody() {
    let broker = Broker::start(Stack::Software);
    let settings = std::fs::read_to_string(broker.path("halfkey.toml")).unwrap();
    let section =
        format!("[mail]\nurl = 'smtp://user:s3cret@127.0.0.1:{}'\nfrom = 'login@halfkey.test'\n", free_ports());
    std::fs::write(broker.path("halfkey.toml"), settings.replace("[mail]\n", &section)).unwrap();
    run(broker.command("backup").arg("--to").arg(broker.path("backup.tar"))).succeeds();
    let archive = String::from_utf8_lossy(&std::fs::read(broker.path("backup.tar")).unwrap()).into_owned();
    assert!(settings.contains("[mail]\n") && archive.contains("[listen]") && !archive.contains("[mail]"));
}
