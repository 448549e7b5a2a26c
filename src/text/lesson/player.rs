//! The words of the lesson's player, and of the tools with which a teacher writes one.

use crate::error::Error;
use crate::text::t;

/// Three families, and where the paper's assumptions end.
pub(crate) const EXAMPLE: &str = include_str!("../../../examples/lesson.md");

pub(crate) fn mark(is_right: bool) -> &'static str {
    if is_right {
        t!(lesson_right)
    } else {
        t!(lesson_wrong)
    }
}

/// A step to append to a draft. `about` is the user's text, so its punctuation is escaped.
pub(crate) fn new_step(level: usize, number: usize, about: &str, view: &str, hash: &str) -> String {
    let mut words = String::new();
    for letter in about.chars() {
        if "\\`*_[]<>#&+-!|~".contains(letter) {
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
