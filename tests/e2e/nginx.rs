//! The manual's nginx example, in a real nginx.

use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command};

use crate::harness::*;

struct Nginx {
    process: Child,
    port: u16,
}

impl Nginx {
    /// Pastes the example into a server for each site, after `edit`. The application behind them is another
    /// server, which repeats the account that it is told.
    fn start(broker: &Broker, sites: &[&Site], edit: impl Fn(String) -> String) -> Self {
        let port = free_ports();
        let (folder, application) = (broker.path(&format!("nginx-{port}")), port + 3);
        let mut servers = String::new();
        for (site, port) in sites.iter().zip(port..) {
            let (own, identity) = (folder.join(&site.id), &site.identity);
            std::fs::create_dir_all(&own).unwrap();
            for (name, text) in
                [("site.pem", &identity.certificate), ("site.key", &identity.key), ("ca.pem", &broker.ca)]
            {
                std::fs::write(own.join(name), text).unwrap();
            }
            let manual = include_str!("../../docs/how-to/nginx.md");
            let mut example = edit(manual.split("```nginx\n").nth(1).unwrap().split("```").next().unwrap().to_owned());
            for (written, ours) in
                [("127.0.0.1:3000;", format!("127.0.0.1:{application};")), ("/etc/halfkey", own.display().to_string())]
            {
                assert!(example.contains(written), "the example no longer has {written}");
                example = example.replace(written, &ours);
            }
            let example = example.replace("127.0.0.1:8402/", &format!("127.0.0.1:{}/", broker.node.port + 2));
            servers += &format!("server {{ listen 127.0.0.1:{port}; {} }}", example.replace("SITE_ID", &site.id));
        }
        let upstream = format!("upstream kept {{ server 127.0.0.1:{}; keepalive 4; }}", broker.node.port + 2);
        let paths =
            ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(|kind| format!("{kind}_temp_path {kind};"));
        let config = format!(
            "daemon off; master_process off; pid pid; events {{}}
             http {{
                 access_log off; {}
                 {upstream} {servers}
                 server {{ listen 127.0.0.1:{application}; return 200 $http_halfkey_account; }}
             }}",
            paths.concat()
        );
        std::fs::write(folder.join("nginx.conf"), config).unwrap();
        let mut command = Command::new(if Path::new("/usr/sbin/nginx").exists() { "/usr/sbin/nginx" } else { "nginx" });
        command.args(["-e", "error.log", "-c", "nginx.conf", "-p"]).arg(&folder);
        let mut nginx = Self { process: command.spawn().expect("nginx is missing: install nginx-light"), port };
        eventually("nginx listens", || {
            let log = std::fs::read_to_string(folder.join("error.log"));
            assert!(nginx.process.try_wait().unwrap().is_none(), "nginx stopped: {log:?}");
            TcpStream::connect(("127.0.0.1", port)).is_ok()
        });
        nginx
    }

    /// Posts a form, claiming another account and address. Gives what the application saw, or nginx's status.
    fn visit(&self, token: &str) -> Result<String, u16> {
        self.visit_site(0, token)
    }

    fn visit_site(&self, site: u16, token: &str) -> Result<String, u16> {
        let client = reqwest::Client::builder().no_proxy().tls_certs_only([]).build().unwrap();
        let request = client.post(format!("http://127.0.0.1:{}/orders", self.port + site)).form(&[("item", "7")]);
        let request = request.header("halfkey-account", "somebody-else").header("x-real-ip", "192.0.2.7");
        block_on(async {
            let reply = request.header("cookie", format!("halfkey_session={token}")).send().await.unwrap();
            if reply.status() == 200 { Ok(reply.text().await.unwrap()) } else { Err(reply.status().as_u16()) }
        })
    }
}

impl Drop for Nginx {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
fn nginx_admits_a_live_session_and_denies_on_any_error() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut user = site.user();
    site.set_policy(json!({"bind_sessions": true}));
    let [token, revoked, elsewhere] = ["127.0.0.1", "127.0.0.1", "192.0.2.7"]
        .map(|address| site.login_with(&mut user, json!({"client_address": address})).session());
    let nginx = Nginx::start(&broker, &[&site], |example| example);
    assert_eq!([nginx.visit(&token), nginx.visit(&revoked)], [Ok(user.id.clone()), Ok(user.id.clone())]);

    site.post("/sessions/revoke", json!({"token": revoked})).ok(204);
    for refused in ["", &token[1..], &revoked, &elsewhere] {
        assert_eq!(nginx.visit(refused), Err(401), "{refused}");
    }

    broker.node.stop();
    assert_eq!(nginx.visit(&token), Err(500));
    broker.restart();
    assert_eq!(nginx.visit(&token), Ok(user.id));

    site.admin.delete(&site.path(&format!("/certificates/{}", site.identity.id))).ok(204);
    assert_eq!(nginx.visit(&token), Err(401));
}

#[test]
fn two_tenants_behind_one_nginx_admit_only_their_own_users() {
    let broker = Broker::start(Stack::Software);
    let sites = [&broker.site(), &broker.site()];
    let mut users = sites.map(Site::user);
    let tokens = [0, 1].map(|site| sites[site].login(&mut users[site]).session());
    let as_released = |example: String| example.replace("proxy_ssl_session_reuse off;", "");
    let keeping_connections = |example: String| {
        let kept = "proxy_http_version 1.1; proxy_set_header Connection ''; proxy_pass https://kept/";
        example.replace("proxy_pass https://127.0.0.1:8402/", kept)
    };
    let edits: [&dyn Fn(String) -> String; 3] = [&|example| example, &as_released, &keeping_connections];
    for edit in edits {
        let nginx = Nginx::start(&broker, &sites, edit);
        for (site, user) in [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)] {
            let expected = if usize::from(site) == user { Ok(users[user].id.clone()) } else { Err(401) };
            assert_eq!(nginx.visit_site(site, &tokens[user]), expected, "user {user} at site {site}");
        }
    }

    // A proxy that names the site keeps its connection, and is refused if it uses that for another site.
    let nginx = Nginx::start(&broker, &sites, |it| {
        keeping_connections(it).replace("forward-auth", "forward-auth?site=SITE_ID")
    });
    assert_eq!([0, 1].map(|site| nginx.visit_site(site, &tokens[0])), [Ok(users[0].id.clone()), Err(403)]);
}

#[test]
fn visitors_spend_none_of_the_sites_quota() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut user = site.user();
    let token = site.login(&mut user).session();
    site.tenant.set_quotas(&broker, json!({"requests_per_minute": 15})).ok(200);
    let nginx = Nginx::start(&broker, &[&site], |example| example);
    assert_eq!([(); 20].map(|()| nginx.visit("")), [(); 20].map(|()| Err(401)));
    assert_eq!((site.verdict(&user).as_str(), nginx.visit(&token)), ("current", Ok(user.id)));
}
