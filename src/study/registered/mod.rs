//! The heuristics that a user registers. A state or a link holds only their names.
//!
//! What stands behind a name is a [`Rule`], so nothing here knows of JavaScript.

mod checked;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::checked::CheckedRule;
pub(crate) use self::checked::Failure;
use crate::error::{Error, ErrorKind, Result};
use crate::model::{Instance, Schedule, Time};
use crate::solve::{Algorithm, Solution, lower_bound};

const MAX_NAME_LENGTH: usize = 40;
/// In a link, this names the user's own schedule.
const RESERVED_NAME: &str = "own";

/// What a rule answers with, not yet checked.
pub(crate) enum Proposal {
    /// A family for each task, which is placed at its earliest fit.
    Order(Vec<usize>),
    /// For each family.
    Starts(Vec<Vec<Time>>),
}

pub(crate) type Reply = Pin<Box<dyn Future<Output = Result<Proposal>>>>;
pub(crate) type Rule = Box<dyn Fn(&Instance) -> Reply>;

/// A name, interned: it stands for whatever was last registered under it, if anything was.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Heuristic(&'static str);

#[derive(Clone)]
struct Registration {
    title: &'static str,
    revision: u32,
    rule: Rc<CheckedRule>,
}

#[derive(Default)]
struct Registry {
    by_name: FxHashMap<&'static str, Registration>,
    /// In order of first registration.
    heuristics: Vec<Heuristic>,
    revision: u32,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = RefCell::default();
    static TEXTS: RefCell<FxHashSet<&'static str>> = RefCell::default();
}

/// Names and titles are short. Each is kept for good, so that it is passed around like ours.
fn intern(text: &str) -> &'static str {
    TEXTS.with_borrow_mut(|texts| {
        if let Some(&known) = texts.get(text) {
            return known;
        }
        let kept: &str = text.to_owned().leak();
        texts.insert(kept);
        kept
    })
}

/// The heuristics that are registered.
pub(crate) fn all() -> Vec<Heuristic> {
    REGISTRY.with_borrow(|registry| registry.heuristics.clone())
}

/// Counts the registrations so far.
pub(crate) fn revision() -> u32 {
    REGISTRY.with_borrow(|registry| registry.revision)
}

/// Whether an error is a rule's own fault, rather than a refusal to call it.
pub(crate) fn is_failure(error: &Error) -> bool {
    error.kind() == ErrorKind::Infeasible
}

impl Heuristic {
    /// Letter case is ignored. A name is safe as it stands in a link, an attribute or a spreadsheet.
    pub fn named(text: &str) -> Result<Heuristic> {
        let name = text.trim().to_ascii_lowercase();
        let is_allowed = |letter: char| letter.is_ascii_alphanumeric() || letter == '-';
        if name.len() > MAX_NAME_LENGTH
            || !name.starts_with(|first: char| first.is_ascii_alphabetic())
            || !name.chars().all(is_allowed)
        {
            return Err(Error::invalid(format!(
                "must be up to {MAX_NAME_LENGTH} letters, digits and hyphens that begin with a letter, such as long-first"
            )));
        }
        if name == RESERVED_NAME || name.parse::<Algorithm>().is_ok() {
            return Err(Error::invalid(format!("“{name}” is built in")));
        }
        Ok(Heuristic(intern(&name)))
    }

    /// Replaces any earlier rule, and forgets how that failed.
    pub fn register(self, title: &str, rule: Rule) {
        let registration = Registration {
            title: intern(title),
            revision: revision() + 1,
            rule: Rc::new(CheckedRule::new(rule)),
        };
        REGISTRY.with_borrow_mut(|registry| {
            registry.revision = registration.revision;
            if registry.by_name.insert(self.0, registration).is_none() {
                registry.heuristics.push(self);
            }
        });
    }

    fn registration(self) -> Option<Registration> {
        REGISTRY.with_borrow(|registry| registry.by_name.get(self.0).cloned())
    }

    pub fn is_registered(self) -> bool {
        self.registration().is_some()
    }

    /// The number of its latest registration among all, from 1. It is 0 if there is none.
    pub fn revision(self) -> u32 {
        self.registration().map_or(0, |entry| entry.revision)
    }

    pub fn name(self) -> &'static str {
        self.0
    }

    pub fn title(self) -> &'static str {
        self.registration().map_or(self.0, |entry| entry.title)
    }

    /// The error for a name that nothing is registered under.
    pub fn unknown(self) -> Error {
        let mut names: Vec<&str> = Algorithm::ALL.map(Algorithm::name).into();
        names.extend(all().into_iter().map(Heuristic::name));
        Error::invalid(format!("“{}” is not one of {}", self.0, names.join(", ")))
    }

    /// Its checked schedule.
    pub async fn schedule(self, instance: &Instance) -> Result<Schedule> {
        let registration = self.registration().ok_or_else(|| self.unknown())?;
        registration.rule.schedule(instance).await
    }

    pub async fn solve(self, instance: &Instance) -> Result<Solution> {
        let schedule = self.schedule(instance).await?;
        Ok(Solution::new(schedule, lower_bound(instance)))
    }

    /// Of the instances on which its present rule has failed, the one with the fewest tasks.
    pub fn smallest_failure(self) -> Option<Failure> {
        self.registration()?.rule.smallest_failure()
    }
}
