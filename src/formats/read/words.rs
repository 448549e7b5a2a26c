//! Lists of words, each written as one text with spaces between them.

pub(super) fn is_among(word: &str, list: &str) -> bool {
    // The search alone is much quicker, and rules out most words.
    list.contains(word) && list.split(' ').any(|known| known == word)
}

/// Whether any word of a text is on the list, in any letter case.
pub(super) fn has_word(text: &str, list: &str) -> bool {
    let lower = text.to_lowercase();
    let mut words = lower.split(|c: char| !c.is_alphabetic() && !"∑⌀∅".contains(c));
    words.any(|word| !word.is_empty() && is_among(word, list))
}
