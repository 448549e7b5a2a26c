//! This page's links in one word of a text, which mail filters may have wrapped.

use super::address::is_check;
use super::escapes::{backslashes_dropped, entities_decoded, percent_decoded};
use super::repair::{MOST_ENCODINGS, repair};
use super::{has_any_key, parts};

/// After a `#`, one of these shows that a link is to this page.
pub(super) const KEYS: [&str; 6] = ["check", "L1", "families", "view", "exercise", "try"];
/// These show it even where the address in front is lost.
const HAND_IN_KEYS: [&str; 3] = ["handed-in", "exercise", "try"];

/// The hashes of this page's links in a word.
pub(super) fn hashes(word: &str) -> Vec<String> {
    if !word.contains(['=', '%']) {
        return Vec::new();
    }
    let mut word = backslashes_dropped(&entities_decoded(word));
    for _ in 0..MOST_ENCODINGS {
        match inside_filter(&word) {
            Some(inner) => word = inner,
            None => break,
        }
    }
    let is_ours = |hash: &&str| {
        let hash = repair(hash);
        has_any_key(&hash, &KEYS) || parts(&hash).any(is_check)
    };
    // The third version of Proofpoint's filter writes the `#` as a `*`.
    let after_marks = word.split(['#', '*']).skip(1).filter(is_ours);
    let mut hashes: Vec<&str> = after_marks.collect();
    if hashes.is_empty() {
        let is_hand_in = |cell: &&str| has_any_key(cell, &HAND_IN_KEYS);
        hashes.extend(word.split(',').filter(is_hand_in));
    }
    let links = hashes.into_iter().map(within_cell);
    links.map(str::to_owned).collect()
}

/// The address that a mail filter has wrapped in its own, as the value of a key in its query.
fn inside_filter(address: &str) -> Option<String> {
    if address.contains('#') {
        return None;
    }
    // Some filters put the address in their path.
    let in_path = || address.contains("%23").then(|| percent_decoded(address));
    let Some((path, query)) = address.split_once('?') else {
        return in_path();
    };
    // The second version of Proofpoint's filter writes `%` as `-`, and `/` as `_`.
    let is_proofpoint = path.ends_with("/v2/url");
    let decode = |value: &str| match is_proofpoint {
        true => percent_decoded(&value.replace('-', "%").replace('_', "/")),
        false => percent_decoded(value),
    };
    let mut values = parts(query).map(|part| decode(part.value.unwrap_or(part.key)));
    let inner = values.find(|value| value.contains(['#', '*', '?']));
    inner.or_else(in_path)
}

/// Up to the end of a cell, a bracket or Proofpoint's `__`. Only a link without a check holds a
/// `;` of its own.
pub(super) fn within_cell(text: &str) -> &str {
    let has_check = parts(text).next().is_some_and(is_check);
    let ends_link = |letter| ",)]|'`".contains(letter) || (has_check && letter == ';');
    let link = text.split("__;").next().unwrap_or_default();
    let link = link.split(ends_link).next().unwrap_or_default();
    link.trim_end_matches("__")
}
