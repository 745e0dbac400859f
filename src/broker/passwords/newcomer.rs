//! One user of an import: what of them an account can hold, and whether an account is theirs already.

use std::collections::BTreeSet;

use crate::broker::base::{Error, Profile, Result};
use crate::import::User;
use crate::protocol::email::EmailAddress;
use crate::protocol::name::Name;
use crate::protocol::password::{Digest, Recipe, parse_imported};
use crate::protocol::{UserName, alias};
use crate::store::Account;

/// An old id of this length was drawn at random. A shorter one may be a count, which another system has too.
const RANDOM_ID_BYTES: usize = 16;
const MAX_OTHER_NAMES: usize = 3;

pub(super) struct Newcomer<'a> {
    pub(super) user: &'a User,
    pub(super) name: UserName,
    pub(super) other_names: Vec<UserName>,
    pub(super) password: Option<(Recipe, Digest)>,
    pub(super) profile: Profile,
    /// What was left out. A flaw in a profile keeps nobody out.
    pub(super) remarks: Vec<String>,
}

/// Whether a user and an account agree, in each thing that both have.
pub(super) struct Likeness {
    id: Option<bool>,
    address: Option<bool>,
    hash: Option<bool>,
    is_id_random: bool,
    is_hash_unique: bool,
}

impl<'a> Newcomer<'a> {
    pub(super) fn new(user: &'a User) -> Result<Self> {
        let name = user.username.parse().and_then(|name: UserName| name.visible());
        let name = name.map_err(|rule| Error::invalid("username", rule))?;
        if alias::account_of(name.as_str()).is_some() {
            return Err(Error::invalid("username", "is of the form that is kept for accounts without a user name"));
        }
        let password = user.password_hash.as_deref().map(parse_imported).transpose();
        let password = password.map_err(|rule| Error::invalid("password_hash", rule))?;
        let other_names = user.other_names.iter().take(MAX_OTHER_NAMES).filter_map(|name| name.parse().ok()).collect();
        let mut remarks = Vec::new();
        let profile = profile(user, &mut remarks);
        Ok(Self { user, name, other_names, password, profile, remarks })
    }

    pub(super) fn verified_address(&self) -> Option<&EmailAddress> {
        self.profile.email.as_ref().filter(|_| self.profile.email_verified)
    }

    /// The address, if that is the name that the user logs in by.
    pub(super) fn address_as_name(&self) -> Option<&EmailAddress> {
        self.profile.email.as_ref().filter(|email| self.name.as_str().parse::<EmailAddress>().as_ref() == Ok(email))
    }

    pub(super) fn likeness(&self, account: &Account, profile: &Profile) -> Likeness {
        fn agree<T: PartialEq>(a: Option<T>, b: Option<T>) -> Option<bool> {
            Some(a? == b?)
        }
        let stored = account.password_recipe.as_deref().and_then(|it| it.parse().ok()).filter(Recipe::is_imported);
        Likeness {
            id: agree(self.profile.external_id.as_ref(), profile.external_id.as_ref()),
            address: agree(self.profile.email.as_ref(), profile.email.as_ref()),
            hash: agree(self.password.as_ref().map(|(recipe, _)| recipe), stored.as_ref()),
            is_id_random: self.profile.external_id.as_ref().is_some_and(|id| id.len() >= RANDOM_ID_BYTES),
            is_hash_unique: stored.is_some_and(|recipe| recipe.is_unique()),
        }
    }
}

impl Likeness {
    /// For an account that one of the user's other names reaches: it is theirs unless something speaks against that.
    pub(super) fn is_same_by_name(&self) -> bool {
        self.id.unwrap_or(self.address != Some(false) && self.hash != Some(false))
    }

    /// For an account that has the user's old id.
    pub(super) fn is_same_by_id(&self) -> bool {
        self.address.unwrap_or(self.is_same_by_hash())
            || (self.is_id_random && (self.address, self.hash) != (Some(false), Some(false)))
    }

    /// For an account that has the user's address unverified, which anybody can have.
    pub(super) fn is_same_by_hash(&self) -> bool {
        self.hash == Some(true) && self.is_hash_unique
    }

    /// For the account of the user's own name.
    pub(super) fn is_of_a_namesake(&self) -> bool {
        self.id.or(self.address) == Some(false)
    }
}

fn profile(user: &User, remarks: &mut Vec<String>) -> Profile {
    let mut keep = |what: &str, text: Option<&String>, rule: &dyn Fn(&str) -> Result<String, String>| {
        let is_garbled = text?.contains('\u{fffd}');
        let kept = if is_garbled { Err("must be in the file's encoding".to_owned()) } else { rule(text?) };
        kept.map_err(|rule| remarks.push(format!("{what} is left out, as it {rule}"))).ok()
    };
    let as_name = |text: &str| text.parse::<Name>().map(String::from).map_err(|rule| rule.to_string());
    let as_address = |text: &str| text.parse::<EmailAddress>().map(|_| text.into()).map_err(|rule| rule.to_string());
    let as_id = |id: &str| {
        let rule = || format!("must be 1 to {} printable characters", Profile::MAX_EXTERNAL_ID_CHARACTERS);
        Profile::is_external_id(id).then(|| id.to_owned()).ok_or_else(rule)
    };
    let name = keep("the name", user.name.as_ref(), &as_name);
    let email = keep("the address", user.email.as_ref(), &as_address).and_then(|email| email.parse().ok());
    let external_id = keep("the old id", user.external_id.as_ref(), &as_id);
    let mut seen = BTreeSet::new();
    let groups = user.groups.iter().filter_map(|group| keep("a group", Some(group), &as_name));
    let mut groups: Vec<_> = groups.filter(|group| seen.insert(group.clone())).collect();
    remarks.dedup();
    if groups.len() > Profile::MAX_GROUPS {
        groups.truncate(Profile::MAX_GROUPS);
        remarks.push(format!("the groups after the first {} are left out", Profile::MAX_GROUPS));
    }
    Profile {
        name,
        email_verified: user.email_verified && email.is_some(),
        email,
        external_id,
        groups,
        ..Profile::default()
    }
}
