//! The same table read the other way, with a task in each column rather than in each row, or the reverse.

use crate::error::Error;
use crate::formats::read::names::{self, Role};
use crate::formats::read::row::{MAX_COLUMNS, RowsBuilder};
use crate::formats::read::sheet::{Form, List, Sheet};
use crate::formats::read::units::amount::is_value;

/// A line of the file: its number and its cells. All lines of a table are equally long.
type Line<'a> = (usize, Vec<&'a str>);

/// `None` for what is no grid of cells, or would have too many columns.
pub(in crate::formats::read) fn turned(sheet: &Sheet) -> Option<Sheet> {
    if matches!(sheet.form, Form::Export | Form::Assignments) || sheet.rows.len() >= MAX_COLUMNS {
        return None;
    }
    let mut turned = if sheet.has_positions() {
        with_tasks_in_rows(sheet)
    } else {
        with_tasks_in_columns(sheet)?
    };
    turned.unit_line = sheet.unit_line.clone();
    Some(turned)
}

fn without_gap_name() -> Form {
    Form::Unnamed(Error::invalid("is missing").at("gap"))
}

fn with_tasks_in_columns(sheet: &Sheet) -> Option<Sheet> {
    let indent = sheet.listed().map(|row| row.indent()).min()?;
    let mut lines: Vec<Line> = Vec::new();
    for row in &sheet.rows {
        let cells = (indent..sheet.names.len()).map(|at| row.cell(at));
        lines.push((row.line, cells.collect()));
    }
    let has_header = sheet.form != Form::Bare && sheet.names.iter().any(|name| !name.is_empty());
    if has_header {
        let cells = sheet.names[indent..].iter().map(String::as_str);
        lines.push((sheet.header_line, cells.collect()));
        lines.sort_by_key(|(line, _)| *line);
    }
    let has_names = !sheet.listed().any(|row| is_value(row.cell(indent)));
    let mut lists = Vec::new();
    for (line, mut cells) in lines {
        let name = if has_names { cells.remove(0) } else { "" };
        lists.push(List { line, name, cells });
    }
    if lists[0].cells.is_empty() {
        return None;
    }
    let names_a_gap = lists.iter().any(|list| names::role(list.name) == Role::Gap);
    let form = if names_a_gap {
        Form::Transposed
    } else {
        without_gap_name()
    };
    Some(Sheet::of_lists(form, &lists, sheet.separator))
}

fn with_tasks_in_rows(sheet: &Sheet) -> Sheet {
    let mut rows = RowsBuilder::new();
    for (at, name) in sheet.names.iter().enumerate() {
        let values = sheet.rows.iter().map(|row| row.cell(at));
        let mut cells = std::iter::once(name.as_str()).chain(values);
        rows.push(sheet.name_line(at), "", &mut cells);
    }
    let mut rows = rows.finish();
    let mut names = vec![String::new(); 1 + sheet.rows.len()];
    if rows.len() > 1 && !rows[0].cells().any(is_value) {
        for (name, cell) in names.iter_mut().zip(rows.remove(0).cells()) {
            *name = cell.into();
        }
    }
    Sheet::new(
        without_gap_name(),
        sheet.header_line,
        names,
        rows,
        sheet.separator,
    )
}
