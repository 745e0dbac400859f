//! Which APIs an access token is for (RFC 8707).

use serde_json::{Value, json};
use url::Url;

use super::OAuthCode::InvalidTarget;
use super::{OAuthResult, Parameters};
use crate::store::OidcClient;

pub(super) fn check(audience: &str) -> Result<(), String> {
    match Url::parse(audience) {
        Ok(url) if url.fragment().is_none() => Ok(()),
        _ => Err("must be an absolute URI without a fragment, as in https://api.shop.example".to_owned()),
    }
}

/// The client's audiences that `resource` names, as they are registered. A client whose tokens are not set up for APIs
/// has the parameter ignored, like any unknown one.
pub(super) fn named(given: &Parameters, client: &OidcClient) -> OAuthResult<Vec<String>> {
    if client.audiences.is_empty() && !client.has_jwt_access_tokens {
        return Ok(Vec::new());
    }
    let mut named = Vec::new();
    for resource in given.all("resource") {
        // Many libraries add a slash to a URL that has no path.
        let asked = Url::parse(resource).ok();
        let audience = client.audiences.iter().find(|it| asked.is_some() && Url::parse(it).ok() == asked);
        let why = "resource is not one of the client's audiences. Add it to audiences, or correct the application.";
        let audience = audience.ok_or_else(|| InvalidTarget.because(why).about(resource))?;
        if !named.contains(audience) {
            named.push(audience.clone());
        }
    }
    Ok(named)
}

/// What the token request names, or else what its authorization did, or else the client's first audience.
pub(super) fn of_token(given: &Parameters, client: &OidcClient, granted: &[String]) -> OAuthResult<Vec<String>> {
    let named = named(given, client)?;
    if granted.is_empty() {
        return Ok(if named.is_empty() { client.audiences.iter().take(1).cloned().collect() } else { named });
    }
    let wanted = if named.is_empty() { granted.to_vec() } else { named };
    match wanted.iter().find(|it| !granted.contains(it) || !client.audiences.contains(it)) {
        Some(other) => {
            let why = "resource must be one that the authorization request named, and still be among the client's \
                       audiences. Log in again.";
            Err(InvalidTarget.because(why).about(other))
        }
        None => Ok(wanted),
    }
}

/// `aud`: null for none, and a list only for several.
pub(super) fn claim(audience: &[String]) -> Value {
    match audience {
        [] => Value::Null,
        [only] => json!(only),
        several => json!(several),
    }
}
