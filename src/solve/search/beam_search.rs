//! Beam search over the order of the operations, with dominance and a lower bound to prune.
//!
//! It takes a subproblem and a width. Layer i holds the most promising states that have placed i
//! operations, each with its zone. It offers the schedules that it finds to the incumbent, and
//! returns a bound for the subproblem: any shorter schedule passes through a state dropped for
//! want of room, and cannot beat that state's bound. If it drops none, it is exact.
//!
//! Beam search in scheduling: Ow and Morton, International Journal of Production Research 26, 1988.

use std::collections::BinaryHeap;
use std::mem::{swap, take};

use super::arena::{Arena, ArenaIndex};
use super::layer::{Layer, State};
use super::node_bound::{Evaluation, NodeBound};
use super::subproblem::{Choice, Subproblem};
use super::tick_incumbent::TickIncumbent;
use super::tick_schedule::{Insertion, TickSchedule};
use crate::solve::common::budget::Budget;
use crate::solve::common::ticks::Tick;
use crate::solve::common::zone::Zone;

/// Candidates kept for each place in a layer: many turn out to dominate one another.
const CANDIDATES_PER_STATE: usize = 3;

/// The counter of the move that places the first open b.
const CLOSE: u16 = u16::MAX;

/// The work of handling a state, a move or a candidate, besides the cells read and written.
const STEP_WORK: usize = 16;

/// A move from a state of the current layer. Its zone is computed again if it is admitted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate<T> {
    evaluation: Evaluation<T>,
    parent: u32,
    counter: u16,
    position: u16,
}

/// A task on the way to some state, and the task before it.
#[derive(Clone, Copy)]
struct BackPointer {
    insertion: Insertion,
    previous: Option<ArenaIndex>,
}

/// A choice by its index, and how many open b's come before its b.
#[derive(Clone, Copy)]
struct Move {
    choice: u16,
    position: u16,
}

/// What a beam search has shown.
pub(super) struct Outcome<T> {
    /// No schedule of the subproblem ends before this.
    pub bound: T,
    /// Of the states offered to its layers.
    pub percent_dominated: u64,
}

pub(super) struct BeamSearch<T> {
    subproblem: Subproblem<T>,
    node_bound: NodeBound<T>,
    width: usize,
    /// The bytes that zones and back pointers may take.
    memory: usize,
    /// Only schedules that end before this are of interest.
    cutoff: T,
    layer: Layer<T>,
    next: Layer<T>,
    /// The choices of the state being expanded, and its moves not yet tried.
    choices: Vec<Choice<T>>,
    moves: Vec<Move>,
    /// The worst is on top.
    candidates: BinaryHeap<Candidate<T>>,
    back_pointers: Arena<BackPointer>,
    /// The zone and the counters of the state being made.
    cells: Vec<T>,
    left: Vec<u16>,
    /// The last task of the best schedule found and not yet offered.
    found: Option<BackPointer>,
    /// The least bound of a state dropped for want of room.
    dropped: T,
    /// The states offered to its layers.
    offered: u64,
    /// The work not yet charged to the budget: roughly the cells read and written.
    work: usize,
}

impl<T: Tick> BeamSearch<T> {
    /// The widest beam over so many tasks whose back pointers fit their share of `memory`, and
    /// whose lists of candidates and states need at most half as much again.
    pub fn widest(tasks: usize, memory: usize) -> usize {
        let lists = 2 * CANDIDATES_PER_STATE * (size_of::<Candidate<T>>() + size_of::<State>());
        (memory / (2 * lists).max(3 * tasks * size_of::<BackPointer>())).max(1)
    }

    pub fn new(subproblem: Subproblem<T>, width: usize, memory: usize) -> BeamSearch<T> {
        let counters = subproblem.counters.len();
        let empty = Zone {
            cells: &[T::zero()],
            open: 0,
        };
        let mut layer = Layer::new(counters);
        layer.insert(&subproblem.counters, empty, &mut 0);
        BeamSearch {
            node_bound: NodeBound::new(&subproblem.types),
            subproblem,
            width,
            memory,
            cutoff: T::max_value(),
            layer,
            next: Layer::new(counters),
            choices: Vec::new(),
            moves: Vec::new(),
            candidates: BinaryHeap::with_capacity(width * CANDIDATES_PER_STATE),
            back_pointers: Arena::new(),
            cells: Vec::new(),
            left: Vec::new(),
            found: None,
            dropped: T::max_value(),
            offered: 0,
            work: 0,
        }
    }

    pub async fn run(&mut self, incumbent: &TickIncumbent<T>, budget: &mut Budget) -> Outcome<T> {
        // The best is last.
        let mut sorted = Vec::with_capacity(self.width * CANDIDATES_PER_STATE);
        let mut kept = 0;
        loop {
            self.cutoff = self.cutoff.min(incumbent.cutoff());
            for parent in 0..self.layer.states.len() {
                if !self.layer.states[parent].is_dominated {
                    budget.count_states(1);
                    self.expand(parent);
                }
                while let Some(next) = self.moves.pop() {
                    self.try_move(parent, next);
                    budget.spend(STEP_WORK + take(&mut self.work)).await;
                }
                budget.spend(STEP_WORK + take(&mut self.work)).await;
            }
            if let Some(last) = self.found.take() {
                incumbent.offer(self.schedule_ending_with(last));
            }
            if self.candidates.is_empty() {
                return Outcome {
                    bound: self.dropped.min(self.cutoff),
                    percent_dominated: 100 * (self.offered - kept) / self.offered.max(1),
                };
            }

            while let Some(candidate) = self.candidates.pop() {
                sorted.push(candidate);
                budget.spend(STEP_WORK).await;
            }
            self.next.reset(sorted.len());
            while let Some(candidate) = sorted.pop() {
                self.admit(candidate);
                budget.spend(STEP_WORK + take(&mut self.work)).await;
            }
            kept += self.next.live as u64;
            swap(&mut self.layer, &mut self.next);
        }
    }

    fn schedule_ending_with(&self, last: BackPointer) -> TickSchedule<T> {
        let previous = |task: &BackPointer| Some(self.back_pointers.get(task.previous?, 1)[0]);
        let tasks = std::iter::successors(Some(last), previous);
        let mut insertions: Vec<_> = tasks.map(|task| task.insertion).collect();
        insertions.reverse();
        let types = &self.subproblem.types;
        TickSchedule::earliest(types, &insertions).directed(types, self.subproblem.is_mirrored)
    }

    /// Lists the moves that begin a task, with any position for its b, and tries the move that
    /// places the first open b.
    fn expand(&mut self, parent: usize) {
        let state = self.layer.states[parent];
        let zone = self.layer.zone(&state);
        let counters = self.layer.left(&state);
        let longest_a = if zone.open == 0 {
            T::max_value()
        } else {
            zone.hole(1)
        };
        let left = self
            .subproblem
            .choices(counters, longest_a, &mut self.choices);
        for (index, choice) in (0..).zip(&self.choices) {
            let task = &self.subproblem.types[usize::from(choice.task_type)];
            let positions = (0..=state.open).filter(|&position| zone.admits(task, position.into()));
            self.moves.extend(positions.map(|position| Move {
                choice: index,
                position,
            }));
        }
        self.work +=
            4 * counters.len() + 4 * self.choices.len() * (zone.open + 1) + 2 * zone.cells.len();
        if zone.open > 0 {
            let evaluation = self.node_bound.evaluate(zone.close(&mut self.cells), &left);
            self.add_candidate(Candidate {
                evaluation,
                parent: parent as u32,
                counter: CLOSE,
                position: 0,
            });
        }
    }

    fn try_move(&mut self, parent: usize, Move { choice, position }: Move) {
        let choice = self.choices[usize::from(choice)];
        let state = &self.layer.states[parent];
        let task = &self.subproblem.types[usize::from(choice.task_type)];
        let zone = self
            .layer
            .zone(state)
            .begin(task, position.into(), &mut self.cells);
        self.work += 2 * zone.cells.len();
        if !choice.left_after.is_empty() {
            let evaluation = self.node_bound.evaluate(zone, &choice.left_after);
            self.add_candidate(Candidate {
                evaluation,
                parent: parent as u32,
                counter: choice.counter,
                position,
            });
        } else if zone.end() < self.cutoff {
            self.cutoff = zone.end();
            self.found = Some(BackPointer::after(state, choice.task_type, position));
        }
    }

    fn add_candidate(&mut self, mut candidate: Candidate<T>) {
        if candidate.evaluation.bound >= self.cutoff {
            return;
        }
        if self.candidates.len() < self.width * CANDIDATES_PER_STATE {
            self.candidates.push(candidate);
            return;
        }
        if let Some(mut worst) = self.candidates.peek_mut()
            && candidate < *worst
        {
            swap(&mut candidate, &mut worst);
        }
        self.dropped = self.dropped.min(candidate.evaluation.bound);
    }

    /// Makes a candidate a state of the next layer, if there is room and no other dominates it.
    fn admit(&mut self, candidate: Candidate<T>) {
        let bound = candidate.evaluation.bound;
        if bound >= self.cutoff {
            return;
        }
        // A third of the memory is for each layer and a third for the back pointers. The best
        // candidate is always taken, so that the search still reaches a schedule.
        let bytes = self.next.bytes().max(self.back_pointers.bytes());
        let is_full = self.next.live > 0 && bytes > self.memory / 3;
        if is_full || self.next.live == self.width {
            self.dropped = self.dropped.min(bound);
            return;
        }
        self.offered += 1;
        let state = &self.layer.states[candidate.parent as usize];
        let zone = self.layer.zone(state);
        let left = self.layer.left(state);
        self.work += 2 * (zone.cells.len() + left.len());
        if candidate.counter == CLOSE {
            let zone = zone.close(&mut self.cells);
            if let Some(child) = self.next.insert(left, zone, &mut self.work) {
                child.back_pointer = state.back_pointer;
            }
            return;
        }
        let task_type = self.subproblem.task_type(left, candidate.counter);
        left.clone_into(&mut self.left);
        self.left[usize::from(candidate.counter)] -= 1;
        let task = &self.subproblem.types[usize::from(task_type)];
        let zone = zone.begin(task, candidate.position.into(), &mut self.cells);
        if let Some(child) = self.next.insert(&self.left, zone, &mut self.work) {
            let pointer = BackPointer::after(state, task_type, candidate.position);
            child.back_pointer = Some(self.back_pointers.push(&[pointer]));
        }
    }
}

impl BackPointer {
    /// To a task that begins after the state.
    fn after(state: &State, task_type: u16, position: u16) -> BackPointer {
        BackPointer {
            insertion: Insertion {
                task_type,
                open: state.open,
                position,
            },
            previous: state.back_pointer,
        }
    }
}
