//! Staircase construction for any number of gaps that share a floor: a greedy assignment of tasks to a
//! plan of rounds, and the sorted plans that attain Theorem C where the gaps are close.
//!
//! A round has three sets of tasks, X, C and Y (see `docs/theorems.md`). They come in that order, round
//! after round, and each starts when the last but one has ended.

use std::cmp::Reverse;

use super::gap_counts::GapCounts;
use super::layout::Layout;
use super::operation_order::{Batch, OperationOrder};

/// The most rounds in a sorted staircase. Rounded ticks mean long fractions, which cost more to time.
const MAX_ROUNDS: u64 = 10_000;
const MAX_ROUNDS_IF_ROUNDED: u64 = 100;

/// A round in outline. Each set may hold tasks up to its level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct RoundPlan {
    /// h: the idle slots in the windows of C.
    pub slots: u64,
    pub c: usize,
    pub x: usize,
    pub y: usize,
    /// z: the idle time that follows, in the windows of its Y and of the next X.
    pub pause: i64,
}

/// The order of the tasks in each Y. X and C have their shortest first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum YOrder {
    LongestFirst,
    /// Shortest first where some fraction is too short for the pause, which can then be split.
    AroundPauses,
}

/// The longest sorted staircase, and the longest that has too many slots for a round to go bad.
pub(super) fn sorted_plans(gaps: &GapCounts) -> Vec<Vec<RoundPlan>> {
    let limit = if gaps.fractions.is_exact {
        MAX_ROUNDS
    } else {
        MAX_ROUNDS_IF_ROUNDED
    };
    let most = gaps.blocks.min(gaps.m).min(limit);
    let safe = gaps.m / 2 + 1;
    let mut plans = Vec::new();
    if most > 0 {
        plans.push(sorted(gaps, most));
    }
    if most > safe {
        plans.push(sorted(gaps, safe));
    }
    plans
}

/// A sorted staircase: round i pays the gap of the (r·i)-th shortest task.
///
/// `rounds` must be from 1 to min(B, m). Spare slots go to the early rounds, which are the first to
/// go bad, until each has two.
pub(super) fn sorted(gaps: &GapCounts, rounds: u64) -> Vec<RoundPlan> {
    let mut spare = gaps.m - rounds;
    let mut plan = Vec::new();
    for round in 1..=rounds {
        let extra = match round {
            _ if round == rounds => spare,
            1 => 0,
            _ => spare.min(1),
        };
        spare -= extra;
        plan.push(RoundPlan {
            slots: 1 + extra,
            c: gaps.up_to.partition_point(|&n| n < round * gaps.r),
            x: gaps.top(),
            y: gaps.top(),
            pause: 0,
        });
    }
    plan
}

/// The places in one set of a staircase.
struct Places {
    size: u64,
    level: usize,
    is_critical: bool,
    /// A pause lies in all its windows, so none of its fractions may be shorter than that.
    holds_pause: bool,
}

fn places(gaps: &GapCounts, plan: &[RoundPlan]) -> Vec<Places> {
    let mut sets = Vec::with_capacity(3 * plan.len());
    let mut slots_used = 0;
    let mut follows_pause = false;
    for round in plan {
        let set = |size, level, is_critical, holds_pause| Places {
            size,
            level,
            is_critical,
            holds_pause,
        };
        sets.push(set(slots_used, round.x, false, follows_pause));
        sets.push(set(gaps.r, round.c, true, false));
        slots_used += round.slots;
        sets.push(set(gaps.m - slots_used, round.y, false, round.pause > 0));
        follows_pause = round.pause > 0;
    }
    sets
}

/// Gives each set the longest tasks that it allows, and the blocks what is left. The plan must
/// spend all m slots, and ask for no more short tasks than there are.
///
/// What is left does not depend on the order in which the sets choose. That order only keeps the
/// gaps exact: sets that hold a pause go first, and a round's Y goes before its C.
pub(super) fn fill(gaps: &GapCounts, plan: &[RoundPlan], y_order: YOrder) -> Layout {
    let sets = places(gaps, plan);
    let mut choosing_order: Vec<usize> = (0..sets.len()).collect();
    choosing_order.sort_unstable_by_key(|&i| {
        let set = &sets[i];
        (!set.holds_pause, Reverse(set.level), set.is_critical, i)
    });

    let mut plain = gaps.counts.clone();
    let mut taken = Vec::with_capacity(sets.len() + gaps.levels());
    let mut ranges = vec![0..0; sets.len()];
    for i in choosing_order {
        let first = taken.len();
        let mut wanted = sets[i].size;
        for level in (0..=sets[i].level).rev() {
            if wanted == 0 {
                break;
            }
            let count = wanted.min(plain[level]);
            if count > 0 {
                plain[level] -= count;
                wanted -= count;
                taken.push(Batch {
                    level,
                    count,
                    after: 0,
                });
            }
        }
        ranges[i] = first..taken.len();
    }

    let mut batches = Vec::with_capacity(taken.len());
    let mut after = 0;
    for (i, range) in ranges.into_iter().enumerate() {
        let first = batches.len();
        batches.extend(taken[range].iter().map(|&batch| Batch { after, ..batch }));
        let is_y = i % 3 == 2;
        let is_too_short = |batch: &Batch| gaps.fraction(batch.level) < plan[i / 3].pause;
        if !is_y || (y_order == YOrder::AroundPauses && batches[first..].iter().any(is_too_short)) {
            batches[first..].reverse();
        }
        after = first;
    }
    Layout {
        plain,
        order: OperationOrder { batches },
        rounds: plan.iter().map(|round| round.slots).collect(),
    }
}
