use std::collections::BTreeSet;

use strum::VariantArray;

use super::{Language, Letter, Sender, SmtpUrl, Topic};
use crate::protocol::time::Timestamp;

const LINK: &str = "https://login.example/enrol#site=1&invitation=2";

fn letter(topic: Topic<'_>, name: &str, language: Language) -> Letter {
    let (origin, broker) = (Some("https://shop.example".to_owned()), "login.example".to_owned());
    let sender = Sender { name: name.to_owned(), origin, broker, ..Sender::default() };
    Letter::new(topic, &sender, "user@example.com".parse().unwrap(), language)
}

#[test]
fn every_catalogue_has_the_english_keys_with_their_placeholders() {
    let shape = |language: Language| -> BTreeSet<_> {
        let names = |text: &'static str| BTreeSet::from_iter(text.split(['{', '}']).skip(1).step_by(2));
        language.catalogue().iter().map(|(key, text)| (key, names(text))).collect()
    };
    for language in Language::VARIANTS {
        assert_eq!(shape(*language), shape(Language::En), "{language:?}");
    }
    assert_eq!(["de-AT", " JA ", "pt-BR", ""].map(Language::nearest).map(Language::as_str), ["de", "ja", "en", "en"]);
}

#[test]
fn every_mail_has_all_its_words_and_the_sites_real_origin() {
    let warning = |login_renews, recover| Topic::KeyWarning { ends_at: Timestamp::EPOCH, login_renews, recover };
    for topic in [
        Topic::Code { code: "01234567", place: Some("https://login.example") },
        Topic::Code { code: "01234567", place: None },
        Topic::AddressTaken { recover: Some(LINK) },
        Topic::Invitation { link: LINK },
        Topic::MemberInvitation { link: LINK },
        Topic::MemberRecovered,
        Topic::Recovery { link: LINK },
        Topic::Recovered,
        Topic::KeyReplaced { undo: Some(LINK) },
        Topic::AddressChanged { undo: None },
        Topic::AccountDeleted,
        warning(true, Some(LINK)),
        warning(false, None),
        Topic::Test,
    ] {
        let Letter { subject, text, html, .. } = letter(topic, "Shop", Language::En);
        assert!(subject.contains("Shop"), "{}", topic.name());
        assert!(!text.contains("\n\n\n") && !text.contains("\n:\n") && !html.contains("<p></p>"), "{text}");
        assert!([text, html].iter().all(|part| part.contains("Shop (https://shop.example)")));
    }
}

#[test]
fn a_name_is_neither_markup_nor_a_link_nor_a_placeholder() {
    for (name, shown) in [
        ("Acme Inc. & Sons", "Acme Inc. & Sons"),
        ("Log in at https://evil.example/x", "Log in at https evil example x"),
        ("evil.\u{200b}example, evil。example or a@evil．example", "evil example, evil example or a evil example"),
        ("{broker}\u{2028}\u{202e}Bcc: x", "{broker} Bcc: x"),
    ] {
        assert_eq!(letter(Topic::Test, name, Language::En).subject, format!("A test mail for {shown}"));
    }
    let html = letter(Topic::Recovery { link: LINK }, "<img src=x onerror='a'>", Language::De).html;
    assert!(!html.contains("<img") && html.contains("&lt;img src=x") && html.contains("site=1&amp;invitation=2"));
}

#[test]
fn only_a_server_on_loopback_may_do_without_tls() {
    let needs_tls = |url, has_ca_file| SmtpUrl::parse(url).unwrap().needs_tls(has_ca_file);
    for local in ["smtp://localhost:25", "smtp://LOCALHOST", "smtp://127.0.0.1:2525/", "smtp://[::1]:25"] {
        assert_eq!([needs_tls(local, false), needs_tls(local, true)], [false, true], "{local}");
    }
    for url in ["smtp://mail.example", "smtp://192.0.2.1:25", "smtp://localhost.example", "smtps://localhost"] {
        assert!(needs_tls(url, false), "{url}");
    }
    for url in ["mail.example:587", "https://mail.example", "smtp://mail.example?tls=off", "smtp://u:p/w@mail.example"]
    {
        assert!(SmtpUrl::parse(url).is_err(), "{url}");
    }
    assert_eq!(format!("{:?}", SmtpUrl::parse("smtps://u:secret@mail.example").unwrap()), "smtps://mail.example:465");
}
