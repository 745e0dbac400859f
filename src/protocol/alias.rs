//! The user name of an account that has none of its own: `u`, and its id in 26 digits of base 32. It is acceptable to
//! Unix and to Matrix, and no other account may take a name of this form.

use uuid::{Uuid, Variant, Version};

const DIGITS: u32 = 26;

pub(crate) fn of(account: Uuid) -> String {
    let digit = |place: u32| char::from_digit((account.as_u128() >> (5 * place)) as u32 & 31, 32);
    std::iter::once('u').chain((0..DIGITS).rev().filter_map(digit)).collect()
}

/// The account whose alias `name` would be.
pub(crate) fn account_of(name: &str) -> Option<Uuid> {
    let id = Uuid::from_u128(u128::from_str_radix(name.strip_prefix('u')?, 32).ok()?);
    let is_an_accounts = id.get_version() == Some(Version::SortRand) && id.get_variant() == Variant::RFC4122;
    (is_an_accounts && of(id) == name).then_some(id)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_alias_keeps_its_spelling_and_ordinary_names_are_none() {
        let id: Uuid = "01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10".parse().unwrap();
        assert_eq!((of(id).as_str(), account_of(&of(id))), ("u01n3dcbd00f8v9ogat5u76mv0g", Some(id)));
        for name in
            ["u", "ulrike", "u12345678901234567890123456", &of(id).replacen('0', "", 1), &of(id).replacen('0', "+", 1)]
        {
            assert_eq!(account_of(name), None, "{name}");
        }
    }
}
