//! What sorted blocks pay for their longest gaps beyond what the optimum does.

use crate::model::{Schedule, Section, Time};
use crate::study::proof::Proof;
use crate::study::sliver::Sliver;

/// What every gap has room for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slots {
    pub count: u64,
    /// That of one operation.
    pub length: Time,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Payments {
    TwoGaps {
        /// The blocks that pay the long gap, and those of the optimum that do.
        paying: u64,
        needed: u64,
        /// By how much the long gap is longer.
        extra: Time,
        slots: Slots,
    },
    ManyGaps {
        /// The blocks that pay more than the shortest gap.
        paying: u64,
        shortest: Time,
        /// What they pay above it in all, and what the optimum does.
        paid: Time,
        needed: Time,
        slots: Slots,
    },
}

impl Payments {
    /// With idle periods of the blocks that add up to their loss. The instance must have two gaps or more.
    pub(super) fn of(
        blocks: &Schedule,
        optimum: &Schedule,
        proof: &Proof,
    ) -> (Payments, Vec<Sliver>) {
        let gaps = &proof.bound.gaps;
        let paying: Vec<u64> = gaps
            .iter()
            .map(|term| blocks_above(blocks, &term.gap))
            .collect();
        let slots = Slots {
            count: proof.bound.k - 1,
            length: proof.bound.p.clone(),
        };
        let (payments, unneeded) = match &proof.exact {
            Some(exact) => {
                let payments = Payments::TwoGaps {
                    paying: paying[0],
                    needed: exact.plan.long_blocks,
                    extra: exact.gaps.d.clone(),
                    slots,
                };
                (payments, vec![paying[0] - exact.plan.long_blocks])
            }
            None => {
                let payments = Payments::ManyGaps {
                    paying: paying[0],
                    shortest: gaps[0].gap.clone(),
                    paid: blocks.makespan() - proof.base(),
                    needed: optimum.makespan() - proof.base(),
                    slots,
                };
                let needed = gaps.iter().map(|term| proof.bound.blocks - term.spared);
                let unneeded = paying
                    .iter()
                    .zip(needed)
                    .map(|(paying, needed)| paying.saturating_sub(needed));
                (payments, unneeded.collect())
            }
        };
        // What the optimum pays in other ways, such as pauses, is not lost.
        let loss = blocks.makespan() - optimum.makespan();
        let marked = slivers(blocks, blocks.sections(), proof, unneeded);
        (payments, keep_last(marked, loss))
    }
}

/// The last idle periods that the plain blocks before a staircase pay for their longer gaps, up to `total`.
pub(super) fn last_waits(schedule: &Schedule, proof: &Proof, total: Time) -> Vec<Sliver> {
    let blocks = schedule.sections().split_last().map_or(&[][..], |it| it.1);
    let all = vec![u64::MAX; proof.bound.gaps.len() - 1];
    keep_last(slivers(schedule, blocks, proof, all), total)
}

/// Where, in a block, the first b with a longer gap than this would start if it had this gap.
fn first_b_above(schedule: &Schedule, block: &Section, gap: &Time) -> Option<Time> {
    let run = block
        .runs
        .iter()
        .find(|run| schedule.family(run.family).gap() > gap)?;
    Some(&run.start + schedule.family(run.family).a() + gap)
}

fn blocks_above(schedule: &Schedule, gap: &Time) -> u64 {
    let sections = schedule.sections().iter();
    let paying = sections.filter(|block| first_b_above(schedule, block, gap).is_some());
    paying.map(|block| block.repeats).sum()
}

/// Marks the step from gap q to the next in the last `unneeded[q]` blocks that pay it. Steps that lie
/// side by side in a block make one sliver.
fn slivers(
    schedule: &Schedule,
    blocks: &[Section],
    proof: &Proof,
    mut unneeded: Vec<u64>,
) -> Vec<Sliver> {
    let mut slivers: Vec<Sliver> = Vec::new();
    for block in blocks.iter().rev() {
        // Each stretch of repetitions, from the last, in which the same steps are marked.
        let mut unmarked = block.repeats;
        loop {
            let mut steps = Vec::new();
            let mut repeats = unmarked;
            for (q, term) in proof.bound.gaps.iter().enumerate().take(unneeded.len()) {
                if let Some(start) = first_b_above(schedule, block, &term.gap)
                    && unneeded[q] > 0
                {
                    repeats = repeats.min(unneeded[q]);
                    steps.push((q, start));
                }
            }
            if steps.is_empty() || repeats == 0 {
                break;
            }
            unmarked -= repeats;
            for (q, start) in steps.into_iter().rev() {
                unneeded[q] -= repeats;
                let start = block.origin(unmarked) + start;
                let end = &start + &proof.bound.gaps[q].step;
                match slivers.last_mut() {
                    Some(next) if next.first.start == end => next.first.start = start,
                    _ => slivers.push(Sliver {
                        first: start..end,
                        period: block.period.clone(),
                        repeats,
                    }),
                }
            }
        }
    }
    slivers.reverse();
    slivers
}

/// The slivers at the end that add up to `total`, the first of them cut to fit.
fn keep_last(slivers: Vec<Sliver>, mut total: Time) -> Vec<Sliver> {
    let mut kept = Vec::new();
    for sliver in slivers.into_iter().rev() {
        let repeats = (&total / sliver.length()).floor_within(sliver.repeats);
        total = total - sliver.length() * repeats;
        let dropped = sliver.repeats - repeats;
        if repeats > 0 {
            kept.push(Sliver {
                first: sliver.nth(dropped),
                period: sliver.period.clone(),
                repeats,
            });
        }
        if dropped > 0 {
            let end = sliver.nth(dropped - 1).end;
            if total > Time::ZERO {
                kept.push(Sliver::once(&end - total..end));
            }
            break;
        }
    }
    kept.reverse();
    kept
}
