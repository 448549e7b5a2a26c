//! What a file opens: an instance, and perhaps schedules.

use crate::error::{Error, ErrorKind, Result};
use crate::formats::read::instance;
use crate::formats::read::json::Document;
use crate::formats::read::precision::Precision;
use crate::formats::read::sheet::Choices;
use crate::formats::read::summary::Summary;
use crate::formats::read::values::Values;
use crate::model::{Instance, NamedSchedule};
use crate::solve::Algorithm;

#[derive(Clone)]
pub(crate) struct Contents {
    pub(crate) instance: Instance,
    pub(crate) schedules: Vec<NamedSchedule>,
    pub(crate) summary: Summary,
}

impl Contents {
    /// The only schedule, or the only one that is not a built-in algorithm's.
    pub(crate) fn users_schedule(&self) -> Option<&NamedSchedule> {
        let is_foreign = |named: &&NamedSchedule| {
            self.schedules.len() == 1
                || named
                    .name()
                    .is_none_or(|name| name.parse::<Algorithm>().is_err())
        };
        let mut foreign = self.schedules.iter().filter(is_foreign);
        foreign.next().filter(|_| foreign.next().is_none())
    }

    /// Starts that come without families are for the `shown` instance.
    pub(super) fn of_json(text: &str, shown: &Instance, precision: Precision) -> Result<Contents> {
        let document = Document::parse(text, precision)?;
        let (families, schedules) = match document.with_schedules(shown) {
            Ok((families, schedules)) => (families, Ok(schedules)),
            Err(error) if error.kind() == ErrorKind::Limit => {
                (document.families().map_err(|_| error.clone())?, Err(error))
            }
            Err(error) => return Err(error),
        };
        let summary = Summary::of_json(&families, precision);
        Ok(Contents::new(families.instance, schedules, summary))
    }

    pub(super) fn of_sheet(values: &Values, choices: &Choices) -> Result<Contents> {
        let schedules = if values.columns.start.is_none() || values.rows.is_empty() {
            Ok(Vec::new())
        } else {
            instance::schedules(values)
        };
        let instance = match schedules.as_deref() {
            Ok([first, ..]) => first.schedule.instance().clone(),
            Err(error) if error.kind() != ErrorKind::Limit => return Err(error.clone()),
            _ => instance::instance(values)?,
        };
        let summary = Summary::of_sheet(values, choices);
        Ok(Contents::new(instance, schedules, summary))
    }

    /// An exported schedule can be past a limit on reading, and its instance must open even so.
    fn new(
        instance: Instance,
        schedules: Result<Vec<NamedSchedule>>,
        summary: Summary,
    ) -> Contents {
        let unread_starts: Option<Error> = schedules.as_ref().err().cloned();
        Contents {
            instance,
            schedules: schedules.unwrap_or_default(),
            summary: Summary {
                unread_starts,
                ..summary
            },
        }
    }
}

/// Whether rounding mends a file: it is refused, loses its starts or has overlaps only while it is read exactly.
pub(super) fn is_mended(exact: &Result<Contents>, rounded: &Result<Contents>) -> bool {
    let Ok(rounded) = rounded else { return false };
    let Ok(exact) = exact else { return true };
    let overlaps = |contents: &Contents| -> usize {
        let schedules = contents.schedules.iter();
        schedules.map(|named| named.schedule.overlaps().len()).sum()
    };
    exact.schedules.len() < rounded.schedules.len() || overlaps(rounded) < overlaps(exact)
}
