//! A site's data keys: random, one kind per purpose, each with an id so that it can be replaced.

use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;
use subtle::ConstantTimeEq;

use super::time::Timestamp;
use super::{Secret, frame, seal};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Purpose {
    /// Seals site keys, names and addresses, and the secret of a human-check provider.
    Sealing,
    Challenge,
    Session,
    Device,
    Ticket,
    /// Decides which wrong pairs draw a human check, and names the guard's counters.
    Guard,
}

impl Purpose {
    pub(crate) const ALL: [Self; 6] =
        [Self::Sealing, Self::Challenge, Self::Session, Self::Device, Self::Ticket, Self::Guard];

    pub(crate) fn as_str(self) -> &'static str {
        self.into()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct DataKey {
    pub(crate) id: u32,
    pub(crate) secret: Secret,
    pub(crate) is_pending: bool,
    /// When a replaced key stops being accepted.
    pub(crate) expires_at: Option<Timestamp>,
}

impl DataKey {
    /// HMAC-SHA-256(key, frame(fields))
    pub(crate) fn mac(&self, fields: &[&[u8]]) -> [u8; 32] {
        #[expect(clippy::expect_used, reason = "HMAC takes a key of any length")]
        let mac = Hmac::<Sha256>::new_from_slice(self.secret.expose()).expect("any key length will do");
        mac.chain_update(zeroize::Zeroizing::new(frame(fields)).as_slice()).finalize().into_bytes().into()
    }

    pub(crate) fn verifies(&self, fields: &[&[u8]], mac: &[u8]) -> bool {
        self.mac(fields).as_slice().ct_eq(mac).into()
    }
}

/// The keys of one purpose. The newest that is not pending makes values; the others check theirs.
#[derive(Clone, Debug)]
pub(crate) struct Ring {
    pub(crate) newest: DataKey,
    others: Vec<DataKey>,
}

impl Ring {
    pub(crate) fn new(mut keys: Vec<DataKey>) -> Option<Self> {
        keys.sort_by_key(|key| (!key.is_pending, key.id));
        Some(Self { newest: keys.pop().filter(|key| !key.is_pending)?, others: keys })
    }

    pub(crate) fn get(&self, id: u32, now: Timestamp) -> Option<&DataKey> {
        self.all().find(|key| key.id == id && key.expires_at.is_none_or(|expiry| now < expiry))
    }

    pub(crate) fn live_ids(&self, now: Timestamp) -> impl Iterator<Item = u32> {
        self.all().map(|key| key.id).filter(move |id| self.get(*id, now).is_some())
    }

    /// The newest comes first.
    pub(crate) fn all(&self) -> impl Iterator<Item = &DataKey> {
        std::iter::once(&self.newest).chain(&self.others)
    }

    /// key id (big-endian u32) ‖ seal(newest key, context, plain)
    pub(crate) fn seal(&self, context: &[&[u8]], plain: &[u8]) -> Vec<u8> {
        [&self.newest.id.to_be_bytes()[..], &seal::seal(&self.newest.secret, context, plain)].concat()
    }

    pub(crate) fn open(&self, context: &[&[u8]], sealed: &[u8], now: Timestamp) -> Option<zeroize::Zeroizing<Vec<u8>>> {
        let (id, sealed) = sealed.split_first_chunk()?;
        seal::open(&self.get(u32::from_be_bytes(*id), now)?.secret, context, sealed)
    }

    #[cfg(test)]
    pub(crate) fn random() -> Self {
        let newest = DataKey { id: 1, secret: Secret::random(), is_pending: false, expires_at: None };
        Self { newest, others: Vec::new() }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct DataKeys {
    pub(crate) sealing: Ring,
    pub(crate) challenge: Ring,
    pub(crate) session: Ring,
    pub(crate) device: Ring,
    pub(crate) ticket: Ring,
    pub(crate) guard: Ring,
}

impl DataKeys {
    /// `None` if some purpose has no key.
    pub(crate) fn new(keys_for: impl Fn(Purpose) -> Vec<DataKey>) -> Option<Self> {
        let ring = |purpose| Ring::new(keys_for(purpose));
        Some(Self {
            sealing: ring(Purpose::Sealing)?,
            challenge: ring(Purpose::Challenge)?,
            session: ring(Purpose::Session)?,
            device: ring(Purpose::Device)?,
            ticket: ring(Purpose::Ticket)?,
            guard: ring(Purpose::Guard)?,
        })
    }

    /// The name of the guard's counter for one identifier, device or address.
    pub(crate) fn counter_key(&self, kind: &str, identifier: &[u8]) -> super::guard::CounterKey {
        let mac = self.guard.newest.mac(&[b"halfkey/1 counter", kind.as_bytes(), identifier]);
        mac.first_chunk().copied().unwrap_or_default()
    }
}
