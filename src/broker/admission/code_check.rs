//! Checking a member's second factor, which is a code from their authenticator or a recovery code.

use uuid::Uuid;
use zeroize::Zeroizing;

use super::{Admission, Proved, Turn};
use crate::broker::base::{Clock, Result};
use crate::protocol::data_keys::DataKeys;
use crate::protocol::random;
use crate::protocol::second_factor::{Authenticator, SECRET_BYTES, TypedCode};
use crate::protocol::time::Timestamp;
use crate::protocol::token::DeviceToken;
use crate::store::{Member, Tx};

/// A member whose password and code are both right.
pub(crate) struct ProvedMember(Member);

/// A member whose sign-in the guard has counted as a success.
pub(crate) struct SignedIn {
    member: Member,
    /// The valid device token that came with the sign-in.
    pub(crate) device: Option<DeviceToken>,
}

/// A code that a transaction has used up. It opens one session, for its own member.
pub(crate) struct SpentCode {
    pub(super) member: Uuid,
    pub(crate) was_recovery_code: bool,
}

/// The seal of a TOTP secret names its member, so a copy in another row does not open.
pub(crate) fn totp_context(member: &Uuid) -> [&[u8]; 2] {
    [b"totp", member.as_bytes()]
}

impl Turn {
    /// Does the same work whether or not there is such a `member`, and whether or not their password was `proved`.
    pub(crate) fn check_code(
        &self,
        keys: &DataKeys,
        member: Option<&Member>,
        proved: Option<Proved<Member>>,
        code: &TypedCode,
    ) -> Option<ProvedMember> {
        let is_code_right = after_code(keys, member, code, self.now()).is_some();
        proved.filter(|_| is_code_right).map(|proved| ProvedMember(proved.owner))
    }
}

impl Admission {
    /// A member has no standing to judge, so a right password and code are the whole verdict.
    pub(in crate::broker) async fn settle_member(&self, turn: Turn, proved: ProvedMember) -> Result<SignedIn> {
        let device = turn.device();
        turn.count(true).await.map(|()| SignedIn { member: proved.0, device })
    }
}

impl SignedIn {
    /// Looks at the code again under the row's lock, so that two devices cannot both spend it. `None` if it has been
    /// spent meanwhile, or the member has changed their password or left.
    pub(crate) async fn spend_code(
        &self,
        tx: &Tx,
        keys: &DataKeys,
        code: &TypedCode,
        clock: &Clock,
    ) -> Result<Option<(SpentCode, Member)>> {
        let locked = tx.members(self.member.tenant_id).lock(self.member.id).await?;
        let Some(locked) = locked.filter(|member| member.credential == self.member.credential) else { return Ok(None) };
        let now = clock.now();
        let Some(spent) = after_code(keys, Some(&locked), code, now) else { return Ok(None) };
        let member = Member { last_sign_in_at: Some(now), ..spent };
        tx.save(&member).await?;
        Ok(Some((SpentCode { member: member.id, was_recovery_code: member.totp_step == locked.totp_step }, member)))
    }
}

/// The member as they are once this code is spent; `None` if it is no good.
fn after_code(keys: &DataKeys, member: Option<&Member>, code: &TypedCode, now: Timestamp) -> Option<Member> {
    let secret = member.and_then(|member| keys.sealing.open(&totp_context(&member.id), &member.totp_secret, now));
    let secret = secret.unwrap_or_else(|| Zeroizing::new(random::bytes::<SECRET_BYTES>().to_vec()));
    let step = Authenticator::new(&secret, "").step(code, member.map_or(i64::MAX, |member| member.totp_step), now);
    let (id, digests) = member.map_or((Uuid::nil(), &[][..]), |it| (it.id, it.recovery_codes.as_slice()));
    let place = code.find(id, digests);

    let mut member = member?.clone();
    match step {
        Some(step) => member.totp_step = step,
        None => drop(member.recovery_codes.remove(place?)),
    }
    Some(member)
}
