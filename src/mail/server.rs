//! Handing a letter to the operator's SMTP server, or to the demo's inbox.

use std::collections::VecDeque;
use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use anyhow::Context;
use lettre::message::header::{HeaderName, HeaderValue};
use lettre::message::{Mailbox, MultiPart};
use lettre::transport::smtp::authentication::Credentials;
use lettre::transport::smtp::client::{Certificate, CertificateStore, Tls, TlsParameters};
use lettre::transport::smtp::extension::ClientId;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use url::{Host, Url};
use uuid::Uuid;

use super::Letter;
use crate::files;

/// How long the server may take over one mail, and over a check.
const PATIENCE: Duration = Duration::from_secs(30);
const CHECK_PATIENCE: Duration = Duration::from_secs(10);
const INBOX_LETTERS: usize = 100;

#[derive(Clone, Debug)]
pub(crate) struct MailConfig {
    pub(crate) from: Mailbox,
    pub(crate) route: Route,
}

#[derive(Clone, Debug)]
pub(crate) enum Route {
    Smtp { url: SmtpUrl, ca_file: Option<PathBuf> },
    Inbox(Inbox),
}

/// `smtp://` or `smtps://`. It shows itself without its user name and password.
#[derive(Clone)]
pub(crate) struct SmtpUrl {
    is_implicit_tls: bool,
    host: Host,
    port: u16,
    credentials: Option<Credentials>,
}

impl SmtpUrl {
    /// The error is the rule that the text breaks. It quotes nothing, for the text may hold a password.
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        let rule = "must be like smtp://user:password@host:587 or smtps://host:465, with nothing after the port; \
                    percent-encode any @ / ? # in the user name and password";
        let url = Url::parse(text.trim()).map_err(|_| rule)?;
        let (is_implicit_tls, usual_port) = match url.scheme() {
            "smtp" => (false, 587),
            "smtps" => (true, 465),
            _ => return Err(rule),
        };
        if !matches!(&url[url::Position::BeforePath..], "" | "/") {
            return Err(rule);
        }
        let decoded =
            |part| percent_encoding::percent_decode_str(part).decode_utf8().map(String::from).map_err(|_| rule);
        let credentials = match (url.username(), url.password()) {
            ("", None) => None,
            ("", Some(_)) | (_, None) => return Err("must have both a user name and a password, or neither"),
            (user, Some(password)) => Some(Credentials::new(decoded(user)?, decoded(password)?)),
        };
        let host = url.host_str().and_then(|host| Host::parse(host).ok()).ok_or(rule)?;
        Ok(Self { is_implicit_tls, host, port: url.port().unwrap_or(usual_port), credentials })
    }

    /// Only a server on this machine may do without TLS, and only if no CA is named for it.
    pub(super) fn needs_tls(&self, has_ca_file: bool) -> bool {
        let is_loopback = match &self.host {
            Host::Domain(name) => name == "localhost",
            Host::Ipv4(address) => address.is_loopback(),
            Host::Ipv6(address) => address.is_loopback(),
        };
        self.is_implicit_tls || has_ca_file || !is_loopback
    }
}

impl fmt::Debug for SmtpUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}://{}:{}", if self.is_implicit_tls { "smtps" } else { "smtp" }, self.host, self.port)
    }
}

/// The newest letters, in memory.
#[derive(Clone, Default)]
pub(crate) struct Inbox(Arc<Mutex<VecDeque<Letter>>>);

impl Inbox {
    /// Newest first.
    pub(crate) fn letters(&self) -> Vec<Letter> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }

    fn add(&self, letter: &Letter) {
        let mut letters = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        letters.push_front(letter.clone());
        letters.truncate(INBOX_LETTERS);
    }
}

impl fmt::Debug for Inbox {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the demo's inbox")
    }
}

/// Where the fault lies, which decides when a mail is tried again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// The server is away, or does not let the broker in.
    Server,
    /// The server does not take this mail for now, or its reason is one that the operator can mend.
    Mail,
    /// No mail will ever reach this address.
    Recipient,
}

pub(crate) struct Failure {
    pub(crate) fault: Fault,
    /// The server's own words, which may quote the address.
    pub(crate) detail: String,
    /// What may be logged.
    pub(crate) summary: String,
}

impl Failure {
    pub(crate) fn of(fault: Fault, detail: String) -> Self {
        Self { fault, summary: detail.clone(), detail }
    }
}

impl From<lettre::transport::smtp::Error> for Failure {
    fn from(error: lettre::transport::smtp::Error) -> Self {
        let detail: String = error.to_string().chars().filter(|c| !c.is_control()).take(300).collect();
        let Some(status) = error.status().map(u16::from) else {
            return match detail {
                _ if error.is_response() => Self::of(Fault::Server, "the server's answer is not SMTP".to_owned()),
                _ if detail.contains("SMTPUTF8") => Self::of(Fault::Recipient, detail),
                _ => Self::of(Fault::Server, detail),
            };
        };
        // RFC 3463 and RFC 7505. A bare 550 may be about the server's quota or its relaying, which can be mended.
        let is_no_address =
            detail.split(' ').any(|word| ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10"].contains(&word));
        let fault = match status {
            421 | 454 | 530 | 534 | 535 => Fault::Server,
            500.. if is_no_address => Fault::Recipient,
            _ => Fault::Mail,
        };
        Self { fault, detail, summary: format!("the server answered {status}") }
    }
}

enum Transport {
    Smtp(Box<AsyncSmtpTransport<Tokio1Executor>>),
    Inbox(Inbox),
}

pub(crate) struct MailServer {
    from: Mailbox,
    transport: Transport,
}

impl MailServer {
    /// Connects to nothing yet.
    pub(crate) fn new(config: &MailConfig) -> anyhow::Result<Self> {
        let from = config.from.clone();
        let (url, ca_file) = match &config.route {
            Route::Inbox(inbox) => return Ok(Self { from, transport: Transport::Inbox(inbox.clone()) }),
            Route::Smtp { url, ca_file } => (url, ca_file),
        };
        let host = url.host.to_string().trim_matches(['[', ']']).to_owned();
        let mut trust = TlsParameters::builder(host.clone());
        if let Some(file) = ca_file {
            let pem =
                files::read_text(file).with_context(|| format!("cannot read mail.ca_file, {}", file.display()))?;
            let authority = Certificate::from_pem(pem.as_bytes()).context("mail.ca_file must hold PEM certificates")?;
            trust = trust.certificate_store(CertificateStore::None).add_root_certificate(authority);
        }
        let trust = || trust.build().context("cannot set up TLS for mail; name the server's CA in mail.ca_file");
        let tls = match url.needs_tls(ca_file.is_some()) {
            true if url.is_implicit_tls => Tls::Wrapper(trust()?),
            true => Tls::Required(trust()?),
            false => Tls::None,
        };
        let hello = ClientId::Domain(from.email.domain().to_owned());
        let mut smtp = AsyncSmtpTransport::<Tokio1Executor>::builder_dangerous(host).port(url.port).hello_name(hello);
        if let Some(credentials) = &url.credentials {
            smtp = smtp.credentials(credentials.clone());
        }
        Ok(Self { from, transport: Transport::Smtp(Box::new(smtp.tls(tls).build())) })
    }

    pub(crate) fn from(&self) -> String {
        self.from.to_string()
    }

    /// Connects, starts TLS and logs in. It sends nothing.
    pub(crate) async fn check(&self) -> Result<(), Failure> {
        match &self.transport {
            Transport::Smtp(smtp) => within(CHECK_PATIENCE, smtp.test_connection()).await,
            Transport::Inbox(_) => Ok(()),
        }
    }

    /// A mail that is sent twice under one `id` has one `Message-ID`, so most mailboxes show it once.
    pub(crate) async fn send(&self, id: Uuid, letter: &Letter) -> Result<(), Failure> {
        let smtp = match &self.transport {
            Transport::Smtp(smtp) => smtp,
            Transport::Inbox(inbox) => {
                inbox.add(letter);
                return Ok(());
            }
        };
        let unfit = || Failure::of(Fault::Recipient, "the address cannot be written in a mail".to_owned());
        let automatic = HeaderValue::new(HeaderName::new_from_ascii_str("Auto-Submitted"), "auto-generated".to_owned());
        let message = Message::builder()
            .from(self.from.clone())
            .to(Mailbox::new(None, letter.to.as_str().parse().map_err(|_| unfit())?))
            .subject(&letter.subject)
            .message_id(Some(format!("<{id}@{}>", self.from.email.domain())))
            .raw_header(automatic)
            .multipart(MultiPart::alternative_plain_html(letter.text.clone(), letter.html.clone()));
        within(PATIENCE, smtp.send(message.map_err(|_| unfit())?)).await
    }
}

async fn within<T>(
    patience: Duration,
    exchange: impl Future<Output = Result<T, lettre::transport::smtp::Error>>,
) -> Result<(), Failure> {
    match tokio::time::timeout(patience, exchange).await {
        Ok(outcome) => outcome.map(drop).map_err(Failure::from),
        Err(_) => Err(Failure::of(Fault::Server, format!("the server did not answer within {patience:?}"))),
    }
}
