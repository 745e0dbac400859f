//! The built-in check: distorted characters in a PNG.
//!
//! Current text recognition reads such images. They stop only a guesser who has not bothered with it.

use anyhow::{Context, ensure};
use captcha::Captcha;
use captcha::filters::{Dots, Noise, Wave};
use subtle::ConstantTimeEq;

use crate::protocol::{code, random};

/// No two of these look alike in the font: 0 O Q D, 1 I L J, 2 Z, 5 S, 6 G, 8 B, U V and E F have at most
/// one left. The wide M and W would not fit.
const ALPHABET: &[u8] = b"3479ACDEHKNPRTUXY";
/// Fixed, so that a ticket's length says nothing. A blind guess passes once in 17^6, about 24 million.
const LENGTH: usize = 6;
const WIDTH: u32 = 280;
const HEIGHT: u32 = 100;

pub(crate) struct Puzzle {
    pub(crate) png: Vec<u8>,
    pub(crate) answer: String,
}

/// Draws a new puzzle. It blocks for some milliseconds.
pub(crate) fn draw() -> anyhow::Result<Puzzle> {
    let answer: String = std::iter::repeat_with(random::bytes::<1>)
        // Dropping the bytes past the alphabet keeps the choice uniform.
        .filter_map(|[byte]| ALPHABET.get(usize::from(byte % 32)).copied().map(char::from))
        .take(LENGTH)
        .collect();
    Ok(Puzzle { png: render(&answer)?, answer })
}

fn render(answer: &str) -> anyhow::Result<Vec<u8>> {
    let mut canvas = Captcha::new();
    for character in answer.chars() {
        canvas.set_chars(&[character]).add_char();
    }
    ensure!(canvas.chars_as_string() == answer, "the font lacks a character");
    let [across, down] = random::bytes().map(|byte| f64::from(byte) / 255.0);
    canvas
        .view(WIDTH, HEIGHT)
        .apply_filter(Wave::new(1.5 + across, 10.0).horizontal())
        .apply_filter(Wave::new(3.0 + 2.0 * down, 3.0).vertical())
        .apply_filter(Noise::new(0.08))
        .apply_filter(Dots::new(12).min_radius(2).max_radius(3));
    canvas.as_png().context("cannot encode the image")
}

/// Whether `typed` is the answer, in any case and width. The time taken says nothing of the answer.
pub(crate) fn matches(answer: &str, typed: &str) -> bool {
    let typed: String = code::symbols(typed).map(|c| c.to_ascii_uppercase()).collect();
    !answer.is_empty() && bool::from(answer.to_ascii_uppercase().as_bytes().ct_eq(typed.as_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_puzzle_is_a_png_with_a_new_answer_of_fixed_length() {
        let puzzles = [(); 3].map(|()| draw().unwrap());
        for Puzzle { png, answer } in &puzzles {
            assert_eq!(&png[..8], b"\x89PNG\r\n\x1a\n");
            assert_eq!(png[16..24], [WIDTH.to_be_bytes(), HEIGHT.to_be_bytes()].concat());
            assert_eq!(answer.len(), LENGTH);
            assert!(answer.bytes().all(|c| ALPHABET.contains(&c)), "{answer}");
        }
        assert!(puzzles.iter().any(|puzzle| puzzle.answer != puzzles[0].answer));
    }

    #[test]
    fn every_character_can_be_drawn_six_times_over() {
        for &character in ALPHABET {
            let png = render(&char::from(character).to_string().repeat(LENGTH)).unwrap();
            assert!(png.len() < 32 * 1024, "{} bytes", png.len());
        }
    }

    #[test]
    fn case_width_and_spaces_are_forgiven_and_no_wrong_character() {
        assert!(matches("AC34HK", " ac3 4hK\u{a0}\n"));
        assert!(matches("AC34HK", "\u{200e}ａＣ３\u{3000}４ｈｋ\u{2060}"));
        for typed in ["", "AC34H", "AC34HKK", "AC34HX", "ＡＣ３７ＨＫ"] {
            assert!(!matches("AC34HK", typed), "{typed}");
        }
        assert!(!matches("", ""));
    }
}
