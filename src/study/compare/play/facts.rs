//! What the beats say of a chain: where it waits, what a move does, and why the moves stop.

use std::cmp::Reverse;
use std::ops::Range;

use super::chain::{Chain, Round, Step};
use crate::model::Time;

/// A task whose gap is longer than another's.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LongGap {
    pub task: u64,
    pub short: Time,
    /// Its own gap less `short`.
    pub extra: Time,
}

impl LongGap {
    fn of(step: &Step, task: u64, short: &Time) -> LongGap {
        LongGap {
            task,
            short: short.clone(),
            extra: step.gap_length(task) - short,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Move {
    /// Shorter tasks take the last block, which keeps the whole hole.
    Swap { holder: u64 },
    /// So many idle slots go to earlier blocks.
    Lend {
        slots: u64,
        /// The task that holds the earliest of them.
        holder: u64,
        /// A task whose extra time falls in that task's gap.
        hidden: Option<LongGap>,
    },
    /// The same, at the cost of more pausing.
    LendAndPause {
        slots: u64,
        first_pause: Range<Time>,
    },
    /// Neither describes it.
    Rearrange,
}

/// Why no move follows the last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stop {
    /// Each idle slot has a block to itself.
    NoSlots,
    NoWaits,
    /// Theorem A's bound on the blocks that do not wait is reached.
    NoShortTasks,
    /// That bound is out of reach but for pauses that cost at least what they save.
    Pauses,
    /// The schedule is optimal, for none of those reasons.
    Proved,
    NotProved,
}

impl Chain {
    /// A task of the first step whose gap holds the longest sliver.
    pub fn waiting_task(&self) -> Option<LongGap> {
        let step = &self.steps[0];
        let sliver = step.slivers.iter().min_by_key(|it| Reverse(it.length()))?;
        let mut open = step.schedule.tasks_in(sliver.first.clone());
        let task = open.find(|task| step.gap_of(task.index).end >= sliver.first.end)?;
        Some(LongGap::of(step, task.index, &self.proof.bound.gaps[0].gap))
    }

    pub fn saving(&self, from: usize, to: usize) -> Time {
        self.steps[from].schedule.makespan() - self.steps[to].schedule.makespan()
    }

    /// What turns one step into a later one.
    pub fn move_between(&self, from: usize, to: usize) -> Move {
        let [before, after] = [&self.steps[from], &self.steps[to]];
        let (Some(old), Some(new)) = (before.rounds.first(), after.rounds.first()) else {
            return Move::Rearrange;
        };
        let holder = new.holder;
        let gap = after.gap_length(holder);
        let is_last = holder + 1 == self.proof.bound.n;
        if is_last && old == new && gap < before.gap_length(holder) {
            return Move::Swap { holder };
        }
        let is_longest = self
            .proof
            .bound
            .gaps
            .last()
            .is_some_and(|it| it.gap == *gap);
        if holder >= old.holder || is_longest {
            return Move::Rearrange;
        }
        let slots = moved_earlier(&before.rounds, &after.rounds);
        if after.paused() > before.paused() {
            let first_pause = after.pauses[0].clone();
            return Move::LendAndPause { slots, first_pause };
        }
        Move::Lend {
            slots,
            holder,
            hidden: self.hidden_in(after, new),
        }
    }

    /// Whether the hole has already lent a slot at this step.
    pub fn has_lent(&self, step: usize) -> bool {
        self.steps[step].rounds.len() > 1
    }

    /// The round that a move takes an idle slot from, and the earliest that gets one.
    pub fn lender_and_borrower(&self, from: usize, to: usize) -> Option<[Round; 2]> {
        let [before, after] = [from, to].map(|step| &self.steps[step].rounds);
        let lender = before.iter().max_by_key(|round| round.slots)?;
        let borrower = after.first()?;
        (borrower.holder < before[0].holder).then_some([*lender, *borrower])
    }

    /// A longer task that starts in a round's gap, and has all its own idle time there. The last is easiest to see.
    fn hidden_in(&self, step: &Step, round: &Round) -> Option<LongGap> {
        let short = step.gap_length(round.holder);
        let holding = step.gap_of(round.holder);
        let is_hidden = |&task: &u64| {
            let own = step.gap_of(task);
            let mut idle = step.schedule.idle_in(own.clone());
            let is_inside = own.start <= holding.end && idle.all(|it| it.end <= holding.end);
            step.gap_length(task) > short && is_inside
        };
        let last = step.schedule.tasks_before(&holding.end) - 1;
        let candidates = [last, round.holder + 1].into_iter();
        let task = candidates.filter(|&task| task <= last).find(is_hidden)?;
        Some(LongGap::of(step, task, short))
    }

    /// Whether the last step still pays for a gap above the shortest, apart from its pauses.
    pub fn has_waits_left(&self) -> bool {
        let best = &self.steps[self.last()];
        *best.schedule.makespan() > self.proof.base() + best.paused()
    }

    pub fn stop(&self, is_optimal: bool) -> Stop {
        let rounds = self.steps[self.last()].rounds.len() as u64;
        if !is_optimal {
            return Stop::NotProved;
        }
        if rounds == self.proof.bound.m {
            return Stop::NoSlots;
        }
        if !self.has_waits_left() {
            return Stop::NoWaits;
        }
        let Some(plan) = self.proof.exact.as_ref().map(|exact| exact.plan) else {
            return Stop::Proved;
        };
        if plan.long_blocks + plan.counts.spared() > plan.counts.blocks {
            Stop::Pauses
        } else {
            Stop::NoShortTasks
        }
    }
}

/// The most slots that cross one boundary between blocks, towards the start.
fn moved_earlier(before: &[Round], after: &[Round]) -> u64 {
    let mut earlier = before.iter().peekable();
    let mut had = 0;
    let mut has = 0;
    let mut most = 0;
    for round in after {
        has += round.slots;
        while let Some(old) = earlier.next_if(|old| old.holder <= round.holder) {
            had += old.slots;
        }
        most = most.max(has.saturating_sub(had));
    }
    most
}
