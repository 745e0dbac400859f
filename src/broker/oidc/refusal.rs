//! Refusals in the terms of RFC 6749, RFC 6750 and OpenID Connect Core.

use std::time::Duration;

use crate::broker::base::{Code, Error, Extra, Result};
use crate::store::StoreError;

pub(crate) type OAuthResult<T> = Result<T, OAuthError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum OAuthCode {
    InvalidRequest,
    InvalidClient,
    InvalidGrant,
    InvalidScope,
    InvalidTarget,
    InvalidToken,
    InsufficientScope,
    UnsupportedGrantType,
    UnsupportedResponseType,
    RequestNotSupported,
    RequestUriNotSupported,
    RegistrationNotSupported,
    LoginRequired,
    AccessDenied,
    TemporarilyUnavailable,
}

impl OAuthCode {
    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    /// The description goes into URLs, headers and pages, so it never quotes the request.
    pub(crate) fn because(self, description: &str) -> OAuthError {
        let is_allowed = |c: &char| matches!(c, ' '..='~') && !matches!(c, '"' | '\\' | '<' | '>' | '&');
        OAuthError { code: self, description: description.chars().filter(is_allowed).collect(), wait: None, sent: None }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct OAuthError {
    code: OAuthCode,
    description: String,
    wait: Option<Duration>,
    sent: Option<String>,
}

impl OAuthError {
    /// Adds the address that was refused, which only the client's admins are shown.
    pub(super) fn about(self, sent: &str) -> Self {
        Self { sent: Some(sent.to_owned()), ..self }
    }

    pub(super) fn sent(&self) -> Option<&str> {
        self.sent.as_deref()
    }

    pub(crate) fn code(&self) -> OAuthCode {
        self.code
    }

    /// How long to wait, if the caller has been throttled.
    pub(crate) fn wait(&self) -> Option<Duration> {
        self.wait
    }

    /// Printable ASCII that needs no escape in a quoted header value, or as HTML text.
    pub(crate) fn description(&self) -> &str {
        &self.description
    }
}

impl From<Error> for OAuthError {
    fn from(error: Error) -> Self {
        if let Some(Extra::RetryAfter(wait)) = error.extra.as_deref() {
            return Self { wait: Some(*wait), ..OAuthCode::TemporarilyUnavailable.because(&error.detail) };
        }
        match error.code {
            Code::HsmUnavailable | Code::StoreUnavailable | Code::Overloaded | Code::Conflict => {
                OAuthCode::TemporarilyUnavailable.because(&error.detail)
            }
            _ => OAuthCode::InvalidRequest.because(&error.detail),
        }
    }
}

impl From<StoreError> for OAuthError {
    fn from(cause: StoreError) -> Self {
        Error::from(cause).into()
    }
}
