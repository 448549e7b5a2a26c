//! The worst case of a block heuristic over all counts, for two gaps with one floor.
//!
//! It is a branch and bound over the formulas, in the notation of `docs/theorems.md`. Three facts
//! make the infinitely many counts finite:
//!
//! 1. K more tasks of one gap add a whole block to the heuristic, and at most that to the optimum. So
//!    the loss never falls, and from K² tasks of each gap on, it depends on their remainders alone.
//! 2. A short task in place of a long one never lengthens the optimum. With n fixed, the heuristic's
//!    makespan changes only after the remainders that [`last_remainders`] lists, so only those matter.
//! 3. No heuristic exceeds Orman and Potts' blocks by more than [`extra_block`], and the loss of those
//!    is at most d·B, and never grows when there are fewer empty slots.

use super::evaluator::Evaluator;
use super::{Case, Coverage, Measure, Outcome, Worst};
use crate::model::Time;
use crate::solve::Algorithm;
use crate::study::coroutine::{block_on, yield_now};
use crate::study::pair::Pair;
use crate::study::source::Source;

/// The search for the worst ratio stops after so many instances, and says how far it came.
const MOST_INSTANCES: u64 = 50_000;

/// The counts of the paper's Figure 5 for these gaps' floor, in the families' order.
pub(crate) fn figure_5(evaluator: &Evaluator) -> [u64; 2] {
    by_family(evaluator, Pair::figure_5(evaluator.sliders.floor(0)).counts)
}

/// The two sides of 2·L2 − L1 ≤ (L + 1)·p, beyond which BSA falls short of its bound.
pub(crate) fn reach_condition(evaluator: &Evaluator) -> [Time; 2] {
    let sliders = &evaluator.sliders;
    let long = (&sliders.gaps[0]).max(&sliders.gaps[1]);
    [
        long + evaluator.spread(),
        &sliders.p * (sliders.floor(0) + 1),
    ]
}

fn by_family(evaluator: &Evaluator, [short, long]: [u64; 2]) -> [u64; 2] {
    if evaluator.sliders.gaps[0] <= evaluator.sliders.gaps[1] {
        [short, long]
    } else {
        [long, short]
    }
}

/// `None` unless the evaluator [is exact](Evaluator::is_exact).
pub(crate) async fn worst(evaluator: &Evaluator, measure: Measure) -> Option<Worst> {
    if !evaluator.is_exact() {
        return None;
    }
    let search = Search {
        evaluator,
        k: evaluator.sliders.floor(0) + 1,
        extra_block: extra_block(evaluator)?,
    };
    let case = search.worst_loss()?;
    match measure {
        Measure::Loss => Some(Worst {
            case,
            coverage: Coverage::AllCounts,
        }),
        Measure::Ratio => {
            search
                .worst_ratio(&case.outcome.excess(Measure::Loss))
                .await
        }
    }
}

/// As [`worst`], all in one step.
pub(crate) fn worst_now(evaluator: &Evaluator, measure: Measure) -> Option<Worst> {
    block_on(worst(evaluator, measure))
}

/// No instance with fewer tasks loses this much: a block costs the heuristic at most d.
pub(super) fn fewest_tasks_to_lose(evaluator: &Evaluator, loss: &Time) -> Option<u64> {
    let d = evaluator.spread();
    if !evaluator.is_exact() || d.is_zero() {
        return None;
    }
    let k = evaluator.sliders.floor(0) + 1;
    let blocks = ((loss - extra_block(evaluator)?) / d)
        .ceil()
        .floor_within(k);
    Some(blocks.checked_sub(1)? * k + 1)
}

/// The most by which a heuristic can exceed Orman and Potts' blocks. `None` where that is not known.
fn extra_block(evaluator: &Evaluator) -> Option<Time> {
    match evaluator.heuristic.built_in()? {
        Algorithm::Bsa | Algorithm::BsaLastBlocks | Algorithm::OrmanPotts => Some(Time::ZERO),
        Algorithm::PlainBlocks => Some(evaluator.sliders.gaps.iter().min()? + &evaluator.sliders.p),
        Algorithm::Greedy | Algorithm::FullSearch | Algorithm::Optimal => None,
    }
}

/// The greatest remainders of the short tasks with which the leftovers fill one block; are all short;
/// fill two blocks with short tasks for one round; and for two. `r` tasks are left for the last block.
fn last_remainders(k: u64, r: u64) -> impl Iterator<Item = u64> {
    [r - 1, r, 2 * r - 1, k - 1]
        .into_iter()
        .filter(move |&short| short < k)
}

/// Its counts are short, then long.
struct Search<'a> {
    evaluator: &'a Evaluator,
    k: u64,
    extra_block: Time,
}

impl Search<'_> {
    fn outcome(&self, algorithm: Source, counts: [u64; 2]) -> Option<Outcome> {
        self.evaluator
            .by_formula(algorithm, &by_family(self.evaluator, counts))
    }

    fn excess(&self, counts: [u64; 2], measure: Measure) -> Option<Time> {
        Some(
            self.outcome(self.evaluator.heuristic, counts)?
                .excess(measure),
        )
    }

    fn case(&self, counts: [u64; 2]) -> Option<Case> {
        let outcome = self.outcome(self.evaluator.heuristic, counts)?;
        Some(
            self.evaluator
                .case(&by_family(self.evaluator, counts), outcome),
        )
    }

    fn worst_loss(&self) -> Option<Case> {
        let k = self.k;
        let mut worst = [0, 0];
        let mut loss = Time::ZERO;
        for r in 1..=k {
            let ample = |short: u64| [k * k + short, k * k + (k + r - short) % k];
            let sorted_blocks = self.outcome(Algorithm::OrmanPotts.into(), ample(k - 1))?;
            if sorted_blocks.excess(Measure::Loss) + &self.extra_block <= loss {
                break;
            }
            for counts in last_remainders(k, r).map(ample) {
                let found = self.excess(counts, Measure::Loss)?;
                if found > loss {
                    (worst, loss) = (counts, found);
                }
            }
        }
        // The loss never grows as blocks go, so bisection finds how many it needs.
        for gap in 0..2 {
            let mut blocks = k.next_power_of_two();
            while blocks > 0 {
                let mut fewer = worst;
                if let Some(count) = worst[gap].checked_sub(blocks * k) {
                    fewer[gap] = count;
                    if self.excess(fewer, Measure::Loss)? == loss {
                        worst = fewer;
                    }
                }
                blocks /= 2;
            }
        }
        self.case(worst)
    }

    /// Tries one n after another, until even the worst loss is too little for a schedule so long.
    async fn worst_ratio(&self, worst_loss: &Time) -> Option<Worst> {
        let k = self.k;
        let mut worst = [0, 0];
        let mut excess = Time::ZERO;
        let mut tried = 0;
        let mut coverage = Coverage::AllCounts;
        'all: for blocks in 1.. {
            // A single block is optimal.
            let paying_blocks = if blocks == 1 { 0 } else { blocks };
            let most_lost = self.evaluator.spread() * paying_blocks + &self.extra_block;
            for r in 1..=k {
                let n = (blocks - 1) * k + r;
                let shortest = self.outcome(Algorithm::OrmanPotts.into(), [n, 0])?.best;
                let loss_to_beat = &excess * shortest;
                if *worst_loss <= loss_to_beat {
                    break 'all;
                } else if most_lost <= loss_to_beat {
                    break;
                } else if tried >= MOST_INSTANCES {
                    coverage = Coverage::UpToTasks(n - 1);
                    break 'all;
                }
                for complete in 0..blocks {
                    let shorts = last_remainders(k, r).map(|left| complete * k + left);
                    for counts in shorts
                        .filter(|&short| short <= n)
                        .map(|short| [short, n - short])
                    {
                        let found = self.excess(counts, Measure::Ratio)?;
                        if found > excess {
                            (worst, excess) = (counts, found);
                        }
                        tried += 1;
                    }
                }
                yield_now().await;
            }
        }
        Some(Worst {
            case: self.case(worst)?,
            coverage,
        })
    }
}
