//! Links as they travel through mail, chat and course pages: how they are written, found in a
//! text, and repaired. What their keys mean is the business of `state`.

mod address;
pub(crate) mod escapes;
pub(crate) mod find;
pub(crate) mod html;
mod in_word;
pub(crate) mod reach;
mod repair;
mod text;

pub(crate) use self::address::{CHECK, Check, HOMEWORK_FLAGS, pack, unpack};
pub(crate) use self::text::{read_text, write_text};

/// What stands between two `&` in a link.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Part<'a> {
    pub key: &'a str,
    /// `None` if the part has no `=`.
    pub value: Option<&'a str>,
}

impl<'a> Part<'a> {
    fn of(text: &'a str) -> Part<'a> {
        match text.split_once('=') {
            Some((key, value)) => Part {
                key,
                value: Some(value),
            },
            None => Part {
                key: text,
                value: None,
            },
        }
    }
}

/// The parts of a link's hash, in their order and as they are written.
pub(crate) fn parts(link: &str) -> impl DoubleEndedIterator<Item = Part<'_>> {
    link.split('&').map(Part::of)
}

/// Whether the link gives one of these keys a value.
pub(crate) fn has_any_key(link: &str, keys: &[&str]) -> bool {
    parts(link).any(|part| part.value.is_some() && keys.contains(&part.key))
}
