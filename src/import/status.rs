//! Whether the old system had shut a user out. Where that is in doubt, the import stops.

use std::borrow::Cow;

use super::cell::{flag, is_same, plain};
use super::moment::Moment;
use super::status_names::{Meaning, Rule, SHUTTING, mentions_ban};
use crate::protocol::time::Timestamp;

const WORDS_THAT_ALLOW: &str = "true active activated enabled ok normal good valid confirmed verified approved registered \
    unlocked live provisioned passwordexpired recovery resetrequired forcechangepassword externalprovider";
const MORE_WORDS_THAT_SHUT: &str = "false expired restricted lockedout ldapblocked blockedpendingapproval";
/// OpenLDAP's time for a lock that only an administrator lifts.
const LOCKED_FOR_GOOD: &str = "000001010000";
/// In all of one user's status columns. Each is compared with every other.
const MAX_VALUES: usize = 200;

/// How one column is read.
pub(super) struct Status {
    pub(super) meaning: Meaning,
    /// The values that let a user in, if the options name them.
    pub(super) listed: Vec<String>,
    /// The column is true in some row, so an empty cell may be a false.
    pub(super) is_ever_true: bool,
    /// It is never false either, so the export may have left out each false.
    pub(super) may_omit_false: bool,
}

/// What all the columns of a file are judged by.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub(super) now: Timestamp,
    /// The file has a directory's policy under which a lock never ends by itself.
    pub(super) locks_last: bool,
}

#[derive(Default)]
pub(super) struct Standing {
    pub(super) is_shut_out: bool,
    pub(super) expires_at: Option<Timestamp>,
}

#[derive(Clone, Copy, PartialEq)]
enum Says {
    Nothing,
    In,
    InUntil(Timestamp),
    /// With the time since when, if it is known.
    Out(Timestamp),
    BanEnded(Timestamp),
    NotUnderstood,
}

const OUT: Says = Says::Out(Timestamp::EPOCH);

/// Judges one user's cells, each with its column. An error is the index of a cell that is not understood.
pub(super) fn judge(cells: &[(&Status, Option<Cow<str>>)], setting: Setting) -> Result<Standing, usize> {
    if cells.len() > MAX_VALUES {
        return Err(MAX_VALUES);
    }
    let said: Vec<_> = cells.iter().map(|(status, text)| (*status, status.read(text.as_deref(), setting))).collect();
    let (mut standing, mut doubt) = (Standing::default(), None);
    for (index, ((status, says), (_, text))) in said.iter().zip(cells).enumerate() {
        let Meaning { stem, is_guess, .. } = status.meaning;
        let is_kin = |other: &Status| !stem.is_empty() && other.meaning.stem == stem && !other.meaning.is_guess;
        let mut kin = said.iter().filter(|(other, _)| is_kin(other)).map(|(_, says)| *says);
        let is_detail = (is_guess && status.meaning.rule == Rule::Shuts) || text.as_deref() == Some("");
        match *says {
            Says::Nothing | Says::In | Says::BanEnded(_) => {}
            Says::InUntil(at) if !is_guess => {
                standing.expires_at = Some(standing.expires_at.map_or(at, |other| other.min(at)));
            }
            Says::Out(since) if !is_guess => {
                standing.is_shut_out |= !kin.any(|says| matches!(says, Says::BanEnded(end) if end >= since));
            }
            // As a `ban_reason` is explained by `banned`. A flag of its own is not.
            _ if is_detail
                && text.as_deref().and_then(flag).is_none()
                && kin.any(|says| !matches!(says, Says::Nothing | Says::NotUnderstood)) => {}
            _ if is_guess => doubt = doubt.or(Some(index)),
            _ => return Err(index),
        }
    }
    // A guess about a user who is shut out anyway changes nothing.
    doubt.filter(|_| !standing.is_shut_out).map_or(Ok(standing), Err)
}

impl Status {
    /// `text` is `None` where the user has no such field.
    fn read(&self, text: Option<&str>, Setting { now, locks_last }: Setting) -> Says {
        let out_if = |is_out| if is_out { OUT } else { Says::In };
        if !self.listed.is_empty() {
            return out_if(!self.listed.iter().any(|value| is_same(value, text.unwrap_or(""))));
        }
        let Some(text) = text.or(self.may_omit_false.then_some("")) else { return Says::Nothing };
        let rule = self.meaning.rule;
        if ["", "null", "none", "nil", "[]", "{}"].iter().any(|blank| blank.eq_ignore_ascii_case(text)) {
            return if rule == Rule::Allows && self.is_ever_true { Says::NotUnderstood } else { Says::Nothing };
        }
        let moment = match rule {
            Rule::ExpiresOnDay => text.parse::<i32>().ok().filter(|days| *days != 0).map(|days| match days {
                ..0 => Moment::Unset,
                days => Moment::at(i64::from(days) * 86_400_000),
            }),
            _ => Moment::read(text),
        };
        let bit = |bit: u32| text.parse::<u32>().map_or(Says::NotUnderstood, |flags| out_if(flags & bit != 0));
        let is_zero = |time| time < Timestamp::from_seconds(86_400);
        match (rule, flag(text), moment) {
            (Rule::Word | Rule::AnyWord, ..) => self.word(text),
            (Rule::Mention, ..) => out_if(mentions_ban(text)),
            (Rule::ActiveDirectory, ..) => bit(2),
            (Rule::Samba, ..) => out_if(text.contains(['D', 'L'])),
            (Rule::PhpBb, ..) if matches!(text, "0" | "1" | "2" | "3") => out_if(matches!(text, "1" | "2")),
            (Rule::DirectoryLock, ..) if text.starts_with(LOCKED_FOR_GOOD) => OUT,
            (Rule::DirectoryLock, _, Some(moment)) => out_if(locks_last && moment != Moment::Unset),
            (Rule::Allows, Some(is_allowed), _) => out_if(!is_allowed),
            (Rule::Allows, _, Some(Moment::Unset)) => OUT,
            (Rule::Shuts | Rule::Expires, Some(is_shut), _) => out_if(is_shut),
            (Rule::Until, Some(false), _) => Says::Nothing,
            (Rule::PhpBb, ..) | (_, _, None) => Says::NotUnderstood,
            (_, _, Some(Moment::Unset)) => Says::Nothing,
            (_, _, Some(Moment::At { earliest, latest })) => match rule {
                // 1 January 1970 stands for no time, but Unix also shuts an account by that expiry.
                Rule::Shuts | Rule::Allows if is_zero(latest) => out_if(rule == Rule::Allows),
                Rule::Expires if is_zero(latest) => Says::NotUnderstood,
                Rule::Allows => Says::In,
                Rule::Shuts => Says::Out(latest),
                Rule::Until if latest <= now => Says::BanEnded(earliest),
                Rule::Until => Says::Out(latest),
                Rule::Starts => out_if(latest > now),
                _ if latest <= now => OUT,
                // The last year that can be written stands for never.
                _ if earliest.date_time().year() == 9999 => Says::In,
                _ if earliest == latest => Says::InUntil(latest),
                _ => Says::NotUnderstood,
            },
        }
    }

    fn word(&self, text: &str) -> Says {
        let word = plain(text);
        let among = |list: &str| list.split_whitespace().any(|known| known == word);
        match (
            among(SHUTTING) || among(MORE_WORDS_THAT_SHUT),
            among(WORDS_THAT_ALLOW) || self.meaning.rule == Rule::AnyWord,
        ) {
            (true, _) => OUT,
            (_, true) => Says::In,
            _ => Says::NotUnderstood,
        }
    }

    pub(super) fn describe(&self, setting: Setting) -> String {
        if !self.listed.is_empty() {
            return format!("status: disabled unless it is one of {:?}", self.listed);
        }
        let how = match self.meaning.rule {
            _ if self.meaning.is_guess => "checked, and it disables nobody",
            Rule::Allows => "disabled if false",
            Rule::Shuts => "disabled if true or set",
            Rule::Until | Rule::Starts => "disabled if this time is still to come",
            Rule::Expires | Rule::ExpiresOnDay => "disabled if this time has passed, or else the account expires then",
            Rule::Word | Rule::AnyWord | Rule::Mention => "disabled by a word such as banned or inactive",
            Rule::DirectoryLock if setting.locks_last => "disabled if set, since the file's policy locks for good",
            Rule::DirectoryLock => "disabled by a permanent lock, and not by one after wrong guesses",
            Rule::ActiveDirectory | Rule::Samba => "disabled if its flags say so",
            Rule::PhpBb => "disabled if inactive or a bot",
        };
        format!("status: {how}")
    }
}
