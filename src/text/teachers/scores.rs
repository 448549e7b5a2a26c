//! The table of scores, and what becomes of them in a grade sheet.

use super::marks;
use crate::formats::grade_sheet::{GradeSheet, ScoreColumn};
use crate::study::teachers::grades::Grade;
use crate::study::teachers::mark::Mark;
use crate::study::teachers::matching::Placing;
use crate::text::t;
use crate::text::words::{describe, quoted};

pub(crate) fn summary(grades: &[Grade]) -> String {
    let scored = grades.iter().filter(|it| it.score.is_some()).count();
    t!(grades_summary, scored, count = grades.len())
}

/// By its title, or else by its instance.
pub(crate) fn assignment(mark: &Mark) -> String {
    match (marks::assignment(mark), &mark.hand_in) {
        (title, Some(hand_in)) if title.is_empty() => describe(&hand_in.instance),
        (title, _) => title,
    }
}

/// The name in the student's own link, or else the sender's, or nothing.
pub(crate) fn student<'a>(grade: &Grade, marks: &'a [Mark]) -> &'a str {
    let mark = &marks[grade.shown_row()];
    if mark.is_borrowed() || mark.name().is_empty() {
        &mark.sender().name
    } else {
        mark.name()
    }
}

pub(crate) fn result(grade: &Grade, marks: &[Mark]) -> String {
    match grade.counted {
        Some(row) => marks::result(&marks[row]),
        None => t!(grades_none_counts).into(),
    }
}

pub(crate) fn placing(placing: &Placing, sheet: &GradeSheet) -> String {
    match placing {
        Placing::NoScore => String::new(),
        Placing::Written { row, replaced } => {
            let name = &sheet.rows[*row].name;
            let replacing = |score| t!(grades_replaces, name = quoted(name), score);
            replaced.as_ref().map_or(name.clone(), replacing)
        }
        Placing::Occupied(text) => t!(grades_occupied, text = quoted(text)),
        Placing::NotFound => t!(grades_not_found).into(),
        Placing::Ambiguous => t!(grades_ambiguous).into(),
        Placing::Contradictory => t!(grades_contradictory).into(),
        Placing::Shared => t!(grades_shared).into(),
    }
}

/// Accounts for every score.
pub(crate) fn filling(grades: &[Grade], placings: &[Placing], column: &ScoreColumn) -> String {
    let count = |holds: fn(&Placing) -> bool| placings.iter().filter(|it| holds(it)).count();
    let written = count(|it| matches!(it, Placing::Written { .. }));
    let replaced = count(|it| {
        matches!(
            it,
            Placing::Written {
                replaced: Some(_),
                ..
            }
        )
    });
    let unplaced = count(Placing::is_left_out);
    let highest = grades.iter().filter_map(|it| it.score.as_ref()).max();
    let passed = column.maximum.as_ref().filter(|&it| Some(it) < highest);
    let sentences = [
        Some(t!(grades_written, count = written)),
        (unplaced > 0).then(|| t!(grades_unplaced, count = unplaced)),
        (replaced > 0).then(|| t!(grades_replaced, count = replaced)),
        passed.map(|maximum| t!(grades_above_maximum, maximum)),
        (unplaced == 0).then(|| t!(grades_rest_untouched).into()),
    ];
    sentences
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" ")
}
