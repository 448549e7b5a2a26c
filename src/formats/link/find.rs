//! Finds this page's links in any text: a mail thread, its source, a web page, or a CSV export.

use std::cell::LazyCell;

use super::address::is_check;
use super::escapes::{backslashes_dropped, entities_decoded, percent_decoded};
use super::html::{first_anchor, without_tags};
use super::repair::{MOST_ENCODINGS, repair};
use super::{has_any_key, parts};
use crate::error::{Error, Result};
use crate::model::grouped;

pub(crate) const MAX_TEXT_BYTES: usize = 8 << 20;
pub(crate) const MAX_LINKS: usize = 10_000;
/// A link that a mail program has wrapped is followed over this many further lines.
const MOST_WRAPS: usize = 12;
const CONTEXT_LENGTH: usize = 80;
/// The start of a line that may hold those characters among its tags.
const CONTEXT_WITH_TAGS: usize = 2000;

/// After a `#`, one of these shows that a link is to this page.
const KEYS: [&str; 6] = ["check", "L1", "families", "view", "exercise", "try"];
/// These show it even where the address in front is lost.
const HAND_IN_KEYS: [&str; 3] = ["handed-in", "exercise", "try"];

#[derive(Debug, PartialEq)]
pub(crate) struct FoundLink {
    /// From 1.
    pub line: usize,
    /// The start of its line. In a CSV export that says who sent it.
    pub context: String,
    pub hash: String,
    /// What the next lines would add to it, if it was wrapped, each with its line.
    pub continuations: Vec<(usize, String)>,
    /// Whether it opens its line with no address in front, as the rest of a wrapped link does.
    pub may_be_continuation: bool,
}

#[derive(Default)]
pub(crate) struct Found {
    pub links: Vec<FoundLink>,
    /// The lines of the addresses that hold nothing of this page.
    pub other_addresses: Vec<usize>,
}

pub(crate) fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_TEXT_BYTES {
        return Err(Error::limit("the text is longer than the limit of 8 MiB"));
    }
    Ok(())
}

pub(crate) fn find(text: &str) -> Result<Found> {
    check_size(text.len())?;
    let lines = lines(text);
    let mut found = Found::default();
    for (index, (number, line)) in lines.iter().enumerate() {
        let first_of_line = found.links.len();
        let line = &with_each_anchor_once(unquoted(line));
        let context = LazyCell::new(|| context(line));
        let mut offset = 0;
        for piece in line.split_inclusive(ends_word) {
            let word = piece.trim_end_matches(ends_word);
            let (before, after) = (&line[..offset], &line[offset + word.len()..]);
            offset += piece.len();
            let hashes = hashes(word);
            if hashes.is_empty() && word.contains("://") {
                found.other_addresses.push(*number);
            }
            // HTML, Markdown and mail programs write a link as its text and again as its target.
            let is_target =
                before.ends_with('<') || (before.ends_with('>') && after.starts_with("</"));
            for (place, hash) in hashes.into_iter().enumerate() {
                let previous = found.links[first_of_line..].last();
                let is_repeated = previous.is_some_and(|previous| previous.hash == hash);
                if is_repeated && (is_target || (place > 0 && word.contains("]("))) {
                    continue;
                }
                let may_be_wrapped = after.is_empty();
                found.links.push(FoundLink {
                    line: *number,
                    context: String::clone(&context),
                    hash,
                    continuations: continuations(if may_be_wrapped {
                        &lines[index + 1..]
                    } else {
                        &[]
                    }),
                    may_be_continuation: before.is_empty() && !word.contains('#'),
                });
            }
            if found.links.len() > MAX_LINKS {
                let limit = grouped(MAX_LINKS);
                return Err(Error::limit(format!(
                    "the text holds more than the limit of {limit} links"
                )));
            }
        }
    }
    found.other_addresses.dedup();
    Ok(found)
}

/// Writes each `<a>` element as its target alone, unless its words are another link to this page.
/// Mail programs repeat the target in other attributes, and break or shorten it in the words.
fn with_each_anchor_once(mut line: &str) -> String {
    let mut plain = String::new();
    while let Some(anchor) = first_anchor(line) {
        let words = without_tags(anchor.words);
        let targets = hashes(anchor.target);
        let is_shortened = !targets.is_empty() && (words.contains("...") || words.contains('…'));
        let in_words = hashes(words.trim());
        plain += &format!("{} {} ", anchor.before, anchor.target);
        if !in_words.is_empty() && in_words != targets && !is_shortened {
            plain += &format!("{words} ");
        }
        line = anchor.after;
    }
    plain + line
}

fn ends_word(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '"' | '<' | '>')
}

/// Without the marks of a quoted reply.
fn unquoted(line: &str) -> &str {
    line.trim_start_matches(['>', ' ', '\t']).trim_end()
}

/// The lines with their numbers. A mail's source is quoted-printable: `=3D` is a `=`, and a `=` at
/// the end of a line joins it to the next.
fn lines(text: &str) -> Vec<(usize, String)> {
    let has_soft_breaks = text.contains("=3D");
    let mut lines: Vec<(usize, String)> = Vec::new();
    for (index, line) in text.lines().enumerate() {
        match lines.last_mut() {
            Some((_, last)) if has_soft_breaks && last.ends_with('=') => {
                last.pop();
                last.push_str(line);
            }
            _ if line.is_empty() => {}
            _ => lines.push((index + 1, line.to_owned())),
        }
    }
    if has_soft_breaks {
        for (_, line) in &mut lines {
            if has_quoted_printable_link(line) {
                *line = percent_decoded(&line.replace('%', "%25").replace('=', "%"));
            }
        }
    }
    lines
}

fn has_quoted_printable_link(line: &str) -> bool {
    let line = entities_decoded(line);
    let mut parts = line.split('#').flat_map(parts);
    parts.any(|part| KEYS.contains(&part.key) && part.value.is_some_and(|it| it.starts_with("3D")))
}

/// The hashes of this page's links in a word.
fn hashes(word: &str) -> Vec<String> {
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
fn within_cell(text: &str) -> &str {
    let has_check = parts(text).next().is_some_and(is_check);
    let ends_link = |letter| ",)]|'`".contains(letter) || (has_check && letter == ';');
    let link = text.split("__;").next().unwrap_or_default();
    let link = link.split(ends_link).next().unwrap_or_default();
    link.trim_end_matches("__")
}

fn continuations(lines: &[(usize, String)]) -> Vec<(usize, String)> {
    let mut words = Vec::new();
    for (number, line) in lines.iter().take(MOST_WRAPS) {
        let line = unquoted(line);
        let word = line.split(ends_word).next().unwrap_or_default();
        if word.is_empty() || word.contains('#') {
            break;
        }
        words.push((*number, within_cell(word).to_owned()));
        if word.len() < line.len() {
            break;
        }
    }
    words
}

fn context(line: &str) -> String {
    let start: String = line.chars().take(CONTEXT_WITH_TAGS).collect();
    let start: String = without_tags(&start).chars().take(CONTEXT_LENGTH).collect();
    let schemes = ["http:", "https:", "file:"].map(|scheme| start.find(scheme));
    let mut marks = start.match_indices('#').map(|(at, _)| at);
    let bare_hash = marks.find(|&at| has_any_key(&start[at + 1..], &KEYS));
    let end = schemes.into_iter().chain([bare_hash]).flatten().min();
    let before = start[..end.unwrap_or(start.len())].replace('"', "");
    let is_separator = |letter: char| letter.is_whitespace() || ",;:<([".contains(letter);
    before.trim_matches(is_separator).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::read::decode_text_of_any_size;

    const NEW: &str = "check=60-ab&L1=4&view=try&handed-in=1&try=0_1.5";
    const OLD: &str = "L1=4&view=try&handed-in=1&try=0;1.5";
    const SITE: &str = "https://example.org/course/";

    fn hashes_in(text: &str) -> Vec<String> {
        let links = find(text).unwrap().links;
        links.into_iter().map(|link| link.hash).collect()
    }

    #[test]
    fn a_link_is_found_once_in_whatever_holds_it() {
        for hash in [NEW, OLD] {
            let link = format!("{SITE}#{hash}");
            let escaped = link.replace('&', "&amp;");
            let wrapped = link
                .replace('#', "%23")
                .replace('&', "%26")
                .replace('=', "%3D");
            let source = link.replace('=', "=3D").replace("hande", "han=\r\nde");
            let broken = escaped.replace("view", "vi<wbr>ew");
            let spelled = link
                .replace('-', "-2D")
                .replace('_', "-5F")
                .replace('#', "-23")
                .replace('&', "-26")
                .replace('=', "-3D");
            for text in [
                format!(
                    "<a href='{escaped}' data-safe=\"https://filter.example/?q={wrapped}\">{broken}</a>"
                ),
                format!("<a href=\"{escaped}\">{}...</a>", &link[..50]),
                format!("https://filter.example/v2/url?u={spelled}&d=Dw"),
                link.clone(),
                hash.to_owned(),
                format!("Dear teacher,\r\n> > here ({link}), thanks"),
                format!("Ada,ada@example.org,{link},2026-03-01"),
                format!("\"Ada\";\"{link}\";3"),
                format!("Ada\t{link}\t3"),
                format!("\"<p><a href=\"\"{escaped}\"\">{escaped}</a></p>\""),
                format!("{link}<{link}>"),
                format!("[{link}]({link})"),
                format!("https://filter.example/?url={wrapped}&data=05"),
                format!("Gr=C3=BC=C3=9Fe {source}"),
            ] {
                assert_eq!(hashes_in(&text), [hash], "{text}");
            }
        }
        assert_eq!(hashes_in(&format!("Ada;{SITE}#{NEW};3")), [NEW]);
        assert_eq!(
            hashes_in(&format!(
                "https://filter.example/v3/__{SITE}*{NEW}__;Iw!!x$"
            )),
            [NEW]
        );
    }

    #[test]
    fn the_same_link_from_two_people_is_found_twice() {
        let link = format!("{SITE}#{OLD}");
        for joint in [" ", "\n", ",", "\",\""] {
            assert_eq!(hashes_in(&[link.as_str(); 2].join(joint)), [OLD; 2]);
        }
    }

    #[test]
    fn html_keeps_a_links_sender_and_a_different_link_in_its_words() {
        let html = format!("<p dir=ltr>Ada <a@example.org>: <a href=\"#{NEW}\">#{OLD}</a></p>");
        assert_eq!(hashes_in(&html), [NEW, OLD]);
        assert_eq!(find(&html).unwrap().links[0].context, "Ada <a@example.org>");
    }

    #[test]
    fn a_link_has_its_line_and_other_addresses_are_counted() {
        let text = format!("Name,Link\n\n\"Ada L\",7,{SITE}#{NEW}\nBo,{SITE}\nCy,#3 of 4");
        let found = find(&text).unwrap();
        let link = &found.links[0];
        assert_eq!((link.line, link.context.as_str()), (3, "Ada L,7"));
        assert_eq!((found.links.len(), found.other_addresses), (1, vec![4]));
    }

    #[test]
    fn a_file_is_read_in_the_encodings_that_spreadsheets_write() {
        let text = format!("\u{feff}Zoë,{SITE}#{NEW}");
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), &little, &big] {
            assert_eq!(decode_text_of_any_size(bytes).unwrap(), text[3..]);
        }
        assert!(decode_text_of_any_size(b"PK\x03\x04").is_err());
    }

    #[test]
    fn text_past_a_limit_is_refused() {
        let links = |count| find(&"#L1=4 ".repeat(count)).map(|found| found.links.len());
        assert_eq!(links(MAX_LINKS), Ok(MAX_LINKS));
        assert!(
            links(MAX_LINKS + 1)
                .unwrap_err()
                .cause()
                .contains("10,000 links")
        );
        assert!(find(&" ".repeat(MAX_TEXT_BYTES + 1)).is_err());
    }
}
