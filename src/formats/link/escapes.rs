//! The escapes of addresses, HTML and Markdown.

/// The named entities that occur in links, and in the names beside them.
const ENTITIES: [(&str, char); 9] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", ' '),
    ("equals", '='),
    ("lowbar", '_'),
    ("num", '#'),
];
/// In bytes, with its `;`.
const LONGEST_ENTITY: usize = 10;

pub(crate) fn percent_decoded(text: &str) -> String {
    percent_encoding::percent_decode_str(text)
        .decode_utf8_lossy()
        .into_owned()
}

/// Decodes the entities of [`ENTITIES`], and numeric ones. Any other `&` stays.
pub(crate) fn entities_decoded(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut decoded = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end = piece.bytes().take(LONGEST_ENTITY).position(|it| it == b';');
        match end.and_then(|end| Some((entity(&piece[..end])?, &piece[end + 1..]))) {
            Some((character, rest)) => {
                decoded.push(character);
                decoded.push_str(rest);
            }
            None => {
                decoded.push('&');
                decoded.push_str(piece);
            }
        }
    }
    decoded
}

fn entity(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        let known = ENTITIES.iter().find(|(known, _)| *known == name);
        return known.map(|&(_, character)| character);
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(hex) => u32::from_str_radix(hex, 16),
        None => number.parse(),
    };
    char::from_u32(code.ok()?)
}

/// Drops the backslashes that Markdown puts before punctuation, as in `0\_1`.
pub(super) fn backslashes_dropped(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii_punctuation() && plain.ends_with('\\') {
            plain.pop();
        }
        plain.push(character);
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entities_are_decoded_once_and_other_ampersands_stay() {
        assert_eq!(
            entities_decoded("a&amp;b&#38;c&#038;d&#x26;e&amp;amp;O&#039;Dell&try=0;1&é;&"),
            "a&b&c&d&e&amp;O'Dell&try=0;1&é;&"
        );
    }
}
