//! The words of the tools with which a teacher writes a lesson.

use crate::error::Error;
use crate::text::t;

/// Three families, and where the paper's assumptions end.
pub(crate) const EXAMPLE: &str = include_str!("../../examples/lesson.md");

/// A step to append to a draft. `about` is the user's text, so its punctuation is escaped.
pub(crate) fn new_step(level: usize, number: usize, about: &str, view: &str, hash: &str) -> String {
    let mut words = String::new();
    for letter in about.chars() {
        if "\\`*_[]<>#&+-!|~$%{".contains(letter) {
            words.push('\\');
        }
        words.push(letter);
    }
    let marks = "#".repeat(level);
    let heading = t!(lesson_new_step, number = number);
    format!("\n{marks} {heading}\n\n{words}\n\n[{view}](#{hash})\n")
}

pub(crate) fn mistake(error: &Error) -> String {
    match error.field() {
        "" => t!(lesson_mistake_in_text, cause = error.cause()),
        _ => t!(lesson_mistake_at, error = error.to_string()),
    }
}
