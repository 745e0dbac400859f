//! The names under which exports keep what an account holds.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::cell::plain;
use super::options::Options;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Field {
    Login,
    Hash,
    Salt,
    Email,
    Verified,
    FullName,
    FirstName,
    LastName,
    Id,
    Groups,
}

/// Plain names. One before a `|` wins over one after it. Users can edit their own metadata, so nothing that grants a
/// right is taken from there.
const NAMES: [(Field, &str); 10] = [
    (
        Field::Login,
        "username | login loginname userlogin accountname | samaccountname profilelogin traitsusername localusername \
         | user account",
    ),
    (
        Field::Hash,
        "passwordhash | hashedpassword encryptedpassword cryptedpassword passworddigest passhash pwhash pwdhash \
         passwordencrypted | custompasswordhash | credentials credentialspasswordconfighashedpassword localpassword \
         servicespasswordbcrypt | hash \
         | password passwd userpassword userpass pass pwd",
    ),
    (Field::Salt, "salt passwordsalt"),
    (
        Field::Email,
        "email | emailaddress mail useremail primaryemail primaryemailaddress | profileemail traitsemail localemail \
         | emailsaddress",
    ),
    (
        Field::Verified,
        "emailverified isemailverified emailconfirmed isemailconfirmed emailverifiedat emailconfirmedat \
         verifiedemailaddresses emailverification useremailauthenticated | confirmedat | emailsverified \
         confirmed verified isverified",
    ),
    (Field::FullName, "displayname | fullname realname | name | rawusermetadatafullname | rawusermetadataname | cn"),
    (Field::FirstName, "firstname givenname profilefirstname"),
    (Field::LastName, "lastname familyname surname sn profilelastname"),
    (Field::Id, "altid | id | userid pk localid entryuuid | uuid sub ipauniqueid | nsuniqueid uid"),
    (Field::Groups, "groups groupnames memberof ismemberof"),
];

/// What a column with this plain name holds, and its rank among those that hold the same. The options' choices have 0.
pub(super) fn field(key: &str, options: &Options) -> Option<(Field, usize)> {
    let is = |chosen: &Option<String>| chosen.as_deref().is_some_and(|name| plain(name) == key);
    match usual(key) {
        _ if is(&options.hash_column) => Some((Field::Hash, 0)),
        _ if is(&options.username_column) => Some((Field::Login, 0)),
        Some((Field::Hash, _)) if options.hash_column.is_some() => None,
        // These may be about a telephone or a badge.
        _ if matches!(key, "verified" | "isverified") && !options.addresses_verified => None,
        usual => usual,
    }
}

pub(super) fn usual(key: &str) -> Option<(Field, usize)> {
    static INDEX: LazyLock<HashMap<&str, (Field, usize)>> = LazyLock::new(|| {
        let ranks =
            NAMES.iter().flat_map(|(field, list)| list.split('|').zip(1..).map(move |(it, rank)| (it, *field, rank)));
        ranks.flat_map(|(names, field, rank)| names.split_whitespace().map(move |name| (name, (field, rank)))).collect()
    });
    INDEX.get(key).copied()
}

/// Whether these columns have a name that users could log in by, and whether they have a hash.
pub(super) fn login_and_hash<'a>(names: impl Iterator<Item = &'a str>, options: &Options) -> (bool, bool) {
    let (mut has_login, mut has_hash) = (false, false);
    for key in names.map(plain) {
        match field(&key, options) {
            Some((Field::Login | Field::Email, _)) => has_login = true,
            Some((Field::Hash, _)) => has_hash = true,
            // In a directory's export it is the name.
            _ => has_login |= key == "uid",
        }
    }
    (has_login, has_hash)
}
