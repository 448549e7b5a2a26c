//! Theorem B: a formula for the optimal makespan of one or two gaps that share a floor.
//!
//! In: the gaps and their counts. Out: a [`Plan`], the numbers of rounds, long blocks and pauses that
//! minimise the formula, and its makespan. The notation and the proof are in `docs/theorems.md`; times
//! here are in the instance's own unit.

use super::instance::SharedFloorInstance;
use crate::error::{Error, Result};
use crate::model::{Time, floor_of, grouped};
use crate::solve::common::queue::Queue;
use crate::solve::common::ticks::TickScale;

/// The limit on min(m, B), the steps that the formula and the staircase take. As m ≤ L, every L up to it passes.
pub(crate) const MAX_L: u64 = 10_000;

/// A short and a long gap that share a floor.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Gaps {
    /// The length of an operation.
    pub p: Time,
    /// K = L + 1: the tasks in a complete block.
    pub k: u64,
    /// The short gap's fraction.
    pub f1: Time,
    /// The long gap less the short one.
    pub d: Time,
    /// ε: what two long fractions lack to share one idle slot.
    pub epsilon: Time,
    /// In a unit that divides p and both gaps, so that costs compare as integers.
    d_ticks: i128,
    epsilon_ticks: i128,
}

/// How n tasks fill blocks of K.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Counts {
    pub k: u64,
    pub n1: u64,
    pub n2: u64,
    /// B = ⌈n/K⌉.
    pub blocks: u64,
    /// BK − n: the idle slots that no schedule avoids.
    pub m: u64,
}

/// Theorem B's minimisers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Plan {
    pub counts: Counts,
    /// t: the rounds of the staircase.
    pub rounds: u64,
    /// The blocks that pay the long gap: B − t − s, where s blocks hold short tasks only.
    pub long_blocks: u64,
    /// The extra idle periods of length ε. The theorem calls their number p.
    pub pauses: u64,
}

/// c(2t − m − 2·pauses): the short tasks that a staircase needs so that no single idle slot must hold two long fractions.
pub(crate) fn guards(t: u64, m: u64, pauses: u64) -> u64 {
    (2 * t).saturating_sub(m + 2 * pauses + 1).pow(2) / 4
}

impl Counts {
    pub fn new(k: u64, n1: u64, n2: u64) -> Counts {
        let blocks = (n1 + n2).div_ceil(k);
        Counts {
            k,
            n1,
            n2,
            blocks,
            m: blocks * k - n1 - n2,
        }
    }

    /// r = K − m.
    pub fn r(&self) -> u64 {
        self.k - self.m
    }

    /// Theorem A's S, or Theorem C's S_q if n1 is N_q: at most this many of the B windows avoid a longer gap.
    pub fn spared(&self) -> u64 {
        let by_tracks = (u128::from(self.n1) + u128::from(self.m).pow(2)) / u128::from(self.k);
        self.blocks
            .min(self.n1 / self.r())
            .min(u64::try_from(by_tracks).unwrap_or(u64::MAX))
    }
}

impl Gaps {
    pub fn new(p: &Time, short: &Time, long: &Time) -> Gaps {
        let l = floor_of(short, p);
        let f1 = short - p * l;
        let d = long - short;
        let epsilon = (&f1 + &d * 2 - p).max(Time::ZERO);
        let scale = TickScale::exact_at_any_size([p, short, long]);
        Gaps {
            p: p.clone(),
            k: l + 1,
            d_ticks: scale.ticks_up(&d),
            epsilon_ticks: scale.ticks_up(&epsilon),
            f1,
            d,
            epsilon,
        }
    }

    /// The two shortest gaps of an instance, and how its tasks divide between the shortest and the rest.
    pub fn of(shared: &SharedFloorInstance) -> (Gaps, Counts) {
        let gaps = shared.distinct_gaps();
        let short = gaps.first().copied().unwrap_or(shared.gap(0));
        let n1 = shared.tasks_by_gap().first().map_or(0, Queue::len);
        let n2 = shared.instance.task_count() - n1;
        (
            Gaps::new(&shared.p, short, gaps.get(1).unwrap_or(&short)),
            Counts::new(shared.k, n1, n2),
        )
    }

    /// The makespan if no block paid the long gap: (2n + m)·p + B·f1.
    pub fn base(&self, counts: &Counts) -> Time {
        &self.p * (2 * (counts.n1 + counts.n2) + counts.m) + &self.f1 * counts.blocks
    }

    /// Equation 4 of Wojciechowicz and Gabay (2020), as `docs/algorithms.md` corrects it.
    pub fn paper_bound(&self, counts: &Counts) -> Time {
        let hidden = counts.m.saturating_mul(self.k.saturating_sub(2));
        self.base(counts) + &self.d * counts.n2.saturating_sub(hidden).div_ceil(self.k)
    }

    /// Theorem B's makespan.
    pub fn makespan(&self, plan: &Plan) -> Time {
        self.base(&plan.counts) + &self.d * plan.long_blocks + &self.epsilon * plan.pauses
    }

    /// Theorem B's plan for these gaps.
    pub fn plan(&self, counts: Counts) -> Result<Plan> {
        Plan::cheapest(counts, self.d_ticks, self.epsilon_ticks)
    }

    /// The best s and p of (*) for a given t, which must be at most min(m, B). `None` if the short tasks are too few.
    /// Ties go to fewer pauses, unless pauses have no length.
    pub fn plan_with_rounds(&self, counts: Counts, rounds: u64) -> Option<Plan> {
        let enough_pauses = (2 * rounds).saturating_sub(counts.m + 1) / 2;
        let fewest_pauses = if self.epsilon.is_zero() {
            enough_pauses
        } else {
            0
        };
        let plan = |pauses| {
            let needed = counts.r() * rounds + guards(rounds, counts.m, pauses);
            let short_blocks = counts.n1.checked_sub(needed)? / counts.k;
            Some(Plan {
                counts,
                rounds,
                long_blocks: (counts.blocks - rounds).saturating_sub(short_blocks),
                pauses,
            })
        };
        let cost = |plan: &Plan| {
            self.d_ticks * i128::from(plan.long_blocks)
                + self.epsilon_ticks * i128::from(plan.pauses)
        };
        let plans = (fewest_pauses..=enough_pauses).filter_map(plan);
        plans.min_by_key(cost)
    }
}

impl Plan {
    /// Theorem B, with d and ε in ticks. For each number of pauses the longest staircase that fits is the best one,
    /// and it only grows with the pauses. Ties go to fewer pauses.
    pub fn cheapest(counts: Counts, d: i128, epsilon: i128) -> Result<Plan> {
        let Counts {
            k, n1, blocks, m, ..
        } = counts;
        let most = m.min(blocks);
        if most > MAX_L {
            let cause = format!(
                "L = {} is past the limit of {} for the theorem with this many tasks",
                grouped(k - 1),
                grouped(MAX_L)
            );
            return Err(Error::limit(cause));
        }
        let needs = |t: u64, pauses: u64| counts.r() * t + guards(t, m, pauses);
        let mut best: Option<Plan> = None;
        let mut t = 0;
        for pauses in 0.. {
            while t < most && needs(t + 1, pauses) <= n1 {
                t += 1;
            }
            let long_blocks = (blocks - t).saturating_sub((n1 - needs(t, pauses)) / k);
            let cheaper = |best: Plan| {
                let more_blocks = i128::from(long_blocks) - i128::from(best.long_blocks);
                d * more_blocks + epsilon * i128::from(pauses - best.pauses) < 0
            };
            if best.is_none_or(cheaper) {
                best = Some(Plan {
                    counts,
                    rounds: t,
                    long_blocks,
                    pauses,
                });
            }
            if guards(most, m, pauses) == 0 {
                break;
            }
        }
        Ok(best.expect("the loop runs at least once"))
    }
}
