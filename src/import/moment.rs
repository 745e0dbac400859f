//! Times as databases, directories and spreadsheets write them. One without a zone is taken as UTC.

use time::{Date, Month};

use crate::protocol::time::Timestamp;

/// Windows counts tenths of a microsecond from 1601.
const WINDOWS_EPOCH_MILLIS: i64 = 11_644_473_600_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Moment {
    /// A zero that stands for no time, such as `0000-00-00` or `1900-01-01`.
    Unset,
    /// The two differ for a date such as `03/04/2030`.
    At { earliest: Timestamp, latest: Timestamp },
}

impl Moment {
    pub(super) fn at(millis: i64) -> Self {
        let time = Timestamp::from_millis(millis);
        Self::At { earliest: time, latest: time }
    }

    pub(super) fn read(text: &str) -> Option<Self> {
        let whole = text.split_once('.').filter(|(_, part)| is_digits(part)).map_or(text, |(whole, _)| whole);
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        match (text, whole.parse::<i64>().ok(), digits) {
            ("infinity", ..) => Some(Self::at(i64::MAX)),
            ("-infinity", ..) | (_, Some(0), _) => Some(Self::Unset),
            (_, Some(seconds), 9..=12) if seconds < 300_000_000_000 => Some(Self::at(seconds * 1000)),
            (_, Some(millis), 12 | 13 | 15) => Some(Self::at(millis)),
            (_, Some(ticks), 18 | 19) => Some(Self::at(ticks / 10_000 - WINDOWS_EPOCH_MILLIS)),
            (_, _, 12 | 14) => generalized(text, digits),
            _ => written(text),
        }
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// LDAP's `20300131120000Z`.
fn generalized(text: &str, digits: usize) -> Option<Moment> {
    let part = |from, to| text.get(from..to).filter(|_| to <= digits).unwrap_or("00");
    let [year, month, day, hour, minute, second] =
        [(0, 4), (4, 6), (6, 8), (8, 10), (10, 12), (12, 14)].map(|(from, to)| part(from, to));
    written(&format!("{year}-{month}-{day} {hour}:{minute}:{second}{}", text.get(digits..)?))
}

/// A date with the year first or last, and perhaps a time of day.
fn written(text: &str) -> Option<Moment> {
    let (date, clock) = text.split_once(['T', ' ']).unwrap_or((text, ""));
    let parts: Vec<&str> = date.split(['-', '/', '.']).collect();
    let numbers: Vec<i32> = parts.iter().map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let (year, readings) = match (parts.as_slice(), numbers.as_slice()) {
        ([year, ..], &[number, month, day]) if year.len() >= 4 => (number, [(month, day); 2]),
        ([.., year], &[a, b, number]) if year.len() == 4 => (number, [(a, b), (b, a)]),
        _ => return None,
    };
    if year < 1969 {
        return Some(Moment::Unset);
    }
    let seconds = seconds_from_midnight(clock.trim())?;
    let times = readings.into_iter().filter_map(|(month, day)| {
        let month = Month::try_from(u8::try_from(month).ok()?).ok()?;
        let date = Date::from_calendar_date(year.min(9999), month, day.try_into().ok()?).ok()?;
        Some(Timestamp::from_seconds(date.midnight().assume_utc().unix_timestamp() + seconds))
    });
    Some(Moment::At { earliest: times.clone().min()?, latest: times.max()? })
}

/// `23:59:59.9999999 +00:00`, `11:59 PM` and the like, from midnight in UTC.
fn seconds_from_midnight(clock: &str) -> Option<i64> {
    let length = clock.bytes().take_while(|byte| byte.is_ascii_digit() || b":.".contains(byte)).count();
    let (time, rest) = clock.split_at_checked(length)?;
    let (mut seconds, mut zone) = (sixties(time.split('.').next()?.split(':'))?, rest.trim());
    for (mark, start) in [("AM", 0), ("PM", 43_200)] {
        if let Some(rest) = zone.strip_prefix(mark) {
            (seconds, zone) = (seconds % 43_200 + start, rest.trim());
        }
    }
    let offset = zone.trim_end_matches("UTC").trim().replace(':', "");
    let (hours, minutes) = offset.get(1..).and_then(|digits| digits.split_at_checked(2)).unwrap_or_default();
    match offset.chars().next() {
        None | Some('Z') if offset.len() < 2 => Some(seconds),
        Some('+') => Some(seconds - sixties([hours, minutes].into_iter())?),
        Some('-') => Some(seconds + sixties([hours, minutes].into_iter())?),
        _ => None,
    }
}

/// Hours, minutes and seconds, as far as they are given.
fn sixties<'a>(parts: impl Iterator<Item = &'a str>) -> Option<i64> {
    let number = |part: &str| if part.is_empty() { Some(0) } else { part.parse::<u8>().ok().filter(|it| *it <= 60) };
    parts.zip([3600, 60, 1]).map(|(part, unit)| Some(i64::from(number(part)?) * unit)).sum()
}
