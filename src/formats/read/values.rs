//! A sheet's cells as numbers, with one decimal mark and in one unit.
//!
//! A long file repeats a few cells, so each different one is parsed once.

use rustc_hash::FxHashMap;

use super::columns::Columns;
use super::merge::{self, FamilyList, Listed, Merging};
use super::message::{on_line, quoted, too_many_families};
use super::names;
use super::precision::Precision;
use super::row::Row;
use super::sheet::{Choices, Sheet};
use super::units::amount::{self, Amount, Suffix};
use super::units::scale::{Occurrence, Scale};
use super::units::unit::Unit;
use crate::error::{Error, Result};
use crate::formats::number::{self, Notation};
use crate::model::{Family, MAX_FAMILIES, Time, check_count};

/// Places in the order `a gap b count`.
pub(super) const A: usize = 0;
pub(super) const GAP: usize = 1;
pub(super) const B: usize = 2;
pub(super) const COUNT: usize = 3;

/// So many different durations cannot belong to few enough families.
const MOST_DURATIONS: usize = 10 * MAX_FAMILIES;

/// A text that stands in a column, once or often.
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    /// Of its first appearance.
    pub(super) line: usize,
    pub(super) is_count: bool,
    column: usize,
    times: usize,
    /// `None` if it is no amount.
    pub(super) suffix: Option<Suffix>,
    pub(super) value: Result<Time>,
    count: Option<u64>,
    /// Whether the file leaves open if its mark separates thousands or decimals.
    pub(super) is_ambiguous: bool,
}

pub(super) struct Values<'a> {
    pub(super) sheet: &'a Sheet,
    /// Those chosen as tasks.
    pub(super) rows: Vec<&'a Row>,
    pub(super) columns: Columns,
    pub(super) notation: Notation,
    pub(super) scale: Scale<'a>,
    /// In the order of their first appearance.
    pub(super) cells: Vec<Cell<'a>>,
    /// For each row, its a, gap, b and count among the cells. Where there is no such column, past them.
    places: Vec<[u32; 4]>,
    column_units: Vec<Option<Unit>>,
    /// One a column: whether its name says that `1:30` is minutes and seconds.
    has_seconds: Vec<bool>,
    precision: Precision,
}

impl<'a> Values<'a> {
    pub(super) fn of(sheet: &'a Sheet, choices: &Choices) -> Result<Values<'a>> {
        let chosen = sheet.rows.iter().zip(&choices.is_task);
        let mut values = Values {
            sheet,
            rows: chosen
                .filter_map(|(row, is_task)| is_task.then_some(row))
                .collect(),
            columns: Columns::of(&choices.roles).map_err(|e| on_line(sheet.header_line, e))?,
            notation: Notation::Unknown,
            scale: Scale::new(choices.unit),
            cells: Vec::new(),
            places: Vec::new(),
            column_units: choices.column_units.clone(),
            has_seconds: (sheet.names.iter())
                .map(|name| names::clock_unit(name) == Some(Unit::Minutes))
                .collect(),
            precision: choices.precision,
        };
        values.collect_cells()?;
        values.parse_cells(choices.marks_thousands);
        Ok(values)
    }

    fn collect_cells(&mut self) -> Result<()> {
        let mut known: [FxHashMap<&str, u32>; 4] = Default::default();
        self.places = vec![[u32::MAX; 4]; self.rows.len()];
        for (row, places) in self.rows.iter().zip(&mut self.places) {
            for (slot, column) in self.columns.in_order().into_iter().enumerate() {
                let Some(column) = column else { continue };
                let text = row.unmarked_cell(column);
                places[slot] = *known[slot].entry(text).or_insert_with(|| {
                    self.cells.push(Cell {
                        text,
                        line: self.sheet.cell_line(row, column),
                        is_count: slot == COUNT,
                        column,
                        times: 0,
                        suffix: None,
                        value: Ok(Time::ZERO),
                        count: None,
                        is_ambiguous: false,
                    });
                    self.cells.len() as u32 - 1
                });
                self.cells[places[slot] as usize].times += 1;
            }
            if self.cells.len() - known[COUNT].len() > MOST_DURATIONS {
                return Err(self
                    .sheet
                    .at_cell(row, self.columns.gap, too_many_families()));
            }
        }
        Ok(())
    }

    fn parse_cells(&mut self, marks_thousands: Option<bool>) {
        let durations = self.cells.iter().filter(|cell| !cell.is_count);
        let numerals: Vec<&str> = durations.map(|cell| amount::numeral(cell.text)).collect();
        self.notation = Notation::of(&numerals, self.sheet.separator == b';');
        // Spreadsheets that write `1.440` for 1440 separate their cells by semicolons or tabs.
        let is_point_open = matches!(self.sheet.separator, b';' | b'\t')
            && !number::prove_decimal_mark(&numerals, '.');
        let units = &self.column_units;
        let mut amounts = Vec::new();
        for cell in &mut self.cells {
            let notation = if cell.is_count {
                self.notation.for_counts()
            } else {
                self.notation
            };
            let numeral = amount::numeral(cell.text);
            let mark = number::ambiguous_mark(numeral).filter(|&mark| {
                number::parse(numeral, notation).is_err()
                    || mark == '.' && is_point_open && !cell.is_count
            });
            cell.is_ambiguous = mark.is_some();
            let amount = match mark.zip(marks_thousands) {
                Some((mark, is_thousands)) => {
                    let plain = cell
                        .text
                        .replacen(mark, if is_thousands { "" } else { "." }, 1);
                    Amount::parse(&plain, Notation::Unknown)
                }
                None => Amount::parse(cell.text, notation),
            };
            let amount = amount.map(|amount| amount.in_column(self.has_seconds[cell.column]));
            if let Ok(amount) = &amount {
                cell.suffix = Some(amount.suffix.clone());
                if !cell.is_count {
                    let has_unit_in_name =
                        amount.suffix == Suffix::None && units[cell.column].is_some();
                    let (line, text) = if has_unit_in_name {
                        (
                            self.sheet.name_line(cell.column),
                            self.sheet.names[cell.column].as_str(),
                        )
                    } else {
                        (cell.line, cell.text)
                    };
                    let occurrence = Occurrence {
                        line,
                        cell: text,
                        times: cell.times,
                    };
                    self.scale.add(amount, units[cell.column], occurrence);
                }
            }
            amounts.push(amount);
        }
        for (cell, amount) in self.cells.iter_mut().zip(amounts) {
            if cell.is_count {
                cell.value = amount.and_then(|amount| count(amount, cell.text));
                cell.count = cell
                    .value
                    .as_ref()
                    .ok()
                    .and_then(|value| check_count(value).ok());
            } else {
                let value = amount.and_then(|amount| {
                    duration(amount, cell.text, units[cell.column], &self.scale)
                });
                cell.value = value.map(|value| self.precision.apply(value));
            }
        }
    }

    /// `None` where there is no such column.
    pub(super) fn cell(&self, row: usize, slot: usize) -> Option<&Cell<'a>> {
        self.cells.get(self.places[row][slot] as usize)
    }

    pub(super) fn number(&self, row: usize, slot: usize) -> Option<&Time> {
        self.cell(row, slot)?.value.as_ref().ok()
    }

    /// A cell of another column, as a time in the instance's unit.
    pub(super) fn time(&self, row: &Row, column: usize) -> Result<Time> {
        let (text, unit) = (row.cell(column), self.column_units[column]);
        let amount = Amount::parse(text, self.notation)?.in_column(self.has_seconds[column]);
        let time = if amount.suffix == Suffix::None && unit.is_none() {
            amount.value
        } else {
            duration(amount, text, unit, &self.scale)?
        };
        Ok(self.precision.apply(time))
    }

    /// Whether the row gives its `a`, but leaves both its gap and its `b` empty or dashed.
    pub(super) fn is_a_alone(&self, row: usize) -> bool {
        let is_blank = |slot| {
            self.cell(row, slot)
                .is_some_and(|cell| matches!(cell.text, "" | "-" | "–" | "—"))
        };
        is_blank(GAP) && is_blank(B) && self.number(row, A).is_some()
    }

    /// Its error names the field, and [`Values::at_row`] adds the line.
    pub(super) fn family(&self, row: usize) -> Result<Family> {
        let is_a_alone = self.is_a_alone(row);
        merge::family([A, GAP, B, COUNT].map(|slot| match self.cell(row, slot) {
            _ if is_a_alone && matches!(slot, GAP | B) => Ok(Time::ZERO),
            Some(cell) => cell.value.clone(),
            None => Ok(Time::ONE),
        }))
    }

    pub(super) fn at_row(&self, row: usize, error: Error) -> Error {
        let slot = names::ORDER
            .iter()
            .position(|&field| field == error.field());
        let column = self.columns.in_order()[slot.unwrap_or(GAP)];
        self.sheet
            .at_cell(self.rows[row], column.unwrap_or(self.columns.gap), error)
    }

    pub(super) fn listed(&self, row: usize) -> Listed<'a> {
        Listed {
            durations: [A, GAP, B].map(|slot| self.cell(row, slot).map_or("", |cell| cell.text)),
            name: self
                .columns
                .name
                .map_or("", |at| self.rows[row].cell(at))
                .into(),
            count: self.cell(row, COUNT).map_or(Some(1), |cell| cell.count),
        }
    }

    /// Adds a row to a list, and returns the index of its family there.
    pub(super) fn add_to(&self, list: &mut FamilyList<'a>, row: usize) -> Result<usize> {
        let added = list.add(self.listed(row), &|| self.family(row));
        added.map_err(|error| self.at_row(row, error))
    }

    /// One a row, unless there are too many.
    pub(super) fn families(&self) -> Result<Vec<Family>> {
        let mut list = FamilyList::new(Merging::None.for_rows(self.rows.len()));
        for row in 0..self.rows.len() {
            self.add_to(&mut list, row)?;
        }
        list.finish()
    }
}

fn count(amount: Amount, text: &str) -> Result<Time> {
    match amount.suffix {
        Suffix::None | Suffix::Words(_) => Ok(amount.value),
        Suffix::Clock | Suffix::Unit(_) => Err(Error::invalid(format!(
            "{} is a time, not a number of tasks",
            quoted(text)
        ))),
    }
}

fn duration(amount: Amount, text: &str, of_column: Option<Unit>, scale: &Scale) -> Result<Time> {
    if matches!(amount.suffix, Suffix::Words(_)) && !scale.has_one_unknown_unit() {
        let error = number::not_a_number(text);
        return Err(Error::invalid(format!(
            "{error}, or with the unit s, min, h or d"
        )));
    }
    Ok(scale.convert(amount, of_column))
}
