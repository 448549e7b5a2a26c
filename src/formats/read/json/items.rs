//! The objects in a list of families. Their keys mean what the names of columns do.

use serde_json::value::RawValue;

use super::raw::{self, Object};
use crate::error::{Error, Result};
use crate::formats::number::Notation;
use crate::formats::read::columns::{Columns, check_repeats};
use crate::formats::read::merge::{self, FamilyList, Listed, Merging};
use crate::formats::read::names::{self, Role};
use crate::formats::read::precision::Precision;
use crate::formats::read::row::{MAX_COLUMNS, too_many_columns};
use crate::model::{Time, check_count};

/// Items mostly have the same keys as the one before, whose meaning is then kept.
pub(super) struct ItemReader<'a> {
    pub(super) list: FamilyList<'a>,
    keys: Vec<String>,
    columns: Option<Columns>,
    precision: Precision,
    /// The first few keys that were not read.
    pub(super) ignored: Vec<String>,
}

impl<'a> ItemReader<'a> {
    const MOST_IGNORED: usize = 50;

    pub(super) fn new(merging: Merging, precision: Precision) -> ItemReader<'a> {
        ItemReader {
            list: FamilyList::new(merging),
            keys: Vec::new(),
            columns: None,
            precision,
            ignored: Vec::new(),
        }
    }

    /// Returns the index of the item's family.
    pub(super) fn add(&mut self, item: &'a RawValue) -> Result<usize> {
        let object = Object::of(item).ok_or_else(|| {
            Error::invalid(r#"must be an object such as {"gap": 4.5, "count": 12}"#)
        })?;
        let columns = match self.columns.take() {
            Some(columns) if self.keys == object.names => columns,
            _ => self.learn(&object.names)?,
        };
        let values = columns.in_order().map(|at| Some(object.values[at?]));
        self.columns = Some(columns);
        let time = |raw: Option<&RawValue>, notation| {
            raw.map_or(Ok(Time::ONE), |raw| raw::time(raw, notation))
        };
        let [a, gap, b, count] = values;
        let count = time(count, Notation::Whole);
        let listed = Listed {
            durations: [a, gap, b].map(|raw| raw.map_or("", RawValue::get)),
            name: object.text("name").into(),
            count: count
                .as_ref()
                .ok()
                .and_then(|count| check_count(count).ok()),
        };
        self.list.add(listed, &|| {
            let [a, gap, b] = [a, gap, b]
                .map(|raw| time(raw, Notation::Unknown).map(|it| self.precision.apply(it)));
            merge::family([a, gap, b, count.clone()])
        })
    }

    fn learn(&mut self, keys: &[String]) -> Result<Columns> {
        if keys.len() > MAX_COLUMNS {
            return Err(too_many_columns());
        }
        let roles: Vec<Role> = keys.iter().map(|key| names::role(key)).collect();
        check_repeats(keys, &roles)?;
        let columns = Columns::of(&roles)?;
        columns.check_units(keys)?;
        for (key, role) in keys.iter().zip(roles) {
            let is_used = role.is_read() || matches!(key.as_str(), "name" | "start" | "starts");
            if !is_used && self.ignored.len() < Self::MOST_IGNORED && !self.ignored.contains(key) {
                self.ignored.push(key.clone());
            }
        }
        self.keys = keys.to_vec();
        Ok(columns)
    }
}
