//! Cells under the names of their columns, and the choices that say how to read them.

use super::names::{self, Role};
use super::precision::Precision;
use super::row::{Row, RowsBuilder};
use super::units::amount::{Amount, Suffix};
use super::units::unit::Unit;
use crate::error::Error;
use crate::model::Time;

/// So many rows show what a column holds.
const SAMPLE_ROWS: usize = 50;

pub(crate) struct Sheet {
    pub(super) form: Form,
    pub(super) header_line: usize,
    pub(super) names: Vec<String>,
    /// In the file's order, with the titles and comments that hold a digit. Only those can be wider than the names.
    pub(super) rows: Vec<Row>,
    pub(super) separator: u8,
    /// Where the file gives a column on each line, those lines. A row's `line` is then its position.
    name_lines: Vec<usize>,
    /// A title or a comment that gives units to the columns.
    pub(super) unit_line: Option<Row>,
}

/// Where a sheet's names come from.
#[derive(PartialEq)]
pub(super) enum Form {
    /// From the order `a gap b count`, or from a comment.
    Bare,
    Headed,
    /// From the header of the app's own CSV.
    Export,
    /// From the first cell of each line.
    Transposed,
    Assignments,
    /// None is that of a gap, which is a reason to refuse the file.
    Unnamed(Error),
}

/// How to read a sheet.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Choices {
    /// One a column.
    pub(crate) roles: Vec<Role>,
    /// One a column: the unit of its plain numbers.
    pub(crate) column_units: Vec<Option<Unit>>,
    /// One a row.
    pub(crate) is_task: Vec<bool>,
    /// For durations without a unit among others that have one. `None` takes the smallest of those.
    pub(crate) unit: Option<Unit>,
    /// Whether the mark in `1.440` separates thousands, where the file leaves that open.
    pub(crate) marks_thousands: Option<bool>,
    pub(crate) precision: Precision,
}

/// A column that a file gives on one line. A single cell holds for every position.
pub(super) struct List<'a> {
    pub(super) line: usize,
    pub(super) name: &'a str,
    pub(super) cells: Vec<&'a str>,
}

impl Sheet {
    pub(super) fn new(
        form: Form,
        header_line: usize,
        names: Vec<String>,
        rows: Vec<Row>,
        separator: u8,
    ) -> Sheet {
        Sheet {
            form,
            header_line,
            names,
            rows,
            separator,
            name_lines: Vec::new(),
            unit_line: None,
        }
    }

    /// There must be a list.
    pub(super) fn of_lists(form: Form, lists: &[List], separator: u8) -> Sheet {
        let mut rows = RowsBuilder::new();
        for position in 0..lists.iter().map(|list| list.cells.len()).max().unwrap_or(0) {
            let mut cells = lists
                .iter()
                .map(|list| list.cells[position % list.cells.len()]);
            rows.push(position + 1, "", &mut cells);
        }
        Sheet {
            form,
            header_line: lists[0].line,
            names: lists.iter().map(|list| list.name.to_owned()).collect(),
            rows: rows.finish(),
            separator,
            name_lines: lists.iter().map(|list| list.line).collect(),
            unit_line: None,
        }
    }

    pub(super) fn skip_titles(&mut self, titles: usize) {
        for row in &mut self.rows[..titles] {
            row.is_skipped = true;
        }
    }

    /// The rows that the documented reading takes for tasks.
    pub(super) fn listed(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.is_skipped)
    }

    /// The first of them.
    pub(super) fn sample(&self) -> Vec<&Row> {
        self.listed().take(SAMPLE_ROWS).collect()
    }

    pub(super) fn has_gap_name(&self) -> bool {
        !matches!(self.form, Form::Unnamed(_))
    }

    /// Whether a row is a position in lists, rather than a line.
    pub(super) fn has_positions(&self) -> bool {
        !self.name_lines.is_empty()
    }

    pub(super) fn column(&self, name: &str) -> Option<usize> {
        self.names
            .iter()
            .position(|own| own.eq_ignore_ascii_case(name))
    }

    /// The line on which a column is named.
    pub(super) fn name_line(&self, at: usize) -> usize {
        *self.name_lines.get(at).unwrap_or(&self.header_line)
    }

    pub(super) fn cell_line(&self, row: &Row, at: usize) -> usize {
        *self.name_lines.get(at).unwrap_or(&row.line)
    }

    /// Names the place of a fault in a cell.
    pub(super) fn at_cell(&self, row: &Row, at: usize, mut error: Error) -> Error {
        if self.has_positions() && self.rows.len() > 1 {
            error = error.at(format_args!("position {}", row.line));
        }
        error.at(format_args!("line {}", self.cell_line(row, at)))
    }

    /// How many numbers the start of a column has, if they run 1, 2, 3 or 0, 1, 2. Otherwise 0.
    pub(super) fn index_length(&self, at: usize) -> usize {
        let mut cells = self
            .listed()
            .take(SAMPLE_ROWS)
            .map(|row| row.cell(at))
            .peekable();
        let first = u64::from(cells.peek() != Some(&"0"));
        let mut length = 0;
        for (expected, amount) in (first..).zip(cells.filter_map(Amount::of)) {
            if amount.value != Time::from(expected) || amount.suffix != Suffix::None {
                return 0;
            }
            length += 1;
        }
        length
    }

    /// What the names say, and that every row but titles and comments is a task.
    pub(super) fn as_named(&self) -> Choices {
        Choices {
            roles: self.names.iter().map(|name| names::role(name)).collect(),
            column_units: self.names.iter().map(|name| names::unit(name)).collect(),
            is_task: self.rows.iter().map(|row| !row.is_skipped).collect(),
            unit: None,
            marks_thousands: None,
            precision: Precision::Exact,
        }
    }
}
