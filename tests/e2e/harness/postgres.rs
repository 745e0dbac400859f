//! Private PostgreSQL clusters, each reached by a socket in its own folder. Most tests share one.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use super::database::Database;

/// Runs the cluster until its standard input closes, which it does however the tests end.
const KEEPER: &str = r#"
trap '' PIPE
trap '"$1/pg_ctl" -D data -m immediate stop >/dev/null 2>&1; rm -rf "$2"' EXIT
{ "$1/initdb" -D data -U postgres -A trust -E UTF8 --locale=C --no-sync &&
  echo "listen_addresses = ''" >>data/postgresql.conf &&
  "$1/pg_ctl" -D data -l log -w start -o "-k '$2' -F -c max_connections=300 -c shared_buffers=32MB"
} >start.log 2>&1 </dev/null || { cat start.log log; exit 1; }
echo ready
read -r _
"#;

pub(super) const NOBODY: u32 = 65534;

pub struct Cluster {
    folder: PathBuf,
    keeper: Child,
}

static SHARED: LazyLock<Cluster> = LazyLock::new(Cluster::start);

fn programs() -> PathBuf {
    let versions = std::fs::read_dir("/usr/lib/postgresql").into_iter().flatten();
    let programs = versions.map(|entry| entry.unwrap().path().join("bin")).filter(|bin| bin.join("initdb").exists());
    programs.max().expect("PostgreSQL is missing: install the postgresql package")
}

/// One of PostgreSQL's own programs, such as `pg_dump`.
pub fn postgres_tool(name: &str) -> Command {
    Command::new(programs().join(name))
}

/// Makes an empty database in the shared cluster, and gives its URL.
pub fn create_database() -> String {
    SHARED.create_database()
}

impl Cluster {
    pub fn start() -> Self {
        // Not under TMPDIR: a socket's path must be short, and open to the cluster's user.
        let folder = tempfile::Builder::new().prefix("halfkey-postgres-").tempdir_in("/tmp").unwrap().keep();
        let mut command = Command::new("sh");
        command.args(["-c", KEEPER, "sh"]).args([&programs(), &folder]).current_dir(&folder);
        // Its own process group, so that Ctrl-C leaves the keeper to clean up.
        command.process_group(0).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        if folder.metadata().unwrap().uid() == 0 {
            std::os::unix::fs::chown(&folder, Some(NOBODY), Some(NOBODY)).unwrap();
            command.uid(NOBODY).gid(NOBODY);
        }
        let mut keeper = command.spawn().unwrap();
        let lines = BufReader::new(keeper.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut said = Vec::new();
        let is_ready = lines.inspect(|line| said.push(line.clone())).any(|line| line == "ready");
        assert!(is_ready, "PostgreSQL did not start:\n{}", said.join("\n"));
        Self { folder, keeper }
    }

    fn url(&self, database: &str) -> String {
        format!("postgres://postgres@localhost/{database}?host={}", self.folder.display())
    }

    pub fn create_database(&self) -> String {
        let name = format!("test_{}", uuid::Uuid::new_v4().simple());
        Database::open(&self.url("postgres")).execute(&format!("CREATE DATABASE {name} TEMPLATE template0"));
        self.url(&name)
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Writes a file in the data folder, such as `pg_hba.conf` or `server.key`, for the next restart.
    pub fn write(&self, name: &str, text: &str) {
        let (file, owner) = (self.folder.join("data").join(name), self.folder.metadata().unwrap());
        std::fs::write(&file, text).unwrap();
        std::fs::set_permissions(&file, PermissionsExt::from_mode(0o600)).unwrap();
        std::os::unix::fs::chown(&file, Some(owner.uid()), Some(owner.gid())).unwrap();
    }

    /// `mode` is `fast`, as an admin would, or `immediate`, which is a crash.
    pub fn restart(&self, mode: &str) {
        let mut command = postgres_tool("pg_ctl");
        command.args(["-D", "data", "-l", "log", "-w", "-m", mode, "restart"]).current_dir(&self.folder);
        if self.folder.metadata().unwrap().uid() == NOBODY {
            command.uid(NOBODY).gid(NOBODY);
        }
        assert!(command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success());
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        // Waiting closes its standard input.
        let _ = self.keeper.wait();
    }
}
