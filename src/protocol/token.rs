//! Session and device tokens. Each has exactly one spelling, so no changed byte verifies.

use std::net::IpAddr;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::data_keys::{DataKey, DataKeys, Ring};
use super::guard::CounterKey;
use super::time::Timestamp;
use super::{Invalid, base64url};

const MAX_BYTES: usize = 600;

/// A site's own text in a session token. Its holder can read it, and cannot change it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SessionData(String);

impl SessionData {
    pub(crate) const MAX_BYTES: usize = 256;

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for SessionData {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        if text.len() > Self::MAX_BYTES {
            return Err(Invalid(format!("must be at most {} bytes of UTF-8, not {}", Self::MAX_BYTES, text.len())));
        }
        Ok(Self(text.to_owned()))
    }
}

/// What a site asks of one login's session.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct SessionTerms {
    pub(crate) data: Option<SessionData>,
    pub(crate) lifetime_seconds: Option<u32>,
}

/// `kid=…&exp=…&data=…&digest=…`, after Fu et al. `exp` is in seconds since 1970. `data` is
/// base64url(account ‖ session ‖ address), and then a dot and the site's own text in base64url, if it has any.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SessionToken {
    pub(crate) account: Uuid,
    pub(crate) session: Uuid,
    pub(crate) address: Option<IpAddr>,
    pub(crate) data: Option<SessionData>,
    pub(crate) expires_at: Timestamp,
}

impl SessionToken {
    /// digest = HMAC-SHA-256(key, frame(site_id, kid, exp, data))
    pub(crate) fn sign(&self, key: &DataKey, site: Uuid) -> String {
        let address = match self.address {
            Some(IpAddr::V4(address)) => address.octets().to_vec(),
            Some(IpAddr::V6(address)) => address.octets().to_vec(),
            None => Vec::new(),
        };
        let (kid, exp) = (key.id.to_string(), self.expires_at.seconds().to_string());
        let mut data = base64url::encode([&self.account.as_bytes()[..], self.session.as_bytes(), &address].concat());
        data.extend(self.data.iter().map(|own| format!(".{}", base64url::encode(own.as_str()))));
        let digest = key.mac(&[site.to_string().as_bytes(), kid.as_bytes(), exp.as_bytes(), data.as_bytes()]);
        format!("kid={kid}&exp={exp}&data={data}&digest={}", base64url::encode(digest))
    }

    /// The id of the key that a token claims. Nothing is checked.
    pub(crate) fn key_id(token: &str) -> Option<u32> {
        token.strip_prefix("kid=")?.split('&').next()?.parse().ok()
    }

    /// The expiry that it gives is the key's, if that comes first.
    pub(crate) fn verify(token: &str, keys: &Ring, site: Uuid, now: Timestamp) -> Option<Self> {
        let mut fields = Some(token).filter(|token| token.len() <= MAX_BYTES)?.split('&').skip(1);
        let expires_at = Timestamp::from_seconds(fields.next()?.strip_prefix("exp=")?.parse().ok()?);
        let mut parts = fields.next()?.strip_prefix("data=")?.split('.').map(|part| base64url::decode(part).ok());
        let data = parts.next()??;
        let own = parts.next().and_then(|own| str::from_utf8(&own?).ok()?.parse().ok());
        let (account, data) = data.split_first_chunk()?;
        let (session, address) = data.split_first_chunk()?;
        let address =
            <[u8; 4]>::try_from(address).map(IpAddr::from).or(<[u8; 16]>::try_from(address).map(IpAddr::from));
        let claimed = Self {
            account: Uuid::from_bytes(*account),
            session: Uuid::from_bytes(*session),
            address: address.ok(),
            data: own,
            expires_at,
        };
        let key = keys.get(Self::key_id(token)?, now)?;
        let is_genuine = bool::from(claimed.sign(key, site).as_bytes().ct_eq(token.as_bytes()));
        let expires_at = key.expires_at.map_or(expires_at, |end_of_grace| end_of_grace.min(expires_at));
        (is_genuine && now < expires_at).then_some(Self { expires_at, ..claimed })
    }
}

/// What a device token is bound to. It is under the MAC but not in the token, which names nobody.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Holder {
    pub(crate) site: Uuid,
    pub(crate) account: Uuid,
    /// Counts the account's changes of credential.
    pub(crate) credential: i64,
}

/// base64url(is_grant (1) ‖ key id (4) ‖ expiry in ms (8) ‖ device id (16) ‖ MAC (32))
///
/// A grant has its account's id (16) before the MAC, so that it can be checked without a login. Version 0.1's have none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DeviceToken {
    pub(crate) device: Uuid,
    pub(crate) is_grant: bool,
    pub(crate) expires_at: Timestamp,
}

impl DeviceToken {
    pub(crate) fn sign(&self, key: &DataKey, holder: Holder) -> String {
        self.spell(key, holder, self.is_grant)
    }

    fn spell(&self, key: &DataKey, holder: Holder, names_account: bool) -> String {
        let named: &[u8] = if names_account { holder.account.as_bytes() } else { &[] };
        let expiry = self.expires_at.millis().to_be_bytes();
        let body =
            [&[u8::from(self.is_grant)][..], &key.id.to_be_bytes(), &expiry, self.device.as_bytes(), named].concat();
        let (site, account, credential) = (holder.site, holder.account, holder.credential.to_be_bytes());
        let mac = key.mac(&[b"halfkey/1 device", site.as_bytes(), account.as_bytes(), &credential, &body]);
        base64url::encode([&body[..], &mac].concat())
    }

    pub(crate) fn verify(token: &str, keys: &Ring, holder: Holder, now: Timestamp) -> Option<Self> {
        let bytes = base64url::decode(Some(token).filter(|token| token.len() <= MAX_BYTES)?).ok()?;
        let (is_grant, rest) = bytes.split_first()?;
        let (key_id, rest) = rest.split_first_chunk()?;
        let (expiry, rest) = rest.split_first_chunk()?;
        let claimed = Self {
            device: Uuid::from_bytes(*rest.first_chunk()?),
            is_grant: *is_grant != 0,
            expires_at: Timestamp::from_millis(i64::from_be_bytes(*expiry)),
        };
        let genuine =
            claimed.spell(keys.get(u32::from_be_bytes(*key_id), now)?, holder, Self::named_account(token).is_some());
        (bool::from(genuine.as_bytes().ct_eq(token.as_bytes())) && now < claimed.expires_at).then_some(claimed)
    }

    /// The account that a grant claims to be for. Nothing is checked.
    pub(crate) fn named_account(token: &str) -> Option<Uuid> {
        let bytes = base64url::decode(Some(token).filter(|token| token.len() <= MAX_BYTES)?).ok()?;
        let (body, _mac) = bytes.split_last_chunk::<32>()?;
        Uuid::from_slice(body.get(1 + 4 + 8 + 16..)?).ok()
    }

    /// The counter of its trust.
    pub(crate) fn counter(&self, keys: &DataKeys) -> CounterKey {
        keys.counter_key("device", self.device.as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NOW: Timestamp = Timestamp::EPOCH;

    /// Every text one edit away: a byte replaced by any other ASCII byte, dropped, or added.
    fn edits(token: &str) -> impl Iterator<Item = String> {
        (0..=token.len())
            .flat_map(move |place| {
                let (before, after) = token.split_at(place);
                let rest = after.get(1..).unwrap_or("");
                (0..128u8)
                    .map(char::from)
                    .flat_map(move |c| [format!("{before}{c}{rest}"), format!("{before}{c}{after}")])
                    .chain([format!("{before}{rest}")])
            })
            .filter(move |edited| edited != token)
    }

    #[test]
    fn a_session_token_verifies_only_unchanged_at_its_site_and_in_time() {
        let (keys, site, expires_at) = (Ring::random(), Uuid::new_v4(), Timestamp::from_seconds(3600));
        let address = Some("192.0.2.7".parse().unwrap());
        for data in [None, Some(""), Some("ü&b=.")].map(|text| text.map(|text| text.parse().unwrap())) {
            let claims = SessionToken { account: Uuid::new_v4(), session: Uuid::new_v4(), address, data, expires_at };
            let token = claims.sign(&keys.newest, site);
            assert_eq!(SessionToken::verify(&token, &keys, site, NOW), Some(claims));
            assert_eq!(SessionToken::verify(&token, &keys, site, expires_at), None);
            assert_eq!(SessionToken::verify(&token, &keys, Uuid::new_v4(), NOW), None);
            assert_eq!(edits(&token).find(|edited| SessionToken::verify(edited, &keys, site, NOW).is_some()), None);
        }
    }

    #[test]
    fn the_longest_session_token_verifies() {
        let keys = Ring::new(vec![DataKey { id: u32::MAX, ..Ring::random().newest }]).unwrap();
        let (data, expires_at) = ("ü".repeat(128).parse().ok(), Timestamp::from_seconds(99_999_999_999));
        let address = Some([0xffff; 8].into());
        let claims = SessionToken { account: Uuid::max(), session: Uuid::max(), address, data, expires_at };
        let verified = SessionToken::verify(&claims.sign(&keys.newest, Uuid::nil()), &keys, Uuid::nil(), NOW);
        assert_eq!(verified.unwrap().data.unwrap().as_str().len(), 256);
    }

    #[test]
    fn a_device_token_verifies_only_unchanged_for_its_holder_and_in_time() {
        let (keys, expires_at) = (Ring::random(), Timestamp::from_seconds(3600));
        let holder = Holder { site: Uuid::new_v4(), account: Uuid::new_v4(), credential: 1 };
        let claims = DeviceToken { device: Uuid::new_v4(), is_grant: false, expires_at };
        let token = claims.sign(&keys.newest, holder);
        assert_eq!(DeviceToken::verify(&token, &keys, holder, NOW), Some(claims));
        assert_eq!(DeviceToken::verify(&token, &keys, holder, expires_at), None);
        let other = Uuid::new_v4();
        for stranger in
            [Holder { site: other, ..holder }, Holder { account: other, ..holder }, Holder { credential: 2, ..holder }]
        {
            assert_eq!(DeviceToken::verify(&token, &keys, stranger, NOW), None);
        }
        assert_eq!(edits(&token).find(|edited| DeviceToken::verify(edited, &keys, holder, NOW).is_some()), None);
        assert_eq!(SessionToken::verify(&token, &keys, holder.site, NOW), None);
        assert_eq!(DeviceToken::named_account(&token), None);
    }

    #[test]
    fn a_grant_names_its_account_and_one_that_does_not_still_verifies() {
        let (keys, expires_at) = (Ring::random(), Timestamp::from_seconds(3600));
        let holder = Holder { site: Uuid::new_v4(), account: Uuid::new_v4(), credential: 1 };
        let claims = DeviceToken { device: Uuid::new_v4(), is_grant: true, expires_at };
        let (named, older) = (claims.sign(&keys.newest, holder), claims.spell(&keys.newest, holder, false));
        assert_eq!([&named, &older].map(|grant| DeviceToken::named_account(grant)), [Some(holder.account), None]);
        assert_eq!([&named, &older].map(|grant| DeviceToken::verify(grant, &keys, holder, NOW)), [Some(claims); 2]);
        assert_eq!(edits(&named).find(|edited| DeviceToken::verify(edited, &keys, holder, NOW).is_some()), None);
    }
}
