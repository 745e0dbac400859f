//! The feed by which a site may remember that a session is good.

use aes::Aes256;
use aes::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::Sessions;
use crate::broker::base::{LiveSite, Result};
use crate::protocol::base64url;
use crate::protocol::time::Timestamp;

pub(crate) struct Revocations {
    /// The accounts of which a session may have ended. `None` stands for all.
    pub(crate) accounts: Option<Vec<Uuid>>,
    pub(crate) next: String,
    pub(crate) time: Timestamp,
}

/// A cursor is one encrypted block that holds a revision. In the clear, it would tell how busy other tenants are.
struct Cursors(Aes256);

impl Cursors {
    fn of(site: &LiveSite) -> Self {
        let key = Zeroizing::new(site.keys.challenge.newest.mac(&[b"halfkey/1 revocation cursor"]));
        Self(Aes256::new((&*key).into()))
    }

    fn write(&self, revision: i64) -> String {
        let mut block = i128::from(revision).to_be_bytes().into();
        self.0.encrypt_block(&mut block);
        base64url::encode(block)
    }

    fn read(&self, cursor: &str) -> Option<i64> {
        let mut block = <[u8; 16]>::try_from(base64url::decode(cursor).ok()?.as_slice()).ok()?.into();
        self.0.decrypt_block(&mut block);
        i128::from_be_bytes(block.into()).try_into().ok()
    }
}

impl Sessions {
    /// A cursor that cannot be read counts as none, so that the site forgets everything.
    pub(crate) async fn revocations(&self, site: &LiveSite, cursor: Option<&str>) -> Result<Revocations> {
        let cursors = Cursors::of(site);
        let revoked =
            self.store.sessions(site.id).revoked_since(cursor.and_then(|cursor| cursors.read(cursor))).await?;
        Ok(Revocations { accounts: revoked.accounts, next: cursors.write(revoked.revision), time: self.clock.now() })
    }
}
