//! A table without a header: `a gap b` on every line, and perhaps a count.

use super::split::{SAMPLE_ROWS, SPACES};
use super::titles::{
    check_title, commented_names, commented_order, is_same_order, is_title, second_header,
};
use crate::error::{Error, Result};
use crate::formats::number;
use crate::formats::read::message::{fault, no_tasks, on_line, quoted};
use crate::formats::read::names::ORDER;
use crate::formats::read::row::Row;
use crate::formats::read::sheet::{Form, Sheet};
use crate::formats::read::units::amount::Amount;
use crate::formats::read::values::Values;
use crate::formats::show::counted;
use crate::model::Time;

pub(super) fn sheet(mut rows: Vec<Row>, separator: u8) -> Result<Sheet> {
    let next_from = |rows: &[Row], from: usize| (from..rows.len()).find(|&at| !rows[at].is_comment);
    let top = next_from(&rows, 0).ok_or_else(no_tasks)?;
    let candidates = (top..rows.len()).filter(|&at| !rows[at].is_comment);
    let start = candidates
        .take(SAMPLE_ROWS)
        .find(|&at| !is_title(&rows[at]));
    let mut start = start.ok_or_else(|| no_task(&rows[top]))?;
    let mut announcement = None;
    if let Some(second) = next_from(&rows, start + 1)
        && let Some(count) = announced_count(&rows[start], &rows[second])
    {
        announcement = Some((rows.remove(start).line, count));
        start = second - 1;
    }
    let (above, below) = rows.split_at(start);
    let tasks = || below.iter().filter(|row| !row.is_comment);
    let first = &below[0];
    // A table need not start in a sheet's first column.
    let indent = tasks().map(Row::indent).min().unwrap_or(0);
    let width = first.width - indent;
    for title in above.iter().filter(|row| !row.is_comment) {
        check_title(title, width, separator)?;
    }
    let mut nearest = above.iter().rev().take(SAMPLE_ROWS);
    let comment = nearest.find(|row| commented_order(row).is_some());
    let order = match comment.and_then(commented_order) {
        Some(order) => order,
        None if matches!(width, 3 | 4) => ORDER[..width].to_vec(),
        None => return Err(no_task(first)),
    };
    let header_line = comment.unwrap_or(first).line;
    if order.len() != width {
        let values = counted(width as u64, "value");
        let cause = format!("has {values}, unlike the names on line {header_line}");
        return Err(fault(first.line, cause));
    }
    let comments = below
        .iter()
        .filter(|row| row.is_comment && !row.has_digits());
    for comment in comments.take(SAMPLE_ROWS) {
        if commented_names(comment).is_some_and(|names| !is_same_order(&names, &order)) {
            return Err(second_header(comment, header_line));
        }
    }
    for row in tasks() {
        check_row(row, first, indent, separator).map_err(|e| on_line(row.line, e))?;
    }
    let mut names = vec![String::new(); indent];
    names.extend(order.into_iter().map(String::from));
    // A first or last column of names, as in `Colour,30,40,20`, makes another kind of table.
    let is_names = |at| {
        tasks()
            .take(SAMPLE_ROWS)
            .all(|row| Amount::of(row.cell(at)).is_none())
    };
    let may_have_names = first.indent() > indent || is_names(indent) || is_names(first.width - 1);

    let mut sheet = Sheet::new(Form::Bare, header_line, names, rows, separator);
    sheet.skip_titles(start);
    let lines = sheet.listed().count() as u64;
    let announcement = announcement.filter(|&(_, count)| count != lines);
    if may_have_names || announcement.is_some() {
        let families = Values::of(&sheet, &sheet.as_named())?.families()?;
        let tasks = families.iter().map(|family| family.count()).sum();
        // It counts the lines or the tasks. Another number shows a damaged file.
        if let Some((line, count)) = announcement.filter(|&(_, count)| count != tasks) {
            let [count, tasks] = [count, tasks].map(|number| counted(number, "task"));
            let cause = format!("announces {count}, but the file has {tasks}");
            return Err(fault(line, cause));
        }
    }
    Ok(sheet)
}

/// A number alone above the tasks.
fn announced_count(row: &Row, next: &Row) -> Option<u64> {
    if row.filled().count() != 1 || next.filled().count() == 1 {
        return None;
    }
    number::count(row.filled().next()?).ok()
}

fn no_task(row: &Row) -> Error {
    let cause = format!(
        "{} is not a task; write a, gap, b and perhaps a count, or name the columns in a header such as “gap,count”",
        quoted(row.text())
    );
    fault(row.line, cause)
}

fn check_row(row: &Row, first: &Row, indent: usize, separator: u8) -> Result<()> {
    let width = row.width - indent;
    let expected = first.width - indent;
    if width != expected {
        let values = counted(width as u64, "value");
        return Err(Error::invalid(format!(
            "has {values}, but line {} has {expected}",
            first.line
        )));
    }
    if separator == SPACES
        && width == ORDER.len()
        && let Some((units, part)) = (row.cells().zip(row.cells().skip(1)))
            .find(|(units, part)| is_mixed_number(units, part))
    {
        let both = quoted(&format!("{units} {part}"));
        return Err(Error::invalid(format!(
            "{both} may be one number or two; separate the values with commas"
        )));
    }
    Ok(())
}

fn is_mixed_number(units: &str, part: &str) -> bool {
    !part.bytes().all(|byte| byte.is_ascii_digit())
        && !part.contains(['.', ','])
        && part
            .parse()
            .is_ok_and(|part: Time| Time::ZERO < part && part < Time::ONE)
        && format!("{units} {part}").parse::<Time>().is_ok()
}
