//! Undoes what mail, chat and course pages do to a link. No key or value holds a character that is
//! changed here, so a sound link keeps its meaning.

use super::escapes::{backslashes_dropped, entities_decoded, percent_decoded};
use crate::formats::invisible::is_invisible;

/// A link that was passed on several times can be encoded as often.
pub(super) const MOST_ENCODINGS: usize = 4;

/// The hash without its `#`, decoded, on one line, and without the punctuation that followed it.
pub(super) fn repair(hash: &str) -> String {
    let mut text = hash.to_owned();
    for _ in 0..MOST_ENCODINGS {
        if !text.contains(['%', '+', ';']) {
            break;
        }
        text = entities_decoded(&percent_decoded(&with_spaces_for_pluses(&text)));
    }
    // A quoted mail begins each line with `>`.
    let lines = text.split(['\r', '\n']);
    let mut text: String = lines.map(|line| line.trim_matches([' ', '>'])).collect();
    text.retain(|c| !c.is_control() && !is_invisible(c));
    // A tracker may append a query or an anchor of its own.
    let text = backslashes_dropped(&text).replace(['?', '#'], "&");
    let is_punctuation = |c: char| !c.is_alphanumeric() && !matches!(c, '-' | '=');
    text.trim_start_matches('&')
        .trim_end_matches(is_punctuation)
        .to_owned()
}

/// A plus is a space, as in `4+1/2`, except in an exponent.
fn with_spaces_for_pluses(text: &str) -> String {
    text.replace("e+", "e").replace("E+", "E").replace('+', " ")
}
