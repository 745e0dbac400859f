//! Input that a flag did not give. Without a terminal each question is an error that names the flag.

use std::env::{self, VarError};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::num::ParseIntError;
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::{Context, anyhow, bail, ensure};
use subtle::ConstantTimeEq;
use unicode_normalization::UnicodeNormalization;
use zeroize::Zeroizing;

use crate::agent::Passphrase;
use crate::files;
use crate::protocol::is_invisible;

/// Where a passphrase comes from: a file, else the environment, else the terminal.
pub(super) struct Source {
    file: Option<PathBuf>,
    flag: &'static str,
    variable: &'static str,
}

impl Source {
    pub(super) fn current(file: Option<PathBuf>) -> Self {
        Self { file, flag: "--passphrase-file", variable: "HALFKEY_PASSPHRASE" }
    }

    pub(super) fn replacement(file: Option<PathBuf>) -> Self {
        Self { file, flag: "--new-passphrase-file", variable: "HALFKEY_NEW_PASSPHRASE" }
    }

    /// The passphrase that a keyring has.
    pub(super) fn read(&self) -> anyhow::Result<Passphrase> {
        self.read_as("Passphrase")
    }

    pub(super) fn read_as(&self, question: &str) -> anyhow::Result<Passphrase> {
        self.given()?.map_or_else(|| self.typed(question), Ok)
    }

    /// A passphrase for a keyring to have. A typed one is asked twice, since a slip would lock it for good.
    pub(super) fn choose(&self) -> anyhow::Result<Passphrase> {
        if let Some(given) = self.given()? {
            return Ok(given);
        }
        let first = self.typed("New passphrase")?;
        first.check_new()?;
        let same = first.as_bytes().ct_eq(self.typed("New passphrase again")?.as_bytes());
        ensure!(bool::from(same), "the two passphrases differ, so nothing was changed; try again");
        Ok(first)
    }

    pub(super) fn is_given(&self) -> bool {
        self.file.is_some() || env::var_os(self.variable).is_some()
    }

    fn given(&self) -> anyhow::Result<Option<Passphrase>> {
        if let Some(path) = &self.file {
            let context = || format!("cannot use {} {}", self.flag, path.display());
            return files::read_secret(path).with_context(context)?.parse().map(Some).with_context(context);
        }
        match env::var(self.variable) {
            Ok(text) => Zeroizing::new(text).parse().map(Some).with_context(|| format!("cannot use {}", self.variable)),
            Err(VarError::NotPresent) => Ok(None),
            Err(VarError::NotUnicode(_)) => bail!("{} is not UTF-8 text", self.variable),
        }
    }

    fn typed(&self, question: &str) -> anyhow::Result<Passphrase> {
        Ok(hidden(question, &format!("{} FILE or set {}", self.flag, self.variable))?.parse()?)
    }
}

pub(super) fn has_terminal() -> bool {
    io::stdin().is_terminal()
}

/// Asks without showing the answer.
pub(super) fn hidden(question: &str, flag: &str) -> anyhow::Result<Zeroizing<String>> {
    need_terminal(flag)?;
    let answer = rpassword::prompt_password(format!("{question}: "));
    answer.map(Zeroizing::new).with_context(|| format!("no answer came from the terminal; pass {flag}"))
}

pub(super) fn visible<T: FromStr<Err: Display>>(question: &str, flag: &str) -> anyhow::Result<T> {
    need_terminal(flag)?;
    write!(io::stderr(), "{question}: ")?;
    let mut answer = String::new();
    ensure!(io::stdin().read_line(&mut answer)? > 0, "no answer came from the terminal; pass {flag}");
    answer.trim().parse().map_err(|cause| anyhow!("that is no value for {flag}: {cause}"))
}

/// A small number, whose digits may have any width.
#[derive(Clone, Copy)]
pub(super) struct Number(pub(super) u16);

impl FromStr for Number {
    type Err = ParseIntError;
    fn from_str(typed: &str) -> Result<Self, ParseIntError> {
        Zeroizing::new(typed.nfkc().filter(|c| !is_invisible(*c)).collect::<String>()).trim().parse().map(Self)
    }
}

/// `yes` is the flag that answers for the user.
pub(super) fn confirm(question: &str, yes: bool) -> anyhow::Result<()> {
    if !yes {
        let answer: String = visible(&format!("{question} [y/N]"), "--yes")?;
        ensure!(matches!(answer.to_lowercase().as_str(), "y" | "yes"), "nothing was changed");
    }
    Ok(())
}

fn need_terminal(flag: &str) -> anyhow::Result<()> {
    ensure!(has_terminal(), "there is no terminal to ask on; pass {flag}");
    Ok(())
}
