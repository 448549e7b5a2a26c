//! Finds this page's links in plain text, and joins those that a mail program has wrapped.

use super::address::is_check;
use super::escapes::{entities_decoded, percent_decoded};
use super::in_word::{KEYS, hashes, within_cell};
use super::{Check, has_any_key, parts, unpack};

/// A wrapped link is followed over this many further lines.
const MOST_WRAPS: usize = 12;
/// A link is parted from at most this many cells that follow it.
const MOST_CELLS_AFTER: usize = 12;
const LABEL_LENGTH: usize = 80;

/// Tells whether a link without a check reads as a whole hand-in.
pub(crate) type IsWhole = fn(&str) -> bool;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FoundLink {
    /// From 1.
    pub line: usize,
    /// The words before the first link of its line. In a list they say who sent it.
    pub label: String,
    pub hash: String,
    /// Whether its line is quoted from an earlier mail.
    pub is_quoted: bool,
}

#[derive(Default)]
pub(crate) struct Found {
    pub links: Vec<FoundLink>,
    /// Addresses that are those of the links above but were cut at the `#`. Their hash is empty.
    pub cut_addresses: Vec<FoundLink>,
    /// Whether any line is without an address.
    pub has_prose: bool,
}

struct Line {
    number: usize,
    text: String,
}

pub(crate) fn find(text: &str, is_whole: IsWhole) -> Found {
    let lines = lines(text);
    let mut found = Found::default();
    let mut sites: Vec<&str> = Vec::new();
    let mut other_addresses: Vec<(&str, FoundLink)> = Vec::new();
    // The lines before this one belong to a link that was joined.
    let mut first_free_line = 0;
    for (index, line) in lines.iter().enumerate() {
        let text = unquoted(&line.text);
        let mut label = None;
        let mut offset = 0;
        for piece in text.split_inclusive(ends_word) {
            let word = piece.trim_end_matches(ends_word);
            let (before, after) = (&text[..offset], &text[offset + word.len()..]);
            offset += piece.len();
            let in_word = hashes(word);
            let site = site_in(word);
            let is_joined = index < first_free_line && before.is_empty();
            if is_joined || (in_word.is_empty() && site.is_none()) {
                continue;
            }
            let label = label.get_or_insert_with(|| label_of(before, word));
            let link = |hash| FoundLink {
                line: line.number,
                label: label.clone(),
                hash,
                is_quoted: line.text.trim_start().starts_with('>'),
            };
            match site {
                Some(site) if in_word.is_empty() => {
                    other_addresses.push((site, link(String::new())))
                }
                Some(site) => sites.push(site),
                None => {}
            }
            let next_lines = if after.is_empty() {
                &lines[index + 1..]
            } else {
                &[]
            };
            for hash in in_word {
                let (hash, joined_lines) = made_whole(hash, next_lines, is_whole);
                first_free_line = first_free_line.max(index + 1 + joined_lines);
                found.links.push(link(hash));
            }
        }
        found.has_prose |= label.is_none() && index >= first_free_line && !text.is_empty();
    }
    sites.sort_unstable();
    for (site, address) in other_addresses {
        if sites.binary_search(&site).is_ok() {
            found.cut_addresses.push(address);
        }
    }
    found
}

/// Joins a link to its next lines, or parts it from its row's next cells, if only that makes it
/// whole. Also returns how many lines were joined.
fn made_whole(hash: String, next_lines: &[Line], is_whole: IsWhole) -> (String, usize) {
    let is_whole = |hash: &str| match unpack(hash).1 {
        Check::Absent => is_whole(hash),
        check @ (Check::Holds | Check::Fails) => check == Check::Holds,
    };
    if is_whole(&hash) {
        return (hash, 0);
    }
    let mut joined = hash.clone();
    for (index, line) in next_lines.iter().take(MOST_WRAPS).enumerate() {
        let text = unquoted(&line.text);
        let word = text.split(ends_word).next().unwrap_or_default();
        if word.is_empty() || word.contains('#') {
            break;
        }
        joined += within_cell(word);
        if is_whole(&joined) {
            return (joined, index + 1);
        }
        if word.len() < text.len() {
            break;
        }
    }
    // A link without a check parts its starts with `;`, as some CSV files do their cells.
    let cell_ends = hash.rmatch_indices(';').take(MOST_CELLS_AFTER);
    let mut shorter = cell_ends.map(|(end, _)| &hash[..end]);
    let parted = shorter.find(|shorter| is_whole(shorter));
    (parted.unwrap_or(&hash).to_owned(), 0)
}

/// Whether the link holds a student's work, whole or not.
pub(crate) fn holds_attempt(hash: &str) -> bool {
    has_any_key(&unpack(hash).0, &["try", "handed-in"])
}

/// The same text for all copies of a link, whatever has followed them. That includes a copy that
/// is damaged after its check.
pub(crate) fn identity(hash: &str) -> String {
    let check = parts(hash).find(|&part| is_check(part));
    match check.and_then(|check| check.value) {
        Some(claim) => claim.to_owned(),
        None => unpack(hash).0,
    }
}

fn ends_word(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '"' | '<' | '>')
}

/// Without the marks of a quoted reply.
fn unquoted(line: &str) -> &str {
    line.trim_start_matches(['>', ' ', '\t']).trim_end()
}

/// An address from after its scheme up to its `#`.
fn site_in(word: &str) -> Option<&str> {
    let (_, address) = word.split_once("://")?;
    address.split(['#', ',', ';']).next()
}

/// The lines that are not empty. A piece of a mail's source is quoted-printable: `=3D` is a `=`,
/// and a `=` at the end of a line joins it to the next.
fn lines(text: &str) -> Vec<Line> {
    let has_soft_breaks = text.contains("=3D");
    let mut lines: Vec<Line> = Vec::new();
    for (index, line) in text.lines().enumerate() {
        match lines.last_mut() {
            Some(last) if has_soft_breaks && last.text.ends_with('=') => {
                last.text.pop();
                last.text.push_str(line);
            }
            _ if line.trim().is_empty() => {}
            _ => lines.push(Line {
                number: index + 1,
                text: line.to_owned(),
            }),
        }
    }
    for Line { text, .. } in &mut lines {
        if has_soft_breaks && has_quoted_printable_link(text) {
            *text = percent_decoded(&text.replace('%', "%25").replace('=', "%"));
        }
    }
    lines
}

fn has_quoted_printable_link(line: &str) -> bool {
    let line = entities_decoded(line);
    let mut parts = line.split('#').flat_map(parts);
    parts.any(|part| KEYS.contains(&part.key) && part.value.is_some_and(|it| it.starts_with("3D")))
}

/// The line up to its first address, which is in `word`.
fn label_of(before: &str, word: &str) -> String {
    let address = word.find("://").or(word.find(['#', '='])).unwrap_or(0);
    let start = word[..address].rfind([',', ';', ':']).unwrap_or(0);
    let letters = before.chars().chain(word[..start].chars());
    let label: String = letters.filter(|&it| it != '"').take(LABEL_LENGTH).collect();
    let is_separator = |letter: char| letter.is_whitespace() || ",;:<([-".contains(letter);
    label.trim_matches(is_separator).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::link::html::{is_html, to_text};

    const NEW: &str = "check=60-ab&L1=4&view=try&handed-in=1&try=0_1.5";
    const OLD: &str = "L1=4&view=try&handed-in=1&try=0;1.5";
    const SITE: &str = "https://example.org/course/";

    fn found_in(text: &str) -> Found {
        let text = if is_html(text) {
            to_text(text)
        } else {
            text.into()
        };
        find(&text, |hash| hash == OLD)
    }

    fn hashes_in(text: &str) -> Vec<String> {
        let links = found_in(text).links;
        links.into_iter().map(|link| link.hash).collect()
    }

    fn encoded(link: &str) -> String {
        percent_encoding::utf8_percent_encode(link, percent_encoding::NON_ALPHANUMERIC).to_string()
    }

    #[test]
    fn a_link_is_found_in_whatever_holds_it() {
        for hash in [NEW, OLD] {
            let link = format!("{SITE}#{hash}");
            let escaped = link.replace('&', "&amp;");
            let filtered = format!("https://filter.example/?url={}&data=05", encoded(&link));
            let source = link.replace('=', "=3D").replace("hande", "han=\r\nde");
            let broken = escaped.replace("view", "vi<wbr>ew");
            for text in [
                format!("<a href='{escaped}' data-safe=\"{filtered}\">{broken}</a>"),
                format!("<a href=\"{escaped}\">{}...</a>", &link[..50]),
                format!("<a href=\"{filtered}\">{escaped}</a>"),
                format!(
                    "https://filter.example/v2/url?u={}&d=Dw",
                    encoded(&link).replace('%', "-")
                ),
                format!("https://filter.example/v3/__{SITE}*{hash}__;Iw!!x$"),
                format!("https://outer.example/?q={}&x=1", encoded(&filtered)),
                filtered,
                link.clone(),
                link.replace('_', "\\_"),
                hash.to_owned(),
                format!("Dear teacher,\r\n> > here ({link}), thanks"),
                format!("Ada,ada@example.org,{link},2026-03-01"),
                format!("\"Ada\";\"{link}\";3"),
                format!("Ada;{link};3"),
                format!("Ada\t{link}\t3"),
                format!("Gr=C3=BC=C3=9Fe {source}"),
            ] {
                assert_eq!(hashes_in(&text), [hash], "{text}");
            }
        }
    }

    #[test]
    fn an_anchor_with_another_link_in_its_words_gives_both() {
        let html = format!("<p>Ada <a@example.org>: <a href=\"#{NEW}\">#{OLD}</a></p>");
        assert_eq!(hashes_in(&html), [OLD, NEW]);
        assert_eq!(found_in(&html).links[0].label, "Ada <a@example.org>");
    }

    #[test]
    fn a_link_has_its_line_and_an_address_cut_at_the_hash_is_noticed() {
        let found = found_in(&format!(
            "Name,Link\n\n\"Ada L\",7,{SITE}#{NEW}\nBo,{SITE}\nCy,#3 of 4,https://example.com/"
        ));
        let places = |links: &[FoundLink]| -> Vec<(usize, String)> {
            links.iter().map(|it| (it.line, it.label.clone())).collect()
        };
        assert_eq!(places(&found.links), [(3, "Ada L,7".into())]);
        assert_eq!(places(&found.cut_addresses), [(4, "Bo".into())]);
    }
}
