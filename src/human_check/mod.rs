//! Checks that a person, not a script, is at the keyboard: a built-in image, or a provider's widget.

pub(crate) mod image;
mod verifier;

#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};
use url::Url;

pub(crate) use verifier::Verifier;

/// A service whose widget gives the browser an answer, which the broker then has it verify.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Provider {
    Turnstile,
    Hcaptcha,
    Recaptcha,
}

impl Provider {
    pub(crate) fn as_str(self) -> &'static str {
        self.into()
    }

    fn default_url(self) -> &'static str {
        match self {
            Self::Turnstile => "https://challenges.cloudflare.com/turnstile/v0/siteverify",
            Self::Hcaptcha => "https://api.hcaptcha.com/siteverify",
            Self::Recaptcha => "https://www.google.com/recaptcha/api/siteverify",
        }
    }
}

/// The operator's replacements for the providers' verify URLs. A tenant can never choose one, or it
/// could make the broker call into the operator's network.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct HumanCheckConfig {
    pub(crate) turnstile_url: Option<Url>,
    pub(crate) hcaptcha_url: Option<Url>,
    pub(crate) recaptcha_url: Option<Url>,
}

/// The provider gave no verdict on an answer. The text is for the log, and holds no secret.
#[derive(Debug, thiserror::Error)]
#[error("{} gave no verdict: {cause}", provider.as_str())]
pub(crate) struct Outage {
    provider: Provider,
    cause: String,
}
