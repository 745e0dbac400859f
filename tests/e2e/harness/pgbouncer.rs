//! A private PgBouncer, reached by a socket in its own folder.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

use tempfile::TempDir;

use super::postgres::NOBODY;
use super::{eventually, run};

pub struct PgBouncer {
    /// Leads to the same database, by way of PgBouncer.
    pub url: String,
    process: Child,
    _folder: TempDir,
}

impl PgBouncer {
    /// `database` is from `create_database`, and `settings` are further lines of `[pgbouncer]`.
    pub fn start(database: &str, settings: &str) -> Self {
        let (start, server) = database.split_once("?host=").unwrap();
        let folder = TempDir::with_prefix_in("halfkey-pgbouncer-", "/tmp").unwrap();
        let (path, own) = (folder.path(), folder.path().display());
        let config = format!(
            "[databases]\n* = host={server}\n[pgbouncer]\nunix_socket_dir = {own}\nlisten_port = 6432\n\
             auth_type = md5\nauth_file = users\n{settings}\n"
        );
        fs::write(path.join("pgbouncer.ini"), config).unwrap();
        fs::write(path.join("users"), "\"postgres\" \"heron-77\"\n").unwrap();
        let mut command = Command::new("pgbouncer");
        command.args(["--quiet", "pgbouncer.ini"]).current_dir(path).stdin(Stdio::null());
        if path.metadata().unwrap().uid() == 0 {
            run(Command::new("chown").args(["-R", &NOBODY.to_string()]).arg(path)).succeeds();
            command.uid(NOBODY).gid(NOBODY);
        }
        let mut process = command.spawn().expect("PgBouncer is missing: install the pgbouncer package");
        eventually("PgBouncer listens", || {
            assert!(process.try_wait().unwrap().is_none(), "PgBouncer stopped as it started");
            UnixStream::connect(path.join(".s.PGSQL.6432")).is_ok()
        });
        Self { url: format!("{start}?host={own}&port=6432&password=heron-77"), process, _folder: folder }
    }

    /// Whether the installed version has `max_prepared_statements`.
    pub fn can_keep_statements() -> bool {
        let version = run(Command::new("pgbouncer").arg("--version")).succeeds();
        version.split('.').nth(1).unwrap().parse::<u32>().unwrap() >= 21
    }
}

impl Drop for PgBouncer {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
