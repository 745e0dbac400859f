//! Telling from a column's name that it is about who may come in, and how to read it.

use super::cell::plain;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Rule {
    /// True lets a user in.
    Allows,
    /// True, or any time, shuts a user out.
    Shuts,
    /// The end of a ban.
    Until,
    /// The end of the account.
    Expires,
    /// The same, in days since 1970.
    ExpiresOnDay,
    /// The start of the account.
    Starts,
    /// A word such as `active` or `banned`.
    Word,
    /// A directory's lock after wrong guesses, which mostly ends by itself.
    DirectoryLock,
    ActiveDirectory,
    Samba,
    PhpBb,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Meaning {
    pub(super) rule: Rule,
    /// Columns with the same stem are about the same thing, as `banned`, `ban_expires` and `ban_reason` are.
    pub(super) stem: &'static str,
    /// The name only looks like a status. A value that would shut somebody out then stops the import.
    pub(super) is_guess: bool,
}

const ALLOWING: &str = "active enabled activated canlogin allowlogin allowed approved valid authorized authorised";
/// Systems leave these false for users who are let in all the same.
const DOUBTFUL: &str = "approved valid allowed authorized authorised restricted";
pub(super) const SHUTTING: &str = "banned ban bans blocked block disabled disable suspended suspend suspension locked \
    lock lockout deleted delete destroyed discarded trashed removed deactivated deprovisioned inactive archived frozen \
    closed terminated revoked prohibit prohibited denied barred blacklisted quarantined rejected spam spammer \
    compromised restricted nologin";
const EXPIRING: &str = "expired expires expire expiry expiration validuntil validto activeuntil";
const STATING: &str = "status state standing";

const BEFORE: &str = "is has was user account acct login logon ns inet zimbra ds pwp krb principal raw app meta data \
    public private custom claims attributes profile soft";
const AFTER: &str = "at on date time stamp utc unix flag since out login account user";
const ENDS: &str = "until till to end ends expires expiry expiration";
/// A name with one of these is about something other than the account.
const OTHER_SUBJECTS: &str = "factor 2fa tfa mfa otp totp webauthn sms phone mobile email mail newsletter notification \
    notify alert marketing subscription billing payment plan trial stripe order marital employment relationship online \
    presence address token key code session reset invitation invite last changed updated count attempts theme mode \
    version avatar tour onboarding feature preferences settings";

fn words(list: &'static str) -> impl Iterator<Item = &'static str> + Clone {
    list.split_whitespace()
}

pub(super) fn meaning(name: &str) -> Option<Meaning> {
    let key = plain(name);
    let rule = match key.as_str() {
        "pwdaccountlockedtime" | "lockouttime" => Rule::DirectoryLock,
        "useraccountcontrol" => Rule::ActiveDirectory,
        "sambaacctflags" => Rule::Samba,
        "shadowexpire" => Rule::ExpiresOnDay,
        "pwdendtime" => Rule::Expires,
        "pwdstarttime" => Rule::Starts,
        // ASP.NET enforces it.
        "isapproved" => Rule::Allows,
        "accountunlocktime" => Rule::Until,
        // Whether wrong guesses lock the account, and days of grace for an old password.
        "lockoutenabled" | "shadowinactive" => return None,
        _ => return understood(&key).or_else(|| guessed(name, &key)),
    };
    Some(Meaning { rule, stem: "", is_guess: false })
}

fn cores() -> impl Iterator<Item = (&'static str, Rule)> {
    let lists = [(SHUTTING, Rule::Shuts), (EXPIRING, Rule::Expires), (ALLOWING, Rule::Allows), (STATING, Rule::Word)];
    lists.into_iter().flat_map(|(list, rule)| words(list).map(move |word| (word, rule)))
}

fn stem(word: &'static str) -> &'static str {
    word.get(..3).unwrap_or(word)
}

/// A name that is one word of status, with nothing but filler around it.
fn understood(key: &str) -> Option<Meaning> {
    if let Some(rest) = key.strip_prefix("non").or_else(|| key.strip_prefix("not")) {
        let negated = understood(rest).filter(|it| matches!(it.rule, Rule::Shuts | Rule::Expires))?;
        return Some(Meaning { rule: Rule::Allows, ..negated });
    }
    let found = cores().find_map(|(word, rule)| {
        let rest = key.strip_prefix(word)?;
        let is_end = || words(ENDS).any(|end| rest.strip_prefix(end).is_some_and(is_filler));
        let rule = match rule {
            _ if is_filler(rest) => rule,
            Rule::Shuts if is_end() => Rule::Until,
            _ => return None,
        };
        Some(Meaning { rule, stem: stem(word), is_guess: words(DOUBTFUL).any(|doubtful| doubtful == word) })
    });
    found.or_else(|| words(BEFORE).find_map(|word| understood(key.strip_prefix(word)?)))
}

fn is_filler(rest: &str) -> bool {
    rest.is_empty() || words(AFTER).any(|word| rest.strip_prefix(word).is_some_and(is_filler))
}

/// A name that has a word of status among others.
fn guessed(name: &str, key: &str) -> Option<Meaning> {
    let mut spaced = String::new();
    for (c, before) in name.chars().zip([' '].into_iter().chain(name.chars())) {
        spaced.extend((c.is_uppercase() && before.is_lowercase()).then_some(' '));
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
    }
    // Databases run the words of a name together, where only a long word can be told.
    let is_named = |word: &str| spaced.split(' ').any(|own| own == word || (word.len() > 5 && own.ends_with(word)));
    let is_about = |subject: &str| is_named(subject) || (subject.len() > 4 && key.contains(subject));
    let (word, rule) = cores().find(|(word, _)| is_named(word))?;
    // The owner of an expired password could still choose another.
    let is_of_password = rule == Rule::Expires && ["password", "pwd", "credential"].into_iter().any(is_about);
    // `last_banned_at` and `email_banned` may be all that tells of a ban.
    let is_harmless = words(OTHER_SUBJECTS).any(is_about) && !matches!(stem(word), "ban" | "sus");
    (!is_of_password && !is_harmless).then_some(Meaning { rule, stem: stem(word), is_guess: true })
}
