//! How a file was read. The page tells it in a line.

use super::json::Families;
use super::message::excerpt;
use super::names::Role;
use super::precision::Precision;
use super::sheet::{Choices, Form};
use super::units::unit::Unit;
use super::values::Values;
use crate::error::Error;
use crate::formats::number::Notation;
use crate::model::MAX_FAMILIES;

#[derive(Clone)]
pub(crate) struct Summary {
    pub(crate) read_as: ReadAs,
    pub(crate) ignored: Vec<Ignored>,
    /// Whether there were so many rows that equal ones became one family.
    pub(crate) is_merged: bool,
    pub(crate) precision: Precision,
    /// The limit for which the starts were left out.
    pub(crate) unread_starts: Option<Error>,
}

#[derive(Clone)]
pub(crate) enum ReadAs {
    Json,
    Export { rows: usize },
    Table(TableReading),
}

#[derive(Clone)]
pub(crate) struct TableReading {
    pub(crate) rows: usize,
    /// Whether a row is a position in lists, rather than a line.
    pub(crate) has_positions: bool,
    /// Those that were read, each with the file's name for it if that is not ours.
    pub(crate) columns: Vec<(Role, Option<String>)>,
    pub(crate) unit: Option<Unit>,
    /// The values that have no column, and so are 1.
    pub(crate) defaults: Vec<Role>,
    pub(crate) has_decimal_commas: bool,
    /// Whether times such as `1:30` were read without a unit.
    pub(crate) has_plain_clocks: bool,
}

#[derive(Clone)]
pub(crate) enum Ignored {
    /// A column or a key, by its name.
    Named(String),
    /// These three count from 1.
    Column(usize),
    Line(usize),
    Position(usize),
}

impl Summary {
    pub(super) fn of_json(families: &Families, precision: Precision) -> Summary {
        let keys = families.ignored.iter();
        Summary {
            read_as: ReadAs::Json,
            ignored: keys.map(|key| Ignored::Named(excerpt(key))).collect(),
            is_merged: families.item_count() > MAX_FAMILIES,
            precision,
            unread_starts: None,
        }
    }

    pub(super) fn of_sheet(values: &Values, choices: &Choices) -> Summary {
        let rows = values.rows.len();
        let is_export = values.sheet.form == Form::Export;
        let (read_as, mut ignored) = if is_export {
            (ReadAs::Export { rows }, Vec::new())
        } else {
            let table = ReadAs::Table(TableReading::of(values, choices));
            (table, ignored_columns(values, choices))
        };
        let place = if values.sheet.has_positions() {
            Ignored::Position
        } else {
            Ignored::Line
        };
        for (row, is_task) in values.sheet.rows.iter().zip(&choices.is_task) {
            if !is_task {
                ignored.push(place(row.line));
            }
        }
        Summary {
            read_as,
            ignored,
            is_merged: !is_export && rows > MAX_FAMILIES,
            precision: choices.precision,
            unread_starts: None,
        }
    }
}

impl TableReading {
    fn of(values: &Values, choices: &Choices) -> TableReading {
        let mut columns = Vec::new();
        for (at, &role) in choices.roles.iter().enumerate() {
            let name = written_name(values, at);
            let is_ours = |name: &&str| name.split(' ').next() == role.own_name();
            if !role.is_ignored() {
                columns.push((role, name.filter(|name| !is_ours(name)).map(excerpt)));
            }
        }
        let optional = [
            (Role::A, values.columns.a),
            (Role::B, values.columns.b),
            (Role::Count, values.columns.count),
        ];
        let absent = optional.into_iter().filter(|(_, column)| column.is_none());
        let durations_hold = |mark: char| {
            let mut durations = values.cells.iter().filter(|cell| !cell.is_count);
            durations.any(|cell| cell.text.contains(mark))
        };
        let unit = values.scale.target();
        TableReading {
            rows: values.rows.len(),
            has_positions: values.sheet.has_positions(),
            columns,
            unit,
            defaults: absent.map(|(role, _)| role).collect(),
            has_decimal_commas: values.notation == Notation::DecimalComma && durations_hold(','),
            has_plain_clocks: unit.is_none() && durations_hold(':'),
        }
    }
}

/// A column's name in the file. Bare lines have none.
fn written_name<'a>(values: &Values<'a>, at: usize) -> Option<&'a str> {
    let name = values.sheet.names[at].as_str();
    (values.sheet.form != Form::Bare && !name.is_empty()).then_some(name)
}

fn ignored_columns(values: &Values, choices: &Choices) -> Vec<Ignored> {
    let mut ignored = Vec::new();
    for at in (0..choices.roles.len()).filter(|&at| choices.roles[at].is_ignored()) {
        if let Some(name) = written_name(values, at) {
            ignored.push(Ignored::Named(excerpt(name)));
        } else if !values.rows[0].cell(at).is_empty() {
            ignored.push(Ignored::Column(at + 1));
        }
    }
    ignored
}
