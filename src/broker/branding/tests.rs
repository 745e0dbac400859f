use std::io::Cursor;

use futures_util::FutureExt;
use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ImageEncoder, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage};
use sha2::{Digest, Sha256};

use super::picture::{DAMAGED, MAX_LOGO_BYTES, to_logo};
use super::{UPLOADS, colour};
use crate::broker::Code;
use crate::broker::scratch::{Scratch, refusal};

const RED: Rgb<u8> = Rgb([200, 0, 0]);

fn file(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn logo(file: &[u8]) -> RgbaImage {
    let png = to_logo(file).unwrap();
    assert!(png.len() <= MAX_LOGO_BYTES, "{}", png.len());
    image::load_from_memory_with_format(&png, ImageFormat::Png).unwrap().into_rgba8()
}

#[test]
fn a_colour_needs_its_form_and_its_contrast() {
    assert_eq!(colour::read(" #0F6B5c ").unwrap(), "#0f6b5c");
    // The lightest grey that passes, and its neighbour.
    assert!(colour::read("#767676").is_ok());
    for (pale, ratio) in [("#777777", "4.47:1"), ("#ff0000", "3.99:1"), ("#00ff00", "1.37:1"), ("#ffffff", "1.00:1")] {
        assert!(colour::read(pale).unwrap_err().contains(ratio), "{pale}");
    }
    for typed in ["", "#", "000000", "#000", "#00000000", "#00000g", "#+0+0+0", "black", "#00é00", "#000000;x"] {
        assert!(colour::read(typed).unwrap_err().contains("six hexadecimal digits"), "{typed}");
    }
}

#[test]
fn each_format_is_scaled_down_in_proportion_and_never_up() {
    for format in [ImageFormat::Png, ImageFormat::Jpeg] {
        for (given, kept) in
            [((200, 200), (80, 80)), ((1600, 100), (320, 20)), ((30, 10), (30, 10)), ((1, 2000), (1, 80))]
        {
            let made = logo(&file(RgbImage::from_pixel(given.0, given.1, RED), format));
            assert_eq!(made.dimensions(), kept, "{format:?}");
            assert!(
                made.pixels().all(|Rgba([red, green, _, alpha])| red.abs_diff(200) < 4 && *green < 4 && *alpha == 255)
            );
        }
    }
}

#[test]
fn a_photograph_is_turned_as_its_camera_says_and_loses_its_metadata() {
    let exif =
        [&b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0"[..], b"where it was taken"].concat();
    let (picture, mut jpeg) = (RgbImage::from_fn(400, 100, |x, _| if x < 200 { RED } else { Rgb([0; 3]) }), Vec::new());
    let mut encoder = JpegEncoder::new(&mut jpeg);
    encoder.set_exif_metadata(exif).unwrap();
    picture.write_with_encoder(encoder).unwrap();
    let made = logo(&jpeg);
    assert_eq!(made.dimensions(), (20, 80));
    assert!(made[(10, 10)][0] > 180 && made[(10, 70)][0] < 20, "its left must now be its top");
    assert!(!String::from_utf8_lossy(&to_logo(&jpeg).unwrap()).contains("taken"));
}

#[test]
fn what_is_invisible_does_not_tint_an_edge() {
    let stripes = RgbaImage::from_fn(160, 160, |x, _| Rgba(if x % 2 == 0 { [255, 0, 0, 255] } else { [0, 255, 0, 0] }));
    let Rgba([red, green, _, alpha]) = logo(&file(stripes, ImageFormat::Png))[(40, 40)];
    assert!(red > 250 && green == 0 && alpha.abs_diff(128) < 4, "{red} {green} {alpha}");
}

#[test]
fn noise_is_made_smaller_until_it_is_light_enough() {
    for (width, height) in [(320, 80), (160, 40), (128, 32)] {
        let noise = |x: u32, y: u32| Rgba(*Sha256::digest((x << 16 | y).to_be_bytes()).first_chunk().unwrap());
        assert!(logo(&file(RgbaImage::from_fn(width, height, noise), ImageFormat::Png)).width() >= 128);
    }
}

#[test]
fn a_file_that_is_no_good_is_refused_with_its_cause() {
    let refused = |file: &[u8], words: &str| {
        let rule = to_logo(file).map(|png| png.len()).unwrap_err();
        assert!(rule.contains(words), "{rule}");
    };
    for other in
        [&b""[..], b"<svg xmlns='http://www.w3.org/2000/svg'/>", b"GIF89a\x01\0\x01\0", b"RIFF\0\0\0\0WEBPVP8L"]
    {
        refused(other, "must be a PNG or JPEG");
    }
    let small = |format| file(RgbImage::from_fn(64, 64, |x, y| Rgb([x as u8, y as u8, (x * y) as u8])), format);
    for format in [ImageFormat::Png, ImageFormat::Jpeg] {
        let whole = small(format);
        refused(&whole[..40], DAMAGED);
        refused(&whole[..whole.len() * 3 / 4], DAMAGED);
    }

    let mut jpeg = small(ImageFormat::Jpeg);
    let frame = jpeg.windows(2).position(|marker| marker == b"\xff\xc0").unwrap();
    jpeg[frame + 5..frame + 9].copy_from_slice(&[5000_u16.to_be_bytes(), 5001_u16.to_be_bytes()].concat());
    refused(&jpeg, "is 5001 × 5000 pixels");
}

#[tokio::test]
async fn a_tenant_uploads_one_logo_at_a_time_and_only_so_many() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let sibling = scratch.add_site(scratch.site(site).await.tenant_id, |_| {}).await;
    let foreign = scratch.add_site(scratch.add_tenant().await, |_| {}).await;
    let upload = async |site| {
        let png = file(RgbImage::from_pixel(1, 1, RED), ImageFormat::Png);
        refusal(scratch.branding.set_logo(&scratch.access(site).await, async { Ok(png) }).await)
    };
    let access = scratch.access(site).await;
    let mut slow = Box::pin(scratch.branding.set_logo(&access, std::future::pending()));
    assert!(slow.as_mut().now_or_never().is_none());
    assert_eq!([upload(sibling).await, upload(foreign).await], [Some(Code::Conflict), None]);
    drop(slow);

    for _ in 1..UPLOADS.most {
        assert_eq!(upload(sibling).await, None);
    }
    assert_eq!([upload(site).await, upload(foreign).await], [Some(Code::Throttled), None]);
    scratch.wait(UPLOADS.within);
    assert_eq!(upload(site).await, None);
}
