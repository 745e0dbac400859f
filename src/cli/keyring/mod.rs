//! `halfkey keyring`: the user's agent on the command line.

mod ask;
mod file;
mod input;
mod report;
mod target;
mod vault;

use std::path::PathBuf;

use anyhow::ensure;
use clap::{Args, Subcommand};
use secrecy::{ExposeSecret, SecretString};

use self::ask::Source;
use self::file::{Opener, default_path, open, trusted};
use self::report::Report;
use self::target::TargetArgs;
use crate::agent::link::Link;
use crate::agent::text::printable;
use crate::agent::{Keyring, Kind};
use crate::protocol::Origin;

#[derive(Args)]
pub(crate) struct KeyringArgs {
    #[command(subcommand)]
    action: Action,
    /// The keyring [default: halfkey/keyring.json under $XDG_DATA_HOME or ~/.local/share]
    #[arg(long, global = true, env = "HALFKEY_KEYRING", value_name = "FILE")]
    keyring: Option<PathBuf>,
    /// Read the passphrase from this file, rather than from HALFKEY_PASSPHRASE or a prompt
    #[arg(long, global = true, value_name = "FILE")]
    passphrase_file: Option<PathBuf>,
    /// Open the keyring with its recovery code, from HALFKEY_RECOVERY_CODE or a prompt
    #[arg(long, global = true)]
    recovery_code: bool,
    /// Print the result as one JSON object
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Action {
    /// Make a new keyring
    Create {
        /// The broker's login URL, such as https://login.example
        #[arg(long, value_name = "URL")]
        broker: Origin,
        /// Trust these PEM certificates for the broker, in place of the system's
        #[arg(long, value_name = "FILE")]
        ca_file: Option<PathBuf>,
        /// Keep no labels: 99 slots that look alike, and you remember the numbers
        #[arg(long)]
        blank: bool,
    },
    /// Get a key for a site, and log in with it
    #[command(alias = "enroll")]
    Enrol {
        #[command(flatten)]
        target: TargetArgs,
        /// An invitation from the site: the link, or its token
        #[arg(
            long,
            value_name = "LINK",
            allow_hyphen_values = true,
            env = "HALFKEY_INVITATION",
            hide_env_values = true
        )]
        invitation: Option<SecretString>,
        /// Overwrite a blank keyring's slot without asking
        #[arg(long, short)]
        yes: bool,
    },
    /// Log in to a site, renewing the key if it is old
    Login {
        #[command(flatten)]
        target: TargetArgs,
        /// A device grant from the site, which skips the wait after failed logins: the link, or its token
        #[arg(long, value_name = "LINK", allow_hyphen_values = true, env = "HALFKEY_GRANT", hide_env_values = true)]
        grant: Option<SecretString>,
    },
    /// Show which slot serves which site
    List,
    /// Remove an account's keys from a labelled keyring, on every device that syncs
    Remove {
        #[command(flatten)]
        target: TargetArgs,
        /// Do not ask
        #[arg(long, short)]
        yes: bool,
    },
    /// Change the passphrase, or set one
    Passphrase {
        /// Read the new passphrase from this file, rather than from HALFKEY_NEW_PASSPHRASE or a prompt
        #[arg(long, value_name = "FILE")]
        new_passphrase_file: Option<PathBuf>,
    },
    /// Keep the keyring in the broker's vault: backup, roaming and recovery
    #[command(subcommand)]
    Vault(vault::Action),
    /// Follow the broker to a new address or certificate authority
    Move {
        /// The broker's login URL from now on
        #[arg(long, value_name = "URL")]
        broker: Origin,
        /// Trust these PEM certificates for the broker, in place of the system's
        #[arg(long, value_name = "FILE")]
        ca_file: Option<PathBuf>,
    },
}

pub(crate) async fn run(args: KeyringArgs) -> anyhow::Result<()> {
    let report = Report { json: args.json };
    act(args, report).await.inspect_err(|error| report.failure(error))
}

async fn act(args: KeyringArgs, report: Report) -> anyhow::Result<()> {
    let path = args.keyring.map_or_else(default_path, Ok)?;
    let opener = Opener { passphrase: Source::current(args.passphrase_file), by_code: args.recovery_code };
    match args.action {
        Action::Create { broker, ca_file, blank } => {
            let broker = trusted(broker, ca_file)?;
            Keyring::check_absent(&path)?;
            let kind = if blank { Kind::Blank } else { Kind::Labelled };
            let keyring = Keyring::create(&path, &opener.passphrase.choose()?, kind, &broker)?;
            report.done(
                &path,
                &keyring,
                "Created",
                "Back it up, or run `halfkey keyring vault create`: nobody else can recover it.",
            )
        }
        Action::Enrol { target, invitation, yes } => {
            let mut keyring = open(&path, &opener)?;
            let link = invitation
                .map(|text| Link::parse(text.expose_secret(), "invitation", &keyring.broker()))
                .transpose()?;
            let target = target.for_enrolment(&keyring, link.as_ref(), yes)?;
            let outcome = keyring.enrol(&target, link.as_ref().map(|link| &link.token)).await;
            let reported = outcome.map(|outcome| report.enrolled(&keyring, &target, &outcome));
            // Also when the first login failed, since the key is saved by then.
            vault::catch_up(&mut keyring).await;
            reported?
        }
        Action::Login { target, grant } => {
            let mut keyring = open(&path, &opener)?;
            let link = grant.map(|text| Link::parse(text.expose_secret(), "grant", &keyring.broker())).transpose()?;
            let mut target = target.for_login(&keyring, link.as_ref())?;
            let outcome = target::log_in(&mut keyring, &mut target, link.as_ref().map(|link| &link.token)).await;
            report.logged_in(&target, &outcome.inspect_err(|error| vault::suggest_sync(&keyring, error))?)?;
            vault::catch_up(&mut keyring).await;
            Ok(())
        }
        Action::Vault(action) => vault::act(action, &path, &opener, report).await,
        Action::List => report.list(&path, &open(&path, &opener)?),
        Action::Remove { target, yes } => {
            let mut keyring = open(&path, &opener)?;
            ensure!(keyring.kind() == Kind::Labelled, "a blank keyring does not know its keys; enrol over the slot");
            let target = target.for_login(&keyring, None)?;
            let account = format!("{} at site {}", printable(target.user.as_str()), target.site);
            ask::confirm(&format!("Remove the key of {account}? Getting back in may take an invitation."), yes)?;
            keyring.remove(&target).await?;
            vault::catch_up(&mut keyring).await;
            report.done(
                &path,
                &keyring,
                "Updated",
                &format!("Removed the key of {account}. The site keeps the account."),
            )
        }
        Action::Passphrase { new_passphrase_file } => {
            let mut keyring = open(&path, &opener)?;
            let new = Source::replacement(new_passphrase_file).choose()?;
            if keyring.vault_number().is_some() {
                let changed = vault::passphrase(&mut keyring, new, report).await;
                vault::tell_of_dropped(&mut keyring);
                return changed;
            }
            keyring.change_passphrase(&new)?;
            report.done(&path, &keyring, "Changed the passphrase of", "Earlier copies still open with the old one.")
        }
        Action::Move { broker, ca_file } => {
            let broker = trusted(broker, ca_file)?;
            let mut keyring = open(&path, &opener)?;
            keyring.change_broker(&broker)?;
            report.done(&path, &keyring, "Updated", "Its keys are unchanged.")
        }
    }
}
