//! A site's colour and logo.

use std::io::Cursor;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::{ImageFormat, Rgb, RgbImage};

use crate::harness::*;

pub fn picture(red: u8) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    RgbImage::from_pixel(400, 200, Rgb([red, 0, 0])).write_to(&mut bytes, ImageFormat::Jpeg).unwrap();
    bytes.into_inner()
}

pub fn upload(api: &Api, site: &Site, file: Vec<u8>) -> Reply {
    api.send("PUT", &site.path("/branding/logo"), Some(("application/octet-stream", file)))
}

on_stacks!(a_site_is_branded_on_every_node_until_it_is_deleted: software, postgres);
fn a_site_is_branded_on_every_node_until_it_is_deleted(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, other, node) = (broker.site(), broker.site(), broker.second_node());
    let (public, database) = (broker.public.at(&node.login_url()), broker.database());
    let descriptor = |site: &Site| public.get(&site.path("/descriptor")).ok(200);
    let colour = |colour| site.admin.json("PUT", &site.path("/branding/colour"), json!({"colour": colour}));
    assert_eq!([descriptor(&site).get("colour"), descriptor(&site).get("logo_url")], [None; 2]);

    colour("#777777").invalid("colour: #777777 has a contrast of 4.47:1");
    colour("#A2400F").ok(204);
    upload(&site.admin, &site, picture(200)).ok(204);
    upload(&other.admin, &other, picture(0)).ok(204);
    eventually("the other node knows", || [&site, &other].iter().all(|it| descriptor(it)["logo_url"].is_string()));
    assert_eq!([&descriptor(&site)["colour"], &descriptor(&other)["colour"]], [&json!("#a2400f"), &Value::Null]);
    let url = text(&descriptor(&site)["logo_url"]);
    let logo = public.get(&url);
    assert_eq!(
        ["content-type", "x-content-type-options", "cache-control"].map(|name| logo.header(name).unwrap()),
        ["image/png", "nosniff", "public, max-age=31536000, immutable"]
    );
    assert_eq!(image::load_from_memory_with_format(&logo.bytes, ImageFormat::Png).unwrap().width(), 160);
    let expected =
        json!({"colour": "#a2400f", "logo": format!("data:image/png;base64,{}", STANDARD.encode(&logo.bytes))});
    assert_eq!(site.admin.get(&site.path("/branding")).ok(200), expected);
    public.get(&url.replace(&site.id, &other.id)).refused(404, "not_found");

    upload(&site.admin, &site, picture(100)).ok(204);
    let gone = public.get(&url);
    assert_eq!((gone.status, gone.header("cache-control")), (404, Some("no-store")));
    eventually("the new logo has a new address", || descriptor(&site)["logo_url"] != url);

    for part in ["colour", "logo"] {
        site.admin.delete(&site.path(&format!("/branding/{part}"))).ok(204);
    }
    assert_eq!(site.admin.get(&site.path("/branding")).ok(200), json!({}));
    eventually("the other node knows", || descriptor(&site) == site.descriptor);
    let changes = |action| site.admin.items(&format!("/v1/audit-entries?action={action}"));
    assert_eq!([changes("site.change_colour").len(), changes("site.change_logo").len()], [2, 3]);
    assert_eq!(changes("site.change_colour")[0]["detail"]["before"]["colour"], "#a2400f");

    assert_eq!(database.count("site_logos"), 1);
    other.admin.delete(&other.path("")).ok(204);
    eventually("the logo has gone with its site", || database.count("site_logos") == 0);
}

#[test]
fn a_large_file_is_taken_up_to_the_limit_and_each_refusal_says_why() {
    let broker = Broker::start(Stack::Software);
    let (site, other) = (broker.site(), broker.site());
    let padded = |bytes| {
        let mut file = picture(200);
        file.resize(bytes, 0);
        file
    };
    let limit = 10 << 20;
    upload(&site.admin.bearer("guess"), &site, padded(limit)).refused(401, "unauthenticated");
    upload(&other.admin, &site, padded(limit)).refused(404, "not_found");
    for over in [1, limit] {
        assert!(
            text(&upload(&site.admin, &site, padded(limit + over)).refused(413, "too_large")["detail"])
                .contains("10 MiB")
        );
    }
    upload(&site.admin, &site, b"<svg xmlns='http://www.w3.org/2000/svg'/>".to_vec()).invalid("PNG or JPEG");
    site.admin.send("PUT", &site.path("/branding/logo"), None).invalid("PNG or JPEG");
    assert_eq!(broker.database().count("site_logos"), 0);
    upload(&site.admin, &site, padded(limit)).ok(204);
}
