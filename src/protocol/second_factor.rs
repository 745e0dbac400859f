//! A member's second factor: TOTP (RFC 6238: SHA-1, six digits, 30 seconds), or a recovery code.

use subtle::ConstantTimeEq;
use totp_rs::{Builder, Secret, Totp};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::time::Timestamp;
use super::{base64url, code, hash_frame, random};

pub(crate) const SECRET_BYTES: usize = 20;
const RECOVERY_CODES: usize = 10;

/// A code as it was typed, in any width, less the spaces and dashes that it is shown with.
pub(crate) struct TypedCode(Zeroizing<String>);

impl TypedCode {
    pub(crate) fn new(typed: &str) -> Self {
        Self(Zeroizing::new(code::symbols(typed).take(64).map(|c| c.to_ascii_lowercase()).collect()))
    }

    /// A recovery code is 80 random bits, and so needs no slow hash.
    fn digest(&self, member: Uuid) -> String {
        base64url::encode(hash_frame(&[b"halfkey/1 recovery code", member.as_bytes(), self.0.as_bytes()]))
    }

    /// Its place among a member's recovery codes.
    pub(crate) fn find(&self, member: Uuid, digests: &[String]) -> Option<usize> {
        let offered = self.digest(member);
        digests.iter().position(|digest| digest.as_bytes().ct_eq(offered.as_bytes()).into())
    }
}

/// Codes to show once, and the digests to keep.
pub(crate) fn new_recovery_codes(member: Uuid) -> (Vec<Zeroizing<String>>, Vec<String>) {
    let one = |_| {
        let letters = Zeroizing::new(Secret::new(random::bytes::<10>().into()).to_base32().to_ascii_lowercase());
        let groups: Vec<_> = (0..4).filter_map(|group| letters.get(group * 4..group * 4 + 4)).collect();
        (Zeroizing::new(groups.join("-")), TypedCode::new(&letters).digest(member))
    };
    (0..RECOVERY_CODES).map(one).unzip()
}

pub(crate) struct Authenticator(Totp);

impl Authenticator {
    /// `account` is what an authenticator app lists it as.
    pub(crate) fn new(secret: &[u8], account: &str) -> Self {
        // In the URI a colon would end the issuer's name.
        let named = Builder::new().with_issuer(Some("Halfkey")).with_account_name(account.replace(':', " "));
        Self(named.with_secret(Secret::new(secret.into())).with_skew(1).build_noncompliant())
    }

    /// The step that the code is for, if it is within one of the present and later than `last_used`.
    pub(crate) fn step(&self, code: &TypedCode, last_used: i64, now: Timestamp) -> Option<i64> {
        let step = self.0.check(&code.0, now.seconds().unsigned_abs())?;
        i64::try_from(step).ok().filter(|step| *step > last_used)
    }

    pub(crate) fn base32(&self) -> String {
        self.0.secret().to_base32()
    }

    pub(crate) fn uri(&self) -> Option<String> {
        self.0.to_url().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_of_rfc_6238_is_good_once_and_within_a_step() {
        let (app, code) = (Authenticator::new(b"12345678901234567890", "a:b"), TypedCode::new("081 804"));
        let (at, step) = (|offset: i64| Timestamp::from_seconds(1_111_111_109 + offset), 37_037_036);
        let steps = [-60, -30, 0, 30, 60].map(|offset| app.step(&code, step - 1, at(offset)));
        assert_eq!(steps, [None, Some(step), Some(step), Some(step), None]);
        assert_eq!(app.step(&code, step, at(0)), None);
        assert!(app.uri().unwrap().starts_with("otpauth://totp/Halfkey:a%20b?"));
    }
}
