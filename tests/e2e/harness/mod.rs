//! Starts brokers, and plays their admins, sites and users.
//!
//! Everything blocks, so a test reads from top to bottom; `at_once` makes things race.

mod api;
mod broker;
mod command;
mod database;
mod member;
mod node;
mod password;
mod pgbouncer;
mod postgres;
mod provider;
mod receiver;
mod site;
mod smtp;
mod spec;
mod storm;
mod token;
mod user;
mod wire;

use std::future::Future;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Barrier, LazyLock};
use std::time::{Duration, Instant};

pub use serde_json::{Value, json};

pub use self::api::{Api, Reply};
pub use self::broker::{Broker, Stack};
pub use self::command::{Outcome, halfkey, run};
pub use self::database::Database;
pub use self::member::{Browser, MEMBER_PASSWORD, Member, invitation_in, totp_code};
pub use self::node::{Node, free_ports};
pub use self::password::{NEVER, PASSWORD, alterations, foreign_hash, foreign_hashes};
pub use self::pgbouncer::PgBouncer;
pub use self::postgres::{Cluster, create_database, postgres_tool};
pub use self::provider::{Provider, SOLVED};
pub use self::receiver::{Call, Receiver};
pub use self::site::{Identity, ORIGIN, Site, Tenant};
pub use self::smtp::{Mail, Smtp};
pub use self::spec::{example, fields, fill_path, routes, routes_taking_json};
pub use self::storm::Storm;
pub use self::user::User;
pub use self::wire::{Connection, connect};

pub const MINUTE: i64 = 60;
pub const HOUR: i64 = 60 * MINUTE;
pub const DAY: i64 = 24 * HOUR;

/// Makes one test per stack out of `fn name(stack: Stack)`: for every stack, or for those listed.
macro_rules! on_stacks {
    ($test:ident) => {
        on_stacks!($test: software, softhsm, postgres, transient);
    };
    ($test:ident: $($stack:ident),+) => {
        mod $test {
            $(#[test]
            fn $stack() {
                super::$test($crate::harness::Stack::named(stringify!($stack)));
            })+
        }
    };
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    static RUNTIME: LazyLock<tokio::runtime::Runtime> = LazyLock::new(|| tokio::runtime::Runtime::new().unwrap());
    RUNTIME.block_on(future)
}

/// Waits for something that the broker does in its own time. The limit only ends a hung test.
#[track_caller]
pub fn eventually(what: &str, mut happened: impl FnMut() -> bool) {
    let start = Instant::now();
    while !happened() {
        assert!(start.elapsed() < Duration::from_secs(60), "gave up waiting until {what}");
        std::thread::sleep(Duration::from_millis(50));
    }
}

/// Runs `task(0)` to `task(count - 1)` on threads that start together.
pub fn at_once<T: Send>(count: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (barrier, task) = (&Barrier::new(count), &task);
    std::thread::scope(|scope| {
        let start = |index| {
            scope.spawn(move || {
                barrier.wait();
                task(index)
            })
        };
        let threads: Vec<_> = (0..count).map(start).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// Runs `test` while `threads` threads each repeat `load`, which is given the thread's number.
pub fn under_load<T>(threads: usize, load: impl Fn(usize) + Sync, test: impl FnOnce() -> T) -> T {
    let (is_over, load) = (&AtomicBool::new(false), &load);
    std::thread::scope(|scope| {
        for thread in 0..threads {
            scope.spawn(move || {
                while !is_over.load(Ordering::SeqCst) {
                    load(thread);
                }
            });
        }
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(test));
        is_over.store(true, Ordering::SeqCst);
        outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// The JSON string that `value` must be.
#[track_caller]
pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_else(|| panic!("expected a string, found {value}")).to_owned()
}

/// `object` with the fields of `extra` added or replaced.
pub fn with(mut object: Value, extra: Value) -> Value {
    object.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
    object
}

/// Copies a folder with all that it holds, to a path that does not exist yet.
pub fn copy_folder(from: &std::path::Path, to: &std::path::Path) {
    run(std::process::Command::new("cp").arg("-R").args([from, to])).succeeds();
}

/// Compiles `tests/devices/failing_disk.c` for `LD_PRELOAD`.
pub fn failing_disk(broker: &Broker) -> PathBuf {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/devices/failing_disk.c");
    let (mut compiler, library) = (std::process::Command::new("cc"), broker.path("disk.so"));
    run(compiler.args(["-shared", "-fPIC", "-Wall", "-Werror", source, "-o"]).arg(&library)).succeeds();
    library
}

/// Finds a system library, such as `faketime/libfaketimeMT.so.1`, whatever the architecture.
pub fn library(name: &str, package: &str) -> PathBuf {
    let folders = std::fs::read_dir("/usr/lib").unwrap().map(|entry| entry.unwrap().path());
    let mut candidates = folders.chain(["/usr/lib".into(), "/usr/lib64".into()]).map(|folder| folder.join(name));
    candidates.find(|path| path.exists()).unwrap_or_else(|| panic!("{name} is missing: install the {package} package"))
}
