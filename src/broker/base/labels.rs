//! The labels of HSM keys: `{installation}-{kind}{owner}-{generation}-{attempt}`, as in
//! `hk-1a2b3c-s89abcdef01234567-12-f00d`. The attempt is random, so a key left behind by a crash
//! never stands in the way of the next.

use uuid::Uuid;

use crate::hsm::{HsmError, Label};
use crate::protocol::random;
use crate::store::KeyKind;

pub(crate) fn new_prefix() -> String {
    format!("{}{}", Label::PREFIX, hex::encode(random::bytes::<3>()))
}

/// What the labels of one owner's keys of one kind start with.
pub(crate) fn family(prefix: &str, kind: KeyKind, owner: Uuid) -> String {
    let letter = match kind {
        KeyKind::Secret => 's',
        KeyKind::Root => 'r',
        KeyKind::Delivery => 'd',
        KeyKind::Signing => 'j',
        KeyKind::Authority => 'c',
    };
    // The first half of a UUIDv7 is mostly its time; the second is what tells it from others.
    format!("{prefix}-{letter}{:016x}-", owner.as_u64_pair().1)
}

pub(crate) fn new(family: &str, generation: i64) -> Result<Label, HsmError> {
    Label::new(&format!("{family}{generation}-{}", hex::encode(random::bytes::<2>())))
}

pub(crate) fn generation(family: &str, label: &Label) -> Option<i64> {
    label.as_str().strip_prefix(family)?.split('-').next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_fits_a_device_and_gives_back_its_generation() {
        let ours = family(&new_prefix(), KeyKind::Secret, Uuid::now_v7());
        let label = new(&ours, 9_999_999).unwrap();
        assert_eq!(label.as_str().len(), 40);
        assert_eq!(generation(&ours, &label), Some(9_999_999));
        assert_eq!(generation(&family(&new_prefix(), KeyKind::Secret, Uuid::now_v7()), &label), None);
    }
}
