//! An installation of its own for each test: `halfkey init`, then `halfkey serve`.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::process::Command;
use std::sync::atomic::{AtomicI64, Ordering};

use serde_json::json;
use tempfile::TempDir;
use time::OffsetDateTime;
use time::format_description::well_known::Rfc3339;

use super::database::Database;
use super::{Api, Node, Site, Tenant, eventually, free_ports, halfkey, library, postgres, run, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stack {
    /// The software keystore and SQLite
    Software,
    /// SoftHSM and SQLite
    SoftHsm,
    /// SoftHSM and PostgreSQL
    Postgres,
    /// SoftHSM in transient custody, and SQLite
    Transient,
}

impl Stack {
    pub fn named(name: &str) -> Self {
        match name {
            "software" => Self::Software,
            "softhsm" => Self::SoftHsm,
            "postgres" => Self::Postgres,
            "transient" => Self::Transient,
            _ => panic!("there is no stack called {name}"),
        }
    }
}

type Environment = Vec<(String, OsString)>;

pub struct Builder {
    stack: Stack,
    environment: Environment,
    has_clock: bool,
    device: Environment,
    database: Option<String>,
}

impl Builder {
    /// A variable for every command after `init`, such as `HALFKEY_CACHE__ACCOUNTS`.
    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        self.environment.push((name.to_owned(), value.as_ref().to_owned()));
        self
    }

    /// Allows [`Broker::travel`], and has the scheduler look every second.
    pub fn with_clock(self) -> Self {
        Self { has_clock: true, ..self }.env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "1")
    }

    /// Keeps the keys on the device with these `[hsm]` settings. The stack must be `Software`.
    pub fn device(mut self, settings: &[(&str, String)]) -> Self {
        self.device = settings
            .iter()
            .map(|(key, value)| (format!("HALFKEY_HSM__{}", key.to_uppercase()), value.into()))
            .collect();
        self.environment.extend(self.device.clone());
        self
    }

    /// Uses a cluster that the test may restart. The stack must be `Postgres`.
    pub fn on_cluster(self, cluster: &postgres::Cluster) -> Self {
        Self { database: Some(cluster.create_database()), ..self }
    }

    /// Uses the empty database at this URL. The stack must be `Postgres`.
    pub fn on_database(self, url: &str) -> Self {
        Self { database: Some(url.to_owned()), ..self }
    }

    pub fn start(self) -> Broker {
        (0..5).find_map(|_| self.try_start()).expect("the ports were taken five times in a row")
    }

    fn try_start(&self) -> Option<Broker> {
        let (folder, port) = (TempDir::with_prefix("halfkey-").unwrap(), free_ports());
        let home = folder.path().join("broker");
        let mut init = halfkey();
        init.args(["init", "--json", "--port", &port.to_string(), "--dir"]).arg(&home);
        if self.stack != Stack::Software {
            library("softhsm/libsofthsm2.so", "softhsm2");
            init.args(["--hsm", "softhsm"]);
        }
        if let Some((_, backend)) = self.device.iter().find(|(name, _)| name == "HALFKEY_HSM__BACKEND") {
            init.arg("--hsm").arg(backend).envs(self.device.clone());
        }
        let mut database_url = format!("sqlite://{}", home.join("halfkey.db").display());
        if self.stack == Stack::Postgres {
            database_url = self.database.clone().unwrap_or_else(postgres::create_database);
            init.args(["--database", &database_url]);
        }
        let made = run(&mut init).json();

        let mut environment = self.environment.clone();
        if self.stack == Stack::Transient {
            environment.push(("HALFKEY_HSM__CUSTODY".into(), "transient".into()));
        }
        if self.has_clock {
            std::fs::write(home.join("clock"), "+0\n").unwrap();
            environment.extend([
                ("LD_PRELOAD".into(), library("faketime/libfaketimeMT.so.1", "libfaketime").into()),
                ("FAKETIME_TIMESTAMP_FILE".into(), home.join("clock").into()),
                ("FAKETIME_NO_CACHE".into(), "1".into()),
                ("DONT_FAKE_MONOTONIC".into(), "1".into()),
                ("NO_FAKE_STAT".into(), "1".into()),
            ]);
        }
        let mut serve = halfkey();
        serve.args(["serve", "--config", &text(&made["config"])]).envs(environment.clone());
        let node = Node::start(&mut serve, port)?;

        let (ca, token) = (std::fs::read_to_string(text(&made["ca_file"])).unwrap(), text(&made["operator_token"]));
        Some(Broker {
            admin: Api::new("admin", &text(&made["admin_url"]), &ca, None).bearer(&token),
            public: Api::new("login", &text(&made["login_url"]), &ca, None),
            operator_token: token,
            invitation_url: made["invitation_url"].clone(),
            ahead: AtomicI64::new(0),
            _folder: folder,
            node,
            ca,
            home,
            environment,
            database_url,
        })
    }
}

pub struct Broker {
    pub node: Node,
    /// The admin listener, as the operator.
    pub admin: Api,
    /// The login listener.
    pub public: Api,
    pub operator_token: String,
    /// The first operator's link.
    pub invitation_url: serde_json::Value,
    /// The built-in CA's certificate.
    pub ca: String,
    home: PathBuf,
    environment: Environment,
    pub database_url: String,
    ahead: AtomicI64,
    _folder: TempDir,
}

impl Broker {
    pub fn start(stack: Stack) -> Self {
        Self::builder(stack).start()
    }

    pub fn builder(stack: Stack) -> Builder {
        Builder { stack, environment: Vec::new(), has_clock: false, device: Vec::new(), database: None }
    }

    /// A file in the folder that `init` made.
    pub fn path(&self, name: &str) -> PathBuf {
        self.home.join(name)
    }

    /// `halfkey SUBCOMMAND --config …`, in this broker's environment.
    pub fn command(&self, subcommand: &str) -> Command {
        let mut command = halfkey();
        command.args([subcommand, "--config"]).arg(self.path("halfkey.toml")).envs(self.environment.clone());
        command
    }

    /// Takes effect at the next start.
    pub fn set_env(&mut self, name: &str, value: impl AsRef<OsStr>) {
        self.environment.push((name.to_owned(), value.as_ref().to_owned()));
    }

    /// Stops the broker if it is running, and starts it on the same ports.
    pub fn restart(&mut self) {
        self.node.stop();
        eventually("the broker has its ports back", || {
            Node::start(&mut self.command("serve"), self.node.port).map(|node| self.node = node).is_some()
        });
    }

    /// The same config on other ports. Reach it with [`Site::on`].
    pub fn second_node(&self) -> Node {
        Node::on_free_ports(&mut self.command("serve"))
    }

    /// The value of a series such as `database_commits_total`, or 0 if there is none.
    pub fn metric(&self, series: &str) -> f64 {
        let metrics = self.admin.get("/metrics").text;
        let value = metrics.lines().find_map(|line| line.strip_prefix(&format!("halfkey_{series} ")));
        value.map_or(0.0, |value| value.parse().unwrap())
    }

    /// Moves the wall clock of every node, running or not.
    pub fn travel(&self, seconds: i64) {
        assert!(self.path("clock").exists(), "start the broker `with_clock`");
        let ahead = self.ahead.fetch_add(seconds, Ordering::SeqCst) + seconds;
        std::fs::write(self.path("clock.new"), format!("{ahead:+}\n")).unwrap();
        std::fs::rename(self.path("clock.new"), self.path("clock")).unwrap();
    }

    /// The RFC 3339 time that is `seconds` from now on the broker's clock.
    #[expect(clippy::disallowed_methods, reason = "the broker's clock is an offset from the real one")]
    pub fn time_in(&self, seconds: i64) -> String {
        let then = OffsetDateTime::now_utc().unix_timestamp() + self.ahead.load(Ordering::SeqCst) + seconds;
        OffsetDateTime::from_unix_timestamp(then).unwrap().format(&Rfc3339).unwrap()
    }

    pub fn database(&self) -> Database {
        Database::open(&self.database_url)
    }

    pub fn tenant(&self) -> Tenant {
        Tenant::create(self, json!({}))
    }

    /// A site of a new tenant.
    pub fn site(&self) -> Site {
        self.tenant().site()
    }
}
