//! How the page writes a number, in its language. Links, files and the APIs have their own fixed spelling.

use super::{Language, name, t};
use crate::model::{Time, grouped};

/// Replaces English marks with the language's own.
pub(super) fn translated(number: String) -> String {
    let (decimal, thousands) = (t!(number_decimal_mark), t!(number_thousands_mark));
    if (decimal, thousands) == (".", ",") {
        return number;
    }
    let groups = number.split(',').map(|group| group.replace('.', decimal));
    groups.collect::<Vec<_>>().join(thousands)
}

pub(crate) fn has_decimal_comma(language: Language) -> bool {
    name!(number_decimal_mark).text_in(language) == ","
}

/// Joins numbers, or phrases that end in one.
pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    items
        .into_iter()
        .collect::<Vec<_>>()
        .join(t!(number_list_mark))
}

/// `1,204.5`, `4 1/3`, or `≈4.333333` where the fraction is too long.
pub(crate) fn time(time: &Time) -> String {
    translated(time.pretty())
}

/// A ratio in lowest terms: `19/18`.
pub(crate) fn fraction(value: &Time) -> String {
    value.to_string()
}

/// `12,000`.
pub(crate) fn count(count: u64) -> String {
    translated(grouped(count))
}

/// To a number of decimal places, halves away from zero: `1.056`.
pub(crate) fn rounded(value: &Time, places: u32) -> String {
    translated(value.rounded(places))
}

/// What a field shows, which it also reads: `4.5`, `13/3`, `12000`.
pub(crate) fn in_field(value: &Time) -> String {
    translated(value.typed())
}

/// A timing or a position on a plot's axis, which are the only inexact numbers.
pub(crate) fn measured(value: f64, places: usize) -> String {
    translated(format!("{value:.places$}"))
}

/// A timing to two digits, as the paper's Table 2 has them: `7.2e-7`.
pub(crate) fn scientific(value: f64) -> String {
    translated(format!("{value:.1e}"))
}

/// A field's text as the readers take it: with a point, where the language writes a decimal comma.
pub(crate) fn from_field(text: &str) -> String {
    text.replace(t!(number_decimal_mark), ".")
}
