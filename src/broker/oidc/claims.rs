//! What each scope lets a client know of its user.

use serde_json::{Map, Value, json};

use super::OidcProvider;
use super::scopes::has_scope;
use super::session::Login;
use crate::broker::base::{LiveSite, Profile, Result};
use crate::store::{Grant, OidcClient};

pub(super) type Claims = Map<String, Value>;

/// A null is left out.
pub(super) fn claims<const N: usize>(pairs: [(&str, Value); N]) -> Claims {
    pairs.into_iter().filter(|(_, value)| !value.is_null()).map(|(name, value)| (name.to_owned(), value)).collect()
}

impl OidcProvider {
    pub(super) async fn user_claims(
        &self,
        site: &LiveSite,
        client: &OidcClient,
        (grant, Login { account, .. }): (&Grant, &Login),
    ) -> Result<Claims> {
        let [has_profile, has_email, has_groups] = ["profile", "email", "groups"].map(|scope| has_scope(grant, scope));
        let person = match has_profile || has_email || has_groups {
            true => site.profile(self.store.people(site.id).of([account.id]).await?.first(), self.clock.now()),
            false => Profile::default(),
        };
        let mut known = claims([("sub", json!(account.id))]);
        if has_profile {
            let names = [("preferred_username", json!(account.preferred_username())), ("name", json!(person.name))];
            known.extend(claims(names));
        }
        // Some applications know a user by address alone, so the placeholder never gives way to a real one.
        if has_email && client.placeholder_email {
            known.extend(claims([("email", json!(format!("{}@{}.invalid", account.id, site.id)))]));
        } else if let Some(to) = person.addressee().filter(|_| has_email) {
            known.extend(claims([("email", json!(to.email.as_str())), ("email_verified", json!(true))]));
        }
        if has_groups {
            known.extend(claims([("groups", json!(person.groups))]));
        }
        Ok(known)
    }
}
