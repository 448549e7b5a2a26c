//! The app's CSV export, which has a row for each task of each schedule, back to families.

use rustc_hash::{FxHashMap, FxHashSet};

use super::merge::{durations, family_like};
use super::message::{fault, on_line, quoted, too_many_families};
use super::values::Values;
use crate::error::{Error, Result};
use crate::formats::spreadsheet::unguarded;
use crate::model::{Family, MAX_FAMILIES};

/// No export lists more schedules.
const MOST_SCHEDULES: usize = 16;

/// Rows of one schedule, as families.
pub(super) struct Grouped {
    pub(super) families: Vec<Family>,
    /// Each task's row and family.
    pub(super) tasks: Vec<(usize, usize)>,
}

/// A row's cell in the column of that name.
pub(super) fn cell(values: &Values, row: usize, column: &str) -> String {
    let column = values.sheet.column(column);
    column.map_or(String::new(), |at| unguarded(values.rows[row].cell(at)))
}

/// Each algorithm's rows. There is at least one algorithm if there is a row.
pub(super) fn by_algorithm(values: &Values) -> Result<Vec<Vec<usize>>> {
    let mut schedules: Vec<(String, Vec<usize>)> = Vec::new();
    for row in 0..values.rows.len() {
        let name = cell(values, row, "algorithm");
        let is_same = |known: &str| known.eq_ignore_ascii_case(&name) || is_same_name(known, &name);
        match schedules.iter().position(|(known, _)| is_same(known)) {
            Some(at) => schedules[at].1.push(row),
            None if schedules.len() == MOST_SCHEDULES => {
                let cause = format!("is past the limit of {MOST_SCHEDULES} schedules");
                return Err(on_line(values.rows[row].line, Error::limit(cause)));
            }
            None => schedules.push((name, vec![row])),
        }
    }
    let schedules: Vec<_> = schedules.into_iter().map(|(_, rows)| rows).collect();
    if let Some(other) = schedules
        .iter()
        .find(|rows| rows.len() != schedules[0].len())
    {
        let [first, second] = [0, other[0]].map(|row| quoted(&cell(values, row, "algorithm")));
        let cause =
            format!("{first} and {second} do not list equally many tasks; keep the rows of one");
        return Err(on_line(
            values.rows[other[0]].line,
            Error::invalid(cause).at("algorithm"),
        ));
    }
    Ok(schedules)
}

/// Refuses a row that does not say whose it is.
pub(super) fn check_keys(values: &Values) -> Result<()> {
    for key in ["algorithm", "task", "family"] {
        let column = values.sheet.column(key).unwrap_or_default();
        if let Some(row) = values.rows.iter().find(|row| row.cell(column).is_empty()) {
            return Err(on_line(row.line, Error::invalid("is empty").at(key)));
        }
    }
    Ok(())
}

/// A family as its first row has it.
struct First<'a> {
    key: &'a str,
    row: usize,
    family: Family,
    count: u64,
}

/// One algorithm's families, in the order of their numbers.
pub(super) fn group(values: &Values, rows: &[usize]) -> Result<Grouped> {
    let [family_column, task_column, start_column] =
        ["family", "task", "start"].map(|name| values.sheet.column(name).unwrap_or(usize::MAX));
    let mut firsts: Vec<First> = Vec::new();
    let mut by_key: FxHashMap<&str, u32> = FxHashMap::default();
    // Both charts may show the same algorithm, whose tasks are then listed twice.
    let mut seen = FxHashSet::default();
    let mut tasks = Vec::new();
    for &row in rows {
        let written = values.rows[row];
        let key = written.cell(family_column);
        let build = || {
            values
                .family(row)
                .map_err(|error| values.at_row(row, error))
        };
        let known = by_key.get(key).map(|&at| at as usize);
        let known = known.or_else(|| firsts.iter().position(|first| is_same_name(first.key, key)));
        let at = known.unwrap_or(firsts.len());
        if at == MAX_FAMILIES {
            return Err(on_line(written.line, too_many_families()));
        }
        if known.is_none() {
            firsts.push(First {
                key,
                row,
                family: build()?,
                count: 0,
            });
        }
        by_key.insert(key, at as u32);
        let first = &mut firsts[at];
        let is_spelled_alike = values.listed(row).durations == values.listed(first.row).durations;
        if !is_spelled_alike && durations(&build()?) != durations(&first.family) {
            let line = values.rows[first.row].line;
            let cause = format!("family {} has other durations on line {line}", quoted(key));
            return Err(fault(written.line, cause));
        }
        if seen.insert([
            first.key,
            written.cell(task_column),
            written.cell(start_column),
        ]) {
            first.count += 1;
            tasks.push((row, at));
        }
    }
    // Shorter keys first, so that 9 comes before 10.
    let precedes = |x: &First, y: &First| (x.key.len(), x.key) < (y.key.len(), y.key);
    let rank = |first: &First| firsts.iter().filter(|other| precedes(other, first)).count();
    let ranks: Vec<usize> = firsts.iter().map(rank).collect();
    let mut families: Vec<Family> = firsts.iter().map(|first| first.family.clone()).collect();
    for (first, &rank) in firsts.iter().zip(&ranks) {
        let name = values.listed(first.row).name;
        families[rank] = family_like(&first.family, &unguarded(&name), first.count)?;
    }
    for (_, family) in &mut tasks {
        *family = ranks[*family];
    }
    Ok(Grouped { families, tasks })
}

/// Equal, but for accents that one writes within the letter (é) and the other after it (e and U+0301).
///
/// Unicode's tables are too large to carry for this, so a letter with accents after it matches any that is not ASCII.
fn is_same_name(left: &str, right: &str) -> bool {
    if left.is_ascii() || right.is_ascii() {
        return left == right;
    }
    let mut left = letters(left);
    let mut right = letters(right);
    loop {
        let (x, y) = match (left.next(), right.next()) {
            (Some(x), Some(y)) => (x, y),
            (x, y) => return x == y,
        };
        let is_composed = |letter: &str| !letter.is_ascii() && !letter.contains(is_accent);
        let may_be_equal =
            is_composed(x) && y.contains(is_accent) || is_composed(y) && x.contains(is_accent);
        if x != y && !may_be_equal {
            return false;
        }
    }
}

fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}')
}

/// Each character with the accents that follow it.
fn letters(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let rest = text[first.len_utf8()..].trim_start_matches(is_accent);
        let letter = &text[..text.len() - rest.len()];
        text = rest;
        Some(letter)
    })
}
