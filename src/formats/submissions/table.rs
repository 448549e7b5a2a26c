//! Tables with a record for each submission, as forms and Moodle's worksheet export them.

use super::sender::{Account, Sender, is_mail_address};
use super::{MOST_RECORDS, Reader, Submission, plain_text, submissions_of};
use crate::formats::link::find::{FoundLink, find};
use crate::formats::records::{Record, records, separator_of};
use crate::formats::roster::{NameColumns, participant_numbers};

/// Without a column of names, so many of a record's first cells name its sender.
const NAMING_CELLS: usize = 2;

impl Reader {
    /// `None` if the text is no table. Unless it is said to be one, its records must be equally long.
    pub(super) fn csv(&self, text: &str, is_said: bool) -> Option<Vec<Submission>> {
        let separator = separator_of(text);
        let filled = records(text, separator).filter(|it| !it.texts().all(str::is_empty));
        let records: Vec<Record> = filled.take(MOST_RECORDS).collect();
        let width = records.first()?.cells.len();
        let is_regular = records.len() > 1 && records.iter().all(|it| it.cells.len() == width);
        if width < 2 || !(is_said || is_regular) {
            return None;
        }
        let submissions = self.records(&records, separator.into());
        // Two lines of a mail may well have one comma each.
        let with_link = submissions.iter().filter(|it| it.link.is_some()).count();
        let is_certain =
            is_said || with_link > 1 || (with_link > 0 && (width > 2 || separator == b'\t'));
        is_certain.then_some(submissions)
    }

    /// The cells are joined again by `separator`, at which a link without a check may have been split.
    pub(super) fn records(&self, records: &[Record], separator: char) -> Vec<Submission> {
        let links_in = |record: &Record| -> Vec<FoundLink> {
            let cells = record
                .texts()
                .map(|cell| plain_text(cell).trim().to_owned());
            let joint = if separator == ';' { ";" } else { "\t" };
            find(&cells.collect::<Vec<_>>().join(joint), self.is_whole).links
        };
        let is_header =
            |first: &&Record| links_in(first).is_empty() && !first.texts().any(is_mail_address);
        let header = records.first().filter(is_header);
        let body = &records[usize::from(header.is_some())..];
        let names = header.and_then(NameColumns::of);
        let numbers = header.and_then(|header| participant_numbers(header, body));
        let with_address = body
            .iter()
            .filter_map(|it| it.texts().position(has_address));
        let link_column = with_address.min().unwrap_or(usize::MAX);
        let mut submissions = Vec::new();
        for (index, record) in body.iter().enumerate() {
            let links = links_in(record);
            let choices = [
                names.as_ref().map(|columns| columns.name_in(record)),
                Some(first_cells(record, link_column)),
                links.first().map(|link| link.label.clone()),
            ];
            let name = choices.into_iter().flatten().find(|name| !name.is_empty());
            let address = record.texts().find(|cell| is_mail_address(cell));
            let sender = Sender {
                mail_address: address.unwrap_or_default().to_owned(),
                account: numbers.as_ref().map(|all| Account::Moodle(all[index])),
                ..Sender::named(&name.unwrap_or_default())
            };
            for submission in submissions_of(&sender, links) {
                submissions.push(Submission {
                    line: record.line,
                    ..submission
                });
            }
        }
        submissions
    }
}

fn has_address(cell: &str) -> bool {
    cell.contains("://") || (cell.contains('#') && cell.contains('='))
}

/// The first cells before the links' column, without a form's time stamp and the mail address.
fn first_cells(record: &Record, link_column: usize) -> String {
    let is_time = |cell: &str| cell.starts_with(char::is_numeric) && cell.contains([':', '/', '-']);
    let cells = record.texts().take(link_column);
    let naming = cells.filter(|cell| !cell.is_empty() && !is_time(cell) && !is_mail_address(cell));
    naming.take(NAMING_CELLS).collect::<Vec<_>>().join(", ")
}
