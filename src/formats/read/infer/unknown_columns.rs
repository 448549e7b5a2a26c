//! Columns whose names do not say that they are read.
//!
//! To ignore the numbers under `cuont` or `Rüstzeit`, and take 1 in their place, would be a silent misreading.

use super::cell_counts::{self, CellCounts};
use super::labels::may_be_start;
use crate::formats::read::doubt::Doubt;
use crate::formats::read::message::{fault, quoted};
use crate::formats::read::names::{self, Role};
use crate::formats::read::row::Row;
use crate::formats::read::sheet::{Form, Sheet};
use crate::formats::read::units::amount::{Amount, is_number};
use crate::formats::read::words::has_word;
use crate::model::Time;

/// Gives the missing roles to the columns that may hold them, and returns the doubts.
pub(super) fn place(sheet: &Sheet, roles: &mut [Role]) -> Vec<Doubt> {
    let Some(first_row) = sheet.listed().next() else {
        return Vec::new();
    };
    let has = |role| roles.contains(&role);
    let lacks_a = !has(Role::A) && !has(Role::P);
    let lacks_b = !has(Role::B) && !has(Role::P);
    let lacks_duration = lacks_a || lacks_b || !has(Role::Gap);
    let lacks_count = !has(Role::Count);
    let first_column = sheet
        .sample()
        .into_iter()
        .map(Row::indent)
        .min()
        .unwrap_or(0);
    for (at, name) in sheet.names.iter().enumerate() {
        // A first column without a name is usually an index, in any order.
        let may_be_index = at == first_column && sheet.has_gap_name() && lacks_a == lacks_b;
        if name.is_empty() && !may_be_index {
            roles[at] = Role::Unknown;
        }
    }

    let columns = cell_counts::of_ignored_columns(sheet, roles);
    let mut doubts = Vec::new();
    let mut candidates = Vec::new();
    for (at, cells) in columns.iter().enumerate() {
        let name = &sheet.names[at];
        let shown = if name.is_empty() {
            (at + 1).to_string()
        } else {
            quoted(name)
        };
        let about = |cause: &str| fault(sheet.name_line(at), format!("the column {shown} {cause}"));
        let is_unknown = roles[at] == Role::Unknown;
        if is_unknown && cells.holds_several_units() {
            let cause = "holds several units, which are not applied; write each beside its number";
            doubts.push(Doubt::refusal(about(cause)));
        }
        // `task` is a label, but `Task duration` may be more.
        let may_be_read = is_unknown || lacks_duration && names::speaks_of_time(name);
        let starts_with_number = cells.filled > 0 && is_number(first_row.cell(at));
        let may_be_missing = lacks_duration
            && (starts_with_number || cells.mostly(cells.durations))
            || lacks_count && (starts_with_number || cells.mostly(cells.counts));
        if !may_be_read || !may_be_missing || is_span(sheet, roles, at) {
            continue;
        }
        let numbering = numbering(sheet, at, at == first_column);
        if numbering == Numbering::Certain || numbering == Numbering::Likely && !lacks_duration {
            continue;
        }
        if sheet.has_gap_name() {
            doubts.push(Doubt {
                reason: about(
                    "holds numbers but is not known; call it a, b or count, or “note” to ignore it",
                ),
                is_refusal: is_unknown,
            });
        }
        if !is_unknown {
            continue;
        }
        let likely = if cells.mostly(cells.pieces) {
            Role::Count
        } else {
            names::hint(name)
        };
        if likely.is_read() && !roles.contains(&likely) {
            roles[at] = likely;
        } else if likely != Role::Label && numbering == Numbering::Unlikely {
            candidates.push(at);
        }
    }
    // In a schedule each row is one task, and further numbers are its times.
    let is_schedule = sheet.names.iter().any(|name| may_be_start(name));
    candidates.retain(|&at| !may_be_start(&sheet.names[at]));
    place_in_order(&candidates, &columns, roles, is_schedule);
    if let Some(at) = roles.iter().position(|&role| role == Role::Count)
        && (sheet.form == Form::Bare || candidates.contains(&at))
        && is_span(sheet, roles, at)
    {
        roles[at] = Role::Label;
        let cause = format!(
            "column {} is a + gap + b, and so may be no count; name the columns in a header",
            at + 1
        );
        doubts.push(Doubt::warning(fault(sheet.header_line, cause)));
    }
    doubts
}

/// Whether a column holds a + gap + b. In one row without a name such as `total`, that may be chance.
fn is_span(sheet: &Sheet, roles: &[Role], at: usize) -> bool {
    let parts =
        [Role::A, Role::Gap, Role::B].map(|wanted| roles.iter().position(|&role| role == wanted));
    let is_sum = |row: &&Row| {
        let value = |at: usize| Some(Amount::of(row.cell(at))?.value);
        let sum: Option<Time> = parts.iter().map(|&part| value(part?)).sum();
        sum.is_some() && sum == value(at)
    };
    let rows = sheet.sample();
    let is_called_so = has_word(&sheet.names[at], "total sum span duration length time");
    (rows.len() > 1 || is_called_so || !sheet.has_gap_name()) && rows.iter().all(is_sum)
}

/// Whether a column only numbers the rows.
#[derive(PartialEq)]
enum Numbering {
    /// Its name agrees, or it has none.
    Certain,
    Likely,
    Unlikely,
}

fn numbering(sheet: &Sheet, at: usize, is_first: bool) -> Numbering {
    let name = &sheet.names[at];
    let hint = names::hint(name);
    let is_left_blank = name.is_empty() && sheet.has_gap_name();
    if !is_first && !is_left_blank {
        return Numbering::Unlikely;
    }
    match sheet.index_length(at) {
        0 => Numbering::Unlikely,
        _ if hint == Role::Label || is_left_blank => Numbering::Certain,
        3.. if hint == Role::Unknown => Numbering::Likely,
        // An index or a count, it is one task.
        _ if sheet.listed().map(|row| row.cell(at)).eq(["1"]) && sheet.has_gap_name() => {
            Numbering::Likely
        }
        _ => Numbering::Unlikely,
    }
}

/// With nothing else to go by, columns come in the order `a gap b count`.
fn place_in_order(
    candidates: &[usize],
    columns: &[CellCounts],
    roles: &mut [Role],
    is_schedule: bool,
) {
    let has_p = roles.contains(&Role::P);
    let mut missing = vec![Role::A, Role::Gap, Role::B];
    missing.retain(|role| !roles.contains(role) && (*role == Role::Gap || !has_p));
    let lacks_both = missing.contains(&Role::A) && missing.contains(&Role::B);
    if candidates.len() < missing.len() {
        missing.retain(|&role| role == Role::Gap);
    }
    let mut missing = missing.into_iter();
    for &at in candidates {
        let cells = &columns[at];
        if let Some(role) = missing.next() {
            roles[at] = role;
        } else if cells.mostly(cells.counts) {
            if !roles.contains(&Role::Count) && !is_schedule {
                roles[at] = Role::Count;
            }
        } else if lacks_both && !roles.contains(&Role::A) && !roles.contains(&Role::P) {
            roles[at] = Role::P;
        }
    }
}
