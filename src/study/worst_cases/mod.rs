//! A heuristic against the optimum over many instances: maps of them, and searches for the worst.

mod coordinate_search;
pub(crate) mod evaluator;
pub(crate) mod grid_sweep;
pub(crate) mod growth;
pub(crate) mod map;
pub(crate) mod pattern;
pub(crate) mod search;
mod shrink;
#[cfg(test)]
mod tests;
pub(crate) mod two_gaps;

use super::slider_instance::SliderInstance;
use crate::model::Time;
use crate::solve::Algorithm;

pub(crate) const RANGES: [u64; 4] = [20, 50, 100, 200];
/// The values that a gap takes when it is varied: so many, evenly spaced, within its floor.
pub(crate) const GAP_STEPS: u64 = 20;

/// The algorithms whose worst cases can be explored.
pub(crate) fn heuristics() -> Vec<Algorithm> {
    let is_heuristic = |algorithm: &Algorithm| match algorithm {
        Algorithm::Bsa
        | Algorithm::BsaLastBlocks
        | Algorithm::OrmanPotts
        | Algorithm::PlainBlocks
        | Algorithm::Greedy => true,
        Algorithm::FullSearch | Algorithm::Optimal => false,
    };
    Algorithm::ALL.into_iter().filter(is_heuristic).collect()
}

/// What makes a case bad.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Measure {
    /// The heuristic's makespan minus the optimum.
    Loss,
    /// The heuristic's makespan over the optimum.
    Ratio,
}

impl Measure {
    pub const ALL: [Measure; 2] = [Measure::Loss, Measure::Ratio];

    pub fn name(self) -> &'static str {
        match self {
            Measure::Loss => "loss",
            Measure::Ratio => "ratio",
        }
    }

    /// The loss, or the ratio minus 1, so that either is 0 for an optimal schedule.
    fn excess(self, makespan: &Time, optimum: &Time) -> Time {
        match self {
            _ if makespan == optimum => Time::ZERO,
            Measure::Loss => makespan - optimum,
            Measure::Ratio => (makespan - optimum) / optimum,
        }
    }
}

/// A heuristic's makespan on one instance, and what is known of the optimum there.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome {
    pub makespan: Time,
    /// The shortest makespan known, which may be the heuristic's own.
    pub best: Time,
    pub lower_bound: Time,
}

impl Outcome {
    fn new(makespan: Time, best: Time, lower_bound: Time) -> Outcome {
        Outcome {
            best: best.min(makespan.clone()),
            makespan,
            lower_bound,
        }
    }

    /// With what a second look at the same instance has found.
    fn narrowed(self, other: Outcome) -> Outcome {
        let lower_bound = self.lower_bound.max(other.lower_bound);
        Outcome::new(self.makespan, self.best.min(other.best), lower_bound)
    }

    pub fn is_proved(&self) -> bool {
        self.best == self.lower_bound
    }

    /// The excess that is certain.
    pub fn excess(&self, measure: Measure) -> Time {
        measure.excess(&self.makespan, &self.best)
    }

    /// The excess if the optimum meets its lower bound.
    pub fn excess_at_most(&self, measure: Measure) -> Time {
        measure.excess(&self.makespan, &self.lower_bound)
    }
}

/// An instance, and how the heuristic fares on it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    pub instance: SliderInstance,
    pub outcome: Outcome,
}

impl Case {
    pub fn tasks(&self) -> u64 {
        self.instance.counts.iter().sum()
    }
}

/// The instances among which a case is the worst.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Coverage {
    /// Proved, for any counts at all.
    AllCounts,
    /// Proved, for every instance of up to so many tasks.
    UpToTasks(u64),
    /// The cells of the map that are filled. It is proved if all are, and none can be worse.
    Map { range: u64, is_proved: bool },
    /// A local search, which proves nothing.
    Sample { instances: u64 },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Worst {
    pub case: Case,
    pub coverage: Coverage,
}

/// What Find the worst looks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Settings {
    pub measure: Measure,
    /// The greatest count that a local search steps to.
    pub range: u64,
    /// Each gap keeps its floor, as a greater L always allows a greater loss.
    pub varies_gaps: bool,
}

/// The gap at one of the [`GAP_STEPS`] in a family's floor.
pub(crate) fn gap_at(instance: &SliderInstance, family: usize, step: u64) -> Time {
    (Time::from(step) / GAP_STEPS + instance.floor(family)) * &instance.p
}

/// The one of the [`GAP_STEPS`] that is nearest to a family's gap.
pub(crate) fn nearest_step(instance: &SliderInstance, family: usize) -> u64 {
    let fraction = &instance.gaps[family] / &instance.p - instance.floor(family);
    (fraction * GAP_STEPS + Time::ratio(1, 2)).floor_within(GAP_STEPS - 1)
}
