//! The little that marking needs of HTML, which it meets in pieces: in a pasted mail, or a CSV's cell.

/// These begin a new line on the screen.
const LINE_TAGS: [&str; 6] = ["<div", "<p>", "<p ", "<br", "<tr", "<li"];

/// With a line break wherever the page has one, so that a link stays beside its sender's words.
pub(crate) fn in_lines(html: &str) -> String {
    let break_before = |html: String, tag: &&str| html.replace(tag, &format!("\n{tag}"));
    LINE_TAGS.iter().fold(html.to_owned(), break_before)
}

/// An `<a>` element.
pub(super) struct Anchor<'a> {
    pub before: &'a str,
    pub target: &'a str,
    pub words: &'a str,
    pub after: &'a str,
}

/// The first one that the line holds whole.
pub(super) fn first_anchor(line: &str) -> Option<Anchor<'_>> {
    let (before, rest) = line.split_once("<a ")?;
    let (attributes, rest) = rest.split_once('>')?;
    let (words, after) = rest.split_once("</a>")?;
    let value = attributes.split_once("href=").map_or("", |(_, rest)| rest);
    // A CSV doubles the quotes.
    let mut pieces = value.split(['"', '\'', ' ']);
    Some(Anchor {
        before,
        target: pieces.find(|piece| !piece.is_empty()).unwrap_or_default(),
        words,
        after,
    })
}

/// A mail address or a link in angle brackets is no tag, and stays.
pub(super) fn without_tags(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let name = piece.split([' ', '>']).next().unwrap_or_default();
        let is_tag = name
            .chars()
            .all(|it| it.is_ascii_alphanumeric() || it == '/');
        match piece.split_once('>') {
            Some((_, rest)) if is_tag => plain += rest,
            _ => plain += &format!("<{piece}"),
        }
    }
    plain
}
