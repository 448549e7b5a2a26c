//! A table in text to a [`Sheet`]: its separator, its header if it has one, and which way it runs.

mod bare;
mod headed;
mod split;
mod titles;
mod transposed;
mod turned;
mod unnamed;

use std::borrow::Cow;

use self::split::SPACES;
pub(super) use self::turned::turned;
use super::names::{self, Role};
use super::row::Row;
use super::sheet::Sheet;
use super::units::amount::{is_number, is_value};
use crate::error::Result;

pub(super) fn sheet(text: &str) -> Result<Sheet> {
    let declared = declared_separator(text);
    // The line `sep=;` becomes an empty one, which keeps the others' numbers.
    let text = if declared.is_some() {
        text.trim_start_matches(|c| c != '\n')
    } else {
        text
    };
    let text = &*with_plain_punctuation(text);
    let separators = declared.map_or(vec![b'\t', b';', b'|', b',', SPACES], |only| vec![only]);
    // Of equal layouts the first wins, as a tab is likelier to separate cells than to stand in one.
    let mut best = Layout::under(separators[0], text);
    for &separator in &separators[1..] {
        let layout = Layout::under(separator, text);
        if (layout.header_merit, layout.task_merit) > (best.header_merit, best.task_merit) {
            best = layout;
        }
    }
    let rows = split::rows(text, best.separator)?;
    let mut sheet = match best.header {
        Some(at) => headed::sheet(rows, at, best.separator)?,
        None if transposed::is_transposed(&rows) => transposed::sheet(&rows, best.separator)?,
        None => bare::sheet(rows.clone(), best.separator)
            .or_else(|cause| unnamed::sheet(text, &separators, (best.separator, rows), cause))?,
    };
    if !sheet.has_positions() {
        sheet.unit_line = titles::unit_line(sheet.rows.iter().filter(|row| row.is_skipped));
    }
    sheet.rows.retain(|row| !row.is_skipped || row.has_digits());
    Ok(sheet)
}

/// Takes the brackets off lines such as `(2, 5, 1),`, and a full-width comma for the separator if there is no other.
fn with_plain_punctuation(text: &str) -> Cow<'_, str> {
    let mut text = Cow::from(text);
    if text.contains(['，', '；']) && !text.contains([',', ';', '\t', '|']) {
        text = text.replace('，', ",").replace('；', ";").into();
    }
    if text.contains(['(', '[']) {
        let mut plain = String::with_capacity(text.len());
        for line in text.split('\n') {
            plain.extend([tuple(line).unwrap_or(line), "\n"]);
        }
        text = plain.into();
    }
    text
}

fn tuple(line: &str) -> Option<&str> {
    let line = line.trim().trim_end_matches(',');
    let inside = line.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?;
    (inside.contains([',', ';']) && !inside.contains([')', ']'])).then_some(inside)
}

/// Excel's first line `sep=;`.
fn declared_separator(text: &str) -> Option<u8> {
    let first = text.lines().next()?.trim_start_matches('"').as_bytes();
    let (key, rest) = first.split_at_checked(4)?;
    rest.first().copied().filter(|&mark| {
        key.eq_ignore_ascii_case(b"sep=")
            && mark != b'"'
            && (mark.is_ascii_punctuation() || mark == b'\t')
    })
}

/// How the start of the text reads under one separator.
struct Layout {
    separator: u8,
    /// The header's place among the rows.
    header: Option<usize>,
    header_merit: usize,
    /// Zero where there is a header.
    task_merit: usize,
}

impl Layout {
    fn under(separator: u8, text: &str) -> Layout {
        let rows = split::sample(text, separator);
        let mut layout = Layout {
            separator,
            header: None,
            header_merit: 0,
            task_merit: 0,
        };
        for (at, row) in rows.iter().enumerate() {
            let merit = header_merit(row, separator);
            if merit > layout.header_merit {
                layout.header = Some(at);
                layout.header_merit = merit;
            }
        }
        if layout.header.is_none() {
            layout.task_merit = rows.iter().map(|row| task_merit(row, separator)).sum();
        }
        layout
    }
}

/// Zero unless the row names a gap column. A title may do so too, but the header names more columns.
fn header_merit(row: &Row, separator: u8) -> usize {
    let roles: Vec<Role> = row.filled().map(names::role).collect();
    let read = roles.iter().filter(|role| role.is_read()).count();
    let unknown = roles.iter().filter(|&&role| role == Role::Unknown).count();
    let is_prose = separator == SPACES && unknown > usize::from(read > 1);
    let is_comment = row.is_comment && (separator == SPACES || row.cell(0) != "#");
    // A task may well be called “L”.
    let is_task = row.filled().filter(|cell| is_value(cell)).count() >= read;
    if !roles.contains(&Role::Gap) || is_prose || is_comment || is_task {
        return 0;
    }
    2 * read + usize::from(row.width > 1 || row.text().ends_with(char::from(separator)))
}

/// How much the row looks like `a gap b`.
fn task_merit(row: &Row, separator: u8) -> usize {
    if row.is_comment || row.width < 2 {
        return 0;
    }
    // `1, 4, 1` is not cut at its spaces, nor `1 200,5 100,5` at its commas.
    let fits_spaces = row
        .text()
        .split_whitespace()
        .all(|word| is_number(word) && !word.ends_with(','));
    let is_cut_wrongly = |cell: &str| match separator {
        SPACES => cell.ends_with(','),
        b',' => fits_spaces && cell.contains(' '),
        _ => false,
    };
    let numbers = row
        .filled()
        .filter(|cell| is_value(cell) && !is_cut_wrongly(cell))
        .count();
    numbers.min(3) + usize::from(numbers >= 3 && numbers == row.filled().count())
}
