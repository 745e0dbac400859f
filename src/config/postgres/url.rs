//! Splits a `postgres://` URL into libpq's parameters.
//!
//! It is no web URL: the host may be empty or a folder, and `+` and `#` stand for themselves. A few slips that libpq
//! refuses have only one meaning, and pass: a bare `%`, a bare `@` in a password, and a bare `=` in a value.

use percent_encoding::percent_decode_str;
use zeroize::Zeroizing;

use super::parameters;

pub(super) type Parameters = Vec<(String, Zeroizing<String>)>;

pub(super) const MALFORMED: &str =
    "must be a URL like postgres://user:password@host/name; percent-encode any @ / ? # in the password";
pub(super) const ONE_HOST: &str =
    "names several hosts, and Halfkey takes one host; give a name or an address that always leads to the primary";

/// The parameters in the order in which they are written. Each is one that [`parameters`] knows.
pub(super) fn split(url: &str) -> Result<Parameters, String> {
    let rest = url.strip_prefix("postgres://").or_else(|| url.strip_prefix("postgresql://"));
    let (credentials, rest) = split_credentials(rest.ok_or("must start with sqlite: or postgres://")?);
    let (user, password) = credentials.split_once(':').unwrap_or((credentials, ""));
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (address, name) = rest.split_once('/').unwrap_or((rest, ""));
    // A bare / in a password leaves a part of the password as the host, and the rest in the name.
    if name.contains('@') {
        return Err(MALFORMED.into());
    }
    let (host, port) = split_address(address)?;
    let name = name.trim_start_matches('/');
    let mut found = Parameters::new();
    for (name, value) in [("user", user), ("password", password), ("host", host), ("port", port), ("dbname", name)] {
        found.push((name.to_owned(), decode(value)?));
    }
    found.extend(split_query(query)?);
    Ok(found)
}

fn split_credentials(text: &str) -> (&str, &str) {
    let head = text.split('/').next().unwrap_or_default();
    // A ? starts the query, unless it is in a password and no parameter follows it.
    let end = match head.split('@').next().and_then(|first| Some((first.len(), first.split_once('?')?))) {
        Some((at, (before, after))) if before.contains(':') && !after.contains('=') => at,
        _ => 0,
    };
    let end = head.char_indices().find(|&(at, c)| at >= end && c == '?').map_or(head.len(), |(at, _)| at);
    let at = head.get(..end).and_then(|authority| authority.rfind('@'));
    at.and_then(|at| Some((text.get(..at)?, text.get(at + 1..)?))).unwrap_or(("", text))
}

fn split_address(address: &str) -> Result<(&str, &str), &'static str> {
    if address.contains(',') {
        return Err(ONE_HOST);
    }
    let (host, port) = match address.strip_prefix('[').map(|rest| rest.split_once(']')) {
        None => address.split_once(':').unwrap_or((address, "")),
        Some(None | Some(("", _))) => return Err(MALFORMED),
        Some(Some((host, ""))) => (host, ""),
        Some(Some((host, rest))) => (host, rest.strip_prefix(':').ok_or(MALFORMED)?),
    };
    if port.bytes().all(|c| c.is_ascii_digit()) { Ok((host, port)) } else { Err(MALFORMED) }
}

fn split_query(query: &str) -> Result<Parameters, String> {
    let pairs: Vec<_> = query.split('&').filter(|pair| !pair.is_empty()).collect();
    let (mut found, last_with_at) = (Parameters::new(), pairs.iter().rposition(|pair| pair.contains('@')));
    let mut follows_secret = false;
    for (index, pair) in pairs.into_iter().enumerate() {
        let (name, value) = pair.split_once('=').map_or((pair, None), |(name, value)| (name, Some(value)));
        let name = decode(name)?;
        // A bare & or ? in a password makes a parameter of the password's end.
        let may_be_secret = follows_secret || last_with_at.is_some_and(|last| index <= last);
        let Some(value) = value.filter(|_| parameters::is_known(&name)) else {
            return Err(unknown(&name, index + 1, may_be_secret || value.is_none()));
        };
        if let Some(inner) = swallowed(value) {
            return Err(format!("has {inner}= inside the value of {}; join parameters with &", *name));
        }
        // sqlx reads + as a space. That stays where libpq could not take the text at all.
        let is_form =
            name.starts_with("options[") || (*name == "options" && (value.starts_with("-c+") || value.contains("+-")));
        let value = if is_form { decode(&value.replace('+', " "))? } else { decode(value)? };
        follows_secret |= parameters::is_secret(&name);
        found.push((name.to_string(), value));
    }
    Ok(found)
}

/// A parameter that follows `value` after some other sign than `&`.
fn swallowed(value: &str) -> Option<&str> {
    let mut names = value.split(['?', ';']).skip(1).filter_map(|pair| Some(pair.split_once('=')?.0));
    names.find(|name| parameters::is_known(name))
}

fn unknown(name: &str, place: usize, may_be_secret: bool) -> String {
    let is_word = name.len() <= 64 && name.bytes().all(|c| c.is_ascii_alphanumeric() || b"_-.[]".contains(&c));
    if parameters::is_known(name) {
        format!("has the parameter {name} without a value; write {name}=VALUE")
    } else if is_word && (!may_be_secret || parameters::resembles_one(name)) {
        format!("has the parameter {name}, which libpq does not know; correct it, or remove it")
    } else {
        format!(
            "has an unknown parameter in place {place} after the ?. It is not shown, since it may be part of a \
             password; percent-encode any & ? / @ in the password, or remove the parameter"
        )
    }
}

fn decode(text: &str) -> Result<Zeroizing<String>, &'static str> {
    match percent_decode_str(text).decode_utf8() {
        Ok(text) if !text.contains('\0') => Ok(Zeroizing::new(text.into_owned())),
        _ => Err("has a percent-encoded byte that is zero or is not UTF-8; write a % of your own as %25"),
    }
}
