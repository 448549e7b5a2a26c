//! The parts of the reader's messages.

use crate::error::Error;
use crate::model::{MAX_FAMILIES, grouped};

pub(super) fn on_line(line: usize, error: Error) -> Error {
    error.at(format_args!("line {line}"))
}

/// A cause says what is wrong and then, after a semicolon, what to do about it.
pub(super) fn fault(line: usize, cause: impl Into<String>) -> Error {
    on_line(line, Error::invalid(cause))
}

/// Some of the file's text in quotation marks.
pub(super) fn quoted(text: &str) -> String {
    format!("“{}”", excerpt(text))
}

/// The start of a text, on one line, and short enough for a message.
pub(super) fn excerpt(text: &str) -> String {
    let mut characters = text
        .trim()
        .chars()
        .map(|c| if c.is_control() { ' ' } else { c });
    let mut start: String = characters.by_ref().take(40).collect();
    if characters.next().is_some() {
        start.push('…');
    }
    start
}

pub(super) fn no_tasks() -> Error {
    Error::invalid("the file has no tasks; write one a line, as a, gap and b, like “1 4.5 1”")
}

pub(super) fn too_many_families() -> Error {
    let limit = grouped(MAX_FAMILIES);
    Error::limit(format!("is past the limit of {limit} different families"))
}
