//! The words of the Compare view.

pub(crate) mod basis;
mod heading;
pub(crate) mod own;
mod pattern;
mod play;
pub(crate) mod proof;
#[cfg(test)]
mod tests;
mod verdict;

use std::ops::Range;

pub(crate) use self::heading::{Entry, badge, entries, spelled_out, subtitle};
pub(crate) use self::play::{caption, step_title};
pub(crate) use self::verdict::verdict;
use super::Name;
use super::algorithms::name_of_result;
use crate::study::compare::verdict::Score;

/// A headline, and the sentences under it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Statement {
    pub headline: String,
    pub reason: String,
    /// The bytes of the headline that state a loss.
    loss: Range<usize>,
}

impl Statement {
    /// The headline's message may put `<loss>` and `</loss>` around the words that state a loss.
    pub fn new(headline: impl Into<String>, reason: impl Into<String>) -> Statement {
        let mut headline = headline.into();
        let mut loss = 0..0;
        if let Some((before, rest)) = headline.rsplit_once("<loss>")
            && let Some((marked, after)) = rest.split_once("</loss>")
        {
            loss = before.len()..before.len() + marked.len();
            headline = [before, marked, after].concat();
        }
        Statement {
            headline,
            reason: reason.into(),
            loss,
        }
    }

    /// The headline's words before the loss, those that state it, and those after it.
    pub fn headline_parts(&self) -> [&str; 3] {
        let Range { start, end } = self.loss;
        [
            &self.headline[..start],
            &self.headline[start..end],
            &self.headline[end..],
        ]
    }

    /// The headline and the reason as running text.
    pub fn sentence(&self) -> String {
        let is_closed = self.headline.ends_with(['.', ':', '?', '!']);
        let stop = if is_closed { "" } else { "." };
        format!("{}{stop} {}", self.headline, self.reason)
    }
}

fn name(score: &Score) -> Name {
    name_of_result(score.source, score.is_optimal)
}
