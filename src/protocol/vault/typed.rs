//! What people type for a vault, in the one form that every agent derives keys from.

use std::str::FromStr;

use unicode_normalization::UnicodeNormalization;
use zeroize::Zeroizing;

use crate::protocol::text::is_invisible;
use crate::protocol::{Invalid, Secret, hash_frame, random};

const CROCKFORD: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/// NFKD, then upper case, without white space, punctuation, accents and invisible marks. Upper case,
/// since it does not depend on a letter's neighbours.
fn fold(typed: &str) -> Zeroizing<String> {
    let is_dropped = |c: char| {
        c.is_whitespace()
            || c.is_ascii_punctuation()
            || matches!(c, '\u{ad}' | '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{206f}' | '\u{2212}' | '\u{feff}')
    };
    let mut folded = Zeroizing::new(String::with_capacity(typed.len() * 3));
    folded.extend(typed.nfkd().flat_map(char::to_uppercase).filter(|c| !is_dropped(*c)));
    folded
}

/// [`fold`] for text that must come out as ASCII. It also drops the other invisible characters, and the long vowel mark
/// that Japanese input gives for a dash. An answer keeps them, since stored keys were derived with them.
fn fold_ascii(typed: &str) -> Zeroizing<String> {
    let mut folded = fold(typed);
    folded.retain(|c| !is_invisible(c) && c != '\u{30fc}');
    folded
}

/// Reads the letters that pass for digits as those digits.
fn with_digits(folded: &str) -> Zeroizing<String> {
    let digit = |c| match c {
        'O' => '0',
        'I' | 'L' => '1',
        other => other,
    };
    Zeroizing::new(folded.chars().map(digit).collect())
}

fn fold_digits(typed: &str) -> Zeroizing<String> {
    with_digits(&fold_ascii(typed))
}

fn fold_answer(typed: &str) -> Zeroizing<String> {
    with_digits(&fold(typed))
}

/// `N` symbols of Crockford's base32, the last of which checks the rest.
#[derive(Clone, PartialEq)]
pub(crate) struct Checked<const N: usize>(Zeroizing<String>);

pub(crate) type VaultNumber = Checked<17>;
pub(crate) type RecoveryCode = Checked<27>;

/// The value modulo 37. `None` for Crockford's five extra symbols, which are hard to read out.
fn check_symbol(symbols: &str) -> Option<char> {
    let remainder = symbols.chars().try_fold(0, |sum, c| Some((sum * 32 + CROCKFORD.find(c)?) % 37))?;
    CROCKFORD.chars().nth(remainder)
}

impl<const N: usize> Checked<N> {
    /// Draws again until the check symbol is a letter or a digit, which costs a fifth of a bit.
    pub(crate) fn random() -> Self {
        loop {
            let bytes = Zeroizing::new(random::bytes::<N>());
            let mut text = Zeroizing::new(String::with_capacity(N));
            text.extend(bytes.iter().skip(1).filter_map(|byte| CROCKFORD.chars().nth(usize::from(byte % 32))));
            if let Some(check) = check_symbol(&text) {
                text.push(check);
                return Self(text);
            }
        }
    }

    pub(crate) fn expose(&self) -> &str {
        &self.0
    }

    /// In fours, as it is printed.
    pub(crate) fn grouped(&self) -> String {
        let starts_group = |index: usize| index > 0 && index.is_multiple_of(4) && index + 1 < N;
        self.0.char_indices().flat_map(|(index, c)| starts_group(index).then_some('-').into_iter().chain([c])).collect()
    }
}

impl<const N: usize> FromStr for Checked<N> {
    type Err = Invalid;
    fn from_str(typed: &str) -> Result<Self, Invalid> {
        let text = fold_digits(typed);
        if !text.chars().all(|c| CROCKFORD.contains(c)) {
            return Err(Invalid::new("has only digits and the letters A to Z, and never U; compare it with the sheet"));
        }
        match text.split_at_checked(N - 1).filter(|_| text.len() == N) {
            None => Err(Invalid(format!("has {N} letters and digits, not {}; compare it with the sheet", text.len()))),
            Some((body, check)) if check_symbol(body) == check.chars().next() => Ok(Self(text.clone())),
            Some(_) => Err(Invalid::new("is mistyped, since its last symbol does not fit; compare it with the sheet")),
        }
    }
}

impl VaultNumber {
    /// tag = SHA-256(frame("halfkey/1 vault tag", number))
    pub(crate) fn tag(&self) -> Secret {
        hash_frame(&[b"halfkey/1 vault tag", self.0.as_bytes()]).into()
    }
}

macro_rules! folded {
    ($(#[$doc:meta])* $name:ident, $fold:ident, $length:expr, $allows:expr, $rule:literal) => {
        $(#[$doc])*
        #[derive(Clone, PartialEq)]
        pub(crate) struct $name(Zeroizing<String>);

        impl $name {
            pub(crate) fn expose(&self) -> &str {
                &self.0
            }
        }

        impl FromStr for $name {
            type Err = Invalid;
            fn from_str(typed: &str) -> Result<Self, Invalid> {
                let text = $fold(typed);
                let allows: fn(char) -> bool = $allows;
                let fits = $length.contains(&text.chars().count()) && text.chars().all(allows);
                if fits { Ok(Self(text)) } else { Err(Invalid::new($rule)) }
            }
        }
    };
}

folded!(Pin, fold_digits, 4..=12, |c| c.is_ascii_digit(), "must be 4 to 12 digits");
folded!(
    /// Its characters are picked from lists, so they are few.
    LongPhrase, fold_ascii, 12..=64, |c| c.is_ascii_alphanumeric(),
    "must have 12 to 64 letters A to Z or digits; spaces, accents and punctuation do not count"
);
folded!(
    /// The characters of a long phrase at the positions that were asked.
    Characters, fold_ascii, 3..=3, |c| c.is_ascii_alphanumeric(), "must be three letters A to Z or digits"
);
folded!(Answer, fold_answer, 1..=200, |c| !c.is_control(), "must have 1 to 200 letters or digits");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn width_and_invisible_characters_matter_to_no_code_and_an_answer_keeps_its_key() {
        let code = RecoveryCode::random();
        let wide = |c: char| if c == '-' { 'ー' } else { char::from_u32(c as u32 + 0xfee0).unwrap() };
        let pasted = format!("\u{61c}{}\u{fe0f}", code.grouped().chars().map(wide).collect::<String>());
        assert_eq!(pasted.parse::<RecoveryCode>().unwrap().expose(), code.expose());
        assert_eq!("１２\u{3164}３４\u{e0001}".parse::<Pin>().unwrap().expose(), "1234");
        assert_eq!("otters\u{180e} swim ４２".parse::<LongPhrase>().unwrap().expose(), "OTTERSSWIM42");
        assert_eq!("ルー ❤\u{fe0f}".parse::<Answer>().unwrap().expose(), "ルー❤\u{fe0f}");
    }
}
