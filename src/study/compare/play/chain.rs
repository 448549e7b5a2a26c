//! The chain of feasible schedules from sorted blocks to the optimum: staircases of more and more rounds.

use std::ops::Range;

use crate::model::{Schedule, Task, Time};
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::solve::shared_floor::theorem_b::MAX_L;
use crate::solve::shared_floor::{TheoremC, staircase_with_rounds};
use crate::study::compare::payments::last_waits;
use crate::study::proof::Proof;
use crate::study::sliver::Sliver;

/// Every number of rounds up to this is tried. A longer staircase grows by several rounds at a time, so that the work
/// stays near the square of this.
const MOST_TRIED: u64 = 64;

/// A block that holds some of the unavoidable idle slots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Round {
    /// The rank of the task in whose gap they lie.
    pub holder: u64,
    pub slots: u64,
}

/// One schedule of the chain.
pub(crate) struct Step {
    pub schedule: Schedule,
    /// In order of time. Empty if the schedule is no staircase, as a search's may not be.
    pub rounds: Vec<Round>,
    /// The idle periods between the rounds' gaps.
    pub pauses: Vec<Range<Time>>,
    /// Idle periods that add up to what it loses against the last step. Empty if its blocks' waits do not explain that.
    pub slivers: Vec<Sliver>,
}

/// It has two steps or more, and each is shorter than the one before.
pub(crate) struct Chain {
    pub proof: Proof,
    pub steps: Vec<Step>,
}

impl Chain {
    /// From sorted blocks, which lose their `slivers`, to a shorter schedule. `None` outside the theorems' setting.
    pub fn between(blocks: &Schedule, slivers: &[Sliver], best: &Schedule) -> Option<Chain> {
        let shared = SharedFloorInstance::of(blocks.instance()).ok()?;
        let proof = Proof::of(blocks.instance())?;
        let most = proof.bound.m.min(proof.bound.blocks);
        if !(1..=MAX_L).contains(&most) || slivers.is_empty() {
            return None;
        }
        let stride = most.pow(2).div_ceil(MOST_TRIED.pow(2));
        let tried = (1..=most).filter(|rounds| *rounds <= 2 || rounds % stride == 0);

        let mut steps = vec![Step::of(blocks.clone(), slivers.to_vec(), &proof.bound)];
        let mut shortest = blocks.makespan().clone();
        for schedule in tried.filter_map(|rounds| staircase_with_rounds(&shared, rounds)) {
            if schedule.makespan() <= best.makespan() {
                break;
            }
            if *schedule.makespan() < shortest && schedule.check().is_ok() {
                shortest = schedule.makespan().clone();
                let slivers = lost_in(&schedule, &shortest - best.makespan(), &proof);
                steps.push(Step::of(schedule, slivers, &proof.bound));
            }
        }
        steps.push(Step::of(best.clone(), Vec::new(), &proof.bound));
        Some(Chain { proof, steps })
    }

    pub fn last(&self) -> usize {
        self.steps.len() - 1
    }
}

fn lost_in(schedule: &Schedule, loss: Time, proof: &Proof) -> Vec<Sliver> {
    let slivers = last_waits(schedule, proof, loss.clone());
    let marked: Time = slivers.iter().map(|it| it.length() * it.repeats).sum();
    if marked == loss { slivers } else { Vec::new() }
}

impl Step {
    fn of(schedule: Schedule, slivers: Vec<Sliver>, bound: &TheoremC) -> Step {
        let mut step = Step {
            rounds: rounds_of(&schedule, bound),
            pauses: Vec::new(),
            schedule,
            slivers,
        };
        for pair in step.rounds.clone().windows(2) {
            if pair[1].holder - pair[0].holder == bound.k {
                let between = step.gap_of(pair[0].holder).end..step.task(pair[1].holder).start;
                step.pauses.extend(step.schedule.idle_in(between));
            }
        }
        step
    }

    /// The rank must be that of a task.
    pub fn task(&self, rank: u64) -> Task {
        self.schedule.task(rank).expect("the rank is a task's")
    }

    pub fn gap_length(&self, rank: u64) -> &Time {
        self.schedule.family(self.task(rank).family).gap()
    }

    pub fn gap_of(&self, rank: u64) -> Range<Time> {
        let task = self.task(rank);
        let family = self.schedule.family(task.family);
        &task.start + family.a()..&task.start + family.delay()
    }

    pub fn paused(&self) -> Time {
        let lengths = self.pauses.iter().map(|pause| &pause.end - &pause.start);
        lengths.sum()
    }
}

/// Reads the rounds off the last critical track (`docs/theorems.md`, part 1), from the end until all m slots are found.
/// A staircase has no two rounds in a row without a slot, so it lies in the last 2m blocks.
fn rounds_of(schedule: &Schedule, bound: &TheoremC) -> Vec<Round> {
    let mut rounds = Vec::new();
    let mut found = 0;
    for block in (bound.blocks.saturating_sub(2 * bound.m)..bound.blocks).rev() {
        let Some(task) = schedule.task(block * bound.k + bound.r - 1) else {
            break;
        };
        let slots = bound.k - 1 - schedule.window(&task).operations;
        if slots > 0 {
            found += slots;
            rounds.push(Round {
                holder: task.index,
                slots,
            });
        }
        if found >= bound.m {
            break;
        }
    }
    rounds.reverse();
    if found == bound.m { rounds } else { Vec::new() }
}
