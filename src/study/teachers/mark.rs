//! One submission's row in the marking table: what its link says, its result, and its flags.

use super::student::{Decompose, marking_identity};
use super::{Help, Homework};
use crate::error::Error;
use crate::formats::submissions::Submission;
use crate::formats::submissions::sender::Sender;
use crate::model::Instance;
use crate::solve::Options;
use crate::study::try_it::standing::{Progress, Standing, Targets};
use crate::study::try_it::{Attempt, Starts};

/// What a link says.
pub(crate) struct HandIn {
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

pub(crate) struct Mark {
    /// The index of its source.
    pub source: usize,
    pub submission: Submission,
    /// `None` if the submission has no link.
    pub hand_in: Option<HandIn>,
    /// `None` if there is no link, or it is damaged, or holds no attempt.
    pub outcome: Option<Outcome>,
    pub flags: Vec<Flag>,
    /// The first row of the same student. It is set when the rows are compared.
    pub student: usize,
}

pub(crate) struct Outcome {
    pub progress: Progress,
    pub standing: Standing,
    pub targets: Targets,
    pub(super) keys: Keys,
}

/// Texts that are equal for two hand-ins exactly if that part of them is the same.
pub(super) struct Keys {
    /// Empty without a name.
    pub name: String,
    /// By its title, or without one by its instance.
    pub assignment: String,
    pub instance: String,
    /// All that the link holds about the work.
    pub link: String,
    /// `None` if it is unfinished, or is the heuristic's, which any student can start from.
    pub schedule: Option<String>,
}

/// Rows count from 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Flag {
    NoLink,
    Damaged(Error),
    NoAttempt,
    /// The address of work in progress. It is marked all the same.
    NotHandedIn,
    /// The level gives another instance to this name.
    WrongInstance,
    /// Most hand-ins with this title have another level or instance.
    UnlikeAssignment,
    /// It was sent again, by the same sender or an unknown one.
    SameLinkAs(usize),
    /// This row's sender has sent the link of that row's.
    CopyOf(usize),
    /// That row's account has sent the same link, and its name is neither's.
    AlsoSentIn(usize),
    /// The name in the link is that of another account, which has sent that row.
    NameOfSenderIn(usize),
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

impl Mark {
    /// Without an outcome or the flags that compare it with others.
    pub(super) fn new(
        source: usize,
        submission: Submission,
        hand_in: Option<HandIn>,
        decompose: Decompose,
    ) -> Mark {
        Mark {
            source,
            submission,
            flags: hand_in
                .as_ref()
                .map_or(vec![Flag::NoLink], |it| it.flags(decompose)),
            hand_in,
            outcome: None,
            student: 0,
        }
    }

    pub fn sender(&self) -> &Sender {
        &self.submission.sender
    }

    /// The name in its link, or nothing.
    pub fn name(&self) -> &str {
        self.hand_in.as_ref().map_or("", |it| &it.homework.student)
    }

    pub fn had_help(&self) -> bool {
        self.hand_in.as_ref().is_some_and(|it| !it.help.is_none())
    }

    /// Whether its link is another student's, or may be.
    pub fn is_borrowed(&self) -> bool {
        let is_borrowed = |flag: &Flag| {
            matches!(
                flag,
                Flag::CopyOf(_) | Flag::AlsoSentIn(_) | Flag::NameOfSenderIn(_)
            )
        };
        self.flags.iter().any(is_borrowed)
    }

    /// Whether its result says something about its student and the assignment.
    pub fn counts(&self) -> bool {
        let rules_out = |flag: &Flag| {
            matches!(
                flag,
                Flag::WrongInstance | Flag::UnlikeAssignment | Flag::SameLinkAs(_)
            )
        };
        self.outcome.is_some() && !self.is_borrowed() && !self.flags.iter().any(rules_out)
    }
}

impl Flag {
    /// Whether the row alone shows it.
    pub(super) fn is_of_link(&self) -> bool {
        matches!(
            self,
            Flag::NoLink
                | Flag::Damaged(_)
                | Flag::NoAttempt
                | Flag::NotHandedIn
                | Flag::WrongInstance
        )
    }
}

impl HandIn {
    /// What there is to mark. A damaged link has nothing, as its result would misjudge the student.
    pub fn attempt(&self) -> Option<Attempt> {
        let has_work = self.is_handed_in || !self.starts.is_empty();
        if self.damage.is_some() || !has_work {
            return None;
        }
        Attempt::new(&self.instance, &self.starts)
    }

    fn flags(&self, decompose: Decompose) -> Vec<Flag> {
        if let Some(damage) = &self.damage {
            return vec![Flag::Damaged(damage.clone())];
        }
        if self.attempt().is_none() {
            return vec![Flag::NoAttempt];
        }
        let mut flags = Vec::new();
        if !self.is_handed_in {
            flags.push(Flag::NotHandedIn);
        }
        let homework = &self.homework;
        if let Some(level) = homework.level {
            let own = level.instance_for(&homework.assignment, &homework.student, decompose);
            if own != self.instance {
                flags.push(Flag::WrongInstance);
            }
        }
        flags
    }
}

impl Keys {
    /// `by_heuristic` is the [`schedule_key`] of the heuristic's schedule.
    pub fn new(
        hand_in: &HandIn,
        attempt: &Attempt,
        by_heuristic: Option<&str>,
        decompose: Decompose,
    ) -> Keys {
        let instance = instance_key(&hand_in.instance);
        let name = marking_identity(&hand_in.homework.student, decompose);
        let mut assignment = marking_identity(&hand_in.homework.assignment, decompose);
        if assignment.is_empty() {
            assignment.clone_from(&instance);
        }
        let starts = attempt
            .placed()
            .map(|(task, start)| format!("{task}:{start} "));
        let (help, is_handed_in) = (hand_in.help, hand_in.is_handed_in);
        let link = format!(
            "{name} {assignment} {instance} {} {} {} {} {is_handed_in}",
            starts.collect::<String>(),
            help.hints,
            help.saw_optimum,
            help.started_from_heuristic,
        );
        Keys {
            schedule: schedule_key(attempt).filter(|it| Some(it.as_str()) != by_heuristic),
            name,
            assignment,
            instance,
            link,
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

/// The same text for an instance's schedules that differ only by a shift, or by the order of
/// equal tasks. `None` if a task is not placed.
pub(super) fn schedule_key(attempt: &Attempt) -> Option<String> {
    let origin = attempt.hull().start;
    let mut starts = Vec::new();
    for (start, family) in attempt.starts.iter().zip(&attempt.families) {
        starts.push(format!("{family}:{}", start.as_ref()? - &origin));
    }
    starts.sort_unstable();
    Some(starts.join(" "))
}
