//! Human checks: which pairs draw one, and the ticket that carries one to its answer.

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::challenge::OneTime;
use super::data_keys::Ring;
use super::guard::CounterKey;
use super::time::Timestamp;
use super::token::SessionTerms;
use super::{UserName, base64url};

/// Every ticket is padded to this, besides the terms, so its length says nothing that the caller does not know.
const PLAIN_BYTES: usize = 1024;
const LABEL: &[u8] = b"halfkey/1 ticket";

/// Whether a wrong pair draws a check: always or never for one pair, and for a share
/// `probability` of all pairs.
///
/// `password` must be the bytes that the account's hash compares. If two spellings shared a draw
/// while only one could be right, a check for one and none for the other would show the right one.
pub(crate) fn draws_check(keys: &Ring, site: Uuid, name: &UserName, password: &[u8], probability: f64) -> bool {
    // The spellings that reach one account share a draw, or a wrong pair's would vary where a right pair's cannot.
    let name = super::visible(name.as_str());
    let mac = keys.newest.mac(&[b"halfkey/1 human check", site.as_bytes(), name.as_bytes(), password]);
    let [a, b, c, d, ..] = mac;
    f64::from(u32::from_be_bytes([a, b, c, d])) < probability * 2f64.powi(32)
}

/// Sealed, so the client learns nothing from it and the broker stores nothing for it.
#[derive(Serialize, Deserialize)]
pub(crate) struct Ticket {
    pub(crate) id: OneTime,
    /// A right pair's and a wrong pair's tickets have the same fields, and differ in this alone.
    pub(crate) is_right: bool,
    pub(crate) account: Uuid,
    pub(crate) credential: i64,
    /// The image's text; `None` where a provider checks the answer.
    pub(crate) answer: Option<String>,
    /// The counters that took this attempt as a failure, to be put right if the user gets in.
    pub(crate) stranger: CounterKey,
    pub(crate) address: Option<CounterKey>,
    /// The recipe and peppered digest that replace an imported hash.
    pub(crate) upgrade: Option<(String, Vec<u8>)>,
    pub(crate) changes_password: bool,
    pub(crate) wants_assertion: bool,
    pub(crate) client_address: Option<std::net::IpAddr>,
    #[serde(default)]
    pub(crate) terms: SessionTerms,
}

impl Ticket {
    pub(crate) fn seal(&self, keys: &Ring, site: Uuid) -> String {
        let mut plain = Zeroizing::new(serde_json::to_vec(self).unwrap_or_default());
        // The caller chooses the terms, so they must not be able to push the rest over the edge.
        let terms = serde_json::to_vec(&self.terms).map_or(0, |json| json.len());
        let length = plain.len().saturating_sub(terms).next_multiple_of(PLAIN_BYTES) + terms;
        plain.resize(length, b' ');
        base64url::encode(keys.seal(&[LABEL, site.as_bytes()], &plain))
    }

    pub(crate) fn open(text: &str, keys: &Ring, site: Uuid, now: Timestamp) -> Option<Self> {
        let plain = keys.open(&[LABEL, site.as_bytes()], &base64url::decode(text).ok()?, now)?;
        serde_json::from_slice(&plain).ok().filter(|ticket: &Self| now < ticket.id.expires_at())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocol::data_keys::DataKey;
    use crate::protocol::password::Recipe;

    #[test]
    fn the_share_of_pairs_that_draw_a_check_is_the_probability() {
        let keys = Ring::new(vec![DataKey { secret: [7; 32].into(), ..Ring::random().newest }]).unwrap();
        let name = "ada".parse().unwrap();
        let draws = |text: &str, probability| draws_check(&keys, Uuid::nil(), &name, text.as_bytes(), probability);
        for (probability, expected) in [(0.05, 900..=1100), (0.5, 9750..=10_250), (1.0, 20_000..=20_000)] {
            let drawn = (0..20_000).filter(|n| draws(&format!("guess {n}"), probability)).count();
            assert!(expected.contains(&drawn), "{probability}: {drawn}");
        }
    }

    #[test]
    fn the_fullest_ticket_is_as_long_as_the_emptiest() {
        let (keys, site, now) = (Ring::random(), Uuid::new_v4(), Timestamp::EPOCH);
        let empty = Ticket {
            id: OneTime::new(Timestamp::from_seconds(300)),
            is_right: false,
            account: Uuid::nil(),
            credential: 0,
            answer: None,
            stranger: [0; 16],
            address: None,
            upgrade: None,
            changes_password: false,
            wants_assertion: false,
            client_address: None,
            terms: SessionTerms { data: "\"".repeat(256).parse().ok(), lifetime_seconds: Some(60) },
        };
        let full = Ticket {
            is_right: true,
            credential: i64::MAX,
            answer: Some("W".repeat(16)),
            stranger: [255; 16],
            address: Some([255; 16]),
            upgrade: Some((Recipe::fresh().to_string(), vec![255; 16])),
            client_address: Some([0xffff; 8].into()),
            terms: empty.terms.clone(),
            ..empty
        };
        let sealed = full.seal(&keys, site);
        assert_eq!(sealed.len(), empty.seal(&keys, site).len());
        assert!(Ticket::open(&sealed, &keys, site, now).unwrap().is_right);
        assert!(Ticket::open(&sealed, &keys, Uuid::new_v4(), now).is_none());
        assert!(Ticket::open(&sealed, &keys, site, Timestamp::from_seconds(300)).is_none());
    }
}
