//! Rows that may be no tasks, and skipped lines that may be tasks.

use super::remark::Remark;
use super::totals;
use crate::error::Error;
use crate::formats::read::doubt::Doubt;
use crate::formats::read::message::{fault, quoted};
use crate::formats::read::row::Row;
use crate::formats::read::units::amount::is_value;
use crate::formats::read::values::{A, B, COUNT, GAP, Values};
use crate::formats::show::counted;

/// Further doubtful rows are only counted.
const MOST_NAMED: usize = 20;

/// A remark or none for each row of the sheet, and the doubts. `values` takes every listed row for a task.
pub(super) fn doubts(values: &Values) -> (Vec<Option<Remark>>, Vec<Doubt>) {
    let sums = totals::find(values);
    let mut remarks = Vec::with_capacity(values.sheet.rows.len());
    let mut doubts: Vec<Doubt> = Vec::new();
    let mut unnamed = 0;
    let mut listed = 0;
    for row in &values.sheet.rows {
        let remark = if row.is_skipped {
            skipped_task(row, values)
        } else {
            sums[listed].or_else(|| incomplete(listed, values))
        };
        if let Some(remark) = remark {
            let is_refusal = remark.is_refusal();
            if doubts.len() < MOST_NAMED
                || is_refusal && doubts.iter().all(|doubt| !doubt.is_refusal)
            {
                let reason = reason(remark, row, listed, values);
                doubts.push(Doubt { reason, is_refusal });
            } else {
                unnamed += 1;
            }
        }
        remarks.push(remark);
        listed += usize::from(!row.is_skipped);
    }
    if unnamed > 0 {
        let cause = format!("the file has {}", counted(unnamed, "more doubtful row"));
        doubts.push(Doubt::warning(Error::invalid(cause)));
    }
    (remarks, doubts)
}

fn skipped_task(row: &Row, values: &Values) -> Option<Remark> {
    let is_number = |at: usize| is_value(row.unmarked_cell(at));
    let columns = values.columns.in_order();
    let has_durations = columns[..COUNT].iter().flatten().all(|&at| is_number(at));
    if has_durations && row.is_comment && !is_number_column(0, values) {
        return Some(Remark::NameWithHash);
    }
    let is_mostly_numbers = || {
        let numbers = (0..row.width).filter(|&at| is_number(at)).count();
        numbers >= 2 && 2 * numbers > row.filled().count()
    };
    (has_durations || is_mostly_numbers()).then_some(Remark::Skipped)
}

fn is_number_column(at: usize, values: &Values) -> bool {
    values.columns.in_order().contains(&Some(at))
}

fn incomplete(row: usize, values: &Values) -> Option<Remark> {
    let has_no_number = |slot| {
        values
            .cell(row, slot)
            .is_none_or(|cell| cell.suffix.is_none() && !cell.is_ambiguous)
    };
    if values.is_a_alone(row) {
        Some(Remark::OneOperation)
    } else {
        [GAP, A, B, COUNT]
            .into_iter()
            .all(has_no_number)
            .then_some(Remark::NoNumbers)
    }
}

/// `listed` is the row's place among those that are not skipped.
fn reason(remark: Remark, row: &Row, listed: usize, values: &Values) -> Error {
    let first = row.filled().next().unwrap_or_default();
    let shown = quoted(if is_value(first) && !row.text().is_empty() {
        row.text()
    } else {
        first
    });
    let cause = match remark {
        Remark::Totals => format!(
            "{shown} looks like a row of totals; remove it, or if it is a task, rename it and make it the second row"
        ),
        Remark::Statistic => format!(
            "{shown} may be a sum, an average or the like of the rows above; remove it, unless it is a task"
        ),
        Remark::OneOperation => {
            "has neither a gap nor a b; for a single operation write 0 in both".into()
        }
        Remark::Skipped => format!(
            "{} holds numbers, but is left out as a comment or a title; remove it, or make it a row of the table",
            quoted(row.text())
        ),
        Remark::NameWithHash => format!(
            "{shown} may be a name or a comment, and its row is left out; remove the #, or the row"
        ),
        Remark::NoNumbers => match values.family(listed) {
            Err(error) => return values.at_row(listed, error),
            Ok(_) => "holds no numbers".into(),
        },
    };
    fault(values.sheet.cell_line(row, values.columns.gap), cause)
}
