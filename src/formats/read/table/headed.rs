//! A table whose header names its columns.

use super::split::{SAMPLE_ROWS, SPACES};
use super::titles::second_header;
use crate::error::Result;
use crate::formats::read::message::fault;
use crate::formats::read::names::{self, Role};
use crate::formats::read::row::Row;
use crate::formats::read::sheet::{Form, Sheet};
use crate::formats::read::units::amount::{is_number, is_value};

/// `at` is the header's place among the rows.
pub(super) fn sheet(mut rows: Vec<Row>, at: usize, separator: u8) -> Result<Sheet> {
    let header = rows.remove(at);
    if let Some(row) = rows[..at]
        .iter()
        .find(|row| !row.is_comment && is_task(row))
    {
        let line = header.line;
        let cause = format!("looks like a task, but stands above the header on line {line}");
        return Err(fault(row.line, cause));
    }
    let names = header.cells().map(String::from).collect();
    let mut sheet = Sheet::new(Form::Headed, header.line, names, rows, separator);
    sheet.skip_titles(at);
    sheet.rows.retain(|row| !row.cells().eq(header.cells()));
    let has_no_value = |row: &&Row| !row.cells().any(|cell| cell.starts_with(char::is_numeric));
    let below = sheet.rows.iter().filter(|row| row.line > header.line);
    let mut wordy = below.filter(has_no_value).take(SAMPLE_ROWS);
    if let Some(row) = wordy.find(|row| is_other_header(row, &header)) {
        return Err(second_header(row, header.line));
    }
    take_units(&mut sheet, &header);
    if sheet.rows.iter().all(|row| row.line < header.line) {
        return Err(fault(header.line, "is a header with no tasks below it"));
    }
    if has_row_labels(&sheet, &header) {
        sheet.names.insert(0, String::new());
    }
    if let Some(row) = sheet.listed().find(|row| row.width > sheet.names.len()) {
        let mut cause = format!(
            "has {} cells, but the header has {}",
            row.width, header.width
        );
        if separator == b',' {
            cause += "; write a decimal as 4.5, since commas separate the cells";
        }
        return Err(fault(row.line, cause));
    }
    let has_keys = ["algorithm", "task", "family"].map(|key| sheet.column(key).is_some());
    if has_keys == [true; 3] && !header.cells().any(|name| names::role(name) == Role::Count) {
        sheet.form = Form::Export;
    }
    Ok(sheet)
}

/// Whether a row without values names the columns again, in another order or with other units.
fn is_other_header(row: &Row, header: &Row) -> bool {
    let is_moved = |&at: &usize| {
        let name = row.unmarked_cell(at);
        let is_name = |other: &str| !name.is_empty() && other.eq_ignore_ascii_case(name);
        !is_name(header.cell(at)) && header.cells().any(is_name)
    };
    let meanings = |row: &Row| -> Vec<_> {
        let all = row
            .cells()
            .enumerate()
            .map(|(at, name)| (at, names::role(name), names::unit(name)));
        all.filter(|(_, role, _)| role.is_read()).collect()
    };
    let (own, first) = (meanings(row), meanings(header));
    let names_a_gap = own.iter().any(|(_, role, _)| *role == Role::Gap);
    let is_prose = row.is_comment && row.filled().any(|cell| names::role(cell) == Role::Unknown);
    let is_header = names_a_gap && own.len() >= 2 && !is_prose;
    let is_reordered = !row.is_comment && (0..row.width).filter(is_moved).count() >= 2;
    is_header && own != first || is_reordered
}

fn is_task(row: &Row) -> bool {
    let filled = row.filled().count();
    let numbers = row.filled().filter(|cell| is_number(cell)).count();
    let values = row.filled().filter(|cell| is_value(cell)).count();
    numbers >= 2 && numbers + 1 >= filled.max(3)
        || numbers == 2 && row.width == 2
        || values >= 3 && values + 1 >= filled
}

/// Whether every row starts with a label that the header has no name for, as pandas and R print a table.
fn has_row_labels(sheet: &Sheet, header: &Row) -> bool {
    let Some(first) = sheet.listed().next().filter(|_| sheet.separator == SPACES) else {
        return false;
    };
    let indent = |row: &Row| row.text().len() - row.text().trim_start().len();
    // Under `id` or `n`, an index is that column's own.
    let is_unnamed_index = names::role(header.cell(0)).is_duration()
        && (sheet.index_length(0) >= 2 || first.cell(0) == "0");
    sheet.listed().all(|row| row.width == header.width + 1)
        && (is_unnamed_index || indent(header) > indent(first))
}

/// Moves a header's second line, such as `,min,h,min`, into the names.
fn take_units(sheet: &mut Sheet, header: &Row) {
    let Some(at) = sheet.rows.iter().position(|row| !row.is_skipped) else {
        return;
    };
    let fits = |(name, cell)| {
        !names::role(name).is_duration() || unit_in(cell).is_some() || matches!(cell, "" | "-")
    };
    let row = &sheet.rows[at];
    let has_units = row.cells().any(|cell| unit_in(cell).is_some());
    if has_units && !row.has_digits() && header.cells().zip(row.cells()).all(fits) {
        for (name, cell) in sheet.names.iter_mut().zip(sheet.rows.remove(at).cells()) {
            if let Some(unit) = unit_in(cell) {
                *name = format!("{name} ({unit})");
            }
        }
    }
}

fn unit_in(cell: &str) -> Option<&str> {
    names::unit_alone(cell).map(|_| cell.trim_matches(['(', ')', '[', ']']))
}
