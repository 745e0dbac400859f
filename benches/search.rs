//! Times the console's list of accounts and its look-ups, in a site of a thousand accounts and in one of a million.
//! It fails if the large site's median is over twice the small one's, and two milliseconds.
//!
//! `HALFKEY_BINARY` names another binary to measure. The bulk is written straight into the database.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

#[allow(dead_code, unused_imports, unused_macros, reason = "the end-to-end tests use the rest")]
#[path = "../tests/e2e/harness/mod.rs"]
mod harness;

use std::time::Instant;

use harness::*;

const SIZES: [u32; 2] = [1000, 1_000_000];
const RUNS: usize = 200;
/// The accounts with a real, sealed person: a list's first page, and one in the middle.
const NAMED: u32 = 50;

fn id(size: u32, n: u32) -> String {
    format!("{size:08x}-0000-0000-0000-{n:012x}")
}

fn seed(broker: &Broker, stack: Stack, size: u32) -> Site {
    let (site, database) = (broker.site(), broker.database());
    let (own_id, random) = match stack {
        Stack::Postgres => {
            (format!("('{size:08x}' || lpad(to_hex(i), 24, '0'))::uuid"), "sha256(random()::text::bytea)")
        }
        _ => (format!("unhex(printf('{size:08x}%024x', i))"), "randomblob(32)"),
    };
    let (site_id, middle) = (database.id(&site.id), size / 2);
    let numbers = format!("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {size})");
    database.execute(&format!(
        "{numbers} INSERT INTO accounts (id, site_id, handle, site_key, issued_generation, proved_generation, status, \
         awaits_first_login, credential, revision, created_at) \
         SELECT {own_id}, {site_id}, {random}, {random}, 1, 1, 'active', FALSE, 1, 1, 0 FROM n"
    ));
    database.execute(&format!(
        "{numbers} INSERT INTO people (account_id, site_id, sealed, email_hash, email_verified, external_id, groups) \
         SELECT {own_id}, {site_id}, {random}, {random}, TRUE, 'crm' || i, '[]' FROM n WHERE i > {NAMED} AND i != {middle}"
    ));
    for n in (1..=NAMED).chain([middle]) {
        let local = if n == middle { "middle".to_owned() } else { format!("user{n}") };
        let person = json!({"name": local, "email": format!("{local}@example.com"), "email_verified": true, "external_id": local});
        site.set_account(&id(size, n), person);
    }
    site
}

fn main() {
    let mut is_met = true;
    for stack in [Stack::Software, Stack::Postgres] {
        let broker = Broker::builder(stack).env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "86400").start();
        let sites = SIZES.map(|size| seed(&broker, stack, size));
        println!("{stack:?}: median ms with {} and {} accounts", SIZES[0], SIZES[1]);
        for (query, count) in [
            ("limit=50", 50),
            ("email=middle@example.com", 1),
            ("email=nobody@example.com", 0),
            ("external_id=middle", 1),
            ("external_id=nobody", 0),
        ] {
            let mut times = [Vec::new(), Vec::new()];
            for (side, site) in sites.iter().enumerate().cycle().take(2 * RUNS) {
                let start = Instant::now();
                assert_eq!(site.admin.items(&site.path(&format!("/accounts?{query}"))).len(), count);
                times[side].push(start.elapsed());
            }
            let [small, large] = times.map(|mut times| times.select_nth_unstable(RUNS / 2).1.as_secs_f64() * 1e3);
            println!("{small:8.2} {large:8.2}  {query}");
            is_met &= large <= small * 2.0 + 2.0;
        }
    }
    assert!(is_met, "a look-up grows with the site");
}
