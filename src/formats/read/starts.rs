//! A table's column of starts to a schedule. It may be infeasible, but it has a start for every task.

use super::message::quoted;
use super::names;
use super::values::Values;
use crate::error::{Error, Result};
use crate::formats::write::MAX_LISTED;
use crate::model::{Family, Instance, NamedSchedule, Schedule, Time, grouped};

/// No schedule of as many tasks as can be listed needs a later start, and a link could not spell a longer one.
const MAX_START: u64 = 1_000_000_000_000;
const MAX_DENOMINATOR_BITS: u64 = 120;

pub(crate) fn check_start(start: Time) -> Result<Time> {
    if start < Time::ZERO {
        return Err(Error::invalid("must not be negative"));
    }
    if start > MAX_START.into() || start.bits() > MAX_DENOMINATOR_BITS {
        return Err(Error::limit(
            "is past the limit of 10^12, or of 36 decimals",
        ));
    }
    Ok(start)
}

pub(super) fn named_schedule(
    name: &str,
    instance: &Instance,
    starts: Vec<(usize, Time)>,
) -> Result<NamedSchedule> {
    if starts.len() as u64 > MAX_LISTED {
        let limit = grouped(MAX_LISTED);
        return Err(Error::limit(format!(
            "the file's schedule is past the limit of {limit} tasks"
        )));
    }
    Ok(NamedSchedule::new(
        name,
        Schedule::from_starts(instance, starts),
    ))
}

/// A column that repeats what a task's start and durations say.
struct DerivedColumn {
    column: usize,
    after_start: fn(&Family) -> Time,
    sum: &'static str,
}

/// `tasks` has each task's row and family.
pub(super) fn schedule(
    values: &Values,
    name: &str,
    instance: &Instance,
    tasks: &[(usize, usize)],
) -> Result<NamedSchedule> {
    let sheet = values.sheet;
    let column = values.columns.start.unwrap_or_default();
    let mut derived_columns = Vec::new();
    for (column, name) in sheet.names.iter().enumerate() {
        let words: Vec<String> = names::words(name.split('(').next().unwrap_or(name)).collect();
        match words.join(" ").as_str() {
            "b start" | "start b" => derived_columns.push(DerivedColumn {
                column,
                after_start: Family::delay,
                sum: "start + a + gap",
            }),
            "end" | "end time" | "b end" | "end b" => {
                derived_columns.push(DerivedColumn {
                    column,
                    after_start: Family::span,
                    sum: "start + a + gap + b",
                });
            }
            _ => {}
        }
    }
    let mut starts = Vec::with_capacity(tasks.len());
    for &(at, family) in tasks {
        let row = values.rows[at];
        let time = |column: usize| values.time(row, column);
        let fault = |column: usize, error: Error| {
            sheet.at_cell(row, column, error.at(&sheet.names[column]))
        };
        if values.listed(at).count != Some(1) {
            return Err(fault(
                column,
                Error::invalid("is one start, but the row is not one task"),
            ));
        }
        let start = time(column)
            .and_then(check_start)
            .map_err(|e| fault(column, e))?;
        for derived in derived_columns
            .iter()
            .filter(|derived| !row.cell(derived.column).is_empty())
        {
            let expected = &start + (derived.after_start)(&instance.families()[family]);
            if time(derived.column).map_err(|e| fault(derived.column, e))? != expected {
                let cause = format!(
                    "{} contradicts the gap: {} is {}",
                    quoted(row.cell(derived.column)),
                    derived.sum,
                    expected.typed()
                );
                return Err(fault(derived.column, Error::invalid(cause)));
            }
        }
        starts.push((family, start));
    }
    named_schedule(name, instance, starts)
}
