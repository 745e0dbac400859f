//! Which site, user and slot a command means: from flags, a link, the keyring's labels, or questions.

use anyhow::{Context, bail, ensure};
use clap::Args;
use uuid::Uuid;

use super::ask::{self, Number};
use super::report;
use crate::agent::link::Link;
use crate::agent::{ELSEWHERE, Entry, Error, Keyring, Kind, Outcome, Target, Token};
use crate::cli::output;
use crate::protocol::{UserName, visible};

#[derive(Args)]
pub(super) struct TargetArgs {
    /// The site's id
    #[arg(long, value_name = "ID")]
    site: Option<Uuid>,
    /// Your user name at the site; case does not matter
    #[arg(long, value_name = "NAME")]
    user: Option<UserName>,
    /// The slot: 1 to 99 in a blank keyring. A labelled keyring finds its own
    #[arg(long, value_name = "N", value_parser = |typed: &str| typed.parse().map(|Number(slot)| slot))]
    slot: Option<u16>,
}

impl TargetArgs {
    pub(super) fn for_enrolment(self, keyring: &Keyring, link: Option<&Link>, yes: bool) -> anyhow::Result<Target> {
        let mut target = self.with_site_of(link)?.complete()?;
        target.user = name_for_enrolment(keyring.entries(), &target)?;
        if keyring.kind() == Kind::Blank {
            let slot = target.slot.map_or_else(|| ask_slot("Slot (1 to 99)"), Ok)?;
            ensure!((1..=Kind::Blank.last_slot()).contains(&slot), "there is no slot {slot}; slots run from 1 to 99");
            target.slot = Some(slot);
            if !yes {
                output::note(format_args!(
                    "A blank keyring cannot tell whether slot {slot} is in use. Any key in it will be lost for good."
                ));
                ask::confirm(&format!("Overwrite slot {slot}?"), false)?;
            }
        }
        Ok(target)
    }

    pub(super) fn for_login(self, keyring: &Keyring, link: Option<&Link>) -> anyhow::Result<Target> {
        let args = self.with_site_of(link)?;
        if keyring.kind() == Kind::Labelled {
            return args.among(keyring.entries());
        }
        let mut target = args.complete()?;
        if target.slot.is_none() {
            // The number is a blank keyring's second factor.
            let typed = ask::hidden("Slot (not shown)", "--slot N")?;
            target.slot = Some(typed.parse::<Number>().ok().context("a slot is a number from 1 to 99")?.0);
        }
        Ok(target)
    }

    fn with_site_of(self, link: Option<&Link>) -> anyhow::Result<Self> {
        match (self.site, link.and_then(|link| link.site)) {
            (Some(given), Some(linked)) if given != linked => {
                bail!("the link is for site {linked}, and --site says {given}; leave --site out")
            }
            (given, linked) => Ok(Self { site: given.or(linked), ..self }),
        }
    }

    fn complete(self) -> anyhow::Result<Target> {
        let site = self.site.map_or_else(|| ask::visible("Site id", "--site ID"), Ok)?;
        let user = self.user.map_or_else(|| ask::visible("User name", "--user NAME"), Ok)?;
        Ok(Target { site, user, slot: self.slot })
    }

    fn among(self, mut entries: Vec<Entry>) -> anyhow::Result<Target> {
        entries.retain(|entry| {
            self.site.is_none_or(|site| site == entry.site_id) && self.slot.is_none_or(|slot| slot == entry.slot)
        });
        if let Some(user) = &self.user {
            keep_named(&mut entries, user);
        }
        let first = entries.first().with_context(|| {
            format!(
                "this copy of the keyring has no such key; see `halfkey keyring list`. Enrol if you have no account \
                 there, and otherwise {ELSEWHERE}"
            )
        })?;
        if entries.iter().all(|entry| entry.site_id == first.site_id && entry.user == first.user) {
            return Ok(Target { site: first.site_id, user: first.user.parse()?, slot: self.slot });
        }
        ensure!(ask::has_terminal(), "{} keys fit; choose with --site ID and --user NAME, or --slot N", entries.len());
        output::note(report::table(&entries));
        Self { slot: Some(ask_slot("Slot")?), ..self }.among(entries)
    }
}

fn ask_slot(question: &str) -> anyhow::Result<u16> {
    ask::visible(question, "--slot N").map(|Number(slot)| slot)
}

/// Keeps the entries whose name reads like this one. At a site that has its exact spelling, only that stays.
fn keep_named(entries: &mut Vec<Entry>, user: &UserName) {
    let exact: Vec<Uuid> = entries.iter().filter(|it| it.user == user.as_str()).map(|it| it.site_id).collect();
    let seen = visible(user.as_str());
    entries.retain(|it| if exact.contains(&it.site_id) { it.user == user.as_str() } else { visible(&it.user) == seen });
}

/// A stored name stays as it is, since its handle is made from it. A new one loses what nobody could type.
fn name_for_enrolment(mut entries: Vec<Entry>, target: &Target) -> anyhow::Result<UserName> {
    entries.retain(|entry| entry.site_id == target.site);
    keep_named(&mut entries, &target.user);
    let name = entries.first().map_or_else(|| visible(target.user.as_str()), |entry| entry.user.clone());
    name.parse().context("the user name needs a visible character")
}

/// A blank keyring cannot tell whether a pasted name was enrolled with its invisible characters, as earlier versions
/// did it, or without them. So it tries both.
pub(super) async fn log_in(
    keyring: &mut Keyring,
    target: &mut Target,
    grant: Option<&Token>,
) -> Result<Outcome, Error> {
    let is = |error: &Error, code: &str| error.refusal().is_some_and(|refusal| refusal.code == code);
    let first = match keyring.login(target, grant).await {
        Err(error) if keyring.kind() == Kind::Blank && (is(&error, "login_failed") || is(&error, "throttled")) => error,
        other => return other,
    };
    match visible(target.user.as_str()).parse() {
        Ok(user) if user != target.user => target.user = user,
        _ => return Err(first),
    }
    keyring.login(target, grant).await.map_err(|second| if is(&second, "login_failed") { first } else { second })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocol::time::Timestamp;

    fn entry(slot: u16, site: u128, user: &str) -> Entry {
        Entry {
            slot,
            site_id: Uuid::from_u128(site),
            site_name: "Shop".into(),
            user: user.into(),
            account_id: Uuid::nil(),
            issued_at: Timestamp::EPOCH,
            last_login_at: None,
        }
    }

    fn args(site: Option<u128>, user: Option<&str>, slot: Option<u16>) -> TargetArgs {
        TargetArgs { site: site.map(Uuid::from_u128), user: user.map(|user| user.parse().unwrap()), slot }
    }

    #[test]
    fn any_flags_that_leave_one_account_choose_it() {
        let entries = vec![entry(1, 1, "ada"), entry(2, 1, "bob"), entry(3, 2, "ada"), entry(4, 2, "ada")];
        for (args, expected) in [
            (args(Some(2), None, None), (2, "ada", None)),
            (args(None, Some(" BOB"), None), (1, "bob", None)),
            (args(None, None, Some(1)), (1, "ada", Some(1))),
        ] {
            let target = args.among(entries.clone()).unwrap();
            assert_eq!((target.site.as_u128(), target.user.as_str(), target.slot), expected);
        }
        assert!(args(Some(2), Some("bob"), None).among(entries).unwrap_err().to_string().contains("no such key"));
    }

    #[test]
    fn a_stored_name_is_found_by_how_it_reads_and_a_new_one_is_cleaned() {
        let entries =
            vec![entry(1, 1, "ada\u{200b}"), entry(2, 1, "bob\u{200e}"), entry(3, 1, "bob"), entry(4, 2, "cy\u{ad}")];
        for (typed, stored) in
            [("Ada", "ada\u{200b}"), ("\u{feff}ada", "ada\u{200b}"), ("bob", "bob"), ("bob\u{200e}", "bob\u{200e}")]
        {
            let target = Target::new(Uuid::from_u128(1), typed.parse().unwrap());
            assert_eq!(name_for_enrolment(entries.clone(), &target).unwrap().as_str(), stored);
            assert_eq!(args(None, Some(typed), None).among(entries.clone()).unwrap().user.as_str(), stored);
        }
        let new =
            |typed: &str| name_for_enrolment(entries.clone(), &Target::new(Uuid::from_u128(1), typed.parse().unwrap()));
        assert_eq!(new("Cy\u{ad}").unwrap().as_str(), "cy");
        assert!(new("\u{200b}").is_err());
    }

    #[test]
    fn a_link_names_the_site_unless_the_flag_disagrees() {
        let link = Link { site: Some(Uuid::from_u128(1)), token: "t".parse().unwrap() };
        assert_eq!(args(None, None, None).with_site_of(Some(&link)).unwrap().site, link.site);
        assert!(args(Some(2), None, None).with_site_of(Some(&link)).is_err());
    }
}
