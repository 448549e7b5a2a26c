//! What a row's name says about whether the row sums up others.

use crate::formats::read::row::Row;
use crate::formats::read::sheet::Sheet;
use crate::formats::read::units::amount::is_number;
use crate::formats::read::words::has_word;

/// No task has such a name, whatever its numbers.
const CERTAIN_NAMES: [&str; 5] = ["total", "totals", "grand total", "subtotal", "sum"];

/// With one of these in its name, a row is suspect even if only one column agrees, or it adds up one row.
const WORDS: &str = "total totals sum σ ∑ summe gesamt insgesamt gesamtsumme zwischensumme ergebnis \
                     gesamtergebnis razem suma ogółem łącznie somme totaux totale totaal soma summa \
                     totalt celkem spolu összesen toplam yhteensä итого всего сумма разом 合計 合计 总计 \
                     計 합계";

/// What a row's name says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Caption {
    Word,
    /// Empty, where its neighbour has one.
    Blank,
    /// It follows on from its neighbour's, as `Job 3` does from `Job 2`.
    InSeries,
    Other,
    /// The rows have no names.
    Absent,
}

/// `sheet` may have a column `algorithm`, in which a schedule can have any name.
pub(super) fn is_certain(row: &Row, sheet: &Sheet) -> bool {
    let has_start = || {
        sheet
            .column("start")
            .is_some_and(|at| !row.cell(at).is_empty())
    };
    let names_a_schedule = || sheet.column("algorithm") == Some(row.indent()) && has_start();
    let first = row
        .filled()
        .next()
        .unwrap_or_default()
        .trim_end_matches(':');
    CERTAIN_NAMES
        .iter()
        .any(|name| name.eq_ignore_ascii_case(first))
        && !names_a_schedule()
}

/// `read` lists the columns that hold values.
pub(super) fn caption(row: &Row, neighbour: &Row, read: &[Option<usize>]) -> Caption {
    let mut is_named = false;
    let mut is_neighbour_named = false;
    let mut follows_on = true;
    for at in 0..row.width.max(neighbour.width) {
        let cell = row.cell(at);
        if read.contains(&Some(at)) && cell.contains(char::is_numeric) {
            continue;
        }
        if has_word(cell, WORDS) {
            return Caption::Word;
        }
        if read.contains(&Some(at)) {
            is_named |= cell.contains(char::is_alphabetic);
            follows_on &= cell.is_empty();
            continue;
        }
        let other = neighbour.cell(at);
        if is_number(cell) {
            // An index names its row, but a price may be one more sum.
            let is_index = cell
                .parse::<u64>()
                .is_ok_and(|index| other.parse().is_ok_and(|other| index.abs_diff(other) == 1));
            is_named |= is_index;
            continue;
        }
        is_named |= !cell.is_empty();
        is_neighbour_named |= !other.is_empty();
        follows_on &= pattern(cell) == pattern(other);
    }
    match (is_named, is_neighbour_named) {
        (true, _) if follows_on => Caption::InSeries,
        (true, _) => Caption::Other,
        (false, true) => Caption::Blank,
        (false, false) => Caption::Absent,
    }
}

/// A name without what varies along a series: its digits, and letters that stand alone.
fn pattern(name: &str) -> String {
    let mut pattern = String::new();
    for word in name.split_whitespace() {
        let stem = word.trim_matches(|c: char| c.is_ascii_digit());
        pattern += if stem.len() > 1 { stem } else { "#" };
    }
    pattern
}
