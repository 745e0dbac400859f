//! Making a small PNG of an uploaded picture. Only its pixels are kept.

use std::io::Cursor;

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, Rgba, imageops};

/// Room for a phone's photograph of 24 megapixels.
const MAX_PIXELS: u64 = 25_000_000;
/// For the decoded pixels, which reach it only at 16 bits a channel.
const MAX_DECODED_BYTES: u64 = 4 * MAX_PIXELS;
/// For what the PNG decoder unpacks beside the pixels, such as a colour profile.
const MAX_SIDE_BYTES: u64 = 16 << 20;
pub(super) const MAX_LOGO_BYTES: usize = 20 * 1024;
/// A logo is shown within 160 × 40, and gets the first of these sizes at which it is light enough. Even noise is at the last.
const SIZES: [(u32, u32); 4] = [(320, 80), (240, 60), (160, 40), (128, 32)];
/// A larger picture is first brought to this by plain averaging, which needs no memory.
const WORKING_SIDE: u32 = 1280;

pub(super) const DAMAGED: &str = "is damaged or cut short. Export the picture again";

/// The error is the rule that the file breaks.
pub(super) fn to_logo(file: &[u8]) -> Result<Vec<u8>, String> {
    let (picture, orientation) = decode(file)?;
    let mut picture = shrink(premultiplied(picture), (WORKING_SIDE, WORKING_SIDE), DynamicImage::thumbnail);
    picture.apply_orientation(orientation);
    let mut png = Vec::new();
    for size in SIZES {
        let smooth = |picture: &DynamicImage, width, height| picture.resize(width, height, imageops::CatmullRom);
        png = encode(shrink(picture.clone(), size, smooth)).map_err(|_| DAMAGED)?;
        if png.len() <= MAX_LOGO_BYTES {
            break;
        }
    }
    Ok(png)
}

/// WebP is left out, because a small file can make its decoder take over 1 GB.
fn decode(file: &[u8]) -> Result<(DynamicImage, Orientation), String> {
    let format = match image::guess_format(file) {
        Ok(format @ ImageFormat::Png) => format,
        Ok(format @ ImageFormat::Jpeg) => is_whole_jpeg(file).then_some(format).ok_or(DAMAGED)?,
        _ => return Err("must be a PNG or JPEG file. Export an SVG or any other picture as PNG".to_owned()),
    };
    let explain = |error| match error {
        ImageError::Limits(_) => "takes too much memory to decode. Export it smaller",
        ImageError::Unsupported(_) => "uses a feature of its format that is not supported. Export it as PNG",
        _ => DAMAGED,
    };
    let (mut reader, mut limits) = (ImageReader::with_format(Cursor::new(file), format), Limits::default());
    limits.max_alloc = Some(MAX_SIDE_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(explain)?;
    check_size(decoder.dimensions())?;
    if decoder.total_bytes() > MAX_DECODED_BYTES {
        return Err("is too large for 16 bits a channel. Export it smaller, or with 8".to_owned());
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    Ok((DynamicImage::from_decoder(decoder).map_err(explain)?, orientation))
}

fn check_size((width, height): (u32, u32)) -> Result<(), String> {
    match u64::from(width) * u64::from(height) {
        0 => Err(DAMAGED.to_owned()),
        1..=MAX_PIXELS if width.max(height) <= u16::MAX.into() => Ok(()),
        _ => Err(format!(
            "is {width} × {height} pixels, and may have at most {} million, and {} on a side. Export it smaller",
            MAX_PIXELS / 1_000_000,
            u16::MAX
        )),
    }
}

/// The JPEG decoder would make up the rest of a file that is cut short. The segments before the first scan are
/// skipped, because a thumbnail in one has an end marker of its own.
fn is_whole_jpeg(file: &[u8]) -> bool {
    let mut rest = file.get(2..).unwrap_or_default();
    while let [0xff, 0xc0..=0xd9 | 0xdb..=0xfe, a, b, ..] = rest {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([*a, *b]))..).unwrap_or_default();
    }
    rest.windows(2).any(|marker| marker == b"\xff\xd9")
}

/// Weighs each colour by its opacity, or what is invisible would tint the edges of a scaled picture.
fn premultiplied(picture: DynamicImage) -> DynamicImage {
    if !picture.color().has_alpha() {
        return picture;
    }
    let mut picture = picture.into_rgba8();
    for Rgba([colour @ .., alpha]) in picture.pixels_mut().filter(|Rgba([.., alpha])| *alpha < u8::MAX) {
        *colour = colour.map(|channel| ((u16::from(channel) * u16::from(*alpha) + 127) / 255) as u8);
    }
    picture.into()
}

/// Never enlarges.
fn shrink(
    picture: DynamicImage,
    (width, height): (u32, u32),
    scale: impl Fn(&DynamicImage, u32, u32) -> DynamicImage,
) -> DynamicImage {
    if picture.width() <= width && picture.height() <= height { picture } else { scale(&picture, width, height) }
}

fn encode(premultiplied: DynamicImage) -> Result<Vec<u8>, ImageError> {
    let mut picture = premultiplied.into_rgba8();
    for Rgba([colour @ .., alpha]) in picture.pixels_mut() {
        let alpha = u16::from(*alpha);
        let restored = |channel| (u16::from(channel) * 255 + alpha / 2).checked_div(alpha).unwrap_or(0).min(255) as u8;
        *colour = colour.map(restored);
    }
    let is_opaque = picture.pixels().all(|Rgba([.., alpha])| *alpha == u8::MAX);
    let picture = DynamicImage::from(picture);
    let picture = if is_opaque { picture.into_rgb8().into() } else { picture };
    let mut png = Vec::new();
    picture.write_with_encoder(PngEncoder::new_with_quality(&mut png, CompressionType::Best, FilterType::Adaptive))?;
    Ok(png)
}
