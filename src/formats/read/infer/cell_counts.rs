//! What the cells of a column that is not read might be: durations, counts or units.

use crate::formats::read::names::Role;
use crate::formats::read::sheet::Sheet;
use crate::formats::read::units::amount::{Amount, Suffix, is_number};
use crate::formats::read::units::unit::Unit;
use crate::formats::read::words::is_among;

/// At most this many cells are examined, in all columns together.
const MOST_CELLS: usize = 5000;

/// After a number, these show that it is neither a duration nor a count.
const OTHER_MEASURES: &str =
    "eur euro usd gbp chf pln zł kr kg g t mm cm km l ml kw kwh am pm uhr nd rd th";

/// How many of a column's filled cells are of each kind.
#[derive(Clone, Default)]
pub(super) struct CellCounts {
    pub(super) filled: usize,
    /// Cells that might be a count.
    pub(super) counts: usize,
    /// Cells that might be a duration.
    pub(super) durations: usize,
    /// Cells such as `4 Stk`.
    pub(super) pieces: usize,
    /// The units that stand alone in its cells.
    units: Vec<Unit>,
    unit_cells: usize,
}

impl CellCounts {
    /// `other` is the cell of the next row, or of the first.
    fn add(&mut self, cell: &str, other: &str) {
        self.filled += 1;
        if let Some(unit) = Unit::named(cell) {
            self.unit_cells += 1;
            if !self.units.contains(&unit) {
                self.units.push(unit);
            }
        }
        let Some(Amount { suffix, .. }) = rough_amount(cell) else {
            return;
        };
        // `1st floor` and `2b` are names.
        let is_letter = matches!(&suffix, Suffix::Words(words) if words.len() == 1 && words != "x");
        if is_letter || cell.contains("1st") {
            return;
        }
        if suffix.is_pieces() {
            self.pieces += 1;
            self.counts += 1;
            return;
        }
        let (may_count, may_last) = match &suffix {
            Suffix::None => (true, true),
            Suffix::Clock | Suffix::Unit(_) => (false, true),
            Suffix::Words(words) => {
                // `4 Stück pro Tag` repeats its words down the column, unlike `12 High Street`.
                let (word, more) = words.split_once(' ').unwrap_or((words, ""));
                let is_unit = !is_among(word, OTHER_MEASURES)
                    && (more.is_empty() || rough_amount(other).is_some_and(|a| a.suffix == suffix));
                (is_unit && Unit::named(word).is_none(), is_unit)
            }
        };
        self.counts += usize::from(may_count);
        self.durations += usize::from(may_last);
    }

    pub(super) fn holds_several_units(&self) -> bool {
        self.units.len() > 1 && self.unit_cells == self.filled
    }

    pub(super) fn mostly(&self, cells: usize) -> bool {
        cells > 0 && 2 * cells >= self.filled
    }
}

/// The amount in `30 min`, but also in `ca. 30 min`, `~30` or `30-40 min`, which will not read.
fn rough_amount(cell: &str) -> Option<Amount> {
    let digit = cell.find(char::is_numeric)?;
    let before = cell[..digit].trim_end_matches(['.', ' ']);
    let rest = match cell.split_once(['-', '–']) {
        Some((low, high)) if is_number(low) && high.contains(char::is_alphabetic) => high,
        _ if is_among(before, "~ ≈ < > ca approx about") => &cell[digit..],
        _ => cell,
    };
    Amount::of(rest)
}

/// One for each column, and empty for those that are read.
pub(super) fn of_ignored_columns(sheet: &Sheet, roles: &[Role]) -> Vec<CellCounts> {
    let mut columns = vec![CellCounts::default(); roles.len()];
    let ignored = roles.iter().filter(|role| role.is_ignored()).count();
    if ignored == 0 {
        return columns;
    }
    let next_rows = sheet.listed().skip(1).chain(sheet.listed());
    for (row, next) in sheet.listed().zip(next_rows) {
        for (at, cell) in row.cells().enumerate() {
            if roles[at].is_ignored()
                && !cell.is_empty()
                && columns[at].filled < MOST_CELLS / ignored
            {
                columns[at].add(cell, next.cell(at));
            }
        }
    }
    columns
}
