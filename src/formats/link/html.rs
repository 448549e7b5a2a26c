//! The text of HTML that may hold links: a mail's body, a course system's file, a table's cell.

use super::escapes::entities_decoded;
use super::in_word::hashes;

/// These begin a new line on the screen. The last two are the paragraphs of Word and OpenDocument.
const LINE_TAGS: [&str; 14] = [
    "div",
    "p",
    "br",
    "tr",
    "li",
    "h1",
    "h2",
    "h3",
    "h4",
    "hr",
    "pre",
    "blockquote",
    "w:p",
    "text:p",
];
const CELL_TAGS: [&str; 3] = ["td", "th", "table:table-cell"];
/// The content of these is not shown.
const HIDDEN_TAGS: [&str; 3] = ["style", "script", "title"];

/// Whether the text has an end tag or a line break of HTML.
pub(crate) fn is_html(text: &str) -> bool {
    let mut tags = text.split('<').skip(1).filter_map(Tag::at_start_of);
    tags.any(|(tag, _)| tag.is_end || tag.name.eq_ignore_ascii_case("br"))
}

/// The text as a browser shows it, with each anchor's target beside its words.
pub(crate) fn to_text(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = entities_decoded(pieces.next().unwrap_or_default());
    // The open anchor's target, and where its words begin in the text.
    let mut anchor: Option<(String, usize)> = None;
    for piece in pieces {
        let Some((tag, after)) = Tag::at_start_of(piece) else {
            text.push('<');
            text += &entities_decoded(piece);
            continue;
        };
        let name = tag.name.to_ascii_lowercase();
        let name = name.as_str();
        if name == "a" {
            if let Some((target, start)) = anchor.take() {
                close_anchor(&mut text, &target, start);
            }
            anchor = tag.target().map(|target| (target, text.len()));
        } else if LINE_TAGS.contains(&name) && !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        } else if CELL_TAGS.contains(&name) && tag.is_end {
            text.push('\t');
        }
        if tag.is_end || !HIDDEN_TAGS.contains(&name) {
            text += &entities_decoded(after);
        }
    }
    if let Some((target, start)) = anchor {
        close_anchor(&mut text, &target, start);
    }
    text
}

/// Puts an anchor's target after its words, which end the text. Mail programs break or shorten
/// the words where they spell the target, so then the target replaces them.
fn close_anchor(text: &mut String, target: &str, start: usize) {
    let words = text[start..].trim();
    let is_shortened = words.contains("...") || words.contains('…');
    let in_target = hashes(target);
    let is_spelled = !in_target.is_empty() && (is_shortened || hashes(words) == in_target);
    if is_spelled || words == target {
        text.truncate(start);
    } else if in_target.is_empty() {
        return;
    }
    *text += &format!(" {target} ");
}

pub(crate) struct Tag<'a> {
    pub name: &'a str,
    pub is_end: bool,
    attributes: &'a str,
}

impl<'a> Tag<'a> {
    /// The tag that follows a `<`, and the text after it. A mail address or a link in angle
    /// brackets is no tag.
    pub fn at_start_of(text: &'a str) -> Option<(Tag<'a>, &'a str)> {
        let (inside, after) = text.split_once('>')?;
        let is_end = inside.starts_with('/');
        let inside = inside.trim_matches('/');
        let (name, attributes) = inside
            .split_once(char::is_whitespace)
            .unwrap_or((inside, ""));
        let is_letter = |letter: char| letter.is_ascii_alphanumeric() || ":-".contains(letter);
        let is_tag =
            name.starts_with(['!', '?']) || (!name.is_empty() && name.chars().all(is_letter));
        let tag = Tag {
            name,
            is_end,
            attributes,
        };
        is_tag.then_some((tag, after))
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut rest = self.attributes;
        while let Some((key, after)) = rest.split_once('=') {
            let after = after.trim_start();
            let (value, next) = match after.chars().next()? {
                quote @ ('"' | '\'') => after[1..].split_once(quote)?,
                _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
            };
            let key = key.split_whitespace().next_back().unwrap_or_default();
            if key.eq_ignore_ascii_case(name) {
                return Some(entities_decoded(value));
            }
            rest = next;
        }
        None
    }

    fn target(&self) -> Option<String> {
        self.attribute("href")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_text_keeps_senders_lines_and_targets() {
        let html = "<!DOCTYPE html><style>p{}</style><p dir=ltr>Ada &lt;a@example.org&gt;: \
            <a title='x=y' href=\"#L1=4&amp;n1=2\">my <b>work</b></a></p><P>Bo <b@example.org> \
            <a href=#L1=5>#L<wbr>1=5</a><br/><a href='mailto:c@example.org'>Cy</a> 1 < 2";
        assert!(is_html(html) && !is_html("Bo <b@example.org> <https://example.org/>"));
        assert_eq!(
            to_text(html),
            "Ada <a@example.org>: my work #L1=4&n1=2 \nBo <b@example.org>  #L1=5 \nCy 1 < 2"
        );
    }
}
