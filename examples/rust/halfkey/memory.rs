//! Session checks, whose answers are remembered while the feed of revocations is fresh.

use std::collections::{HashMap, HashSet};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant, SystemTime};

use serde::{Deserialize, Deserializer, de};
use serde_json::Value;
use sha2::{Digest, Sha256};
use time::OffsetDateTime;
use time::format_description::well_known::Rfc3339;
use uuid::Uuid;

use super::broker::Broker;
use super::replies::Away;

const MOST_ANSWERS: usize = 10_000;
const POLL: Duration = Duration::from_millis(300);
/// How stale the feed may be, and also how far one of the broker's nodes may be behind another.
const SECOND: Duration = Duration::from_secs(1);

#[derive(Clone, Deserialize)]
pub struct User {
    pub account_id: Uuid,
    /// The login's `session_data`.
    #[allow(dead_code, reason = "this site sets none")]
    pub data: Option<String>,
    #[serde(deserialize_with = "moment")]
    pub expires_at: OffsetDateTime,
}

#[derive(Deserialize)]
struct Feed {
    items: Vec<Revocation>,
    everything: bool,
    next: String,
    #[serde(deserialize_with = "moment")]
    time: OffsetDateTime,
}

#[derive(Deserialize)]
struct Revocation {
    account_id: Uuid,
}

fn moment<'de, D: Deserializer<'de>>(text: D) -> Result<OffsetDateTime, D::Error> {
    OffsetDateTime::parse(&String::deserialize(text)?, &Rfc3339).map_err(de::Error::custom)
}

#[derive(Default)]
struct State {
    /// By the hash of the question, so that no token is kept.
    answers: HashMap<[u8; 32], User>,
    /// When each account was last forgotten. `None` stands for all.
    forgotten: HashMap<Option<Uuid>, Instant>,
    /// When the newest feed was asked for, the wall clock when it came, and the broker's time in it.
    heard: Option<(Instant, SystemTime, OffsetDateTime)>,
}

impl State {
    /// The broker's time at the latest, if the feed is fresh.
    fn now(&self) -> Option<OffsetDateTime> {
        let (asked, came, time) = self.heard?;
        // The monotonic clock stands still while the machine sleeps.
        let age = asked.elapsed().max(came.elapsed().unwrap_or_default());
        (age < SECOND).then(|| time + age)
    }

    fn forget(&mut self, accounts: HashSet<Option<Uuid>>) {
        if !accounts.is_empty() {
            self.answers.retain(|_, user| !accounts.contains(&None) && !accounts.contains(&Some(user.account_id)));
            self.forgotten.retain(|_, at| at.elapsed() < 2 * SECOND);
            self.forgotten.extend(accounts.into_iter().map(|account| (account, Instant::now())));
        }
    }

    /// An answer may come from a node that has not heard of what the feed has already told.
    fn keep(&mut self, key: [u8; 32], user: &User, asked: Instant) {
        let is_in_doubt = |account| self.forgotten.get(&account).is_some_and(|at| *at + SECOND > asked);
        if asked.elapsed() < SECOND && self.now().is_some() && !is_in_doubt(None) && !is_in_doubt(Some(user.account_id))
        {
            if self.answers.len() >= MOST_ANSWERS {
                self.answers.clear();
            }
            self.answers.insert(key, user.clone());
        }
    }
}

#[derive(Default)]
pub struct Memory(Mutex<State>);

impl Memory {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn verify(&self, broker: &Broker, question: Value) -> Result<Option<User>, Away> {
        let (key, asked) = (Sha256::digest(question.to_string()).into(), Instant::now());
        {
            let state = self.state();
            if let Some(user) = state.answers.get(&key).filter(|it| state.now().is_some_and(|now| now < it.expires_at))
            {
                return Ok(Some(user.clone()));
            }
        }
        let user = broker.check("/v1/sessions/verify", Some(question)).await?;
        Ok(user.inspect(|user| self.state().keep(key, user, asked)))
    }

    pub fn forget(&self, account: Uuid) {
        self.state().forget([Some(account)].into());
    }

    pub async fn follow(&self, broker: &Broker) {
        let mut cursor = String::new();
        loop {
            let asked = Instant::now();
            let feed = broker.check(&format!("/v1/session-revocations?cursor={cursor}"), None).await;
            cursor = self.hear(feed.ok().flatten(), asked);
            tokio::time::sleep(POLL).await;
        }
    }

    /// Returns the next cursor.
    #[allow(clippy::disallowed_methods, reason = "only the wall clock shows that the machine slept")]
    fn hear(&self, feed: Option<Feed>, asked: Instant) -> String {
        let mut state = self.state();
        state.heard = feed.as_ref().map(|feed| (asked, SystemTime::now(), feed.time));
        match feed.as_ref().filter(|feed| !feed.everything) {
            Some(feed) => state.forget(feed.items.iter().map(|item| Some(item.account_id)).collect()),
            None => state.forget([None].into()),
        }
        feed.map(|feed| feed.next).unwrap_or_default()
    }
}
