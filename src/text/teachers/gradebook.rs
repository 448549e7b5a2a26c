//! The marks and the scores as CSV files.

use super::{marks, scores};
use crate::formats::spreadsheet::text_cell;
use crate::model::Time;
use crate::study::teachers::grades::Grade;
use crate::study::teachers::mark::Mark;
use crate::study::teachers::sources::Sources;
use crate::study::try_it::standing::Progress;

const MARKS_HEADER: [&str; 16] = [
    "row",
    "name",
    "assignment",
    "result",
    "makespan",
    "heuristic",
    "heuristic_makespan",
    "optimum",
    "best_found",
    "hints",
    "saw_optimum",
    "started_from_heuristic",
    "flags",
    "line",
    "line_begins",
    "link",
];
const SCORES_HEADER: [&str; 7] = [
    "name",
    "sender",
    "mail",
    "assignment",
    "result",
    "score",
    "row",
];

/// How a spreadsheet writes four and a half.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Decimals {
    Point,
    /// A `;` then parts the cells.
    Comma,
}

impl Decimals {
    fn cell(self, time: &Time) -> String {
        match self {
            Decimals::Point => time.for_spreadsheet(),
            Decimals::Comma => time.for_spreadsheet().replace('.', ","),
        }
    }

    fn file(self, header: &[&str], rows: Vec<Vec<String>>) -> String {
        let separator = if self == Decimals::Comma { ";" } else { "," };
        // Without the byte-order mark, Excel garbles the names.
        let mut file = format!("\u{feff}{}\r\n", header.join(separator));
        for cells in rows {
            file += &cells.join(separator);
            file += "\r\n";
        }
        file
    }
}

/// `address` is the page's, up to its `#`.
pub(crate) fn marks_csv(
    marks: &[Mark],
    sources: &Sources,
    address: &str,
    decimals: Decimals,
) -> String {
    let cells = |(row, mark): (usize, &Mark)| {
        let mut cells = vec![
            (row + 1).to_string(),
            text_cell(mark.name()),
            text_cell(&marks::assignment(mark)),
            text_cell(&marks::result(mark)),
        ];
        if let (Some(outcome), Some(hand_in)) = (&mark.outcome, &mark.hand_in) {
            let targets = &outcome.targets;
            let best = decimals.cell(&targets.best_makespan);
            cells.extend([
                match &outcome.progress {
                    Progress::Feasible { makespan } => decimals.cell(makespan),
                    Progress::Collision { .. } | Progress::Unfinished { .. } => String::new(),
                },
                targets.heuristic.name().into(),
                decimals.cell(&targets.heuristic_makespan),
                if targets.is_proved() {
                    best.clone()
                } else {
                    String::new()
                },
                best,
            ]);
            if hand_in.records_help {
                let help = hand_in.help;
                let counts = [
                    help.hints,
                    help.saw_optimum.into(),
                    help.started_from_heuristic.into(),
                ];
                cells.extend(counts.map(|count| count.to_string()));
            }
        }
        // `_` is the packed form of `;`, at which a spreadsheet might split the link.
        let link = mark.submission.link.as_ref();
        let link = link.map(|hash| format!("{address}#{}", hash.replace(';', "_")));
        let last_cells = [
            text_cell(&marks::flags(marks, row)),
            mark.submission.line.to_string(),
            text_cell(&marks::sender(mark, sources)),
            text_cell(&link.unwrap_or_default()),
        ];
        cells.resize(MARKS_HEADER.len() - last_cells.len(), String::new());
        cells.extend(last_cells);
        cells
    };
    decimals.file(&MARKS_HEADER, marks.iter().enumerate().map(cells).collect())
}

pub(crate) fn scores_csv(
    marks: &[Mark],
    sources: &Sources,
    grades: &[Grade],
    decimals: Decimals,
) -> String {
    let cells = |grade: &Grade| {
        let mark = &marks[grade.shown_row()];
        vec![
            text_cell(scores::student(grade, marks)),
            text_cell(&marks::sender(mark, sources)),
            text_cell(&mark.sender().mail_address),
            text_cell(&marks::assignment(mark)),
            text_cell(&scores::result(grade, marks)),
            grade
                .score
                .as_ref()
                .map_or(String::new(), |it| decimals.cell(it)),
            (grade.shown_row() + 1).to_string(),
        ]
    };
    decimals.file(&SCORES_HEADER, grades.iter().map(cells).collect())
}
