//! The app's own JSON, or just its list of families.

mod items;
mod raw;
mod starts;

use serde_json::value::RawValue;

use self::items::ItemReader;
use self::raw::{Object, line_of, placed};
use self::starts::StartReader;
use super::assignments::{self, Assignment};
use super::merge::Merging;
use super::message::{no_tasks, on_line, quoted};
use super::names::{self, Role};
use super::precision::Precision;
use super::row::MAX_COLUMNS;
use super::sheet::Sheet;
use crate::error::{Error, Result};
use crate::formats::number::Notation;
use crate::model::{Instance, NamedSchedule};

const FORMAT: &str = "coupled-tasks";
const VERSION: u64 = 1;

/// Whether the text starts like JSON, rather than like a title such as `[Radar]`.
pub(super) fn opens(text: &str) -> bool {
    let mut text = text.trim_start();
    // JSON has no comments, and its parser says so better than that of tables.
    while text.starts_with(['/', '#']) {
        text = text
            .split_once('\n')
            .map_or("", |(_, rest)| rest.trim_start());
    }
    text.starts_with('{')
        || text
            .strip_prefix('[')
            .is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']']))
}

pub(super) struct Document<'a> {
    text: &'a str,
    root: &'a RawValue,
    /// Empty if the file is a list.
    members: Object<'a>,
    precision: Precision,
}

/// A document's list of families, as it was read.
pub(super) struct Families {
    pub(super) instance: Instance,
    /// The family of each item.
    of_items: Vec<usize>,
    /// The first few keys that were not read.
    pub(super) ignored: Vec<String>,
}

impl Families {
    pub(super) fn item_count(&self) -> usize {
        self.of_items.len()
    }
}

impl<'a> Document<'a> {
    pub(super) fn parse(text: &'a str, precision: Precision) -> Result<Document<'a>> {
        let root: &RawValue = serde_json::from_str(text).map_err(syntax)?;
        let members = Object::of(root).unwrap_or_default();
        Ok(Document {
            text,
            root,
            members,
            precision,
        })
    }

    /// MiniZinc's data may be JSON too: `{"a": 10, "L": [82, 40]}`.
    pub(super) fn as_sheet(&self) -> Option<Result<Sheet>> {
        let Object { names, values } = &self.members;
        let mut keys = names.iter().take(MAX_COLUMNS);
        if self.members.get("families").is_some() || !keys.any(|key| names::role(key) == Role::Gap)
        {
            return None;
        }
        let mut assignments = Vec::new();
        for (name, value) in names.iter().zip(values).take(MAX_COLUMNS + 1) {
            assignments.push(Assignment {
                line: line_of(self.text, value),
                name,
                value: value.get(),
            });
        }
        Some(assignments::tabulate(&assignments))
    }

    /// The instance, and its schedules. Starts without families, as `solve` gives them, are for the `shown` instance.
    pub(super) fn with_schedules(
        &self,
        shown: &Instance,
    ) -> Result<(Families, Vec<NamedSchedule>)> {
        let starts = StartReader {
            text: self.text,
            precision: self.precision,
        };
        if self.members.get("starts").is_some() && self.members.get("families").is_none() {
            let families = Families {
                instance: shown.clone(),
                of_items: Vec::new(),
                ignored: Vec::new(),
            };
            return Ok((families, starts.of_file(&self.members, shown)?));
        }
        let items = self.items()?;
        let has_starts = |item: &&RawValue| {
            item.get().contains("\"start")
                && Object::of(item).is_some_and(|item| starts::of_item(&item).is_some())
        };
        if items.iter().any(has_starts) {
            let families = self.read_items(&items, Merging::SameName)?;
            let schedule = starts.of_items(&items, &families.of_items, &families.instance)?;
            return Ok((families, vec![schedule]));
        }
        let families = self.read_items(&items, Merging::None)?;
        let schedules = starts.of_file(&self.members, &families.instance)?;
        Ok((families, schedules))
    }

    pub(super) fn families(&self) -> Result<Families> {
        self.read_items(&self.items()?, Merging::None)
    }

    /// The items of the list of families.
    fn items(&self) -> Result<Vec<&'a RawValue>> {
        let Document {
            text,
            root,
            members,
            ..
        } = self;
        let refuse =
            |value, key: &str, cause: &str| placed(text, value, key, Error::invalid(cause));
        let mut list = *root;
        if root.get().starts_with('{') {
            if let Some(format) = members.get("format")
                && members.text("format") != FORMAT
            {
                let cause = format!("is not “{FORMAT}”; another program wrote this file");
                return Err(refuse(format, "format", &cause));
            }
            if let Some(version) = members.get("version") {
                check_version(version).map_err(|e| placed(text, version, "version", e))?;
            }
            let is_families = |name: &&String| name.eq_ignore_ascii_case("families");
            if members.names.iter().filter(is_families).count() > 1 {
                return Err(refuse(root, "families", "is given twice"));
            }
            let found = members.get("families").or(members.get("tasks"));
            list = found.ok_or_else(|| refuse(root, "families", "is missing"))?;
        }
        raw::list(list).map_err(|e| placed(text, list, "families", e))
    }

    fn read_items(&self, items: &[&'a RawValue], merging: Merging) -> Result<Families> {
        if items.is_empty() {
            return Err(no_tasks());
        }
        let mut reader = ItemReader::new(merging.for_rows(items.len()), self.precision);
        let mut of_items = Vec::new();
        for (q, item) in items.iter().enumerate() {
            let place = |error| placed(self.text, item, &format!("families[{q}]"), error);
            of_items.push(reader.add(item).map_err(place)?);
        }
        let instance = Instance::new(reader.list.finish()?)?
            .with_title(&self.members.text("title"))
            .with_unit(&self.members.text("unit"));
        Ok(Families {
            instance,
            of_items,
            ignored: reader.ignored,
        })
    }
}

fn syntax(error: serde_json::Error) -> Error {
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    let cause = if error.is_eof() {
        "the file ends too soon"
    } else {
        cause
    };
    on_line(
        error.line(),
        Error::invalid(format!(
            "is not valid JSON at column {}: {cause}",
            error.column()
        )),
    )
}

fn check_version(version: &RawValue) -> Result<()> {
    match raw::time(version, Notation::Unknown)? {
        number if number == VERSION.into() => Ok(()),
        number if number > VERSION.into() => Err(Error::invalid(format!(
            "{} is newer than this app, which reads version {VERSION}; update the app",
            quoted(&number.typed())
        ))),
        _ => Err(Error::invalid(format!("must be {VERSION}"))),
    }
}
