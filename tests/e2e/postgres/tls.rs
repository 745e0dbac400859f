use std::fs;
use std::io::Read;
use std::os::linux::net::SocketAddrExt;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::{SocketAddr, UnixStream};
use std::process::Command;
use std::time::Duration;

use tempfile::TempDir;

use super::{init_under, logs_in, serve_stops};
use crate::harness::*;

/// A cluster on a port of loopback. Over TLS alone, `postgres` gets in by password and `ada` by certificate.
struct Secured {
    cluster: Cluster,
    files: TempDir,
    port: u16,
    name: String,
}

impl Secured {
    fn start() -> Self {
        let cluster = Cluster::start();
        let url = cluster.create_database();
        Database::open(&url).execute("ALTER ROLE postgres PASSWORD 'heron+77'; CREATE ROLE ada LOGIN SUPERUSER");
        let name = url.split(['/', '?']).nth(3).unwrap().to_owned();
        let secured = Self { cluster, files: TempDir::new().unwrap(), port: free_ports(), name };
        for (name, issuer) in
            [("ca", None), ("other", None), ("db", Some("ca")), ("impostor", Some("other")), ("ada", Some("ca"))]
        {
            secured.issue(name, issuer);
        }
        let rules = "local all all trust\nhostssl all ada all cert\nhostssl all postgres all scram-sha-256\n";
        secured.cluster.write("pg_hba.conf", rules);
        secured.cluster.write("ca.pem", &secured.read("ca.pem"));
        secured.present(Some("db"));
        secured
    }

    /// Every certificate is for `db.test`, which no test looks up.
    fn issue(&self, name: &str, issuer: Option<&str>) {
        let mut words = format!(
            "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN={name} \
             -keyout {name}.key -out {name}.pem -addext subjectAltName=DNS:db.test"
        );
        if let Some(issuer) = issuer {
            words += &format!(" -CA {issuer}.pem -CAkey {issuer}.key -addext basicConstraints=CA:FALSE");
        }
        run(Command::new("openssl").args(words.split(' ')).current_dir(&self.files)).succeeds();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.files.path().join(name)).unwrap()
    }

    /// Restarts the server with this certificate, or without TLS.
    fn present(&self, name: Option<&str>) {
        if let Some(name) = name {
            self.cluster.write("server.crt", &self.read(&format!("{name}.pem")));
            self.cluster.write("server.key", &self.read(&format!("{name}.key")));
        }
        let (port, ssl) = (self.port, name.is_some());
        let settings = format!("listen_addresses = '127.0.0.1'\nport = {port}\nssl = {ssl}\nssl_ca_file = 'ca.pem'\n");
        self.cluster.write("postgresql.auto.conf", &settings);
        self.cluster.restart("fast");
    }

    /// `DIR` stands for the certificates' folder.
    fn expand(&self, text: &str) -> String {
        text.replace("DIR", self.files.path().to_str().unwrap())
    }

    fn url(&self, query: &str) -> String {
        format!("postgres://postgres:heron+77@127.0.0.1:{}/{}?{}", self.port, self.name, self.expand(query))
    }

    /// Demands that Halfkey and psql both get in, or that both stay out and Halfkey says `refusal`.
    #[track_caller]
    fn agrees(&self, query: &str, variable: (&str, &str), refusal: Option<&str>) {
        let (url, value) = (self.url(query), self.expand(variable.1));
        let mut psql = postgres_tool("psql");
        let outcome =
            run(psql.args(["-Xwc", "SELECT", &url]).env("HOME", self.cluster.folder()).env(variable.0, &value));
        assert_eq!(outcome.code == Some(0), refusal.is_none(), "{query}: {outcome:?}");
        self.gives(query, variable, refusal);
    }

    /// The database must be set up already, so an `init` that gets in says that.
    #[track_caller]
    fn gives(&self, query: &str, (variable, value): (&str, &str), refusal: Option<&str>) {
        let outcome = init_under(&self.url(query), &[(variable, &self.expand(value))]);
        assert!(outcome.stderr.contains(refusal.unwrap_or("already holds")), "{query}: {outcome:?}");
        assert!(!outcome.stderr.contains("heron"), "{outcome:?}");
    }
}

const PLAIN: (&str, &str) = ("LANG", "C");
const UNKNOWN_CA: Option<&str> = Some("sslrootcert: invalid peer certificate: UnknownIssuer");

#[test]
fn the_servers_certificate_is_checked_as_libpq_checks_it() {
    let server = Secured::start();
    init_under(&server.url("sslmode=require&sslrootcert=DIR/ca.pem"), &[]).succeeds();
    for (name, text) in [
        ("bundle.pem", fs::read_to_string("/etc/ssl/certs/ca-certificates.crt").unwrap() + &server.read("ca.pem")),
        ("empty.pem", String::new()),
        ("pgpass", format!("127.0.0.1:{}:*:postgres:heron+77\n", server.port)),
        (".postgresql/root.crt", server.read("other.pem")),
    ] {
        let file = server.files.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(&file, text).unwrap();
        fs::set_permissions(&file, PermissionsExt::from_mode(0o600)).unwrap();
    }
    for (query, variable, refusal) in [
        ("ssl=true", PLAIN, None),
        ("sslmode=allow", PLAIN, None),
        ("sslmode=disable", PLAIN, Some("no encryption")),
        ("sslmode=require&sslrootcert=DIR/bundle.pem", PLAIN, None),
        ("sslmode=require&sslrootcert=DIR/other.pem", PLAIN, UNKNOWN_CA),
        ("sslmode=require&sslrootcert=DIR/other.pem", ("SSL_CERT_FILE", "DIR/ca.pem"), UNKNOWN_CA),
        ("sslmode=require&sslrootcert=DIR/empty.pem", PLAIN, Some("cannot use sslrootcert")),
        ("sslmode=require", ("PGSSLROOTCERT", "DIR/other.pem"), UNKNOWN_CA),
        ("sslmode=require", ("HOME", "DIR"), Some("root.crt: invalid peer certificate")),
        ("sslrootcert=DIR/other.pem", PLAIN, UNKNOWN_CA),
        ("sslmode=verify-ca&sslrootcert=DIR/ca.pem", PLAIN, None),
        ("sslmode=verify-ca", PLAIN, Some("UnknownIssuer")),
        ("sslmode=verify-full&sslrootcert=DIR/ca.pem", PLAIN, Some("not valid for name")),
        ("sslmode=verify-full&sslrootcert=DIR/ca.pem&host=db.test&hostaddr=127.0.0.1", PLAIN, None),
        ("user=ada&sslmode=require&sslcert=DIR/ada.pem&sslkey=DIR/ada.key", PLAIN, None),
        ("user=ada&sslrootcert=DIR/ca.pem&sslcert=DIR/ada.pem&sslkey=DIR/ada.key", PLAIN, None),
        ("user=ada&sslrootcert=DIR/ca.pem", PLAIN, Some("client certificate")),
        ("sslrootcert=DIR/ca.pem&password=heron+77", PLAIN, None),
        ("sslrootcert=DIR/ca.pem&password=", ("PGPASSFILE", "DIR/pgpass"), None),
    ] {
        server.agrees(query, variable, refusal);
    }
    // libpq checks nothing when the file is missing, and knows `system` only from version 16 on.
    server.gives("sslmode=require&sslrootcert=DIR/missing.pem", PLAIN, Some("cannot read the file of sslrootcert"));
    let system = "sslrootcert=system&host=db.test&hostaddr=127.0.0.1";
    server.gives(system, ("SSL_CERT_FILE", "DIR/ca.pem"), None);
    server.gives(system, ("SSL_CERT_FILE", "DIR/other.pem"), Some("UnknownIssuer"));
    server.gives("ssl-mode=require", ("PGSSLROOTCERT", &server.read("ca.pem")), None);

    server.present(Some("other"));
    server.agrees("sslmode=require&sslrootcert=DIR/other.pem", PLAIN, None);
    server.agrees("sslmode=require&sslrootcert=DIR/ca.pem", PLAIN, Some("invalid peer certificate"));
    server.present(None);
    server.agrees("sslmode=require&sslrootcert=DIR/ca.pem", PLAIN, Some("does not offer TLS"));
}

#[test]
fn a_node_checks_each_new_connection() {
    let server = Secured::start();
    let url = server.url("sslmode=require&sslrootcert=DIR/ca.pem");
    let broker = Broker::builder(Stack::Postgres).on_database(&url).start();
    logs_in(&broker);
    run(broker.command("backup").arg("--to").arg(broker.path("backup.tar"))).succeeds();

    // The way to the server is a socket in the node, which hangs up on any other process.
    let sockets = fs::read_to_string("/proc/net/unix").unwrap();
    let end = format!("/.s.PGSQL.{}", server.port);
    let name = sockets.lines().find_map(|line| line.split_once(" @").filter(|_| line.ends_with(&end))).unwrap().1;
    let mut stranger = UnixStream::connect_addr(&SocketAddr::from_abstract_name(name).unwrap()).unwrap();
    stranger.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    assert_eq!(stranger.read(&mut [0]).unwrap(), 0);

    server.present(Some("impostor"));
    serve_stops(&broker, &url, "UnknownIssuer");
    // By then the node has replaced its pools.
    eventually("the node has lost the database", || broker.node.log().contains("cannot follow"));
    assert_eq!(broker.admin.get("/readyz").status, 503);

    server.present(Some("db"));
    eventually("the node is ready again", || broker.admin.get("/readyz").status == 200);
    logs_in(&broker);
}
