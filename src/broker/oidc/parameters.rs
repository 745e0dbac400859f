//! The parameters of an OAuth request, by the rules of RFC 6749 §3.1: an empty one is absent, an
//! unknown one is ignored, and none may be repeated.

use url::form_urlencoded;
use zeroize::Zeroizing;

use super::OAuthCode::InvalidRequest;
use super::OAuthResult;

pub(crate) struct Parameters(Zeroizing<Vec<(String, String)>>);

impl Parameters {
    pub(crate) fn parse(encoded: &[u8]) -> Self {
        Self(Zeroizing::new(form_urlencoded::parse(encoded).into_owned().filter(|pair| !pair.1.is_empty()).collect()))
    }

    pub(crate) fn encode(&self) -> String {
        form_urlencoded::Serializer::new(String::new()).extend_pairs(self.0.iter()).finish()
    }

    /// For `resource`, the one parameter that may be repeated.
    pub(super) fn all(&self, name: &str) -> Vec<&str> {
        self.0.iter().filter(|pair| pair.0 == name).map(|pair| pair.1.as_str()).collect()
    }

    pub(crate) fn get(&self, name: &str) -> OAuthResult<Option<&str>> {
        let mut values = self.all(name).into_iter();
        match (values.next(), values.next()) {
            (value, None) => Ok(value),
            _ => Err(InvalidRequest.because(&format!("{name} must be sent only once."))),
        }
    }

    pub(super) fn require(&self, name: &str) -> OAuthResult<&str> {
        self.get(name)?.ok_or_else(|| InvalidRequest.because(&format!("{name} is required.")))
    }

    /// A value that will be kept, or handed back.
    pub(super) fn text(&self, name: &str, max_bytes: usize) -> OAuthResult<Option<String>> {
        match self.get(name)? {
            Some(text) if text.len() > max_bytes || text.contains(char::is_control) => Err(InvalidRequest
                .because(&format!("{name} must be at most {max_bytes} bytes, without control characters."))),
            text => Ok(text.map(str::to_owned)),
        }
    }

    /// A list with spaces between its items.
    pub(super) fn words(&self, name: &str) -> OAuthResult<Vec<&str>> {
        Ok(self.get(name)?.unwrap_or_default().split_ascii_whitespace().collect())
    }
}
