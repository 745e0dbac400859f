//! Too many connections, and too much in a request's head.

use std::io::{Read, Write};
use std::process::Command;

use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use crate::harness::*;

#[test]
fn idle_connections_keep_nobody_out() {
    let hard = getrlimit(Resource::Nofile).maximum;
    setrlimit(Resource::Nofile, Rlimit { current: hard, maximum: hard }).unwrap();
    let broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let (user, serve) = (site.user(), broker.command("serve"));
    // The first limit can be raised, and the second cannot.
    for (limit, first_is_kept) in [("ulimit -Sn 1024", true), ("ulimit -n 1024", false)] {
        let mut limited = Command::new("sh");
        limited.args(["-c", &format!("{limit} && exec \"$@\""), "sh"]).arg(serve.get_program()).args(serve.get_args());
        let node = Node::on_free_ports(&mut limited);
        let request = b"GET /v1/none HTTP/1.1\r\nHost: localhost\r\n\r\n";
        let is_answered = |mut socket: &std::net::TcpStream| {
            socket.write_all(request).is_ok() && socket.read(&mut [0; 4096]).is_ok_and(|length| length > 0)
        };
        let idle = Vec::from_iter((0..1100).map(|_| connect(node.port)).inspect(|socket| assert!(is_answered(socket))));
        broker.admin.at(&node.admin_url()).get("/healthz").ok(200);
        assert_eq!([site.on(&node).verdict(&user), site.hosted().on(&node).verdict(&user)], ["current"; 2]);
        assert_eq!(is_answered(&idle[0]), first_is_kept, "{limit}");
    }
}

#[test]
fn a_head_over_64_kib_is_refused_on_every_listener() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    for (api, path) in
        [(&broker.public, site.path("/descriptor")), (&site.admin, site.path("")), (&site.api, "/v1/descriptor".into())]
    {
        api.header("cookie", &"a".repeat(60_000)).get(&path).ok(200);
        for length in [70_000, 400_000] {
            api.header("cookie", &"a".repeat(length)).get(&path).refused(413, "too_large");
        }
    }
}
