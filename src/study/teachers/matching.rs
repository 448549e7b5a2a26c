//! Finds each student's row in a course system's grade sheet, where that is certain.

use std::mem::discriminant;

use rustc_hash::FxHashMap;

use super::grades::Grade;
use super::mark::Mark;
use super::student::{Decompose, marking_identity, rotations};
use crate::formats::grade_sheet::{Entry, GradeSheet};
use crate::formats::submissions::sender::Account;
use crate::model::Time;

/// What becomes of one student's score.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Placing {
    /// The student has none.
    NoScore,
    Written {
        row: usize,
        /// Another score that stood there.
        replaced: Option<Time>,
    },
    /// The student's cell holds this, which is no score.
    Occupied(String),
    NotFound,
    /// Several rows fit.
    Ambiguous,
    /// The sender and the name in the link point to different rows.
    Contradictory,
    /// Another student's hand-in fits the same row.
    Shared,
}

impl Placing {
    /// Whether there is a score that does not get into the sheet.
    pub fn is_left_out(&self) -> bool {
        !matches!(self, Placing::NoScore | Placing::Written { .. })
    }
}

/// One for each grade.
pub(crate) fn placings(
    marks: &[Mark],
    grades: &[Grade],
    sheet: &GradeSheet,
    column: usize,
    decompose: Decompose,
) -> Vec<Placing> {
    let index = Index::new(sheet, decompose);
    let find = |grade: &Grade| match grade.score {
        Some(_) => index.row_of(grade.rows.iter().map(|&row| &marks[row])),
        None => Err(Placing::NoScore),
    };
    let found: Vec<Result<usize, Placing>> = grades.iter().map(find).collect();
    let mut claims = vec![0; sheet.rows.len()];
    for &row in found.iter().flatten() {
        claims[row] += 1;
    }
    let place = |(found, grade): (Result<usize, Placing>, &Grade)| {
        let row = match found {
            Ok(row) if claims[row] > 1 => return Placing::Shared,
            Ok(row) => row,
            Err(placing) => return placing,
        };
        let replaced = match sheet.entry(row, column) {
            Entry::Other(text) => return Placing::Occupied(text),
            Entry::Score(earlier) => Some(earlier).filter(|it| Some(it) != grade.score.as_ref()),
            Entry::Empty => None,
        };
        Placing::Written { row, replaced }
    };
    found.into_iter().zip(grades).map(place).collect()
}

/// The rows of the sheet that are written, each with its score.
pub(crate) fn written_scores(grades: &[Grade], placings: &[Placing]) -> Vec<(usize, Time)> {
    let mut scores = Vec::new();
    for (grade, placing) in grades.iter().zip(placings) {
        if let (Placing::Written { row, .. }, Some(score)) = (placing, &grade.score) {
            scores.push((*row, score.clone()));
        }
    }
    scores
}

/// The only column for scores, or else the only one whose title holds the assignment's.
pub(crate) fn likely_column(sheet: &GradeSheet, assignment: &str) -> Option<usize> {
    let words = |text: &str| -> Vec<String> {
        let words = text.split(|letter: char| !letter.is_alphanumeric());
        words
            .filter(|it| !it.is_empty())
            .map(str::to_lowercase)
            .collect()
    };
    let wanted = words(assignment);
    let mut columns: Vec<usize> = (0..sheet.columns.len()).collect();
    if columns.len() > 1 && !wanted.is_empty() {
        columns.retain(|&column| {
            let title = words(&sheet.columns[column].title);
            title.windows(wanted.len()).any(|part| part == wanted)
        });
    }
    columns.first().copied().filter(|_| columns.len() == 1)
}

/// The sheet's rows by all that can name a student.
struct Index {
    decompose: Decompose,
    by_account: FxHashMap<Account, usize>,
    by_name: FxHashMap<String, Vec<usize>>,
    by_id: FxHashMap<String, Vec<usize>>,
}

impl Index {
    fn new(sheet: &GradeSheet, decompose: Decompose) -> Index {
        let mut index = Index {
            decompose,
            by_account: FxHashMap::default(),
            by_name: FxHashMap::default(),
            by_id: FxHashMap::default(),
        };
        for (row, student) in sheet.rows.iter().enumerate() {
            index.by_account.extend(student.account.map(|it| (it, row)));
            for name in rotations(&student.name, decompose) {
                index.by_name.entry(name).or_default().push(row);
            }
            for id in student.ids.iter().filter(|id| !id.is_empty()) {
                let id = marking_identity(id, decompose);
                index.by_id.entry(id).or_default().push(row);
            }
        }
        index
    }

    /// The rows that a name, an ID or a mail address fits.
    fn rows_fitting(&self, text: &str) -> Vec<usize> {
        let names = rotations(text, self.decompose);
        let by_name = names.iter().filter_map(|name| self.by_name.get(name));
        let by_id = self.by_id.get(&marking_identity(text, self.decompose));
        let mut rows: Vec<usize> = by_name.chain(by_id).flatten().copied().collect();
        rows.sort_unstable();
        rows.dedup();
        rows
    }

    /// Each account, address and name of the student's that the sheet knows must fit the row.
    fn row_of<'a>(&self, marks: impl Iterator<Item = &'a Mark>) -> Result<usize, Placing> {
        let system = self.by_account.keys().next().map(discriminant);
        let mut clues: Vec<Vec<usize>> = Vec::new();
        for mark in marks {
            let sender = mark.sender();
            match sender.account.filter(|it| Some(discriminant(it)) == system) {
                Some(account) => clues.push(vec![
                    *self.by_account.get(&account).ok_or(Placing::NotFound)?,
                ]),
                None => clues
                    .extend([&sender.mail_address, &sender.name].map(|it| self.rows_fitting(it))),
            }
            if !mark.is_borrowed() {
                clues.push(self.rows_fitting(mark.name()));
            }
        }
        clues.retain(|rows| !rows.is_empty());
        let mut rows = clues.pop().ok_or(Placing::NotFound)?;
        rows.retain(|row| clues.iter().all(|clue| clue.contains(row)));
        match rows[..] {
            [] => Err(Placing::Contradictory),
            [row] => Ok(row),
            [_, _, ..] => Err(Placing::Ambiguous),
        }
    }
}
