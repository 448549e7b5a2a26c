//! Numbers as people type them: `4.5`, `4,5`, `9/2`, `4 1/2`, `4½`, `1 000 000`, `1e6`.

use std::str::FromStr;

use num_bigint::BigInt;
use num_rational::Rational64;

use super::invisible::is_invisible;
use crate::error::{Error, Result};
use crate::model::{Time, check_count, grouped};
use crate::model::{check_gap, check_operation};

pub(super) const MAX_CHARACTERS: usize = 100;
/// A start's denominator may be the product of 3,000 durations' own, with 18,000 digits.
const MAX_START_CHARACTERS: usize = 40_000;
const MAX_EXPONENT: u32 = 400;

const VULGAR: [(char, &str); 18] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅖', "2/5"),
    ('⅗', "3/5"),
    ('⅘', "4/5"),
    ('⅙', "1/6"),
    ('⅚', "5/6"),
    ('⅐', "1/7"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
    ('⅑', "1/9"),
    ('⅒', "1/10"),
];

/// What a lone comma or point before exactly three digits means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// `4.125` is a decimal, and `4,125` is ambiguous.
    Unknown,
    /// `1,000` is a thousand, and `1.000` is ambiguous.
    Whole,
    /// `4,125` is a decimal, and `4.125` is ambiguous.
    DecimalComma,
    /// `1.000` is a thousand, and `1,000` is ambiguous.
    WholeAmongDecimalCommas,
}

impl Notation {
    /// The notation of a file's durations. `commas_expected` decides where they themselves do not.
    pub(crate) fn of(durations: &[&str], commas_expected: bool) -> Notation {
        let uses = |mark| durations.iter().any(|text| text.contains(mark));
        let proves = |mark| prove_decimal_mark(durations, mark);
        if !proves('.') && (proves(',') || commas_expected && (uses(',') || !uses('.'))) {
            Notation::DecimalComma
        } else {
            Notation::Unknown
        }
    }

    /// The notation of the counts that stand beside durations in this one.
    pub(crate) fn for_counts(self) -> Notation {
        match self {
            Notation::Unknown | Notation::Whole => Notation::Whole,
            Notation::DecimalComma | Notation::WholeAmongDecimalCommas => {
                Notation::WholeAmongDecimalCommas
            }
        }
    }

    fn decimal_mark(self) -> &'static str {
        if self.for_counts() == Notation::Whole {
            "."
        } else {
            ","
        }
    }
}

/// Whether some number has this mark where it can only be the decimal mark.
pub(super) fn prove_decimal_mark(numbers: &[&str], mark: char) -> bool {
    let mut parts = numbers.iter().filter_map(|text| text.split_once(mark));
    parts.any(|(units, decimals)| {
        !decimals.contains([',', '.']) && !may_be_thousands(units, decimals)
    })
}

/// The mark in `1.440` or `1,440`, which could separate thousands or decimals.
pub(super) fn ambiguous_mark(text: &str) -> Option<char> {
    let is_ambiguous = |&mark: &char| {
        text.split_once(mark)
            .is_some_and(|(before, after)| may_be_thousands(before, after))
    };
    ['.', ','].into_iter().find(is_ambiguous)
}

/// The length of an operation: positive, and within the limits.
pub(crate) fn operation(text: &str) -> Result<Time> {
    check_operation(text.parse()?)
}

/// The length of a gap: not negative, and within the limits.
pub(crate) fn gap(text: &str) -> Result<Time> {
    check_gap(text.parse()?)
}

/// A number of tasks.
pub(crate) fn count(text: &str) -> Result<u64> {
    check_count(&parse(text, Notation::Whole)?)
}

/// A start time from a program. One that `solve` wrote is a plain fraction, and may be longer than a typed number.
pub(crate) fn start(text: &str) -> Result<Time> {
    if text.len() > MAX_START_CHARACTERS {
        let limit = grouped(MAX_START_CHARACTERS);
        return Err(Error::limit(format!(
            "is longer than the limit of {limit} characters"
        )));
    }
    let long = text.split_once('/').filter(|_| text.len() > MAX_CHARACTERS);
    match long.map(|(numerator, denominator)| fraction(numerator, denominator)) {
        Some(Ok(time)) => Ok(time),
        _ => text.parse(),
    }
}

impl FromStr for Time {
    type Err = Error;

    fn from_str(text: &str) -> Result<Time> {
        parse(text, Notation::Unknown)
    }
}

pub(crate) fn parse(text: &str, notation: Notation) -> Result<Time> {
    // The commonest case, and a file may hold half a million of it.
    if let Some(value) = short_decimal(text) {
        return Ok(value);
    }
    let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
    if text.chars().nth(MAX_CHARACTERS).is_some() {
        return Err(Error::limit(format!(
            "is longer than the limit of {MAX_CHARACTERS} characters"
        )));
    }
    if text.contains(['\t', '\n', '\r']) {
        let text = text.split_whitespace().collect::<Vec<_>>().join("”, “");
        return Err(Error::invalid(format!(
            "holds several cells, “{text}”; give one number"
        )));
    }
    let plain = normalize(text);
    if plain.is_empty() {
        return Err(Error::invalid("is empty; type a number"));
    }
    let unsigned = plain
        .strip_prefix(['-', '+'])
        .unwrap_or(&plain)
        .trim_start();
    let value = match unsigned.split_once('/') {
        Some((left, right)) => fraction(left.trim(), right.trim()),
        None => scientific(unsigned, notation),
    };
    let value = value.map_err(|fault| fault.explain(text, notation))?;
    Ok(if plain.starts_with('-') {
        -value
    } else {
        value
    })
}

/// `45`, `4.5` or `9/2` in machine words, where no notation could read it otherwise.
fn short_decimal(text: &str) -> Option<Time> {
    let word = |digits: &str| {
        let is_plain = digits.len() <= 9 && digits.bytes().all(|byte| byte.is_ascii_digit());
        digits.parse::<i64>().ok().filter(|_| is_plain)
    };
    let Some(at) = text
        .bytes()
        .position(|byte| matches!(byte, b'.' | b',' | b'/'))
    else {
        return word(text).map(Time::from);
    };
    let (before, after) = (&text[..at], &text[at + 1..]);
    let (left, right) = (word(before)?, word(after)?);
    if text.as_bytes()[at] == b'/' {
        return (right > 0).then(|| Rational64::new(left, right).into());
    }
    let scale = 10_i64.pow(after.len() as u32);
    (!may_be_thousands(before, after)).then(|| Rational64::new(left * scale + right, scale).into())
}

pub(super) fn not_a_number(text: &str) -> Error {
    Error::invalid(format!(
        "“{text}” is not a number; write it like 4, 4.5 or 9/2"
    ))
}

enum Fault {
    Malformed,
    ZeroDenominator,
    Exponent,
    Ambiguous { whole: String, decimal: String },
}

impl Fault {
    fn explain(self, text: &str, notation: Notation) -> Error {
        match self {
            Fault::Malformed if notation == notation.for_counts() => Error::invalid(format!(
                "“{text}” is not a number; write a whole one, like 12 or 1000"
            )),
            Fault::Malformed => not_a_number(text),
            Fault::ZeroDenominator => Error::invalid(format!("“{text}” divides by zero")),
            Fault::Exponent => Error::limit(format!(
                "“{text}” has an exponent past the limit of {MAX_EXPONENT}"
            )),
            Fault::Ambiguous { whole, decimal } => Error::invalid(format!(
                "“{text}” is ambiguous, as its mark may separate thousands or decimals; write {whole} or {decimal}"
            )),
        }
    }
}

/// Maps typographic, full-width and Arabic characters to ASCII, and runs of white space to one space.
fn normalize(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars() {
        match c {
            '−' | '–' => plain.push('-'),
            '⁄' | '∕' => plain.push('/'),
            '\'' | '’' | '٬' => plain.push(' '),
            _ if is_invisible(c) => {}
            '٠'..='٩' | '۰'..='۹' => plain.extend(char::from_digit(u32::from(c) % 16, 10)),
            '٫' | '。' | '｡' => plain.push('.'),
            '！'..='～' => plain.extend(char::from_u32(u32::from(c) - 0xfee0)),
            _ => match VULGAR.iter().find(|(glyph, _)| *glyph == c) {
                Some((_, fraction)) => plain.extend([" ", fraction, " "]),
                None => plain.push(c),
            },
        }
    }
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn digits(text: &str) -> std::result::Result<BigInt, Fault> {
    let all_digits = text.bytes().all(|b| b.is_ascii_digit());
    text.parse()
        .ok()
        .filter(|_| all_digits)
        .ok_or(Fault::Malformed)
}

/// Digits, alone or in groups of three after one kind of separator.
fn whole(text: &str) -> std::result::Result<BigInt, Fault> {
    let Some(separator) = text.chars().find(|c| matches!(c, ' ' | ',' | '.')) else {
        return digits(text);
    };
    let groups: Vec<&str> = text.split(separator).collect();
    let well_grouped =
        leads_thousands(groups[0]) && groups[1..].iter().all(|group| group.len() == 3);
    if well_grouped {
        digits(&groups.concat())
    } else {
        Err(Fault::Malformed)
    }
}

fn leads_thousands(group: &str) -> bool {
    (1..=3).contains(&group.len()) && !group.starts_with('0')
}

/// Whether a lone mark between these two could separate thousands.
fn may_be_thousands(before: &str, after: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    after.len() == 3 && leads_thousands(before) && is_digits(before) && is_digits(after)
}

fn fraction(left: &str, right: &str) -> std::result::Result<Time, Fault> {
    let (units, numerator) = match left.rsplit_once(' ') {
        Some((units, numerator)) => (digits(units)?, digits(numerator)?),
        None => (0.into(), digits(left)?),
    };
    let denominator = digits(right)?;
    if denominator == 0.into() {
        Err(Fault::ZeroDenominator)
    } else if left.contains(' ') && (numerator >= denominator || left.contains(" 0")) {
        // `1 000/3` is no mixed number.
        Err(Fault::Malformed)
    } else {
        Ok(Time::from_parts(
            units * &denominator + numerator,
            denominator,
        ))
    }
}

fn scientific(text: &str, notation: Notation) -> std::result::Result<Time, Fault> {
    let Some((mantissa, exponent)) = text.split_once(['e', 'E']) else {
        return decimal(text, Some(notation));
    };
    let mantissa = decimal(mantissa, None)?;
    let size = digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))?;
    let size = u32::try_from(size)
        .ok()
        .filter(|&size| size <= MAX_EXPONENT)
        .ok_or(Fault::Exponent)?;
    let power = Time::from_parts(BigInt::from(10).pow(size), 1.into());
    Ok(if exponent.starts_with('-') {
        mantissa / power
    } else {
        mantissa * power
    })
}

/// Without a notation, a lone mark is the decimal mark.
fn decimal(text: &str, notation: Option<Notation>) -> std::result::Result<Time, Fault> {
    let integer = || Ok(Time::from_parts(whole(text)?, 1.into()));
    let Some(at) = text.rfind([',', '.']) else {
        return integer();
    };
    let units = &text[..at];
    let mark = &text[at..=at];
    let decimals = &text[at + 1..];
    if units.contains(mark) {
        return integer();
    }
    if let Some(notation) = notation.filter(|_| may_be_thousands(units, decimals)) {
        let point = notation.decimal_mark();
        match (notation == notation.for_counts(), mark == point) {
            (true, false) => return integer(),
            (false, true) => {}
            _ => {
                let decimal = format!("{units}{point}{decimals}");
                let decimal = decimal
                    .trim_end_matches('0')
                    .trim_end_matches(point)
                    .to_owned();
                return Err(Fault::Ambiguous {
                    whole: format!("{units}{decimals}"),
                    decimal,
                });
            }
        }
    }
    if units.is_empty() && decimals.is_empty() {
        return Err(Fault::Malformed);
    }
    let units = if units.is_empty() {
        0.into()
    } else {
        whole(units)?
    };
    let scale = BigInt::from(10).pow(decimals.len() as u32);
    let decimals = if decimals.is_empty() {
        0.into()
    } else {
        digits(decimals)?
    };
    Ok(Time::from_parts(units * &scale + decimals, scale))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_value_agree() {
        for text in [
            "4.5",
            "4,5",
            "9/2",
            "4 1/2",
            "4½",
            "4 ½",
            " 4.50 ",
            "+4.5",
            "45e-1",
            "9 / 2",
            "9⁄2",
            "４．５",
            "٤٫٥",
            "4\u{a0}1/2",
            "\u{202d}4.5\u{202c}",
            "\u{2066}4\u{2069}.\u{61c}5",
            "4。5",
            "4.5\t\r\n",
        ] {
            assert_eq!(gap(text), Ok(Time::ratio(9, 2)), "{text}");
        }
        for text in [
            "1000000",
            "1 000 000",
            "1,000,000",
            "1e6",
            "1.000.000",
            "1'000'000",
            "1\u{202f}000\u{202f}000",
            "1,00E+06",
        ] {
            assert_eq!(count(text), Ok(1_000_000), "{text}");
        }
        for (text, value) in [
            ("4.001", (4001, 1000)),
            ("0,125", (1, 8)),
            (".5", (1, 2)),
            ("4,", (4, 1)),
            ("1.234,5", (2469, 2)),
            ("1,234.5", (2469, 2)),
        ] {
            assert_eq!(gap(text), Ok(Time::ratio(value.0, value.1)), "{text}");
        }
        assert_eq!((count("1,500"), count("12.0")), (Ok(1500), Ok(12)));
    }

    #[test]
    fn refusals_name_their_cause() {
        let cases = [
            ("", "empty"),
            ("abc", "not a number"),
            ("4.5.6", "not a number"),
            ("4 5", "not a number"),
            ("5\t120", "several cells, “5”, “120”"),
            ("5\n120", "several cells"),
            ("4\t1/2", "several cells"),
            ("1 000/3", "not a number"),
            ("½½", "not a number"),
            ("½5", "not a number"),
            ("NaN", "not a number"),
            ("1/0", "zero"),
            ("-1", "negative"),
            ("4,125", "4125 or 4.125"),
            ("1000001", "1,000,000"),
            ("0.0000001", "denominator"),
            ("1e999999999999", "exponent"),
        ];
        for (text, cause) in cases {
            assert!(gap(text).unwrap_err().cause().contains(cause), "{text}");
        }
        for (text, cause) in [
            ("1.000", "1000 or 1"),
            ("2.5", "whole"),
            ("2x", "a whole one, like 12"),
            ("1e16", "10^15"),
            ("-3", "negative"),
        ] {
            assert!(count(text).unwrap_err().cause().contains(cause), "{text}");
        }
        assert!(
            operation("0")
                .unwrap_err()
                .cause()
                .contains("greater than 0")
        );
    }

    #[test]
    fn any_text_is_refused_or_survives_a_round_trip() {
        let alphabet: Vec<char> = "00112959 ,./e-+½⅓é\u{a0}'x".chars().collect();
        let mut rng = fastrand::Rng::with_seed(2);
        let mut accepted = 0;
        for _ in 0..50_000 {
            let text: String = (0..rng.usize(..9))
                .map(|_| alphabet[rng.usize(..alphabet.len())])
                .collect();
            if let Ok(value) = gap(&text) {
                assert_eq!(gap(&value.typed()), Ok(value), "{text}");
                accepted += 1;
            }
        }
        assert!(accepted > 1000);
    }
}
