//! Start times in JSON: a list for each family, as `solve` gives them, or within each item.

use serde_json::value::RawValue;

use super::raw::{self, Object, placed};
use crate::error::{Error, Result};
use crate::formats::number::Notation;
use crate::formats::read::precision::Precision;
use crate::formats::read::starts::{check_start, named_schedule};
use crate::formats::show::counted;
use crate::model::{Instance, NamedSchedule, Time};

pub(super) struct StartReader<'a> {
    /// The whole file, in which a fault's line is counted.
    pub(super) text: &'a str,
    pub(super) precision: Precision,
}

impl StartReader<'_> {
    /// The file's own `starts`, and those in its `schedules`.
    pub(super) fn of_file(&self, file: &Object, instance: &Instance) -> Result<Vec<NamedSchedule>> {
        let mut schedules = Vec::new();
        schedules.extend(self.of_record(file, "", instance)?);
        let records = file.get("schedules").and_then(|list| raw::list(list).ok());
        for (at, record) in records.unwrap_or_default().into_iter().enumerate() {
            if let Some(record) = Object::of(record) {
                schedules.extend(self.of_record(
                    &record,
                    &format!("schedules[{at}], "),
                    instance,
                )?);
            }
        }
        Ok(schedules)
    }

    fn of_record(
        &self,
        record: &Object,
        path: &str,
        instance: &Instance,
    ) -> Result<Option<NamedSchedule>> {
        let Some(all) = record.get("starts") else {
            return Ok(None);
        };
        let key = format!("{path}starts");
        let lists = raw::list(all).map_err(|e| placed(self.text, all, &key, e))?;
        let families = instance.families();
        if lists.len() != families.len() {
            let cause = format!(
                "must have a list for each family, so {}, but has {}",
                families.len(),
                lists.len()
            );
            return Err(placed(self.text, all, &key, Error::invalid(cause)));
        }
        let mut starts = Vec::new();
        for (q, list) in lists.into_iter().enumerate() {
            let key = format!("{key}[{q}]");
            let times = self.times(list, &key)?;
            if times.len() as u64 != families[q].count() {
                return Err(placed(
                    self.text,
                    list,
                    &key,
                    miscount(times.len(), families[q].count()),
                ));
            }
            starts.extend(times.into_iter().map(|time| (q, time)));
        }
        named_schedule(&record.text("algorithm"), instance, starts).map(Some)
    }

    /// `families` has the family of each item.
    pub(super) fn of_items(
        &self,
        items: &[&RawValue],
        families: &[usize],
        instance: &Instance,
    ) -> Result<NamedSchedule> {
        let mut starts = Vec::new();
        for (at, (item, &family)) in items.iter().zip(families).enumerate() {
            let key = format!("families[{at}], start");
            let given = Object::of(item).as_ref().and_then(of_item);
            let given =
                given.ok_or_else(|| placed(self.text, item, &key, Error::invalid("is missing")))?;
            starts.extend(
                self.times(given, &key)?
                    .into_iter()
                    .map(|time| (family, time)),
            );
        }
        for (at, &family) in families.iter().enumerate().take(instance.families().len()) {
            let found = starts.iter().filter(|(own, _)| *own == family).count();
            let count = instance.families()[family].count();
            if found as u64 != count {
                return Err(placed(
                    self.text,
                    items[at],
                    &format!("families[{at}]"),
                    miscount(found, count),
                ));
            }
        }
        named_schedule("", instance, starts)
    }

    /// A list of starts, or a single one.
    fn times(&self, given: &RawValue, key: &str) -> Result<Vec<Time>> {
        let start = |value| check_start(self.precision.apply(raw::time(value, Notation::Unknown)?));
        if !given.get().starts_with('[') {
            return Ok(vec![
                start(given).map_err(|e| placed(self.text, given, key, e))?,
            ]);
        }
        let mut times = Vec::new();
        for (at, value) in raw::list(given)?.into_iter().enumerate() {
            times.push(
                start(value).map_err(|e| placed(self.text, value, &format!("{key}[{at}]"), e))?,
            );
        }
        Ok(times)
    }
}

pub(super) fn of_item<'a>(item: &Object<'a>) -> Option<&'a RawValue> {
    item.get("starts").or(item.get("start"))
}

fn miscount(starts: usize, tasks: u64) -> Error {
    let starts = counted(starts as u64, "start");
    Error::invalid(format!("has {starts} for {}", counted(tasks, "task")))
}
