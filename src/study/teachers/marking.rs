//! Marks the hand-ins of a text, a few at a time. Every result is recomputed from the link's starts.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::class::compare_with_each_other;
use super::mark::{Flag, Mark, Outcome, Submission, instance_key};
use super::student::Decompose;
use crate::error::Result;
use crate::formats::link::find::{FoundLink, find};
use crate::formats::link::{CHECK, has_any_key};
use crate::solve::{Algorithm, Solver, solve_with};
use crate::study::try_it::standing::{Targets, heuristic_for};

/// An instance's optimum is searched for this many slices, of about a millisecond each.
const SEARCH_SLICES: u32 = 1000;
/// A link is parted from at most this many cells that follow it.
const MOST_CELLS_AFTER: usize = 12;

/// The search for the optimum of the last mark's instance.
struct Search {
    solver: Solver,
    slices: u32,
}

pub(crate) struct Marking {
    read: fn(&str) -> Submission,
    decompose: Decompose,
    waiting: VecDeque<FoundLink>,
    search: Option<Search>,
    /// By [`targets_key`].
    known_targets: FxHashMap<String, Targets>,
    pub marks: Vec<Mark>,
    /// The lines of the addresses that hold nothing of this page.
    pub other_addresses: Vec<usize>,
}

impl Marking {
    /// `read` tells what a link's hash holds.
    pub fn new(text: &str, read: fn(&str) -> Submission, decompose: Decompose) -> Result<Marking> {
        let found = find(text)?;
        Ok(Marking {
            read,
            decompose,
            waiting: found.links.into(),
            search: None,
            known_targets: FxHashMap::default(),
            marks: Vec::new(),
            other_addresses: found.other_addresses,
        })
    }

    pub fn link_count(&self) -> usize {
        self.marks.len() + self.waiting.len()
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty() && self.search.is_none()
    }

    /// Reads one link, or searches for one slice.
    pub fn advance(&mut self) {
        if let Some(search) = self.search.take() {
            self.go_on_with(search);
        } else if let Some(link) = self.waiting.pop_front() {
            self.begin_mark(link);
        } else {
            return;
        }
        if self.is_finished() {
            compare_with_each_other(&mut self.marks, self.decompose);
        }
    }

    fn begin_mark(&mut self, mut source: FoundLink) {
        let submission = self.read_unwrapped(&mut source);
        let mut mark = Mark {
            flags: Flag::of_link(&submission, self.decompose),
            source,
            submission,
            outcome: None,
        };
        if let Some(attempt) = mark.submission.attempt() {
            let submission = &mark.submission;
            match self.known_targets.get(&targets_key(submission)) {
                Some(targets) => mark.outcome = Some(Outcome::new(&attempt, targets)),
                None => {
                    match Solver::new(
                        &submission.instance,
                        Algorithm::Optimal,
                        &submission.options,
                    ) {
                        Ok(solver) => self.search = Some(Search { solver, slices: 0 }),
                        Err(error) => mark.flags.push(Flag::Damaged(error)),
                    }
                }
            }
        }
        self.marks.push(mark);
    }

    /// Joins a link to its next lines, or parts it from its row's next cells, if only that makes it whole.
    fn read_unwrapped(&mut self, source: &mut FoundLink) -> Submission {
        let has_check = has_any_key(&source.hash, &[CHECK]);
        let is_whole =
            |read: &Submission| read.damage.is_none() && (read.is_handed_in || has_check);
        let as_found = (self.read)(&source.hash);
        if is_whole(&as_found) {
            return as_found;
        }
        let mut hash = source.hash.clone();
        for (line, continuation) in &source.continuations {
            hash += continuation;
            let joined = (self.read)(&hash);
            if is_whole(&joined) {
                let is_used = |next: &FoundLink| next.may_be_continuation && next.line <= *line;
                while self.waiting.front().is_some_and(is_used) {
                    self.waiting.pop_front();
                }
                source.hash = hash;
                return joined;
            }
        }
        // A link without a check parts its starts with `;`, as some CSV files do their cells.
        let cell_ends = source.hash.rmatch_indices(';').take(MOST_CELLS_AFTER);
        for (end, _) in cell_ends.filter(|_| as_found.damage.is_some()) {
            let parted = (self.read)(&source.hash[..end]);
            if is_whole(&parted) {
                source.hash.truncate(end);
                return parted;
            }
        }
        as_found
    }

    fn go_on_with(&mut self, mut search: Search) {
        search.solver.advance();
        search.slices += 1;
        if !search.solver.is_finished() && search.slices < SEARCH_SLICES {
            self.search = Some(search);
            return;
        }
        let mark = self.marks.last_mut().expect("a search is for a mark");
        let submission = &mark.submission;
        let instance = &submission.instance;
        match solve_with(
            instance,
            heuristic_for(instance),
            &submission.options,
            || false,
        ) {
            Ok(by_heuristic) => {
                let targets = Targets::new(&by_heuristic, &search.solver.solution());
                let attempt = submission.attempt();
                mark.outcome = attempt.map(|attempt| Outcome::new(&attempt, &targets));
                self.known_targets.insert(targets_key(submission), targets);
            }
            Err(error) => mark.flags.push(Flag::Damaged(error)),
        }
    }
}

/// Greedy's makespan also depends on its options.
fn targets_key(submission: &Submission) -> String {
    let options = submission.options;
    let instance = instance_key(&submission.instance);
    format!("{instance}{} {}", options.seed, options.order as u8)
}
