//! Workbooks and text documents, which are zips of XML. A workbook's rows are read as records,
//! and everything else is only searched for links.

use rustc_hash::FxHashSet;

use super::archive::Entry;
use super::sender::Sender;
use super::{Content, MAX_TEXT_BYTES, MOST_RECORDS, Reader, Submission};
use crate::formats::link::escapes::entities_decoded;
use crate::formats::link::find::identity;
use crate::formats::link::html::{Tag, to_text};
use crate::formats::records::{Cell, Record};

/// Cells further to the right are put one after another.
const MOST_COLUMNS: usize = 200;
/// The attributes in which a document keeps a link's target.
const TARGETS: [&str; 4] = ["Target", "location", "w:anchor", "xlink:href"];

impl Reader {
    pub(super) fn document(&self, entries: &[Entry]) -> Content {
        let xml = |entry: &Entry| String::from_utf8_lossy(&entry.bytes).into_owned();
        let strings = entries.iter().find(|it| it.path == "xl/sharedStrings.xml");
        let strings = shared_strings(&strings.map(xml).unwrap_or_default());
        let mut submissions = Vec::new();
        let mut other_text = String::new();
        for entry in entries {
            let xml = xml(entry);
            if entry.path.starts_with("xl/worksheets/sheet") {
                submissions.extend(self.records(&rows(&xml, &strings), '\t'));
            } else if !entry.path.starts_with("xl/") {
                other_text += &(to_text(&xml) + "\n");
            }
            for (tag, _) in tags(&xml) {
                let targets = TARGETS.into_iter().filter_map(|name| tag.attribute(name));
                other_text.extend(targets.map(|target| target + "\n"));
            }
        }
        let others = self.links_in(&other_text);
        if submissions.is_empty() {
            let hashes = others.iter().map(|link| format!("#{}\n", link.hash));
            // The closing line makes it prose, in which a repeated link counts once.
            return Content::Text(hashes.collect::<String>() + ".");
        }
        // A link behind a cell's words stands apart from its row.
        let in_rows = submissions.iter().filter_map(|it| it.link.as_deref());
        let mut seen: FxHashSet<String> = in_rows.map(identity).collect();
        for link in others {
            if seen.insert(identity(&link.hash)) {
                submissions.push(Submission {
                    sender: Sender::default(),
                    line: 1,
                    sent_at: None,
                    link: Some(link.hash),
                });
            }
        }
        Content::Submissions(submissions)
    }
}

/// Each start tag, and the text up to the next tag.
fn tags(xml: &str) -> impl Iterator<Item = (Tag<'_>, &str)> {
    let all = xml.split('<').filter_map(Tag::at_start_of);
    all.filter(|(tag, _)| !tag.is_end)
}

fn local_name<'a>(tag: &Tag<'a>) -> &'a str {
    tag.name.rsplit(':').next().unwrap_or_default()
}

fn shared_strings(xml: &str) -> Vec<String> {
    let mut strings: Vec<String> = Vec::new();
    for (tag, text) in tags(xml) {
        match (local_name(&tag), strings.last_mut()) {
            ("si", _) => strings.push(String::new()),
            ("t", Some(string)) => *string += &entities_decoded(text),
            _ => {}
        }
    }
    strings
}

/// The rows that hold anything, up to [`MOST_RECORDS`].
fn rows(xml: &str, strings: &[String]) -> Vec<Record> {
    let mut rows: Vec<Record> = Vec::new();
    let (mut line, mut column, mut is_shared) = (0, 0, false);
    // A small workbook could otherwise repeat one long string without end.
    let mut bytes_left = MAX_TEXT_BYTES;
    for (tag, text) in tags(xml) {
        match local_name(&tag) {
            "row" if rows.len() == MOST_RECORDS => break,
            "row" => (line, column) = (line + 1, 0),
            "c" => {
                is_shared = tag.attribute("t").is_some_and(|kind| kind == "s");
                column = column_number(&tag.attribute("r").unwrap_or_default()).max(column + 1);
            }
            "v" | "t" if column > 0 => {
                let shared = text.parse().ok().and_then(|at: usize| strings.get(at));
                let decoded = entities_decoded(text);
                let content = shared.filter(|_| is_shared).unwrap_or(&decoded);
                if content.trim().is_empty() || content.len() > bytes_left {
                    continue;
                }
                bytes_left -= content.len();
                let mut row = rows.pop_if(|row| row.line == line).unwrap_or(Record {
                    line,
                    cells: Vec::new(),
                });
                row.cells.resize(column, Cell::default());
                row.cells[column - 1].text += content;
                rows.push(row);
            }
            _ => {}
        }
    }
    rows
}

/// 3 for `C7`.
fn column_number(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase);
    letters.fold(0, |number, letter| {
        (26 * number + usize::from(letter - b'A') + 1).min(MOST_COLUMNS)
    })
}
