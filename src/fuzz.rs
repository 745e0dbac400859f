//! What `scripts/fuzz` feeds to our own parsers. A target panics if its parser does, or takes a forgery.

#![allow(clippy::expect_used, reason = "a panic is how a target reports")]

use uuid::Uuid;

use crate::import;
use crate::protocol::data_keys::{DataKey, Ring};
use crate::protocol::time::Timestamp;
use crate::protocol::token::{DeviceToken, Holder, SessionToken};
use crate::protocol::{Challenge, base64url};
use crate::protocol::{challenge, password};

pub struct Target {
    pub name: &'static str,
    /// Says whether the input was accepted.
    pub run: fn(&[u8]) -> bool,
    /// Good inputs to start from.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

pub const TARGETS: [Target; 9] = [
    Target { name: "tokens", run: tokens, seeds: genuine_tokens },
    Target { name: "challenge", run: challenge, seeds: || vec![genuine_challenge().into()] },
    Target { name: "keyring", run: crate::agent::fuzz::keyring, seeds: crate::agent::fuzz::seeds },
    Target { name: "csv", run: import::fuzz::file, seeds: import::fuzz::tables },
    Target { name: "json", run: import::fuzz::file, seeds: import::fuzz::json },
    Target { name: "ldif", run: import::fuzz::file, seeds: import::fuzz::ldif },
    Target { name: "htpasswd", run: import::fuzz::file, seeds: import::fuzz::htpasswd },
    Target { name: "hash", run: password::fuzz::hash, seeds: password::fuzz::seeds },
    Target { name: "postgres", run: crate::config::fuzz::url, seeds: crate::config::fuzz::seeds },
];

const NOW: Timestamp = Timestamp::EPOCH;
const SITE: Uuid = Uuid::from_u128(1);
const HOLDER: Holder = Holder { site: SITE, account: Uuid::from_u128(2), credential: 1 };

fn keys() -> Ring {
    Ring::new(vec![DataKey { id: 1, secret: [7; 32].into(), is_pending: false, expires_at: None }]).expect("one key")
}

fn genuine_tokens() -> Vec<Vec<u8>> {
    let (key, expires_at) = (keys().newest, Timestamp::from_seconds(3600));
    let session =
        |address| SessionToken { account: HOLDER.account, session: Uuid::max(), address, data: None, expires_at };
    let sessions = [None, Some([192, 0, 2, 1].into()), Some([1_u16; 8].into())].map(|at| session(at).sign(&key, SITE));
    let devices =
        [false, true].map(|is_grant| DeviceToken { device: Uuid::max(), is_grant, expires_at }.sign(&key, HOLDER));
    sessions.into_iter().chain(devices).map(String::into_bytes).collect()
}

fn tokens(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    let is_accepted = SessionToken::verify(&text, &keys(), SITE, NOW).is_some()
        || DeviceToken::verify(&text, &keys(), HOLDER, NOW).is_some();
    assert!(!is_accepted || genuine_tokens().iter().any(|genuine| genuine == input), "a forged token verified");
    is_accepted
}

/// Made by hand, for an issued one is random and would differ from run to run.
fn genuine_challenge() -> String {
    let body = [&1_u32.to_be_bytes()[..], &300_000_i64.to_be_bytes(), &[9; 16]].concat();
    base64url::encode([&body[..], &keys().newest.mac(&[b"halfkey/1 challenge", SITE.as_bytes(), &body])].concat())
}

/// The input is tried as text and as bytes.
fn challenge(input: &[u8]) -> bool {
    let forms = [String::from_utf8_lossy(input).parse().ok(), Challenge::try_from(input).ok()];
    let mut accepted = forms.into_iter().flatten().filter(|it| challenge::check(&keys(), SITE, it, NOW).is_some());
    accepted
        .next()
        .inspect(|it| assert_eq!(it.to_string(), genuine_challenge(), "a forged challenge checked"))
        .is_some()
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_target_accepts_its_seeds_and_not_just_their_starts() {
        for target in super::TARGETS {
            let seeds = (target.seeds)();
            assert!(seeds.iter().all(|seed| (target.run)(seed)), "{}", target.name);
            assert!(!seeds.iter().all(|seed| (target.run)(&seed[..8])), "{}", target.name);
        }
    }
}
