//! Mails in their source form, as in an `.eml` file.

use mail_parser::{Message, MessageParser, MimeHeaders, PartType};

use super::archive::is_readable;
use super::sender::Sender;
use super::{Reader, Submission, submissions_of};
use crate::error::{Error, ErrorKind, Result};
use crate::formats::link::html::to_text;

/// Beside `From`, one of these shows that lines are the header of a mail's source.
const SOURCE_FIELDS: [&str; 3] = ["mime-version", "content-type", "content-transfer-encoding"];

impl Reader {
    /// A mail that is attached to it is a submission of its own.
    pub(super) fn mail(&mut self, source: &[u8]) -> Result<Vec<Submission>> {
        let message = MessageParser::default().parse(source);
        self.message(&message.ok_or_else(|| Error::invalid("the mail is empty"))?)
    }

    fn message(&mut self, message: &Message) -> Result<Vec<Submission>> {
        let mut links = self.links_in(message.subject().unwrap_or_default());
        let mut attached = Vec::new();
        for part in &message.parts {
            match &part.body {
                PartType::Text(text) => links.extend(self.links_in(text)),
                PartType::Html(html) => links.extend(self.links_in(&to_text(html))),
                PartType::Message(inner) => attached.extend(self.nested(|it| it.message(inner))?),
                PartType::Binary(bytes) | PartType::InlineBinary(bytes) => {
                    let name = part.attachment_name().filter(|name| is_readable(name));
                    match name.map(|name| self.file(name, bytes)) {
                        Some(Ok(content)) => links.extend(content.links(self)),
                        Some(Err(error)) if error.kind() == ErrorKind::Limit => return Err(error),
                        Some(Err(_)) | None => {}
                    }
                }
                PartType::Multipart(_) => {}
            }
        }
        if links.is_empty() && !attached.is_empty() {
            return Ok(attached);
        }
        let from = message.from().and_then(|from| from.first());
        let sender = Sender {
            mail_address: from.and_then(|it| it.address()).unwrap_or_default().into(),
            ..Sender::named(from.and_then(|it| it.name()).unwrap_or_default())
        };
        let mut submissions = submissions_of(&sender, links);
        for submission in &mut submissions {
            submission.sent_at = message.date().map(|date| date.to_timestamp());
        }
        submissions.extend(attached);
        Ok(submissions)
    }
}

/// The index of each line at which the source of a mail begins.
pub(super) fn source_starts(lines: &[&str]) -> Vec<usize> {
    let mut starts = Vec::new();
    let mut first = 0;
    while first < lines.len() {
        let continues = |line: &&&str| {
            field_name(line).is_some() || (line.starts_with([' ', '\t']) && !line.trim().is_empty())
        };
        let length = match field_name(lines[first]) {
            Some(_) => lines[first..].iter().take_while(continues).count(),
            None => 1,
        };
        let header = &lines[first..first + length];
        let has = |field: &str| {
            let mut names = header.iter().filter_map(|line| field_name(line));
            names.any(|name| name.eq_ignore_ascii_case(field))
        };
        if has("from") && SOURCE_FIELDS.into_iter().any(has) {
            starts.push(first);
        }
        first += length;
    }
    starts
}

/// `Subject` for `Subject: Week 3`. A name before a link, as in a list, is no field.
fn field_name(line: &str) -> Option<&str> {
    let (name, value) = line.split_once(':')?;
    let is_name = !name.is_empty()
        && name
            .bytes()
            .all(|it| it.is_ascii_alphanumeric() || it == b'-');
    let is_link = value.contains("//") && value.contains('#');
    (is_name && !is_link).then_some(name)
}
