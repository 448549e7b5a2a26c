//! The play behind "Show me": the way from the longer of two schedules to the shorter, in beats.
//!
//! From sorted blocks to the optimum it follows a [`Chain`] of feasible schedules. Any other pair has no steps between.

pub(crate) mod chain;
pub(crate) mod facts;
pub(crate) mod marks;

use self::chain::Chain;
use super::account::TimeAccount;
use super::verdict::{Cause, Difference};
use crate::model::{Instance, Schedule};
use crate::study::annotation::{Annotations, OtherIdle};
use crate::study::proof::Proof;

/// No play has more beats.
pub(crate) const MOST_BEATS: usize = 6;
/// The moves that have a beat each. The rest share one.
const SINGLE_MOVES: usize = 2;

/// A place where the play rests.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Beat {
    /// Neither schedule is shorter, so there is nothing to play.
    Tie,
    /// Without a chain: the two schedules as they are.
    Apart,
    /// Without a chain: the longer slides into the shorter.
    Slide,
    /// What the long gaps cost.
    Waits,
    /// The idle slots that no schedule avoids.
    Hole,
    /// From one step of the chain to a later one.
    Move { from: usize, to: usize },
    /// Why no move follows.
    Stop,
}

pub(crate) struct Play {
    pub instance: Instance,
    pub difference: Difference,
    pub chain: Option<Chain>,
}

impl Play {
    /// Takes the schedules that the difference is between.
    pub fn new(difference: &Difference, longer: &Schedule, shorter: &Schedule) -> Play {
        let is_explained = matches!(difference.cause, Cause::Hole(..) | Cause::Grouping(_));
        let chain = is_explained.then(|| Chain::between(longer, &difference.slivers, shorter));
        Play {
            instance: longer.instance().clone(),
            difference: difference.clone(),
            chain: chain.flatten(),
        }
    }

    /// The steps are numbered from the longer schedule, 0, to the shorter, which is this.
    pub fn last_step(&self) -> usize {
        self.chain.as_ref().map_or(1, Chain::last)
    }

    /// Those that a link, a key or a button reaches. One beat makes all the moves after the second.
    pub fn beats(&self) -> Vec<Beat> {
        self.with_single_moves(SINGLE_MOVES)
    }

    /// Those that the scrubber reaches: one for every move.
    pub fn rests(&self) -> Vec<Beat> {
        self.with_single_moves(self.last_step())
    }

    /// The index of the beat that ends at a rest, or passes it.
    pub fn beat_of(&self, rest: usize) -> usize {
        let rests = self.rests().len();
        let last = self.beats().len() - 1;
        if rest + 1 >= rests {
            last
        } else {
            rest.min(last - 1)
        }
    }

    /// The index of the rest at which a beat ends.
    pub fn rest_of(&self, beat: usize) -> usize {
        let mut rests = 0..self.rests().len();
        rests.rfind(|&rest| self.beat_of(rest) == beat).unwrap_or(0)
    }

    fn with_single_moves(&self, most: usize) -> Vec<Beat> {
        if self.difference.loss().is_zero() {
            return vec![Beat::Tie];
        }
        let Some(last) = self.chain.as_ref().map(Chain::last) else {
            return vec![Beat::Apart, Beat::Slide];
        };
        let singles = most.min(last);
        let mut beats = vec![Beat::Waits, Beat::Hole];
        beats.extend((1..=singles).map(|to| Beat::Move { from: to - 1, to }));
        if singles < last {
            beats.push(Beat::Move {
                from: singles,
                to: last,
            });
        }
        beats.push(Beat::Stop);
        beats
    }

    /// The step that stands in the shorter schedule's chart.
    pub fn step_at(&self, beat: Beat) -> usize {
        match beat {
            Beat::Waits | Beat::Hole => 0,
            Beat::Move { to, .. } => to,
            Beat::Tie | Beat::Apart | Beat::Slide | Beat::Stop => self.last_step(),
        }
    }

    /// Where the time of a step's schedule goes.
    pub fn account_of(&self, schedule: &Schedule) -> TimeAccount {
        let winner = &self.difference.winner;
        TimeAccount {
            lost: schedule.makespan() - &winner.makespan,
            ..winner.account.clone()
        }
    }

    /// Turns the shorter schedule's annotations into those of a step, without a beat's marks.
    pub fn annotations_of_step(&self, step: usize, shorter: &Annotations) -> Annotations {
        let mut annotations = shorter.clone();
        annotations.play = marks::Marks::default();
        let Some(chain) = self.chain.as_ref().filter(|chain| step < chain.last()) else {
            return annotations;
        };
        annotations.slivers = chain.steps[step].slivers.clone();
        let is_hole_whole = chain.steps[step].rounds.len() == 1;
        if annotations.slivers.is_empty() {
            annotations.other_idle = OtherIdle::Unknown;
        } else if is_hole_whole && annotations.other_idle == OtherIdle::HidesWaits {
            annotations.other_idle = OtherIdle::Unavoidable;
        }
        annotations
    }

    pub fn annotations_at(&self, beat: Beat, shorter: &Annotations) -> Annotations {
        let mut annotations = self.annotations_of_step(self.step_at(beat), shorter);
        if let Some(chain) = &self.chain {
            annotations.play = chain.marks(beat);
        }
        annotations
    }

    /// Whether the shorter of the two schedules is optimal. `None` if that is not known.
    pub fn is_shorter_optimal(&self) -> Option<bool> {
        let winner = &self.difference.winner;
        if winner.account.undecided.is_zero() {
            return Some(true);
        }
        let exact = Proof::of(&self.instance)?.exact?;
        Some(exact.gaps.makespan(&exact.plan) == winner.makespan)
    }
}
