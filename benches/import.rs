//! Imports 100,000 users and a million, from CSV and from one JSON array. It fails if the command's memory passes 100 MB,
//! if it shows no progress, or if ten times the rows take over fifteen times as long.
//!
//! `HALFKEY_BINARY` names another binary to measure, and `BENCH_QUOTA` gives the tenant a quota of accounts.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

#[allow(dead_code, unused_imports, unused_macros, reason = "the end-to-end tests use the rest")]
#[path = "../tests/e2e/harness/mod.rs"]
mod harness;

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use harness::*;

const SIZES: [u32; 2] = [100_000, 1_000_000];

fn write_users(path: &Path, format: &str, size: u32) {
    let (mut file, hash) = (BufWriter::new(File::create(path).unwrap()), foreign_hash("bcrypt 2b").0);
    for n in 0..size {
        // A real export is not in the order of its names.
        let (name, is_active) = (format!("user{:08x}", n.wrapping_mul(2_654_435_761)), n % 100 != 0);
        let email = format!("{name}@example.com");
        if format == "CSV" {
            let header = if n == 0 { "id,username,email,email_verified,password,is_active\n" } else { "" };
            writeln!(file, "{header}{n},{name},{email},true,{hash},{is_active}").unwrap();
        } else {
            let user = json!({
                "id": n, "username": name, "email": email, "email_verified": true, "password": hash, "is_active": is_active,
            });
            write!(file, "{}{user}{}", if n == 0 { "[" } else { "," }, if n + 1 == size { "]" } else { "" }).unwrap();
        }
    }
}

/// The most memory that a process has held so far, in MB.
fn peak(pid: u32) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    let kibibytes: f64 = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

/// Gives the seconds, and the command's peak memory.
fn measure(format: &str, size: u32) -> (f64, f64) {
    let broker = Broker::start(Stack::Software);
    let (site, [users, report, notes]) = (broker.site(), ["users", "report", "notes"].map(|name| broker.path(name)));
    if std::env::var_os("BENCH_QUOTA").is_some() {
        site.tenant.set_quotas(&broker, json!({"accounts": size})).ok(200);
    }
    write_users(&users, format, size);
    let mut command = halfkey();
    command.arg("import").arg(users).args(["--json", "--admin-url", site.admin.url.as_str(), "--site", &site.id]);
    command.env("HALFKEY_TOKEN", &site.tenant.token);
    command.stdout(File::create(&report).unwrap()).stderr(File::create(&notes).unwrap());
    let (start, mut import, mut memory) = (Instant::now(), command.spawn().unwrap(), 0.0);
    while import.try_wait().unwrap().is_none() {
        memory = peak(import.id()).unwrap_or(memory);
        std::thread::sleep(Duration::from_millis(20));
    }
    let (seconds, notes) = (start.elapsed().as_secs_f64(), fs::read_to_string(notes).unwrap());
    let report: Value = serde_json::from_slice(&fs::read(report).unwrap()).unwrap();
    assert_eq!((&report["created"], &report["disabled"]), (&json!(size), &json!(size / 100)), "{notes}");
    assert!(notes.contains(&format!("{} of {size} rows", size / 2)), "{notes}");
    let held = peak(broker.node.pid()).unwrap();
    println!("{format:4} {size:9} rows {seconds:7.1} s, the command {memory:5.1} MB, the broker {held:5.1} MB");
    (seconds, memory)
}

fn main() {
    let is_met = ["CSV", "JSON"].map(|format| {
        let [(small, _), (large, memory)] = SIZES.map(|size| measure(format, size));
        memory < 100.0 && large < small * 15.0
    });
    assert_eq!(is_met, [true; 2], "an import's memory or time grows too fast");
}
