//! Which site, user and slot a command means: from flags, a link, the keyring's labels, or questions.

use anyhow::{Context, bail, ensure};
use clap::Args;
use uuid::Uuid;

use super::{ask, report};
use crate::agent::link::Link;
use crate::agent::{ELSEWHERE, Entry, Keyring, Kind, Target};
use crate::cli::output;
use crate::protocol::UserName;

#[derive(Args)]
pub(super) struct TargetArgs {
    /// The site's id
    #[arg(long, value_name = "ID")]
    site: Option<Uuid>,
    /// Your user name at the site; case does not matter
    #[arg(long, value_name = "NAME")]
    user: Option<UserName>,
    /// The slot: 1 to 99 in a blank keyring. A labelled keyring finds its own
    #[arg(long, value_name = "N")]
    slot: Option<u16>,
}

impl TargetArgs {
    pub(super) fn for_enrolment(self, keyring: &Keyring, link: Option<&Link>, yes: bool) -> anyhow::Result<Target> {
        let mut target = self.with_site_of(link)?.complete()?;
        if keyring.kind() == Kind::Blank {
            let slot = target.slot.map_or_else(|| ask::visible("Slot (1 to 99)", "--slot N"), Ok)?;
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
            target.slot = Some(typed.trim().parse().ok().context("a slot is a number from 1 to 99")?);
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
            self.site.is_none_or(|site| site == entry.site_id)
                && self.user.as_ref().is_none_or(|user| user.as_str() == entry.user)
                && self.slot.is_none_or(|slot| slot == entry.slot)
        });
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
        Self { slot: Some(ask::visible("Slot", "--slot N")?), ..self }.among(entries)
    }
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
    fn a_link_names_the_site_unless_the_flag_disagrees() {
        let link = Link { site: Some(Uuid::from_u128(1)), token: "t".parse().unwrap() };
        assert_eq!(args(None, None, None).with_site_of(Some(&link)).unwrap().site, link.site);
        assert!(args(Some(2), None, None).with_site_of(Some(&link)).is_err());
    }
}
