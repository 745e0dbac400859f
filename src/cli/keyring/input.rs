//! A vault's secrets: from a variable, else from the terminal. None is a flag, which others could see.

use std::env;
use std::path::Path;
use std::str::FromStr;

use anyhow::{Context, anyhow, ensure};
use zeroize::Zeroizing;

use super::ask;
use crate::cli::output;
use crate::files;
use crate::protocol::vault::{Answer, Characters, LongPhrase, Pin, Positions, QUESTIONS, RecoveryCode, VaultNumber};
use crate::protocol::{Invalid, random};

/// A name for messages, and a variable.
type Input = (&'static str, &'static str);

const NUMBER: Input = ("vault number", "HALFKEY_VAULT_NUMBER");
const PIN: Input = ("PIN", "HALFKEY_VAULT_PIN");
const PHRASE: Input = ("long phrase", "HALFKEY_VAULT_PHRASE");
const CODE: Input = ("recovery code", "HALFKEY_RECOVERY_CODE");

fn parsed<T: FromStr<Err = Invalid>>(name: &str, text: &str) -> anyhow::Result<T> {
    text.parse().map_err(|rule| anyhow!("the {name} {rule}"))
}

fn given<T: FromStr<Err = Invalid>>((name, variable): Input) -> anyhow::Result<Option<T>> {
    env::var_os(variable).map(|text| parsed(name, &Zeroizing::new(text.to_string_lossy().into_owned()))).transpose()
}

fn typed<T: FromStr<Err = Invalid>>((name, variable): Input, question: &str) -> anyhow::Result<T> {
    parsed(name, &ask::hidden(question, &format!("the {name} in {variable}"))?)
}

/// Asked twice, since a slip would go unnoticed until the day that it is needed.
fn chosen<T: FromStr<Err = Invalid> + PartialEq>(input: Input, question: &str) -> anyhow::Result<T> {
    if let Some(value) = given(input)? {
        return Ok(value);
    }
    let first = typed(input, question)?;
    ensure!(first == typed(input, "The same again")?, "the two differ, so nothing was changed; try again");
    Ok(first)
}

/// For what is copied from the sheet, and so is shown as it is typed.
fn copied<T: FromStr<Err = Invalid>>(input @ (name, variable): Input, question: &str) -> anyhow::Result<T> {
    let ask = || parsed(name, &Zeroizing::new(ask::visible::<String>(question, &format!("the {name} in {variable}"))?));
    given(input)?.map_or_else(ask, Ok)
}

pub(super) fn number(known: Option<VaultNumber>) -> anyhow::Result<VaultNumber> {
    given(NUMBER)?.or(known).map_or_else(|| copied(NUMBER, "Vault number"), Ok)
}

/// For a code that found no vault by itself.
pub(super) fn number_on_sheet() -> anyhow::Result<VaultNumber> {
    const UNKNOWN: &str = "That code opens no vault by itself. It may have been replaced, or need its sheet's number.";
    given(NUMBER)?.map_or_else(
        || {
            output::note(UNKNOWN);
            copied(NUMBER, "Vault number")
        },
        Ok,
    )
}

pub(super) fn is_code_given() -> bool {
    env::var_os(CODE.1).is_some()
}

pub(super) fn code() -> anyhow::Result<RecoveryCode> {
    copied(CODE, "Recovery code")
}

pub(super) fn pin() -> anyhow::Result<Pin> {
    given(PIN)?.map_or_else(|| typed(PIN, "PIN"), Ok)
}

pub(super) fn new_access() -> anyhow::Result<(Pin, LongPhrase)> {
    Ok((
        chosen(PIN, "PIN from now on (4 to 12 digits)")?,
        chosen(PHRASE, "Long phrase from now on (12 to 64 letters)")?,
    ))
}

/// Each character is picked by its number in a shuffled list, so the keys pressed say nothing of it.
pub(super) fn characters(positions: Positions) -> anyhow::Result<Characters> {
    if let Some(phrase) = given::<LongPhrase>(PHRASE)? {
        return positions.pick(&phrase).context("the vault number or the long phrase is wrong; check both");
    }
    let source = format!("the long phrase in {}", PHRASE.1);
    ensure!(ask::has_terminal(), "there is no terminal to ask on; pass {source}");
    let mut picked = Zeroizing::new(String::new());
    for position in positions.0 {
        let mut numbers: Vec<u16> = (10..46).collect();
        numbers.sort_by_cached_key(|_| random::bytes::<8>());
        let list: Vec<(char, u16)> = ('A'..='Z').chain('0'..='9').zip(numbers).collect();
        for row in list.chunks(9) {
            output::note(row.iter().map(|(c, number)| format!("{c}={number}")).collect::<Vec<_>>().join("   "));
        }
        let question = format!("Number beside character {position} of the long phrase (count letters and digits only)");
        let ask::Number(answer) = ask::visible(&question, &source)?;
        picked.push(list.iter().find(|(_, number)| *number == answer).context("that number is not in the list")?.0);
    }
    parsed("characters", &picked)
}

pub(super) fn answers(file: Option<&Path>) -> anyhow::Result<[Answer; 5]> {
    let lines: Vec<Zeroizing<String>> = match file {
        Some(path) => {
            let text =
                files::read_text(path).with_context(|| format!("cannot use --answers-file {}", path.display()))?;
            let lines = text.split(['\r', '\n']).filter(|line| !line.trim().is_empty());
            lines.map(|line| Zeroizing::new(line.to_owned())).collect()
        }
        None => {
            let ask = |question: &&str| ask::visible(question, "--answers-file FILE").map(Zeroizing::new);
            QUESTIONS.iter().map(ask).collect::<anyhow::Result<_>>()?
        }
    };
    let answers = lines.iter().zip(1..).map(|(line, n)| parsed(&format!("answer to question {n}"), line));
    let answers = answers.collect::<anyhow::Result<Vec<Answer>>>()?;
    answers
        .try_into()
        .map_err(|_| anyhow!("--answers-file needs five answers, one on each line, and has {}", lines.len()))
}
