//! Marks submissions, a few at a time. Every result is recomputed from the link's starts.
//!
//! A row is marked at once, against what a short search finds for its instance. The instances
//! that this leaves unproved then share one budget, the commonest first.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::class::compare_with_each_other;
use super::mark::{Flag, HandIn, Keys, Mark, Outcome, instance_key, schedule_key};
use super::sources::Sources;
use super::student::Decompose;
use crate::error::Result;
use crate::formats::submissions::Submission;
use crate::solve::{Algorithm, Solver, solve_with};
use crate::study::try_it::Attempt;
use crate::study::try_it::standing::{Targets, heuristic_for};

/// In slices of about a millisecond. The first search proves every instance of a level.
pub(crate) const FIRST_SEARCH: u32 = 2;
const LONGEST_SEARCH: u32 = 1000;
const SHARED_BUDGET: u32 = 10_000;

/// What is known about one instance.
struct Solved {
    targets: Targets,
    heuristic_schedule: Option<String>,
    has_had_long_search: bool,
    /// The marks with this instance.
    rows: Vec<usize>,
}

struct Search {
    /// Its place in [`Marking::solved`].
    instance: usize,
    solver: Solver,
    slices: u32,
}

pub(crate) struct Marking {
    read: fn(&str) -> HandIn,
    decompose: Decompose,
    waiting: VecDeque<(usize, Submission)>,
    is_compared: bool,
    solved: Vec<Solved>,
    place_of_instance: FxHashMap<String, usize>,
    /// Places in `solved`, with the next to be searched last.
    unproved: Vec<usize>,
    search: Option<Search>,
    slices_left: u32,
    pub marks: Vec<Mark>,
}

impl Marking {
    /// `read` tells what a link's hash holds.
    pub fn new(read: fn(&str) -> HandIn, decompose: Decompose) -> Marking {
        Marking {
            read,
            decompose,
            waiting: VecDeque::new(),
            is_compared: true,
            solved: Vec::new(),
            place_of_instance: FxHashMap::default(),
            unproved: Vec::new(),
            search: None,
            slices_left: 0,
            marks: Vec::new(),
        }
    }

    /// Keeps the rows before the first that has changed, and all that was found about instances.
    pub fn set_sources(&mut self, sources: &Sources) {
        let pairs = self.marks.iter().zip(sources.submissions());
        let unchanged = pairs.take_while(|(mark, new)| (mark.source, &mark.submission) == *new);
        let kept = unchanged.count();
        self.marks.truncate(kept);
        for mark in &mut self.marks {
            mark.flags.retain(Flag::is_of_link);
        }
        for solved in &mut self.solved {
            solved.rows.retain(|&row| row < kept);
        }
        let others = sources.submissions().skip(kept);
        self.waiting = others.map(|(source, it)| (source, it.clone())).collect();
        self.is_compared = false;
        self.unproved.clear();
        self.search = None;
        self.slices_left = SHARED_BUDGET;
    }

    #[cfg(test)]
    pub fn set_budget(&mut self, slices: u32) {
        self.slices_left = slices;
    }

    pub fn submission_count(&self) -> usize {
        self.marks.len() + self.waiting.len()
    }

    /// Whether every row has its flags and its student. Searches may still narrow the optima.
    pub fn is_compared(&self) -> bool {
        self.is_compared
    }

    pub fn is_finished(&self) -> bool {
        self.is_compared && self.search.is_none() && self.unproved.is_empty()
    }

    /// Marks one submission, or compares the rows, or searches for one slice.
    pub fn advance(&mut self) {
        if let Some((source, submission)) = self.waiting.pop_front() {
            self.mark(source, submission);
        } else if !self.is_compared {
            compare_with_each_other(&mut self.marks, self.decompose);
            self.is_compared = true;
            self.list_unproved();
        } else if let Some(search) = self.search.take() {
            self.go_on_with(search);
        } else if let Some(instance) = self.unproved.pop() {
            let hand_in = self.marks[self.solved[instance].rows[0]].hand_in.as_ref();
            self.search = hand_in
                .and_then(|it| optimal_solver(it).ok())
                .map(|solver| Search {
                    instance,
                    solver,
                    slices: 0,
                });
        }
    }

    fn mark(&mut self, source: usize, submission: Submission) {
        let hand_in = submission.link.as_deref().map(self.read);
        let mut mark = Mark::new(source, submission, hand_in, self.decompose);
        if let Some(hand_in) = &mark.hand_in
            && let Some(attempt) = hand_in.attempt()
        {
            match self.place_of(hand_in) {
                Ok(place) => {
                    let solved = &mut self.solved[place];
                    solved.rows.push(self.marks.len());
                    let progress = attempt.progress();
                    let by_heuristic = solved.heuristic_schedule.as_deref();
                    mark.outcome = Some(Outcome {
                        standing: solved.targets.standing(&progress),
                        progress,
                        targets: solved.targets.clone(),
                        keys: Keys::new(hand_in, &attempt, by_heuristic, self.decompose),
                    });
                }
                Err(error) => mark.flags.push(Flag::Damaged(error)),
            }
        }
        self.marks.push(mark);
    }

    /// The place of its instance in `solved`. A new one gets the first search.
    fn place_of(&mut self, hand_in: &HandIn) -> Result<usize> {
        let HandIn {
            instance, options, ..
        } = hand_in;
        // Greedy's makespan also depends on its options.
        let key = format!(
            "{}{} {}",
            instance_key(instance),
            options.seed,
            options.order as u8
        );
        if let Some(&place) = self.place_of_instance.get(&key) {
            return Ok(place);
        }
        let mut solver = optimal_solver(hand_in)?;
        for _ in 0..FIRST_SEARCH {
            solver.advance();
        }
        let by_heuristic = solve_with(instance, heuristic_for(instance), options, || false)?;
        let attempt = Attempt::new(instance, &Attempt::starts_of(by_heuristic.schedule()));
        self.solved.push(Solved {
            targets: Targets::new(&by_heuristic, &solver.solution()),
            heuristic_schedule: attempt.as_ref().and_then(schedule_key),
            has_had_long_search: solver.is_finished(),
            rows: Vec::new(),
        });
        self.place_of_instance.insert(key, self.solved.len() - 1);
        Ok(self.solved.len() - 1)
    }

    fn list_unproved(&mut self) {
        let needs_search = |&place: &usize| {
            let solved = &self.solved[place];
            !solved.rows.is_empty() && !solved.targets.is_proved() && !solved.has_had_long_search
        };
        self.unproved = (0..self.solved.len()).rev().filter(needs_search).collect();
        self.unproved
            .sort_by_key(|&place| self.solved[place].rows.len());
    }

    fn go_on_with(&mut self, mut search: Search) {
        search.solver.advance();
        search.slices += 1;
        self.slices_left -= 1;
        if self.slices_left == 0 {
            self.unproved.clear();
        } else if !search.solver.is_finished() && search.slices < LONGEST_SEARCH {
            self.search = Some(search);
            return;
        }
        let solved = &mut self.solved[search.instance];
        let solution = search.solver.solution();
        let targets = &mut solved.targets;
        targets.best_makespan = solution.makespan().min(&targets.best_makespan).clone();
        targets.lower_bound = solution.lower_bound().max(&targets.lower_bound).clone();
        solved.has_had_long_search = self.slices_left > 0;
        for &row in &solved.rows {
            if let Some(outcome) = &mut self.marks[row].outcome {
                outcome.standing = targets.standing(&outcome.progress);
                outcome.targets = targets.clone();
            }
        }
    }
}

fn optimal_solver(hand_in: &HandIn) -> Result<Solver> {
    Solver::new(&hand_in.instance, Algorithm::Optimal, &hand_in.options)
}
