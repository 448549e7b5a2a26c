//! What a sheet's values make: an instance, and the schedules that a column of starts gives.

use super::export;
use super::merge::{FamilyList, Merging};
use super::message::no_tasks;
use super::sheet::Form;
use super::starts;
use super::units::unit::Unit;
use super::values::Values;
use crate::error::Result;
use crate::model::{Family, Instance, NamedSchedule};

/// A family for each row, or those of an export's first schedule.
pub(super) fn instance(values: &Values) -> Result<Instance> {
    if values.rows.is_empty() {
        return Err(no_tasks());
    }
    if values.sheet.form != Form::Export {
        return titled(values, values.families()?);
    }
    export::check_keys(values)?;
    let schedules = export::by_algorithm(values)?;
    let first = export::group(values, &schedules[0])?;
    // A fault in any row refuses the whole file.
    for rows in &schedules[1..] {
        export::group(values, rows)?;
    }
    titled(values, first.families)
}

/// There is at least one. The values must have a row, and a column of starts.
pub(super) fn schedules(values: &Values) -> Result<Vec<NamedSchedule>> {
    if values.sheet.form != Form::Export {
        let by_algorithm = export::by_algorithm(values)?;
        let schedule = |rows: &Vec<usize>| schedule_of_rows(values, rows);
        return by_algorithm.iter().map(schedule).collect();
    }
    export::check_keys(values)?;
    let mut schedules = Vec::new();
    for rows in export::by_algorithm(values)? {
        let grouped = export::group(values, &rows)?;
        let instance = titled(values, grouped.families)?;
        let name = export::cell(values, rows[0], "algorithm");
        schedules.push(starts::schedule(values, &name, &instance, &grouped.tasks)?);
    }
    Ok(schedules)
}

/// Equal tasks of one name make a family, so that the solvers know them to be equal.
fn schedule_of_rows(values: &Values, rows: &[usize]) -> Result<NamedSchedule> {
    let mut list = FamilyList::new(Merging::SameName.for_rows(rows.len()));
    let mut tasks = Vec::with_capacity(rows.len());
    for &row in rows {
        tasks.push((row, values.add_to(&mut list, row)?));
    }
    let instance = titled(values, list.finish()?)?;
    starts::schedule(
        values,
        &export::cell(values, rows[0], "algorithm"),
        &instance,
        &tasks,
    )
}

fn titled(values: &Values, families: Vec<Family>) -> Result<Instance> {
    let exported = |column| {
        let rows = if values.sheet.form == Form::Export && values.sheet.column(column).is_some() {
            values.rows.len()
        } else {
            0
        };
        (0..rows)
            .map(|row| export::cell(values, row, column))
            .find(|cell| !cell.is_empty())
    };
    let exported_unit = exported("unit");
    let unit = values
        .scale
        .target()
        .map(Unit::symbol)
        .or(exported_unit.as_deref());
    let instance = Instance::new(families)?.with_title(&exported("title").unwrap_or_default());
    Ok(instance.with_unit(unit.unwrap_or(values.scale.unknown_unit())))
}
