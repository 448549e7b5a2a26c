//! A score for each student of one assignment.

use std::cmp::Reverse;

use super::class::{groups, in_order_of_sending};
use super::mark::Mark;
use crate::model::Time;
use crate::study::try_it::standing::Standing;

/// Gradebooks keep two decimals.
const PARTS_OF_A_POINT: i64 = 100;
const MOST_POINTS: i64 = 1000;

/// Which of a student's hand-ins gives the score.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Counted {
    Best,
    Last,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rubric {
    /// In the order of [`Standing::ALL`].
    pub points: [Time; Standing::ALL.len()],
    pub counted: Counted,
}

impl Default for Rubric {
    fn default() -> Rubric {
        Rubric {
            points: [10, 8, 6, 4, 2, 0].map(Time::from),
            counted: Counted::Best,
        }
    }
}

impl Rubric {
    /// The words of [`Rubric::to_stored`]. One that does not read keeps its default.
    pub fn from_stored(stored: &str) -> Rubric {
        let mut rubric = Rubric::default();
        let mut words = stored.split(' ');
        if words.next() == Some("last") {
            rubric.counted = Counted::Last;
        }
        for (points, word) in rubric.points.iter_mut().zip(words) {
            if let Some(read) = read_points(word) {
                *points = read;
            }
        }
        rubric
    }

    /// Such as `best 10 8 6 4 2 0`.
    pub fn to_stored(&self) -> String {
        let counted = match self.counted {
            Counted::Best => "best",
            Counted::Last => "last",
        };
        format!(
            "{counted} {}",
            self.points.each_ref().map(Time::to_string).join(" ")
        )
    }

    pub fn points_for(&self, standing: Standing) -> &Time {
        &self.points[standing as usize]
    }
}

/// From 0 to 1,000, with at most two decimals.
pub(crate) fn read_points(typed: &str) -> Option<Time> {
    let points: Time = typed.parse().ok()?;
    let parts = &points * &Time::ratio(PARTS_OF_A_POINT, 1);
    let is_within = Time::default() <= points && points <= Time::ratio(MOST_POINTS, 1);
    (is_within && parts == parts.floor()).then_some(points)
}

pub(crate) struct Grade {
    /// The student's rows for the assignment, and those that could not be marked.
    pub rows: Vec<usize>,
    /// The row that gives the score. `None` if no hand-in counts.
    pub counted: Option<usize>,
    pub score: Option<Time>,
}

impl Grade {
    /// The row that counts, or else the student's last.
    pub fn shown_row(&self) -> usize {
        self.counted.unwrap_or(self.rows[self.rows.len() - 1])
    }
}

/// The first row of each assignment, the commonest first.
pub(crate) fn assignments(marks: &[Mark]) -> Vec<usize> {
    let mut all = groups(marks.len(), &|row| {
        Some(marks[row].keys()?.assignment.clone())
    });
    all.sort_by_key(|rows| Reverse(rows.len()));
    let first = |rows: &Vec<usize>| {
        *rows
            .iter()
            .find(|&&row| marks[row].counts())
            .unwrap_or(&rows[0])
    };
    all.iter().map(first).collect()
}

impl Mark {
    /// The same text for the hand-ins of one assignment.
    pub fn assignment_key(&self) -> Option<&str> {
        self.keys().map(|keys| keys.assignment.as_str())
    }
}

/// In the order of the students' first rows. `assignment` is a [`Mark::assignment_key`].
pub(crate) fn grades(marks: &[Mark], assignment: Option<&str>, rubric: &Rubric) -> Vec<Grade> {
    let student = |row: usize| {
        let is_other = marks[row]
            .assignment_key()
            .is_some_and(|it| Some(it) != assignment);
        (!is_other).then(|| marks[row].student.to_string())
    };
    let standing = |row: usize| marks[row].outcome.as_ref().map(|it| it.standing);
    let points = |row: usize| standing(row).map(|it| rubric.points_for(it));
    let grade = |rows: Vec<usize>| {
        let counting = rows.iter().copied().filter(|&row| marks[row].counts());
        let counting = in_order_of_sending(counting.collect(), marks).into_iter();
        let counted = match rubric.counted {
            Counted::Best => counting
                .min_by_key(|&row| (Reverse(points(row)), standing(row), marks[row].had_help())),
            Counted::Last => counting.last(),
        };
        Grade {
            rows,
            counted,
            score: counted.and_then(points).cloned(),
        }
    };
    groups(marks.len(), &student)
        .into_iter()
        .map(grade)
        .collect()
}
