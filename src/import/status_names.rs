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
    /// The same where an unknown word means something else, as in a `state` beside a `city`.
    AnyWord,
    /// A role or the like, in which only such a word as `banned` says anything.
    Mention,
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

const ALLOWING: &str = "active enabled activated canlogin cansignin allowlogin";
pub(super) const SHUTTING: &str = "banned ban bans blocked block disabled disable suspended suspend suspension locked \
    lock lockout deleted delete destroyed discarded trashed removed deactivated deprovisioned inactive archived frozen \
    closed terminated revoked prohibit prohibited denied barred blacklisted quarantined rejected spam spammer \
    compromised nologin";
const EXPIRING: &str = "expired expires expire expiry expiration validuntil validtill validthru validto activeuntil";
const STATING: &str = "status state standing";
/// Words that mean it in some systems only, or that may tell of something still to come.
const DOUBTFUL: [(&str, Rule); 3] = [
    (
        "restricted deactivate deactive deactivation deletion del termination blacklist erased anonymized anonymised \
         cancelled canceled retired gesperrt bloqueado",
        Rule::Shuts,
    ),
    ("enddate endtime", Rule::Expires),
    (
        "allowed approved valid authorized authorised enable activate permitted hasaccess aktiv activo ativo actif",
        Rule::Allows,
    ),
];
/// What a role or a group is called whose members are shut out.
const MENTIONS: &str = "banned blocked suspended disabled deactivated inactive deleted locked nologin";

const BEFORE: &str = "is has was user account acct login logon ns inet zimbra ds pwp krb principal raw app meta data \
    public private custom claims attributes profile soft";
const AFTER: &str = "at on date time stamp utc unix flag since out login account user";
const ENDS: &str = "until till to end ends expires expiry expiration";
/// A name with one of these is about something other than the account.
const OTHER_SUBJECTS: &str = "factor webauthn phone mobile email mail newsletter notification notify alert marketing \
    subscription billing payment plan trial stripe order marital employment relationship online presence address token \
    key code session reset invitation invite changed updated count attempts theme mode version avatar tour onboarding \
    feature preferences settings types";
/// The same, for short words that are told at the start of a name.
const SECOND_FACTORS: &str = "2fa tfa mfa otp totp sms";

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
        "lockoutenabled" | "islockoutenabled" | "shadowinactive" => return None,
        // What Okta's API could do to the user.
        _ if name.starts_with("_links.") => return None,
        _ => return understood(&key).or_else(|| guessed(name, &key)).map(|it| it.doubted_if_users_own(&key)),
    };
    Some(Meaning { rule, stem: "", is_guess: false })
}

impl Meaning {
    /// For a column whose name is no status, and in which some user has one of the [`MENTIONS`].
    pub(super) fn of_mentions(name: &str) -> Option<Self> {
        let key = plain(name);
        let is_sure = matches!(key.as_str(), "auth" | "dn") || is_of_roles(&key);
        let is_harmless = is_of_another_subject(name) || (!is_sure && key.ends_with("name"));
        (!is_harmless).then(|| Self { rule: Rule::Mention, stem: "", is_guess: !is_sure }.doubted_if_users_own(&key))
    }

    /// In what users write about themselves, `active` and `state` mostly mean something else.
    fn doubted_if_users_own(self, key: &str) -> Self {
        let is_own = ["usermetadata", "unsafemetadata", "profile"].iter().any(|place| key.contains(place));
        match self.rule {
            _ if !is_own || matches!(self.stem, "ban" | "blo" | "dis" | "sus") => self,
            Rule::Word => Self { rule: Rule::AnyWord, is_guess: true, ..self },
            _ => Self { is_guess: true, ..self },
        }
    }
}

pub(super) fn is_of_roles(key: &str) -> bool {
    words("role roles rolename groups usergroup usertype").any(|end| key.ends_with(end))
}

/// Whether an item of this list or DN is one of the [`MENTIONS`], or is such as `Banned Users`.
pub(super) fn mentions_ban(text: &str) -> bool {
    text.split([',', ';', '|', '=', '"', '[', ']', '{', '}']).any(|item| {
        let item = item.trim().trim_start_matches("ROLE_");
        let (word, rest) = item.split_once([' ', '_', '-']).unwrap_or((item, ""));
        ["", "user", "users", "accounts"].iter().any(|noun| noun.eq_ignore_ascii_case(rest))
            && words(MENTIONS).any(|known| known.eq_ignore_ascii_case(word))
    })
}

/// Each word of status, with its rule and whether it is a doubtful one.
fn cores() -> impl Iterator<Item = (&'static str, Rule, bool)> {
    let sure = [(SHUTTING, Rule::Shuts), (EXPIRING, Rule::Expires), (ALLOWING, Rule::Allows), (STATING, Rule::Word)];
    let lists = sure.map(|it| (it, false)).into_iter().chain(DOUBTFUL.map(|it| (it, true)));
    lists.flat_map(|((list, rule), is_doubtful)| words(list).map(move |word| (word, rule, is_doubtful)))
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
    let found = cores().find_map(|(word, rule, is_doubtful)| {
        let rest = key.strip_prefix(word)?;
        let is_end = || words(ENDS).any(|end| rest.strip_prefix(end).is_some_and(is_filler));
        let rule = match rule {
            _ if is_filler(rest) => rule,
            Rule::Shuts if is_end() => Rule::Until,
            Rule::Word if matches!(rest, "code" | "key") => rule,
            _ => return None,
        };
        let is_last_visit = word == "active" && ["at", "date", "time"].iter().any(|it| rest.starts_with(it));
        Some(Meaning { rule, stem: stem(word), is_guess: is_doubtful || is_last_visit })
    });
    found.or_else(|| words(BEFORE).find_map(|word| understood(key.strip_prefix(word)?)))
}

fn is_filler(rest: &str) -> bool {
    rest.is_empty() || words(AFTER).any(|word| rest.strip_prefix(word).is_some_and(is_filler))
}

/// A name that has a word of status among others.
fn guessed(name: &str, key: &str) -> Option<Meaning> {
    let own = words_of(name);
    // Databases run the words of a name together, where only a long word can be told.
    let has = |word: &str| {
        own.iter().any(|own| own == word || (word.len() > 5 && own.contains(word)))
            || own.windows(2).any(|pair| pair.concat() == word)
    };
    let (word, rule, _) = cores().find(|(word, ..)| has(word))?;
    let is_harmless = match rule {
        // `banned_email_at` may be all that tells of a ban.
        _ if matches!(stem(word), "ban" | "sus") => false,
        // The owner of an expired password could still choose another.
        Rule::Expires if ["password", "pwd", "credential"].iter().any(|it| key.contains(it)) => true,
        Rule::Allows | Rule::Word if has("last") || key.starts_with("last") => true,
        // ASP.NET's date stays after the lock has ended.
        _ => key == "lastlockoutdate" || is_of_another_subject(name),
    };
    (!is_harmless).then_some(Meaning { rule, stem: stem(word), is_guess: true })
}

/// What follows a `by`, as in `disabled_by_email`, is no subject.
fn is_of_another_subject(name: &str) -> bool {
    let own: Vec<_> = words_of(name).into_iter().take_while(|word| word != "by").collect();
    let joined = own.concat().replace("account", "");
    words(OTHER_SUBJECTS).any(|it| own.iter().any(|own| own == it) || (it.len() > 4 && joined.contains(it)))
        || words(SECOND_FACTORS).any(|it| own.iter().any(|own| own.starts_with(it)))
}

fn words_of(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (c, before) in name.chars().zip([' '].into_iter().chain(name.chars())) {
        spaced.extend((c.is_uppercase() && before.is_lowercase()).then_some(' '));
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}
