//! The two ways to read a sheet, the documented one and the likeliest, and the reasons to doubt them.
//!
//! A program gets the documented reading. A user is shown the likeliest, unless the sheet is plainly ours.

mod caption;
mod cell_counts;
mod first_column;
mod labels;
pub(super) mod remark;
mod rows;
mod totals;
mod unknown_columns;

use self::remark::Remark;
use super::columns::check_repeats;
use super::doubt::Doubt;
use super::message::{fault, on_line, quoted};
use super::names::{self, Role};
use super::sheet::{Choices, Form, Sheet};
use super::units::amount::{Suffix, is_number};
use super::values::Values;
use crate::error::Error;

pub(crate) struct Inference {
    pub(super) documented: Choices,
    pub(super) likeliest: Choices,
    /// About the columns, the units and the numbers.
    pub(super) doubts: Vec<Doubt>,
    /// About the first few doubtful rows.
    pub(super) row_doubts: Vec<Doubt>,
    /// For each row, why it is doubtful.
    pub(super) remarks: Vec<Option<Remark>>,
    pub(super) has_unknown_columns: bool,
    pub(super) has_unread_starts: bool,
}

impl Inference {
    pub(super) fn about(sheet: &Sheet) -> Inference {
        let mut documented = sheet.as_named();
        let mut doubts = Vec::new();
        if let Form::Unnamed(error) = &sheet.form {
            doubts.push(Doubt::refusal(error.clone()));
        }
        labels::free_plural_names(sheet, &mut documented.roles);
        doubts.extend(drop_repeats(sheet, &mut documented.roles));
        let mut likeliest = documented.clone();
        if sheet.form != Form::Export {
            doubts.extend(first_column::take_for_index(sheet, &mut likeliest.roles));
            doubts.extend(unknown_columns::place(sheet, &mut likeliest.roles));
        }
        labels::place(sheet, &mut documented.roles);
        labels::guess(sheet, &mut likeliest.roles);
        doubts.extend(doubt_unit_line(sheet, &mut likeliest));
        let is_unknown = |(at, &role): (usize, &Role)| {
            role == Role::Unknown && sheet.sample().iter().any(|row| !row.cell(at).is_empty())
        };
        let mut inference = Inference {
            has_unknown_columns: sheet.form != Form::Export
                && documented.roles.iter().enumerate().any(is_unknown),
            has_unread_starts: labels::has_unread_starts(sheet, &documented.roles),
            documented,
            likeliest,
            doubts,
            row_doubts: Vec::new(),
            remarks: vec![None; sheet.rows.len()],
        };
        inference.doubt_cells(sheet);
        inference
    }

    pub(super) fn all_doubts(&self) -> impl Iterator<Item = &Doubt> {
        self.doubts.iter().chain(&self.row_doubts)
    }

    pub(super) fn is_plain(&self) -> bool {
        self.all_doubts().next().is_none() && !self.has_unknown_columns && !self.has_unread_starts
    }

    fn doubt_cells(&mut self, sheet: &Sheet) {
        // Reading reports what stops this, such as a missing gap.
        let Ok(mut values) = Values::of(sheet, &self.likeliest) else {
            return;
        };
        if let Err(error) = values.columns.check_units(&sheet.names) {
            self.doubts
                .push(Doubt::refusal(on_line(sheet.header_line, error)));
        }
        (self.remarks, self.row_doubts) = rows::doubts(&values);
        if !self.row_doubts.is_empty() {
            for (at, remark) in self.remarks.iter().enumerate() {
                if let Some(remark) = remark {
                    self.likeliest.is_task[at] = remark.is_likely_a_task();
                }
            }
            values = Values::of(sheet, &self.likeliest).unwrap_or(values);
        }
        self.likeliest.unit = values.scale.likeliest();
        self.doubts.extend(values.scale.doubt());
        self.doubts.extend(doubt_counts(&values));
        self.doubt_marks(&values);
    }

    /// Is `1.440` a little over 1, or over a thousand?
    fn doubt_marks(&mut self, values: &Values) {
        let ambiguous = || values.cells.iter().filter(|cell| cell.is_ambiguous);
        let Some(first) = ambiguous().next() else {
            return;
        };
        // A decimal seldom ends in 0.
        let is_whole = ambiguous().any(|cell| cell.is_count || cell.text.ends_with('0'));
        self.likeliest.marks_thousands = Some(is_whole);
        // Where the documented reading has no value for it, reading says so.
        let cause = format!(
            "the mark in {} may separate thousands or decimals; write it without the mark, or with a fourth decimal",
            quoted(first.text)
        );
        self.doubts
            .push(Doubt::warning(on_line(first.line, Error::invalid(cause))));
    }
}

/// Units in a skipped line are not applied. Those that stand over their columns fill in the guess.
fn doubt_unit_line(sheet: &Sheet, guess: &mut Choices) -> Option<Doubt> {
    let row = sheet.unit_line.as_ref()?;
    let mut lacks_a_unit = false;
    for (at, unit) in guess.column_units.iter_mut().enumerate() {
        let has_plain_numbers = sheet.sample().iter().any(|row| is_number(row.cell(at)));
        if guess.roles[at].is_duration() && unit.is_none() && has_plain_numbers {
            lacks_a_unit = true;
            if row.is_row_of_units() && row.width <= sheet.names.len() && !sheet.has_positions() {
                *unit = names::unit_alone(row.unmarked_cell(at));
            }
        }
    }
    let cause = format!(
        "{} gives units, but is left out as a comment or a title; put each in its column's name, like “gap (h)”",
        quoted(row.text())
    );
    lacks_a_unit.then(|| Doubt::warning(fault(row.line, cause)))
}

/// Keeps the first of two columns that mean the same.
fn drop_repeats(sheet: &Sheet, roles: &mut [Role]) -> Option<Doubt> {
    let error = check_repeats(&sheet.names, roles).err()?;
    for at in 0..roles.len() {
        if roles[at].is_read() && roles[..at].contains(&roles[at]) {
            roles[at] = Role::Label;
        }
    }
    Some(Doubt::refusal(on_line(sheet.header_line, error)))
}

/// `4 Stk` is 4, but `4 dozen` is not.
fn doubt_counts(values: &Values) -> Option<Doubt> {
    let is_other_words =
        |suffix: &Suffix| matches!(suffix, Suffix::Words(_)) && !suffix.is_pieces();
    let mut counts = values.cells.iter().filter(|cell| cell.is_count);
    let cell = counts.find(|cell| cell.suffix.as_ref().is_some_and(is_other_words))?;
    let cause = format!(
        "{} may not be a number of tasks; write the number alone",
        quoted(cell.text)
    );
    Some(Doubt::refusal(on_line(
        cell.line,
        Error::invalid(cause).at("count"),
    )))
}
