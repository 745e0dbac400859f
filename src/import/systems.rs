//! The systems that are known by their columns, and the columns that mean something of their own there.

use super::status_names::Rule;

pub(super) struct System {
    pub(super) name: &'static str,
    /// Plain names of columns. An export has all of those in one of the sets, which `|` parts.
    signs: &'static str,
    /// The one column with user names, where it holds something else in other systems.
    pub(super) login: Option<&'static str>,
    status: Option<(&'static str, Rule)>,
}

pub(super) const DJANGO: &str = "Django";
pub(super) const FIREBASE: &str = "Firebase";
pub(super) const METEOR: &str = "Meteor";
pub(super) const WORDPRESS: &str = "WordPress";

const fn known(name: &'static str, signs: &'static str) -> System {
    System { name, signs, login: None, status: None }
}

static SYSTEMS: [System; 13] = [
    known(DJANGO, "password datejoined | password issuperuser | password model"),
    known("Supabase", "encryptedpassword aud | encryptedpassword banneduntil"),
    known(FIREBASE, "localid | uid passwordhash passwordsalt emailverified"),
    known("Keycloak", "createdtimestamp enabled | credentials enabled"),
    known("ASP.NET Identity", "securitystamp | passwordhash lockoutenabled"),
    known("Auth0", "passwordsetdate | custompasswordhash | tenant connection | userid emailverified passwordhash"),
    System { status: Some(("userstatus", Rule::Shuts)), ..known(WORDPRESS, "userlogin userpass") },
    System { login: Some("name"), status: Some(("status", Rule::Allows)), ..known("Drupal", "uid name pass mail") },
    System { status: Some(("usertype", Rule::PhpBb)), ..known("phpBB", "usertype usernameclean") },
    known(METEOR, "servicespasswordbcrypt"),
    known("Active Directory", "samaccountname"),
    System { login: Some("uid"), ..known("OpenLDAP", "dn entryuuid") },
    System { login: Some("uid"), ..known("a directory", "dn | uid userpassword") },
];

impl System {
    pub(super) fn with_columns(has: impl Fn(&str) -> bool) -> Option<&'static Self> {
        SYSTEMS.iter().find(|system| system.signs.split('|').any(|set| set.split_whitespace().all(&has)))
    }

    pub(super) fn rule(&self, key: &str) -> Option<Rule> {
        self.status.filter(|(column, _)| *column == key).map(|(_, rule)| rule)
    }
}
