//! The lines above a table that has no header: titles, comments, or tasks gone wrong.

use super::split::{SAMPLE_ROWS, SPACES};
use crate::error::{Error, Result};
use crate::formats::read::message::{fault, quoted};
use crate::formats::read::names::{self, ORDER, Role};
use crate::formats::read::row::{MAX_COLUMNS, Row};
use crate::formats::read::units::amount::{is_number, is_value};

/// The row's words, whatever separates them.
fn words(row: &Row) -> impl Iterator<Item = &str> {
    row.text()
        .split(|c: char| c.is_whitespace() || ",;|\"#".contains(c))
        .filter(|word| !word.is_empty())
        .take(MAX_COLUMNS)
}

/// Prose, which may hold a number or a date. A mistyped task, such as `l 4 1` or `1 four`, is none.
pub(super) fn is_title(row: &Row) -> bool {
    let is_numeric = |word: &str| {
        word.starts_with(|c: char| c.is_numeric() || "-+.".contains(c))
            && word.contains(char::is_numeric)
    };
    let is_date = |word: &str| {
        word.contains(':') || word.matches(['-', '/', '.']).count() == 2 && word.len() >= 8
    };
    let numeric: Vec<bool> = words(row)
        .map(|word| is_numeric(word) && !is_date(word))
        .collect();
    let numbers = numeric.iter().filter(|&&is| is).count();
    let others = numeric.len() - numbers;
    let reads_as_prose = match numeric.first() {
        Some(true) => numbers < 3 && numeric.len() > ORDER.len(),
        _ => numbers < 2 || numbers < others || numbers == 2 && others == 2,
    };
    let is_durations = row.filled().count() >= 3 && row.filled().all(is_value);
    reads_as_prose && !is_durations && words(row).any(|word| letters(word) > 0)
}

fn letters(word: &str) -> usize {
    word.chars()
        .filter(|c| c.is_ascii_alphabetic() || !c.is_ascii())
        .count()
}

/// Refuses a title that may be a garbled task, or a header whose columns come in another order.
pub(super) fn check_title(row: &Row, width: usize, separator: u8) -> Result<()> {
    let names = words(row)
        .filter(|word| names::role(word).is_read())
        .count();
    let fills_columns = match separator {
        SPACES => {
            row.width > 1 && row.filled().any(is_number) && words(row).all(|word| letters(word) < 4)
        }
        _ => row.filled().count() >= width.max(2),
    };
    if row.is_comment || !(fills_columns || names >= 2 && 3 * names >= 2 * words(row).count()) {
        return Ok(());
    }
    let cause = format!(
        "{} is neither a task nor a header with a column “gap” or “L”; if it is a title, start it with #",
        quoted(row.text())
    );
    Err(fault(row.line, cause))
}

/// The first of some skipped lines that gives units: in cells, as `,min,h,min` does, or in words.
pub(super) fn unit_line<'a>(skipped: impl Iterator<Item = &'a Row>) -> Option<Row> {
    let gives_units =
        |row: &&Row| row.is_row_of_units() || names::gives_different_units(row.text());
    skipped.take(SAMPLE_ROWS).find(gives_units).cloned()
}

/// The names in a comment such as `# a b gap`.
pub(super) fn commented_names(row: &Row) -> Option<Vec<&str>> {
    let order: Vec<&str> = words(row)
        .filter(|word| !word.ends_with(':') && !word.starts_with(['(', '[', '/']))
        .collect();
    let roles: Vec<Role> = order.iter().map(|name| names::role(name)).collect();
    let is_header = roles.contains(&Role::Gap) && !roles.contains(&Role::Unknown);
    (row.is_comment && is_header && roles.len() > 1).then_some(order)
}

/// Those names, unless they are in the usual order.
pub(super) fn commented_order(row: &Row) -> Option<Vec<&str>> {
    commented_names(row).filter(|order| !is_same_order(order, &ORDER))
}

/// Whether two lists of names put the values in the same columns, as far as both go.
pub(super) fn is_same_order(names: &[&str], others: &[&str]) -> bool {
    let mut pairs = names.iter().zip(others);
    pairs.all(|(name, other)| names::role(name) == names::role(other))
}

/// The rows below it would be read by the first header.
pub(super) fn second_header(row: &Row, first_line: usize) -> Error {
    let cause = format!(
        "{} is a second header, with other columns than line {first_line} has; put all rows under one header",
        quoted(row.text())
    );
    fault(row.line, cause)
}
