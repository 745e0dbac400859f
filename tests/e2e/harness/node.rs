//! One running `halfkey` process.

use std::collections::BTreeSet;
use std::net::TcpListener;
use std::process::{Child, Command};
use std::sync::Mutex;

use tempfile::NamedTempFile;

use super::{Api, eventually, run};

/// The first of four free ports in a row (the demo needs that many), which no other test of this process is given.
pub fn free_ports() -> u16 {
    static GIVEN: Mutex<BTreeSet<u16>> = Mutex::new(BTreeSet::new());
    let mut given = GIVEN.lock().unwrap();
    loop {
        let first = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let ports = first..first.saturating_add(4);
        let is_free = |port| !given.contains(&port) && TcpListener::bind(("127.0.0.1", port)).is_ok();
        if ports.len() == 4 && ports.clone().all(is_free) {
            given.extend(ports);
            return first;
        }
    }
}

/// Killed when dropped. A failing test prints its log, and a panic in the log fails the test.
pub struct Node {
    /// The login listener's; admin and sites follow it.
    pub port: u16,
    process: Child,
    log: NamedTempFile,
}

impl Node {
    /// Runs `command` until it is ready. `None` if someone else took one of its ports first.
    pub fn start(command: &mut Command, port: u16) -> Option<Self> {
        Self::start_behind(command, port, &Api::new("admin", &format!("http://localhost:{}", port + 1), "", None))
    }

    /// Runs a `serve` command on other ports than its config has.
    pub fn on_free_ports(serve: &mut Command) -> Self {
        let start = |_| {
            let port = free_ports();
            for (listener, port) in ["LOGIN", "ADMIN", "SITES"].into_iter().zip(port..) {
                serve.env(format!("HALFKEY_LISTEN__{listener}"), format!("127.0.0.1:{port}"));
            }
            Self::start(serve, port)
        };
        (0..5).find_map(start).expect("the ports were taken five times in a row")
    }

    /// As [`start`](Self::start), asking `admin` whether it is ready.
    pub fn start_behind(command: &mut Command, port: u16, admin: &Api) -> Option<Self> {
        let log = NamedTempFile::new().unwrap();
        let output = || log.as_file().try_clone().unwrap();
        let process = command.stdout(output()).stderr(output()).spawn().unwrap();
        let mut node = Self { port, process, log };
        eventually("the broker is ready", || {
            !node.is_running() || admin.try_send("GET", "/readyz", None).is_ok_and(|reply| reply.status == 200)
        });
        assert!(node.is_running() || node.log().contains("in use"), "the broker stopped as it started");
        node.is_running().then_some(node)
    }

    pub fn login_url(&self) -> String {
        format!("http://localhost:{}", self.port)
    }

    pub fn admin_url(&self) -> String {
        format!("http://localhost:{}", self.port + 1)
    }

    pub fn sites_url(&self) -> String {
        format!("https://localhost:{}", self.port + 2)
    }

    /// Standard output and standard error so far.
    pub fn log(&self) -> String {
        String::from_utf8_lossy(&std::fs::read(self.log.path()).unwrap()).into_owned()
    }

    #[allow(dead_code, reason = "the benchmarks use it")]
    pub fn pid(&self) -> u32 {
        self.process.id()
    }

    pub fn is_running(&mut self) -> bool {
        self.process.try_wait().unwrap().is_none()
    }

    pub fn signal(&self, name: &str) {
        run(Command::new("sh").arg("-c").arg(format!("kill -{name} {}", self.process.id()))).succeeds();
    }

    /// Sends SIGTERM, and demands a clean exit.
    pub fn stop(&mut self) {
        if self.is_running() {
            self.signal("TERM");
            eventually("the broker stops", || !self.is_running());
            assert!(self.process.wait().unwrap().success(), "the broker did not stop cleanly");
        }
    }

    /// As a power cut would.
    pub fn kill(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        self.kill();
        let log = self.log();
        if std::thread::panicking() {
            let lines: Vec<_> = log.lines().collect();
            eprintln!(
                "--- the broker on port {} ---\n{}",
                self.port,
                lines[lines.len().saturating_sub(40)..].join("\n")
            );
        } else {
            assert!(!log.contains("panicked at"), "the broker panicked:\n{log}");
        }
    }
}
