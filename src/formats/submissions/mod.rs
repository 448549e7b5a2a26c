//! Reads what students have sent: pasted text, mails, tables, and the archives of course systems.

mod archive;
mod mail;
mod office;
pub(crate) mod sender;
mod table;
#[cfg(test)]
pub(crate) mod tests;
mod text;

use serde::{Deserialize, Serialize};

use self::sender::Sender;
use super::link::find::{FoundLink, IsWhole, find, holds_attempt, identity};
use super::link::html::{is_html, to_text};
use super::link::{Check, unpack};
use super::read::decode_text_of_any_size;
use crate::error::{Error, Result};
use crate::model::grouped;

/// For a file as it is given.
pub(crate) const MAX_FILE_BYTES: usize = 64 << 20;
/// For the text of a paste or a file, or all that is unpacked from it.
const MAX_TEXT_BYTES: usize = 32 << 20;
const MAX_ENTRIES: usize = 20_000;
const MAX_SUBMISSIONS: usize = 10_000;
/// A table with so many records, beside its header, is past that limit. No more are read.
const MOST_RECORDS: usize = MAX_SUBMISSIONS + 2;
/// A file may lie inside this many archives and mails.
const MOST_NESTING: usize = 4;

/// A mail, a file or a record, and its link. One that holds several different links is listed
/// once for each.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Submission {
    pub sender: Sender,
    /// Where it stands in its text, from 1.
    pub line: usize,
    /// A mail's date, in seconds since 1970.
    pub sent_at: Option<i64>,
    /// Without its address and `#`.
    pub link: Option<String>,
}

pub(crate) fn check_count(submissions: usize) -> Result<()> {
    if submissions > MAX_SUBMISSIONS {
        let limit = grouped(MAX_SUBMISSIONS);
        return Err(Error::limit(format!(
            "there would be more than the limit of {limit} submissions"
        )));
    }
    Ok(())
}

pub(crate) fn read_file(name: &str, bytes: &[u8], is_whole: IsWhole) -> Result<Vec<Submission>> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::limit("the file is larger than the limit of 64 MiB"));
    }
    let mut reader = Reader::new(is_whole);
    if !archive::is_zip(bytes) && !has_extension(name, &["eml"]) {
        reader.count_text(bytes.len())?;
    }
    let submissions = match reader.file(name, bytes)? {
        Content::Submissions(submissions) => submissions,
        Content::Text(text) if Sender::of_file(name).account.is_some() => {
            submissions_of(&Sender::of_file(name), reader.links_in(&text))
        }
        Content::Text(text) => reader.text(&text, &Sender::of_file(name)),
    };
    check_count(submissions.len())?;
    Ok(submissions)
}

/// The clipboard holds a copied mail or web page twice. A link behind words is only in the HTML,
/// and a mail's source only in the plain text.
pub(crate) fn read_paste(plain: &str, html: &str, is_whole: IsWhole) -> Result<Vec<Submission>> {
    let mut reader = Reader::new(is_whole);
    reader.count_text(plain.len().max(html.len()))?;
    let plain = plain.replace("\r\n", "\n").replace('\r', "\n");
    let from_plain = reader.text(&plain, &Sender::default());
    let from_html = reader.text(&to_text(html), &Sender::default());
    let worth = |submissions: &[Submission]| {
        let links = submissions.iter().filter_map(|it| it.link.as_deref());
        let sound = links.clone().filter(|link| unpack(link).1 != Check::Fails);
        (
            sound.filter(|link| holds_attempt(link)).count(),
            links.count(),
        )
    };
    let has_more = plain.trim().is_empty() || worth(&from_html) > worth(&from_plain);
    let submissions = if has_more { from_html } else { from_plain };
    check_count(submissions.len())?;
    Ok(submissions)
}

/// What a file holds.
enum Content {
    /// It names its own senders.
    Submissions(Vec<Submission>),
    Text(String),
}

/// Keeps count of the limits while a file and those inside it are read.
struct Reader {
    is_whole: IsWhole,
    text_bytes: usize,
    entries: usize,
    nesting: usize,
}

impl Reader {
    fn new(is_whole: IsWhole) -> Reader {
        Reader {
            is_whole,
            text_bytes: 0,
            entries: 0,
            nesting: 0,
        }
    }

    fn count_text(&mut self, bytes: usize) -> Result<()> {
        self.text_bytes = self.text_bytes.saturating_add(bytes);
        if self.text_bytes > MAX_TEXT_BYTES {
            return Err(Error::limit(
                "it holds more than the limit of 32 MiB of text",
            ));
        }
        Ok(())
    }

    fn file(&mut self, name: &str, bytes: &[u8]) -> Result<Content> {
        if archive::is_zip(bytes) {
            return self.nested(|reader| reader.zip(bytes));
        }
        if has_extension(name, &["eml"]) {
            let submissions = self.nested(|reader| reader.mail(bytes))?;
            return Ok(Content::Submissions(submissions));
        }
        let text = decode_text_of_any_size(bytes).map_err(|_| {
            Error::invalid(
                "it is no text, mail, zip or workbook that the page can read; \
                 save a mail as .eml, and a table as CSV or .xlsx",
            )
        })?;
        if has_extension(name, &["csv", "tsv"])
            && let Some(submissions) = self.csv(&text, true)
        {
            return Ok(Content::Submissions(submissions));
        }
        Ok(Content::Text(text))
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Reader) -> Result<T>) -> Result<T> {
        if self.nesting == MOST_NESTING {
            return Err(Error::limit(format!(
                "a file lies inside more than the limit of {MOST_NESTING} others"
            )));
        }
        self.nesting += 1;
        let content = read(self);
        self.nesting -= 1;
        content
    }

    /// The text may be HTML.
    fn links_in(&self, text: &str) -> Vec<FoundLink> {
        find(&plain_text(text), self.is_whole).links
    }
}

impl Content {
    /// For a file that one student has sent, whatever senders it names.
    fn links(self, reader: &Reader) -> Vec<FoundLink> {
        let found = |submission: Submission| {
            Some(FoundLink {
                line: submission.line,
                label: String::new(),
                hash: submission.link?,
                is_quoted: false,
            })
        };
        match self {
            Content::Submissions(all) => all.into_iter().filter_map(found).collect(),
            Content::Text(text) => reader.links_in(&text),
        }
    }
}

fn plain_text(text: &str) -> String {
    // The tags of a mail's source are quoted-printable, and so cannot be read as HTML.
    if is_html(text) && !text.contains("href=3D") {
        to_text(text)
    } else {
        text.to_owned()
    }
}

fn has_extension(name: &str, extensions: &[&str]) -> bool {
    let extension = name.rsplit_once('.').map(|(_, it)| it.to_ascii_lowercase());
    extension.is_some_and(|it| extensions.contains(&it.as_str()))
}

/// What one sender has sent at one time: each different link once, or else no link.
fn submissions_of(sender: &Sender, links: Vec<FoundLink>) -> Vec<Submission> {
    let submission = |line, link| Submission {
        sender: sender.clone(),
        line,
        sent_at: None,
        link,
    };
    let mut links = distinct(links);
    if links.is_empty() {
        return vec![submission(1, None)];
    }
    // What a mail quotes was sent before it.
    links.sort_by_key(|link| !link.is_quoted);
    let with_link = |link: FoundLink| submission(link.line, Some(link.hash));
    links.into_iter().map(with_link).collect()
}

/// Drops repeats, of which a whole one is kept. Beside a student's work it also drops the links
/// that hold none, such as the assignment's in a reply.
fn distinct(links: Vec<FoundLink>) -> Vec<FoundLink> {
    if links.len() < 2 {
        return links;
    }
    let mut places = rustc_hash::FxHashMap::default();
    let mut kept: Vec<FoundLink> = Vec::new();
    let is_damaged = |link: &FoundLink| unpack(&link.hash).1 == Check::Fails;
    for link in links {
        let place = *places.entry(identity(&link.hash)).or_insert(kept.len());
        match kept.get_mut(place) {
            Some(earlier) if is_damaged(earlier) => *earlier = link,
            Some(_) => {}
            None => kept.push(link),
        }
    }
    if kept.iter().any(|link| holds_attempt(&link.hash)) {
        kept.retain(|link| holds_attempt(&link.hash) || (is_damaged(link) && !link.is_quoted));
    }
    kept
}
