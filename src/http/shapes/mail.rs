//! Requests that name an address.

use std::net::IpAddr;

use poem_openapi::Object;
use serde::Deserialize;

use super::address::ClientAddress;
use crate::broker::{self, Addressee, Broker, LiveSite, Result};
use crate::http::kinds;
use crate::http::text::Text;
use crate::mail::Language;
use crate::protocol::email::EmailAddress;

/// Somebody to mail.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct Recipient {
    /// As it was typed: spaces around it, upper case and an international domain are all right.
    email: Text<EmailAddress>,
    /// Mail is in `en`, `de`, `fr`, `es` or `ja`. Any other tag means `en`.
    language: Option<Text<Language>>,
}

impl From<Recipient> for Addressee {
    fn from(Recipient { email, language }: Recipient) -> Self {
        Self { email: email.0, language: language.map(|it| it.0) }
    }
}

/// The addressee of a request that is mailed only if it has an `email`.
pub(in crate::http) fn addressee(
    email: Option<Text<EmailAddress>>,
    language: Option<Text<Language>>,
) -> Option<Addressee> {
    email.map(|email| Recipient { email, language }.into())
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct EmailConfirmation {
    /// The eight digits from the mail.
    pub(in crate::http) code: Text<kinds::MailedCode>,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct RecoveryRequest {
    email: Text<EmailAddress>,
    /// The mail's language, if the account has none.
    language: Option<Text<Language>>,
    /// Where the user began, and is led back to. It counts only if it is one of the site's origins, or that of a
    /// client's redirect URI.
    origin: Option<Text<kinds::SiteOrigin>>,
    /// The user's IP address, without a port, for the limit per address.
    /// The public route ignores it.
    client_address: Option<ClientAddress>,
}

impl RecoveryRequest {
    /// The address that the broker itself has `seen`, on a public route, outranks the one given.
    pub(in crate::http) async fn run(self, broker: &Broker, site: &LiveSite, seen: Option<IpAddr>) -> Result<()> {
        let Self { email, language, origin, client_address } = self;
        let (to, client_address) = (Recipient { email, language }.into(), ClientAddress::choose(seen, client_address)?);
        broker
            .people
            .request_recovery(site, broker::RecoveryRequest { to, origin: origin.map(Into::into), client_address })
            .await
    }
}
