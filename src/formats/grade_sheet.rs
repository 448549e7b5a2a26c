//! A course system's own grade sheet, which is returned with one column filled in and every other
//! byte as it was.

use std::ops::Range;

use super::records::{Record, records, separator_of};
use super::roster::{NameColumns, column_titled, participant_numbers};
use super::submissions::sender::Account;
use crate::error::{Error, Result};
use crate::model::Time;

pub(crate) const MAX_SHEET_BYTES: usize = 8 << 20;
/// The column of grades in Moodle's grading worksheet.
const GRADE: [&str; 5] = ["grade", "note", "ocena", "bewertung", "calificación"];
/// A column of numbers with so many digits holds students' numbers, and no scores.
const ID_DIGITS: usize = 5;

#[derive(Debug, PartialEq)]
pub(crate) struct GradeSheet {
    text: String,
    separator: char,
    has_decimal_commas: bool,
    pub rows: Vec<SheetRow>,
    /// The columns that can take scores.
    pub columns: Vec<ScoreColumn>,
}

/// A student of the sheet.
#[derive(Debug, PartialEq)]
pub(crate) struct SheetRow {
    pub name: String,
    pub account: Option<Account>,
    /// Mail addresses, students' numbers and logins.
    pub ids: Vec<String>,
    record: Record,
}

#[derive(Debug, PartialEq)]
pub(crate) struct ScoreColumn {
    pub title: String,
    pub maximum: Option<Time>,
    index: usize,
}

/// What a student's cell holds before it is filled in.
#[derive(Debug, PartialEq)]
pub(crate) enum Entry {
    Empty,
    Score(Time),
    /// Such as Canvas's `EX` for an excused student. It is never replaced.
    Other(String),
}

/// Where a kind of sheet keeps what.
struct Layout<'a> {
    /// Each with the student's account, if the sheet has those.
    students: Vec<(&'a Record, Option<Account>)>,
    account_column: Option<usize>,
    /// Each with its maximum, if the sheet states it.
    score_columns: Vec<(usize, Option<Time>)>,
}

impl GradeSheet {
    pub fn read(bytes: &[u8]) -> Result<GradeSheet> {
        if bytes.len() > MAX_SHEET_BYTES {
            return Err(Error::limit("the sheet is larger than the limit of 8 MiB"));
        }
        let text = str::from_utf8(bytes).ok().filter(|it| !it.contains('\0'));
        let text = text.ok_or_else(|| {
            Error::invalid("it is not a CSV file in UTF-8; export the sheet as CSV or plain text")
        })?;
        let separator = separator_of(text);
        let records: Vec<Record> = records(text, separator).collect();
        let no_students = || Error::invalid("the sheet lists no students under a row of titles");
        let (header, body) = records.split_first().ok_or_else(no_students)?;
        let layout = canvas(header, body)
            .or_else(|| moodle_worksheet(header, body))
            .unwrap_or_else(|| any_table(header, body));
        if layout.students.is_empty() {
            return Err(no_students());
        }
        let Some(&(first_score, _)) = layout.score_columns.first() else {
            return Err(Error::invalid(
                "the sheet has no column for scores; create the assignment first, and export again",
            ));
        };
        let others = (0..first_score).filter(|&column| Some(column) != layout.account_column);
        // Without known titles, names stand first: in one column beside an account, else in two.
        let name_width = if layout.account_column.is_some() {
            1
        } else {
            2
        };
        let first_columns = || NameColumns(others.clone().take(name_width).collect());
        let names = NameColumns::of(header).unwrap_or_else(first_columns);
        let row = |&(record, account): &(&Record, Option<Account>)| {
            let ids = others.clone().filter(|column| !names.0.contains(column));
            SheetRow {
                name: names.name_in(record),
                account,
                ids: ids.map(|column| record.cell(column).to_owned()).collect(),
                record: record.clone(),
            }
        };
        let column = |(index, maximum): (usize, Option<Time>)| ScoreColumn {
            title: header.cell(index).to_owned(),
            maximum,
            index,
        };
        Ok(GradeSheet {
            text: text.to_owned(),
            separator: separator.into(),
            has_decimal_commas: has_decimal_commas(body, first_score),
            rows: layout.students.iter().map(row).collect(),
            columns: layout.score_columns.into_iter().map(column).collect(),
        })
    }

    pub fn entry(&self, row: usize, column: usize) -> Entry {
        match self.rows[row].record.cells.get(self.columns[column].index) {
            Some(cell) if is_blank(&cell.text) => Entry::Empty,
            Some(cell) => {
                score_in(&cell.text).map_or(Entry::Other(cell.text.clone()), Entry::Score)
            }
            None => Entry::Other(String::new()),
        }
    }

    /// `scores` has a row and its score, for each row once.
    pub fn filled(&self, column: usize, scores: &[(usize, Time)]) -> String {
        let index = self.columns[column].index;
        let mut changes: Vec<(Range<usize>, &Time)> = Vec::new();
        for (row, score) in scores {
            let cell = self.rows[*row].record.cells.get(index);
            changes.extend(cell.map(|cell| (cell.span.clone(), score)));
        }
        changes.sort_by_key(|(span, _)| span.start);
        let mut filled = String::new();
        let mut copied_up_to = 0;
        for (span, score) in changes {
            let decimal_mark = if self.has_decimal_commas { "," } else { "." };
            let number = score.for_spreadsheet().replace('.', decimal_mark);
            filled += &self.text[copied_up_to..span.start];
            if number.contains(self.separator) || self.text[span.clone()].starts_with('"') {
                filled += &format!("\"{number}\"");
            } else {
                filled += &number;
            }
            copied_up_to = span.end;
        }
        filled + &self.text[copied_up_to..]
    }
}

/// Canvas's gradebook. An assignment's title ends in its number, and the rows above the students
/// have no ID. The last of those holds the points possible.
fn canvas<'a>(header: &Record, body: &'a [Record]) -> Option<Layout<'a>> {
    let id = match [0, 1, 2].map(|column| header.cell(column)) {
        ["Student", "ID", _] => 1,
        ["LastName", "FirstName", "ID"] => 2,
        _ => return None,
    };
    let points = body.iter().take_while(|row| row.cell(id).is_empty()).last();
    let is_assignment = |&column: &usize| {
        let title = header.cell(column).strip_suffix(')');
        let number = title.and_then(|title| title.rsplit_once('('));
        let maximum = points.map_or("", |row| row.cell(column));
        // A total of one grading period may end in a year, but has no points possible.
        number.is_some_and(|(_, it)| it.parse::<u64>().is_ok()) && is_score_or_blank(maximum)
    };
    let with_maximum = |column| (column, points.and_then(|row| score_in(row.cell(column))));
    let student = |row: &'a Record| Some((row, Some(Account::Canvas(row.cell(id).parse().ok()?))));
    Some(Layout {
        students: body.iter().filter_map(student).collect(),
        account_column: Some(id),
        score_columns: (0..header.cells.len())
            .filter(is_assignment)
            .map(with_maximum)
            .collect(),
    })
}

/// Moodle's grading worksheet. The maximum, which is the same in every row, follows the grade.
fn moodle_worksheet<'a>(header: &Record, body: &'a [Record]) -> Option<Layout<'a>> {
    let numbers = participant_numbers(header, body)?;
    let maximum_after = |column: usize| {
        let maximum = body[0].cell(column + 1);
        score_in(maximum).filter(|_| body.iter().all(|row| row.cell(column + 1) == maximum))
    };
    let is_grade = |&column: &usize| holds_scores(body, column) && maximum_after(column).is_some();
    let grade = column_titled(header, &GRADE).or_else(|| (1..header.cells.len()).find(is_grade));
    let accounts = numbers.into_iter().map(Account::Moodle).map(Some);
    Some(Layout {
        students: body.iter().zip(accounts).collect(),
        account_column: Some(0),
        score_columns: Vec::from_iter(grade.map(|column| (column, maximum_after(column)))),
    })
}

/// Moodle's gradebook, where a grade's title ends as in `(Real)`, or any list of students.
fn any_table<'a>(header: &Record, body: &'a [Record]) -> Layout<'a> {
    let mut columns: Vec<usize> = (1..header.cells.len()).collect();
    columns.retain(|&column| holds_scores(body, column));
    let has_bracket = |&column: &usize| header.cell(column).ends_with(')');
    if columns.iter().any(has_bracket) {
        columns.retain(has_bracket);
    }
    Layout {
        students: body.iter().map(|record| (record, None)).collect(),
        account_column: None,
        score_columns: columns.into_iter().map(|column| (column, None)).collect(),
    }
}

fn is_blank(cell: &str) -> bool {
    matches!(cell.trim(), "" | "-")
}

fn score_in(cell: &str) -> Option<Time> {
    let is_decimal = cell
        .trim()
        .chars()
        .all(|it| it.is_ascii_digit() || ".,".contains(it));
    cell.replace(',', ".").parse().ok().filter(|_| is_decimal)
}

fn is_score_or_blank(cell: &str) -> bool {
    is_blank(cell) || score_in(cell).is_some()
}

fn holds_scores(body: &[Record], column: usize) -> bool {
    let is_id = |cell: &str| cell.bytes().take_while(u8::is_ascii_digit).count() >= ID_DIGITS;
    let mut cells = body.iter().map(|row| row.cell(column));
    cells.all(|cell| is_score_or_blank(cell) && !is_id(cell))
}

fn has_decimal_commas(body: &[Record], first_score: usize) -> bool {
    let mut cells = body.iter().flat_map(|row| row.texts().skip(first_score));
    let decimal = cells.find(|cell| cell.contains(['.', ',']) && score_in(cell).is_some());
    decimal.is_some_and(|cell| cell.contains(','))
}
