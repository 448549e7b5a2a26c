//! Text to rows of cells, for a given separator.

use std::borrow::Cow;

use crate::error::Result;
use crate::formats::invisible::is_invisible;
use crate::formats::read::message::fault;
use crate::formats::read::row::{MAX_COLUMNS, Row, RowsBuilder, is_comment};
use crate::formats::read::units::amount::is_number;
use crate::formats::read::units::unit::Unit;

/// As a separator, any run of white space.
pub(super) const SPACES: u8 = b' ';

/// So much of a file decides its layout.
const SAMPLE_BYTES: usize = 1 << 16;
const SAMPLE_CELLS: usize = 4000;
pub(super) const SAMPLE_ROWS: usize = 200;

/// The rows that decide the layout.
pub(super) fn sample(text: &str, separator: u8) -> Vec<Row> {
    let text = text.trim_start_matches('\n');
    let mut ends = (0..=text.len().min(SAMPLE_BYTES)).rev();
    let start = ends.find_map(|end| text.get(..end));
    let mut rows = split(start.unwrap_or_default(), separator, SAMPLE_CELLS);
    rows.truncate(SAMPLE_ROWS);
    rows
}

/// Every row, without empty ones and rules such as `-----`.
pub(super) fn rows(text: &str, separator: u8) -> Result<Vec<Row>> {
    let rows = split(text, separator, usize::MAX);
    let has_quotes = text.contains('"');
    for row in &rows {
        row.check_width()?;
        if has_quotes {
            check_quotes(row, separator)?;
        }
    }
    Ok(rows)
}

fn split(text: &str, separator: u8, most_cells: usize) -> Vec<Row> {
    let mut builder = RowsBuilder::new();
    if separator == SPACES {
        split_at_spaces(text, most_cells, &mut builder);
    } else {
        let text = without_spaces_before_quotes(text, separator);
        split_csv(&text, separator, most_cells, &mut builder);
    }
    let mut rows = builder.finish();
    rows.retain(|row| !row.filled().all(|cell| is_rule(cell, separator)));
    rows
}

fn split_csv(text: &str, separator: u8, most_cells: usize, builder: &mut RowsBuilder) {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let mut start = 0;
    let mut line = 1;
    while builder.piece_count() < most_cells && matches!(reader.read_record(&mut record), Ok(true))
    {
        let end = reader.position().byte() as usize;
        let written = text[start..end].trim_start_matches('\n');
        line += end - start - written.len();
        if record.iter().any(|cell| !cell.is_empty()) {
            builder.push(line, written.trim_end(), &mut record.iter().map(trimmed));
        }
        line += written.bytes().filter(|&byte| byte == b'\n').count();
        start = end;
    }
}

/// People write `1, "Primer, grey"`, where CSV would take the quotation mark for part of the cell.
fn without_spaces_before_quotes(text: &str, separator: u8) -> Cow<'_, str> {
    if !text.contains(" \"") {
        return text.into();
    }
    let mut tight = String::with_capacity(text.len());
    let mut is_quoted = false;
    for part in text.split_inclusive('"') {
        let before = part.strip_suffix('"').unwrap_or_default();
        let before = before.trim_end_matches(' ');
        if !is_quoted && before.ends_with([char::from(separator), '\n']) {
            tight.extend([before, "\""]);
        } else {
            tight += part;
        }
        is_quoted = !is_quoted;
    }
    tight.into()
}

fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || is_invisible(c))
}

/// A `#` ends the line. A unit stays with its number, or in brackets with its name.
fn split_at_spaces(text: &str, most_cells: usize, builder: &mut RowsBuilder) {
    let mut words: Vec<&str> = Vec::new();
    let mut cells: Vec<Cow<str>> = Vec::new();
    for (line, written) in (1..).zip(text.split('\n')) {
        words.clear();
        // A cell is seldom more than two words.
        words.extend(written.split_whitespace().take(3 * MAX_COLUMNS));
        let is_unit = |at: usize| {
            at > 0 && Unit::named(words[at]).is_some() && words[at - 1].ends_with(char::is_numeric)
        };
        // One alone may be a task's name.
        let has_units = (1..words.len()).filter(|&at| is_unit(at)).count() > 1;
        cells.clear();
        for (at, word) in words.iter().enumerate() {
            let follows_mark = at == 1 && matches!(words[0], "#" | "//");
            match cells.last_mut() {
                Some(_) if word.starts_with('#') && is_comment(word) => break,
                Some(name) if word.starts_with(['(', '[']) => name.to_mut().push_str(word),
                Some(start) if follows_mark || has_units && is_unit(at) => {
                    start.to_mut().extend([" ", word]);
                }
                _ => cells.push(trimmed(word.trim_matches('"')).into()),
            }
        }
        if !cells.is_empty() {
            builder.push(
                line,
                written.trim_end(),
                &mut cells.iter().map(|cell| &**cell),
            );
        }
        if builder.piece_count() >= most_cells {
            break;
        }
    }
}

/// Markdown's rule may be one dash wide, which elsewhere stands for a missing value.
fn is_rule(cell: &str, separator: u8) -> bool {
    (cell.len() >= 3 || separator == b'|') && cell.bytes().all(|byte| b"-=:|+".contains(&byte))
}

/// A quoted name may hold a line break, but a stray quotation mark would take whole rows with it.
fn check_quotes(row: &Row, separator: u8) -> Result<()> {
    let has_task = |line: &str| {
        line.contains(char::from(separator)) && line.split(char::from(separator)).any(is_number)
    };
    let swallows_rows = row.text().contains('\n')
        && (row.text().matches('"').count() % 2 == 1
            || row
                .filled()
                .any(|cell| cell.contains('\n') && cell.lines().any(has_task)));
    if swallows_rows {
        let cause = "has a quotation mark that is not closed on its line";
        return Err(fault(row.line, cause));
    }
    Ok(())
}
