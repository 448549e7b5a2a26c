//! Text of unknown shape: the source of mails, mails as they are shown, a table, a list or prose.

use rustc_hash::FxHashSet;

use super::mail::source_starts;
use super::sender::Sender;
use super::{Reader, Submission, distinct, plain_text, submissions_of};
use crate::formats::link::find::{FoundLink, find, holds_attempt, identity};

/// What mail programs write before the sender, in several languages.
const FROM: [&str; 9] = ["From", "De", "Von", "Od", "Da", "Van", "Från", "Fra", "От"];

/// Where a mail begins among the lines of a text.
struct MailStart {
    index: usize,
    sender: Sender,
    /// A quoted mail, or a line that only looks like a sender, is listed only for a hand-in.
    is_always_listed: bool,
}

impl Reader {
    /// `owner` is the sender if the text is one submission and names nobody.
    pub(super) fn text(&mut self, text: &str, owner: &Sender) -> Vec<Submission> {
        let lines: Vec<&str> = text.lines().collect();
        let starts = source_starts(&lines);
        let Some(&first) = starts.first() else {
            return self.shown_text(text, owner);
        };
        let mut submissions = self.shown_text(&lines[..first].join("\n"), owner);
        submissions.retain(|submission| submission.link.is_some());
        for (place, &start) in starts.iter().enumerate() {
            let end = starts.get(place + 1).copied().unwrap_or(lines.len());
            let source = lines[start..end].join("\n");
            let read = self.mail(source.as_bytes());
            let read = read.unwrap_or_else(|_| self.shown_text(&source, owner));
            submissions.extend(read.into_iter().map(|submission| Submission {
                line: start + 1,
                ..submission
            }));
        }
        submissions
    }

    fn shown_text(&self, text: &str, owner: &Sender) -> Vec<Submission> {
        if text.trim().is_empty() {
            return Vec::new();
        }
        if let Some(submissions) = self.csv(text, false) {
            return submissions;
        }
        let text = plain_text(text);
        let lines: Vec<&str> = text.lines().collect();
        let starts = mail_starts(&lines);
        let Some(first) = starts.first() else {
            return self.list_or_prose(&text, owner);
        };
        let mut submissions = self.list_or_prose(&lines[..first.index].join("\n"), owner);
        submissions.retain(|submission| submission.link.is_some());
        for (place, start) in starts.iter().enumerate() {
            let end = starts.get(place + 1).map_or(lines.len(), |next| next.index);
            let links = find(&lines[start.index..end].join("\n"), self.is_whole).links;
            if start.is_always_listed || links.iter().any(|link| holds_attempt(&link.hash)) {
                for mut submission in submissions_of(&start.sender, links) {
                    submission.line += start.index;
                    submissions.push(submission);
                }
            }
        }
        if submissions.is_empty() {
            return submissions_of(&first.sender, find(&text, self.is_whole).links);
        }
        submissions
    }

    /// Prose around one link is one submission. Otherwise each line with a link is one, and the
    /// words before the link name its sender.
    fn list_or_prose(&self, text: &str, owner: &Sender) -> Vec<Submission> {
        let found = find(text, self.is_whole);
        let is_one_submission = found.has_prose && distinct(found.links.clone()).len() < 2;
        if is_one_submission || found.links.is_empty() {
            return submissions_of(owner, found.links);
        }
        let is_only_line =
            found.links.first().map(|it| it.line) == found.links.last().map(|it| it.line);
        let sender_of = |link: &FoundLink| match link.label.as_str() {
            "" if is_only_line => owner.clone(),
            label => Sender::of_words(label),
        };
        let mut submissions = Vec::new();
        let mut seen = FxHashSet::default();
        for of_line in found.links.chunk_by(|one, next| one.line == next.line) {
            let is_new = |link: &&FoundLink| seen.insert(identity(&link.hash)) || !link.is_quoted;
            let links: Vec<FoundLink> = of_line.iter().filter(is_new).cloned().collect();
            if !links.is_empty() {
                submissions.extend(submissions_of(&sender_of(&of_line[0]), links));
            }
        }
        let lines_with_link: FxHashSet<usize> = found.links.iter().map(|it| it.line).collect();
        for address in &found.cut_addresses {
            if !lines_with_link.contains(&address.line) {
                submissions.push(Submission {
                    sender: Sender::of_words(&address.label),
                    line: address.line,
                    ..Submission::default()
                });
            }
        }
        submissions.sort_by_key(|submission| submission.line);
        submissions
    }
}

/// The lines that say From. Failing those, Gmail's lines with a name and an address in brackets.
fn mail_starts(lines: &[&str]) -> Vec<MailStart> {
    let mut with_from = Vec::new();
    let mut with_address = Vec::new();
    let mut previous = "";
    for (index, line) in lines.iter().enumerate() {
        let text = line.trim_start_matches(['>', ' ', '\t', '*']).trim_end();
        let (word, rest) = text.split_once(':').unwrap_or_default();
        if text.contains("://") {
            // A name before a link belongs to a list.
        } else if FROM.contains(&word.trim_end()) {
            let is_quoted = line.starts_with('>')
                || previous.starts_with("-----")
                || previous.starts_with("_____");
            with_from.push(MailStart {
                index,
                sender: Sender::of_words(rest.trim_start_matches('*')),
                is_always_listed: !is_quoted,
            });
        } else if let Some((name, _)) = text.split_once('<')
            && !name.contains([':', ','])
            && !name.to_lowercase().starts_with("to ")
            && !text.ends_with(':')
        {
            let sender = Sender::of_words(text);
            if !sender.mail_address.is_empty() {
                with_address.push(MailStart {
                    index,
                    sender,
                    is_always_listed: false,
                });
            }
        }
        if !text.is_empty() {
            previous = text;
        }
    }
    if with_from.is_empty() {
        with_address
    } else {
        with_from
    }
}
