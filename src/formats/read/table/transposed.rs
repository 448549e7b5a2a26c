//! A table with a task in each column, as papers print it. Each line starts with a name: `L 5 8 6`.

use super::titles::unit_line;
use crate::error::Result;
use crate::formats::read::message::fault;
use crate::formats::read::names::{self, Role};
use crate::formats::read::row::{MAX_COLUMNS, Row};
use crate::formats::read::sheet::{Form, List, Sheet};
use crate::formats::read::units::amount::is_value;
use crate::formats::show::counted;

fn role(row: &Row) -> Role {
    names::role(
        row.filled()
            .next()
            .filter(|_| !row.is_comment)
            .unwrap_or_default(),
    )
}

fn is_gaps(row: &Row) -> bool {
    role(row) == Role::Gap && row.filled().nth(1).is_some_and(is_value)
}

/// Tasks may well be called A, B and L, but then many others are called C, D and so on.
pub(super) fn is_transposed(rows: &[Row]) -> bool {
    let count = |wanted: fn(Role) -> bool| rows.iter().filter(|row| wanted(role(row))).count();
    rows.len() <= MAX_COLUMNS
        && rows.iter().any(is_gaps)
        && count(Role::is_read) > count(|role| role == Role::Unknown).max(1)
}

pub(super) fn sheet(rows: &[Row], separator: u8) -> Result<Sheet> {
    let gaps = rows.iter().find(|row| is_gaps(row)).unwrap_or(&rows[0]);
    let indent = gaps.indent();
    let mut lists = Vec::new();
    for row in rows {
        if row.width == gaps.width && !row.is_comment {
            lists.push(List {
                line: row.line,
                name: row.cell(indent),
                cells: row.cells().skip(indent + 1).collect(),
            });
        } else if role(row).is_read() || row.filled().filter(|cell| is_value(cell)).count() >= 2 {
            let tasks = counted((gaps.width - indent - 1) as u64, "task");
            let cause = format!("does not give a name and then a value for each of {tasks}");
            return Err(fault(row.line, cause));
        }
    }
    let mut sheet = Sheet::of_lists(Form::Transposed, &lists, separator);
    sheet.unit_line = unit_line(
        rows.iter()
            .filter(|row| row.width != gaps.width || row.is_comment),
    );
    Ok(sheet)
}
