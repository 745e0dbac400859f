//! Writing a mail. A tenant chooses a name, a logo and a colour, and never text or links.

use serde::{Deserialize, Serialize};

use super::words::{Language, fill};
use crate::protocol::email::EmailAddress;
use crate::protocol::is_invisible;
use crate::protocol::time::Timestamp;

const MAX_NAME_CHARACTERS: usize = 60;
const PLAIN_COLOUR: &str = "#1f2937";

/// What a mail is about. The names are stored, shown in the API, and start the keys in the catalogues.
#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Topic<'a> {
    /// `place` is the only origin at which to type it.
    Code {
        code: &'a str,
        place: Option<&'a str>,
    },
    /// Goes out in place of a code. The link is to the form that asks for a recovery.
    AddressTaken {
        recover: Option<&'a str>,
    },
    Invitation {
        link: &'a str,
    },
    MemberInvitation {
        link: &'a str,
    },
    MemberRecovered,
    Recovery {
        link: &'a str,
    },
    Recovered,
    KeyReplaced {
        undo: Option<&'a str>,
    },
    AddressChanged {
        undo: Option<&'a str>,
    },
    AccountDeleted,
    KeyWarning {
        ends_at: Timestamp,
        login_renews: bool,
        recover: Option<&'a str>,
    },
    /// For a tenant's admins. The link is to the site's certificates in the console.
    CertificateWarning {
        site: &'a str,
        ends_at: Timestamp,
        link: &'a str,
    },
    Test,
}

/// The site or tenant in whose name a mail is sent.
#[derive(Default)]
pub(crate) struct Sender {
    pub(crate) name: String,
    /// Anybody can copy a name and a logo, so this stands beside them.
    pub(crate) origin: Option<String>,
    pub(crate) colour: Option<String>,
    pub(crate) logo_url: Option<String>,
    /// The host of the broker's pages.
    pub(crate) broker: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Letter {
    pub(crate) to: EmailAddress,
    pub(crate) subject: String,
    pub(crate) text: String,
    pub(crate) html: String,
}

/// A part of a mail. Words are named by their key in the catalogues.
enum Block<'a> {
    Words(&'static str),
    Code(&'a str),
    Link(&'static str, &'a str),
}

impl<'a> Topic<'a> {
    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    /// What follows the first paragraph.
    fn blocks(self) -> Vec<Block<'a>> {
        use Block::{Code, Link, Words};
        match self {
            Self::Code { code, place: Some(_) } => vec![Code(code), Words("code.place"), Words("ignore")],
            Self::Code { code, place: None } => vec![Code(code), Words("code.site"), Words("ignore")],
            Self::AddressTaken { recover: Some(link) } => vec![Link("lost", link), Words("ignore")],
            Self::AddressTaken { recover: None } | Self::Test => vec![Words("ignore")],
            Self::Invitation { link } | Self::MemberInvitation { link } => vec![Link("accept", link), Words("ignore")],
            Self::Recovery { link } => vec![Link("recover", link), Words("recovery.effect"), Words("ignore")],
            Self::KeyReplaced { undo: Some(link) } | Self::AddressChanged { undo: Some(link) } => {
                vec![Words("undo.offer"), Link("undo", link)]
            }
            Self::KeyReplaced { .. } | Self::AddressChanged { .. } | Self::Recovered | Self::AccountDeleted => {
                vec![Words("not_you")]
            }
            Self::MemberRecovered => vec![Words("member_recovered.not_you")],
            Self::CertificateWarning { link, .. } => vec![Words("certificate_warning.cure"), Link("renew", link)],
            Self::KeyWarning { login_renews, recover, .. } => {
                let cure = Words(if login_renews { "key_warning.log_in" } else { "key_warning.ask" });
                [Some(cure), recover.map(|link| Link("lost", link))].into_iter().flatten().collect()
            }
        }
    }
}

/// A name that no mail program turns into a link: what could join a host name or a path stands as a space.
fn defused(name: &str) -> String {
    let shown: Vec<_> = name.chars().filter(|c| !is_invisible(*c)).take(MAX_NAME_CHARACTERS).collect();
    let defuse = |(at, c): (usize, &char)| {
        let is_inside_a_word = shown.get(at + 1).is_some_and(|next| !next.is_whitespace());
        let joins = ".:/\\@?。．｡․﹒：／＠".contains(*c) && is_inside_a_word;
        if joins || c.is_control() || c.is_whitespace() { ' ' } else { *c }
    };
    shown.iter().enumerate().map(defuse).collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Letter {
    pub(crate) fn new(topic: Topic<'_>, sender: &Sender, to: EmailAddress, language: Language) -> Self {
        let day = |at: Timestamp| at.date_time().date().to_string();
        let (place, date) = match topic {
            Topic::Code { place, .. } => (place.unwrap_or_default().to_owned(), String::new()),
            Topic::KeyWarning { ends_at, .. } => (String::new(), day(ends_at)),
            Topic::CertificateWarning { site, ends_at, .. } => (defused(site), day(ends_at)),
            _ => Default::default(),
        };
        let (name, origin) = (defused(&sender.name), sender.origin.as_deref());
        let values = [("name", name.as_str()), ("broker", &sender.broker), ("place", &place), ("date", &date)];
        let say = |key: &str| fill(language.catalogue().get(key).map_or("", String::as_str), &values);
        let heading = origin.map_or_else(|| name.clone(), |origin| format!("{name} ({origin})"));
        let (subject, first, footer) = (say(&format!("{}.subject", topic.name())), say(topic.name()), say("footer"));

        let colour = escaped(sender.colour.as_deref().unwrap_or(PLAIN_COLOUR));
        let (mut text, mut body) = (format!("{heading}\n\n{first}\n\n"), format!("<p>{}</p>\n", escaped(&first)));
        for block in topic.blocks() {
            let (plain, marked) = match block {
                Block::Words(key) => (say(key), escaped(&say(key))),
                Block::Code(code) => {
                    (code.to_owned(), format!(r#"<b style="font-size:28px;letter-spacing:3px">{}</b>"#, escaped(code)))
                }
                Block::Link(key, url) => {
                    let (label, href) = (escaped(&say(key)), escaped(url));
                    let style = "display:inline-block;padding:10px 18px;border-radius:6px;text-decoration:none";
                    let button =
                        format!(r#"<a href="{href}" style="{style};color:#fff;background:{colour}">{label}</a>"#);
                    (format!("{}:\n{url}", say(key)), button)
                }
            };
            text += &format!("{plain}\n\n");
            body += &format!("<p>{marked}</p>\n");
        }
        let logo =
            sender.logo_url.as_deref().map(|url| format!(r#"<img src="{}" alt="" height="40"><br>"#, escaped(url)));
        let parts = [
            ("language", language.as_str()),
            ("subject", &escaped(&subject)),
            ("logo", logo.as_deref().unwrap_or_default()),
            ("heading", &escaped(&heading)),
            ("body", &body),
            ("footer", &escaped(&footer)),
        ];
        Self { to, text: format!("{text}-- \n{footer}\n"), html: fill(include_str!("letter.html"), &parts), subject }
    }
}

/// Text as it must stand in HTML, between tags or in quotes.
pub(crate) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}
