//! How the page writes a number. Links, files and the APIs have their own fixed spelling.

use crate::model::{Time, grouped};

/// `1,204.5`, `4 1/3`, or `≈4.333333` where the fraction is too long.
pub(crate) fn time(time: &Time) -> String {
    time.pretty()
}

/// A ratio in lowest terms: `19/18`.
pub(crate) fn fraction(value: &Time) -> String {
    value.to_string()
}

/// `12,000`.
pub(crate) fn count(count: u64) -> String {
    grouped(count)
}

/// To a number of decimal places, halves away from zero: `1.056`.
pub(crate) fn rounded(value: &Time, places: u32) -> String {
    value.rounded(places)
}

/// What a field shows, which it also reads: `4.5`, `13/3`, `12000`.
pub(crate) fn in_field(value: &Time) -> String {
    value.typed()
}

/// A timing or a position on a plot's axis, which are the only inexact numbers.
pub(crate) fn measured(value: f64, places: usize) -> String {
    format!("{value:.places$}")
}

/// A timing to two digits, as the paper's Table 2 has them: `7.2e-7`.
pub(crate) fn scientific(value: f64) -> String {
    format!("{value:.1e}")
}
