//! A cell's number, with what is written beside it: `30`, `30 min`, `1 h 30`, `0:30`, `4 Stk`.

use super::unit::{Unit, is_initial};
use crate::error::Result;
use crate::formats::number::{self, Notation};
use crate::formats::read::words::is_among;
use crate::model::Time;

/// What stands beside a number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Suffix {
    None,
    /// `1:30`, whose value is 90: minutes or seconds.
    Clock,
    Unit(Unit),
    /// Any other words, in lower case.
    Words(String),
}

const PIECES: &str = "x × pc pcs piece pieces task tasks job jobs times st stk stck stück szt ks db \
                      pz ud uds шт 個 个 件 개";

impl Suffix {
    /// Whether it only says that things are counted.
    pub(crate) fn is_pieces(&self) -> bool {
        matches!(self, Suffix::Words(words) if is_among(words, PIECES))
    }
}

pub(crate) struct Amount {
    pub(crate) value: Time,
    pub(crate) suffix: Suffix,
}

impl Amount {
    pub(crate) fn parse(cell: &str, notation: Notation) -> Result<Amount> {
        let not_a_number = match number::parse(cell, notation) {
            Ok(value) => return Ok(Amount::new(value, Suffix::None)),
            Err(error) => error,
        };
        if cell.len() > number::MAX_CHARACTERS || !cell.contains(char::is_numeric) {
            return Err(not_a_number);
        }
        if let Some(Ok(value)) = cell
            .strip_prefix(['x', '×'])
            .map(|rest| number::parse(rest, notation))
        {
            return Ok(Amount::new(value, Suffix::Words("x".into())));
        }
        let (numeral, words) = split(cell);
        if numeral.contains(':') {
            return clock(numeral, words).ok_or(not_a_number);
        }
        if words.is_empty() || is_initial(words) || numeral.ends_with('.') {
            return Err(not_a_number);
        }
        let Some(amount) = with_units(cell, notation) else {
            return match number::parse(numeral, notation) {
                Ok(value) if !words.contains(char::is_numeric) => {
                    let words = words.trim_end_matches('.').to_lowercase();
                    Ok(Amount::new(value, Suffix::Words(words)))
                }
                Err(error) if Unit::named(words).is_some() && !numeral.is_empty() => Err(error),
                _ => Err(not_a_number),
            };
        };
        Ok(amount)
    }

    /// The cell's amount under either decimal mark.
    pub(crate) fn of(cell: &str) -> Option<Amount> {
        // This spares most names the cost of an error message.
        let is_name = cell.starts_with(|c: char| c.is_alphabetic() && c != 'x');
        if is_name || cell.len() > 4 * number::MAX_CHARACTERS || !cell.contains(char::is_numeric) {
            return None;
        }
        Amount::parse(cell, Notation::Unknown)
            .or_else(|_| Amount::parse(cell, Notation::DecimalComma))
            .ok()
    }

    /// `has_seconds` says that the column's times are written `mm:ss`.
    pub(crate) fn in_column(self, has_seconds: bool) -> Amount {
        match self.suffix {
            Suffix::Clock if has_seconds => Amount::new(self.value, Suffix::Unit(Unit::Seconds)),
            _ => self,
        }
    }

    fn new(value: Time, suffix: Suffix) -> Amount {
        Amount { value, suffix }
    }
}

/// Whether a cell is a number under either decimal mark.
pub(crate) fn is_number(cell: &str) -> bool {
    Amount::of(cell).is_some_and(|amount| amount.suffix == Suffix::None)
}

/// Whether the cell is a number, alone or as a length of time.
pub(crate) fn is_value(cell: &str) -> bool {
    Amount::of(cell).is_some_and(|amount| !matches!(amount.suffix, Suffix::Words(_)))
}

/// The cell up to its unit. An exponent is part of it.
pub(crate) fn numeral(cell: &str) -> &str {
    match split(cell) {
        (_, words) if words.starts_with(['e', 'E']) => cell,
        (numeral, _) => numeral,
    }
}

/// The text before the first letter, and the rest.
fn split(text: &str) -> (&str, &str) {
    let letter = text.find(|c: char| c.is_alphabetic() || c == '×');
    let (numeral, rest) = text.split_at(letter.unwrap_or(text.len()));
    (numeral.trim(), rest)
}

/// `30 min`, or ever smaller units in a row: `1 h 30 min`, `1h30`.
fn with_units(cell: &str, notation: Notation) -> Option<Amount> {
    let mut value = Time::ZERO;
    let mut last: Option<Unit> = None;
    let mut rest = cell;
    while !rest.is_empty() {
        let (numeral, words) = split(rest);
        let (word, next) = words.split_at(words.find(char::is_numeric).unwrap_or(words.len()));
        let unit = match last {
            Some(Unit::Hours) if word.is_empty() => Unit::Minutes,
            Some(Unit::Minutes) if word.is_empty() => Unit::Seconds,
            _ => Unit::named(word.trim())?,
        };
        if let Some(last) = last {
            if last <= unit || cell.starts_with(['-', '−', '–']) {
                return None;
            }
            value = last.convert(value, unit);
        }
        value += number::parse(numeral, notation).ok()?;
        last = Some(unit);
        rest = next;
    }
    Some(Amount::new(value, Suffix::Unit(last?)))
}

/// `1:30` or `1:30:00`, perhaps with a unit after it.
fn clock(numeral: &str, words: &str) -> Option<Amount> {
    let unit = Unit::named(words);
    if unit.is_none() && !words.is_empty() {
        return None;
    }
    let mut fields = numeral.split(':');
    let mut value = Time::from(fields.next()?.parse::<u64>().ok()?);
    let mut sixtieths = 0;
    for field in fields {
        let is_two_digits = matches!(
            field.as_bytes(),
            [b'0'..=b'5', b'0'..=b'9'] | [b'0'..=b'5', b'0'..=b'9', b'.' | b',', ..]
        );
        if !is_two_digits {
            return None;
        }
        value = value * 60 + field.replace(',', ".").parse::<Time>().ok()?;
        sixtieths += 1;
    }
    match sixtieths {
        1 if unit == Some(Unit::Hours) => Some(Amount::new(value, Suffix::Unit(Unit::Minutes))),
        1 => Some(Amount::new(value, Suffix::Clock)),
        // A spreadsheet saves the 0:30 that was typed as 0:30:00.
        2 if numeral.ends_with(":00") => Some(Amount::new(value / 60, Suffix::Unit(Unit::Minutes))),
        2 => Some(Amount::new(value, Suffix::Unit(Unit::Seconds))),
        _ => None,
    }
}
