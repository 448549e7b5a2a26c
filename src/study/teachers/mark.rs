//! One link's row in the marking table: what the link says, its result, and its flags.

use super::student::Decompose;
use super::{Help, Homework};
use crate::error::Error;
use crate::formats::link::find::FoundLink;
use crate::model::Instance;
use crate::solve::Options;
use crate::study::try_it::standing::{Progress, Standing, Targets};
use crate::study::try_it::{Attempt, Starts};

/// What a link says.
pub(crate) struct Submission {
    pub instance: Instance,
    pub options: Options,
    pub starts: Starts,
    pub homework: Homework,
    /// From 0.
    pub puzzle: Option<usize>,
    pub help: Help,
    /// Only a puzzle or an exercise does.
    pub records_help: bool,
    pub is_handed_in: bool,
    pub damage: Option<Error>,
}

/// One link, and one row of the table.
pub(crate) struct Mark {
    pub source: FoundLink,
    pub submission: Submission,
    /// `None` if the link is damaged, or holds no attempt.
    pub outcome: Option<Outcome>,
    pub flags: Vec<Flag>,
}

pub(crate) struct Outcome {
    pub progress: Progress,
    pub standing: Standing,
    pub targets: Targets,
}

/// Rows count from 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Flag {
    Damaged(Error),
    NoAttempt,
    /// The address of work in progress. It is marked all the same.
    NotHandedIn,
    /// The level gives another instance to this name.
    WrongInstance,
    /// Most hand-ins with this title have another level or instance.
    UnlikeAssignment,
    SameLinkAs(usize),
    /// As another student's in `row`, and `more` others.
    SameScheduleAs {
        row: usize,
        more: usize,
    },
    SecondHandIn {
        first: usize,
    },
    HandedInAgain {
        last: usize,
    },
}

impl Flag {
    pub(super) fn of_link(submission: &Submission, decompose: Decompose) -> Vec<Flag> {
        if let Some(damage) = &submission.damage {
            return vec![Flag::Damaged(damage.clone())];
        }
        if submission.attempt().is_none() {
            return vec![Flag::NoAttempt];
        }
        let mut flags = Vec::new();
        if !submission.is_handed_in {
            flags.push(Flag::NotHandedIn);
        }
        let homework = &submission.homework;
        if let Some(level) = homework.level {
            let own = level.instance_for(&homework.assignment, &homework.student, decompose);
            if own != submission.instance {
                flags.push(Flag::WrongInstance);
            }
        }
        flags
    }
}

impl Submission {
    /// What there is to mark. A damaged link has nothing, as its result would misjudge the student.
    pub fn attempt(&self) -> Option<Attempt> {
        let has_work = self.is_handed_in || !self.starts.is_empty();
        if self.damage.is_some() || !has_work {
            return None;
        }
        Attempt::new(&self.instance, &self.starts)
    }
}

impl Outcome {
    pub(super) fn new(attempt: &Attempt, targets: &Targets) -> Outcome {
        let progress = attempt.progress();
        Outcome {
            standing: targets.standing(&progress),
            progress,
            targets: targets.clone(),
        }
    }
}

/// The same text for instances with the same numbers.
pub(super) fn instance_key(instance: &Instance) -> String {
    let mut key = String::new();
    for (_, family) in instance.occupied() {
        let count = family.count();
        key += &format!("{} {} {} {count};", family.a(), family.gap(), family.b());
    }
    key
}
