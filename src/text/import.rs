//! The words of opening a file, and of the dialog that asks how to read a table.

use super::words::describe;
use crate::formats::read::question::Remark;
use crate::model::Instance;

/// The order of a bare line stands between the two.
pub(crate) const INVITATION: [&str; 2] = [
    "Or bring your own: lines of ",
    ", a table from a spreadsheet, OPL or MiniZinc data, or JSON. With a column “start” it is a schedule. Drop or paste it anywhere.",
];

pub(crate) const QUESTION: &str = "Is this how to read your table? ";
pub(crate) const COLUMNS: &str = "A task is an operation a, a gap, then an operation b. Without a column, a, b or the count is 1.";
pub(crate) const UNIT_CHOICE: &str = "Durations without a unit are in";

/// `number` is such as `1.440`.
pub(crate) fn mark_choice(number: &str) -> String {
    format!("The mark in {number} separates")
}

pub(crate) fn will_open(instance: &Instance) -> String {
    format!("This opens {}.", describe(instance))
}

pub(crate) fn opened(instance: &Instance, summary: &str) -> String {
    format!("Opened {}. {summary}", describe(instance))
}

/// Why a row is doubtful, and what becomes of it.
pub(crate) fn remark(remark: Remark, is_task: bool) -> String {
    let reason = match remark {
        Remark::Totals => "Looks like a row of totals",
        Remark::Statistic => "May be a sum, an average or the like of the rows above",
        Remark::NoNumbers => "Holds no numbers",
        Remark::OneOperation => "No gap and no b: a single operation",
        Remark::Skipped => "A comment or a title, but with numbers",
        Remark::NameWithHash => "May be a name, or a comment",
    };
    let outcome = if is_task {
        "Read as a task."
    } else {
        "Tick it if it is a task."
    };
    format!("{reason}. {outcome}")
}
