//! A colour on which white text can be read, by the contrast ratio of WCAG 2.

const MIN_CONTRAST: f64 = 4.5;

/// The colour in lowercase, or the rule that it breaks.
pub(super) fn read(typed: &str) -> Result<String, String> {
    let digits = typed.trim().strip_prefix('#').and_then(|digits| hex::decode(digits).ok());
    let Some(&[red, green, blue]) = digits.as_deref() else {
        return Err("must be # and six hexadecimal digits, such as #0f6b5c".to_owned());
    };
    let colour = format!("#{red:02x}{green:02x}{blue:02x}");
    let contrast = 1.05 / (0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05);
    if contrast < MIN_CONTRAST {
        // Rounded down, or 4.496 would be refused as 4.50.
        let shown = (contrast * 100.0).floor() / 100.0;
        return Err(format!(
            "{colour} has a contrast of {shown:.2}:1 against white, and needs {MIN_CONTRAST}:1. Choose a darker one"
        ));
    }
    Ok(colour)
}

fn linear(channel: u8) -> f64 {
    let share = f64::from(channel) / 255.0;
    if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4) }
}
