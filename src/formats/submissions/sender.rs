//! Who has sent a submission, as far as its mail, its file's name or its record tells.

use serde::{Deserialize, Serialize};

/// In characters.
const MAX_NAME_LENGTH: usize = 100;

/// Any part may be missing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Sender {
    pub name: String,
    pub mail_address: String,
    pub account: Option<Account>,
}

/// The number by which a course system knows a student.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub(crate) enum Account {
    /// The participant's number in one assignment.
    Moodle(u64),
    Canvas(u64),
}

impl Sender {
    pub fn named(name: &str) -> Sender {
        Sender {
            name: name.trim().chars().take(MAX_NAME_LENGTH).collect(),
            ..Sender::default()
        }
    }

    /// From `Ada Lovelace <ada@example.org>`, or from either part alone.
    pub(super) fn of_words(words: &str) -> Sender {
        let is_bracket = |letter: char| "<>[]()\"".contains(letter);
        let mut pieces =
            words.split(|it: char| it.is_whitespace() || is_bracket(it) || ",;:".contains(it));
        let Some(address) = pieces.find(|piece| is_mail_address(piece)) else {
            return Sender::named(words);
        };
        let (before, _) = words.split_once(address).unwrap_or_default();
        let name = before.trim_end_matches("mailto:");
        let is_trim = |it: char| it.is_whitespace() || is_bracket(it) || ",;".contains(it);
        Sender {
            mail_address: address.to_owned(),
            ..Sender::named(name.trim_matches(is_trim))
        }
    }

    /// From a file's path: in Moodle's or Canvas's pattern, or else all of it but the extension.
    pub(super) fn of_file(path: &str) -> Sender {
        let file = path.rsplit('/').next().unwrap_or(path);
        let in_pattern = path
            .split('/')
            .find_map(in_moodle)
            .or_else(|| in_canvas(file));
        let extension = file.rfind('.').map_or(0, |dot| file.len() - dot);
        in_pattern.unwrap_or_else(|| Sender::named(&path[..path.len() - extension]))
    }

    pub fn is_unknown(&self) -> bool {
        *self == Sender::default()
    }
}

pub(crate) fn is_mail_address(text: &str) -> bool {
    let is_plain = !text.contains(|it: char| it.is_whitespace() || "/<>".contains(it));
    let halves = text.split_once('@');
    is_plain && halves.is_some_and(|(user, host)| !user.is_empty() && host.contains('.'))
}

/// `Ada Lovelace_12_assignsubmission_onlinetext`, which is a folder or the start of a file's name.
fn in_moodle(name: &str) -> Option<Sender> {
    let (student, _) = name.split_once("_assignsubmission_")?;
    let (name, number) = student.rsplit_once('_')?;
    Some(Sender {
        account: Some(Account::Moodle(number.parse().ok()?)),
        ..Sender::named(name)
    })
}

/// `lovelaceada_12_text.html`, `…_12_link.html`, or `…_12_345_upload.txt`, with `_LATE` after the
/// name of a late one.
fn in_canvas(file: &str) -> Option<Sender> {
    let mut words = file
        .split('_')
        .filter(|it| !it.eq_ignore_ascii_case("late"));
    let (name, number, kind) = (words.next()?, words.next()?, words.next()?);
    let is_upload = kind.parse::<u64>().is_ok() && words.next().is_some();
    let is_canvas = (is_upload || ["text.html", "link.html"].contains(&kind))
        && !name.contains(|it: char| it.is_uppercase() || it == ' ');
    Some(Sender {
        account: Some(Account::Canvas(number.parse().ok().filter(|_| is_canvas)?)),
        ..Sender::named(name)
    })
}
