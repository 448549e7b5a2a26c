//! Opening a file for someone who can be asked. A table that is not plainly ours becomes a question.

mod contents;

pub(crate) use self::contents::Contents;
pub(crate) use super::infer::remark::Remark;
pub(crate) use super::names::Role;
pub(crate) use super::precision::Precision;
pub(crate) use super::sheet::Choices;
pub(crate) use super::summary::{Ignored, ReadAs, Summary, TableReading};
pub(crate) use super::units::unit::Unit;

use self::contents::is_mended;
use super::infer::Inference;
use super::phases::Inferred;
use super::precision::has_long_decimals;
use super::sheet::Sheet;
use super::table;
use super::values::Values;
use crate::error::{Error, Result};
use crate::model::Instance;

/// At most this many of the reader's doubts are shown.
const MOST_DOUBTS: usize = 3;

pub(crate) enum Opened {
    Plain(Box<Contents>),
    Doubtful(Box<Question>),
    /// A JSON file that rounding mends.
    Roundable(Box<Rounding>),
}

/// A file read in both ways.
pub(crate) struct Rounding {
    pub(crate) exact: Result<Contents>,
    pub(crate) rounded: Result<Contents>,
}

/// Starts that come without families are for the `shown` instance.
pub(crate) fn open(file: Inferred, shown: &Instance) -> Result<Opened> {
    let (sheet, inference) = match file {
        Inferred::Sheet(inferred) => *inferred,
        Inferred::Json(text) => return open_json(&text, shown),
    };
    let question = Question::new(sheet, inference);
    let inference = &question.inference;
    if inference.is_plain() && question.guess().precision == Precision::Exact {
        return question
            .read(&inference.documented)
            .map(Box::new)
            .map(Opened::Plain);
    }
    let holds_nothing = |remark: &Option<Remark>| *remark == Some(Remark::NoNumbers);
    if inference.remarks.iter().all(holds_nothing)
        && let Some(doubt) = inference.all_doubts().find(|doubt| doubt.is_refusal)
    {
        return Err(doubt.reason.clone());
    }
    Ok(Opened::Doubtful(Box::new(question)))
}

/// For a program, which cannot be asked: the documented reading with its schedules, and the doubts.
/// Starts that come without families are for `tasks`.
#[cfg(not(target_arch = "wasm32"))]
pub(crate) fn open_as_documented(
    bytes: &[u8],
    tasks: Option<&Instance>,
) -> Result<(Contents, Vec<Error>)> {
    let file = super::Parsed::of(bytes)?.infer();
    let reading = file.reading();
    match file {
        Inferred::Sheet(inferred) => {
            let doubts = reading?.doubts;
            let (sheet, inference) = *inferred;
            let question = Question::new(sheet, inference);
            Ok((question.read(&question.inference.documented)?, doubts))
        }
        Inferred::Json(text) => {
            let tasks = match tasks {
                Some(tasks) => tasks.clone(),
                None => {
                    reading
                        .map_err(|error| {
                            Error::invalid(format!(
                                "{error}; if it has only starts, name the tasks with --instance"
                            ))
                        })?
                        .instance
                }
            };
            Ok((
                Contents::of_json(&text, &tasks, Precision::Exact)?,
                Vec::new(),
            ))
        }
    }
}

fn open_json(text: &str, shown: &Instance) -> Result<Opened> {
    let exact = Contents::of_json(text, shown, Precision::Exact);
    if has_long_decimals(text) {
        let rounded = Contents::of_json(text, shown, Precision::Rounded);
        if is_mended(&exact, &rounded) {
            return Ok(Opened::Roundable(Box::new(Rounding { exact, rounded })));
        }
    }
    exact.map(Box::new).map(Opened::Plain)
}

/// A table that is not plainly ours.
pub(crate) struct Question {
    sheet: Sheet,
    inference: Inference,
    has_long_decimals: bool,
}

/// Why the user is asked.
#[derive(Debug, PartialEq)]
pub(crate) enum Reason {
    /// One of the reader's doubts, without its advice on mending the file.
    Doubt(Error),
    NoGapName,
    MarkedRows,
    UnreadStarts,
    FloatingPoint,
    UnknownColumns,
}

/// Why some choices open nothing.
#[derive(Debug, PartialEq)]
pub(crate) enum Obstacle {
    NoGap,
    RepeatedRole,
    NoRow,
    Fault(Error),
}

/// What some choices give, and which further choices they call for.
pub(crate) struct Answer {
    pub(crate) contents: std::result::Result<Contents, Obstacle>,
    /// The unit taken for durations that have none, where others have one.
    pub(crate) assumed_unit: Option<Unit>,
    /// A number such as `1.440`, whose mark may separate thousands or decimals.
    pub(crate) ambiguous: Option<String>,
}

impl Question {
    fn new(sheet: Sheet, inference: Inference) -> Question {
        let has_long_decimals = sheet.listed().any(|row| row.cells().any(has_long_decimals));
        let mut question = Question {
            sheet,
            inference,
            has_long_decimals,
        };
        if has_long_decimals {
            let rounding = Choices {
                precision: Precision::Rounded,
                ..question.guess().clone()
            };
            if is_mended(&question.read(question.guess()), &question.read(&rounding)) {
                question.inference.likeliest = rounding;
            }
        }
        question
    }

    /// The same table with its tasks running the other way, if they can.
    pub(crate) fn turned(&self) -> Option<Question> {
        let sheet = table::turned(&self.sheet)?;
        let inference = Inference::about(&sheet);
        Some(Question::new(sheet, inference))
    }

    pub(crate) fn guess(&self) -> &Choices {
        &self.inference.likeliest
    }

    /// One a column, and empty where the file gives none.
    pub(crate) fn names(&self) -> &[String] {
        &self.sheet.names
    }

    /// One a row: why it is doubtful.
    pub(crate) fn remarks(&self) -> &[Option<Remark>] {
        &self.inference.remarks
    }

    /// Whether the tasks run across, so that a row here is a position in the file's lines.
    pub(crate) fn has_positions(&self) -> bool {
        self.sheet.has_positions()
    }

    /// Whether a skipped line gives units, which the user must then choose for each column.
    pub(crate) fn has_unit_line(&self) -> bool {
        self.sheet.unit_line.is_some()
    }

    pub(crate) fn can_round(&self) -> bool {
        self.has_long_decimals
    }

    pub(crate) fn line(&self, row: usize) -> usize {
        self.sheet.rows[row].line
    }

    /// The first row on that line or after it.
    pub(crate) fn row_at(&self, line: usize) -> usize {
        self.sheet.rows.partition_point(|row| row.line < line)
    }

    pub(crate) fn cell(&self, row: usize, column: usize) -> &str {
        self.sheet.rows[row].cell(column)
    }

    pub(crate) fn reasons(&self) -> Vec<Reason> {
        let inference = &self.inference;
        let mut reasons = Vec::new();
        for doubt in inference.doubts.iter().take(MOST_DOUBTS) {
            let cause = doubt.reason.cause();
            let cause = cause.rsplit_once("; ").map_or(cause, |(what, _)| what);
            reasons.push(Reason::Doubt(
                Error::invalid(cause).at(doubt.reason.field()),
            ));
        }
        if !self.sheet.has_gap_name() {
            reasons[0] = Reason::NoGapName;
        }
        if !inference.row_doubts.is_empty() {
            reasons.push(Reason::MarkedRows);
        }
        if inference.has_unread_starts {
            reasons.push(Reason::UnreadStarts);
        }
        if self.guess().precision == Precision::Rounded {
            reasons.push(Reason::FloatingPoint);
        }
        if reasons.is_empty() && inference.has_unknown_columns {
            reasons.push(Reason::UnknownColumns);
        }
        reasons
    }

    pub(crate) fn answer(&self, choices: &Choices) -> Answer {
        let values = match obstacle(choices) {
            Some(obstacle) => Err(obstacle),
            None => Values::of(&self.sheet, choices).map_err(Obstacle::Fault),
        };
        match values {
            Ok(values) => Answer {
                contents: Contents::of_sheet(&values, choices).map_err(Obstacle::Fault),
                assumed_unit: values.scale.assumed(),
                ambiguous: values
                    .cells
                    .iter()
                    .find(|cell| cell.is_ambiguous)
                    .map(|cell| cell.text.into()),
            },
            Err(obstacle) => Answer {
                contents: Err(obstacle),
                assumed_unit: None,
                ambiguous: None,
            },
        }
    }

    fn read(&self, choices: &Choices) -> Result<Contents> {
        Contents::of_sheet(&Values::of(&self.sheet, choices)?, choices)
    }
}

fn obstacle(choices: &Choices) -> Option<Obstacle> {
    let roles = &choices.roles;
    let is_repeated = |at: usize| !roles[at].is_ignored() && roles[..at].contains(&roles[at]);
    if !roles.contains(&Role::Gap) {
        Some(Obstacle::NoGap)
    } else if (0..roles.len()).any(is_repeated) {
        Some(Obstacle::RepeatedRole)
    } else {
        (!choices.is_task.contains(&true)).then_some(Obstacle::NoRow)
    }
}

#[cfg(all(test, feature = "app"))]
mod tests;
