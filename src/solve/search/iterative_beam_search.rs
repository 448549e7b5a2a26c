//! Iterative beam search: ever wider beams, until one drops no state and so proves the optimum.
//!
//! It takes any tasks, and gives the incumbent schedules and lower bounds. If even the widest beam
//! that fits in memory drops states, it branches on the first tasks, and searches each branch with
//! such a beam. The branches hold every schedule, so the incumbent is optimal once all are done.
//!
//! Without the branching it is also called complete anytime beam search. For its use in scheduling:
//! Libralesso, Focke, Secardin and Jost, *Iterative beam search algorithms for the permutation flowshop*.

use super::beam_search::BeamSearch;
use super::subproblem::Subproblem;
use super::tick_incumbent::TickIncumbent;
use crate::solve::common::budget::Budget;
use crate::solve::common::task_types::TaskType;
use crate::solve::common::ticks::Tick;

/// Each beam is this many times as wide as the last, so the narrower ones cost little together.
const GROWTH: usize = 4;

/// From this width on, a beam shows how often states dominate each other.
const TELLING_WIDTH: usize = 64;

/// Where fewer states in a hundred are dominated, keeping layers costs more than it saves.
const RARE_PERCENT: u64 = 10;

/// How far a search may go.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// It stops after a beam this wide. Without a width it goes on until it has a proof.
    pub width: Option<usize>,
    /// The bytes that a beam may take for zones and back pointers. Its lists take half as much again.
    pub memory: usize,
}

impl Limits {
    pub const UNTIL_PROVED: Limits = Limits {
        width: None,
        memory: 64 << 20,
    };
}

/// Returns whether it had to branch.
pub(super) async fn prove<T: Tick>(
    incumbent: &TickIncumbent<T>,
    limits: Limits,
    budget: &mut Budget,
) -> bool {
    let types = &incumbent.types;
    let widest = BeamSearch::<T>::widest(incumbent.task_count(), limits.memory)
        .min(limits.width.unwrap_or(usize::MAX));
    let mut width = 0;
    let mut is_mirrored = true;
    // The first tasks of the branch being searched. Branches that sort before it are done.
    let mut prefix = Vec::new();
    let mut has_branched = false;
    loop {
        if prefix.is_empty() {
            width = (width * GROWTH).clamp(1, widest);
            // A beam from the other end makes other mistakes.
            is_mirrored = !is_mirrored;
        }
        let branch = Subproblem::new(types, is_mirrored, prefix.clone());
        let outcome = BeamSearch::new(branch, width, limits.memory)
            .run(incumbent, budget)
            .await;
        incumbent
            .set_dominance_rare(width >= TELLING_WIDTH && outcome.percent_dominated < RARE_PERCENT);
        if prefix.is_empty() {
            incumbent.raise_bound(outcome.bound.min(incumbent.cutoff()));
        }

        if outcome.bound >= incumbent.cutoff() {
            if !next_branch(types, &mut prefix) {
                incumbent.raise_bound(incumbent.cutoff());
                return has_branched;
            }
        } else if width == widest {
            // A branch that is too big with its whole order of a's fixed cannot be split.
            match unused_type(types, &prefix, 0).filter(|_| limits.width.is_none()) {
                Some(task_type) => prefix.push(task_type),
                None => return has_branched,
            }
            has_branched = true;
        }
    }
}

/// Moves the prefix on to the next branch, depth first. False if there is none.
fn next_branch<T>(types: &[TaskType<T>], prefix: &mut Vec<u16>) -> bool {
    while let Some(last) = prefix.pop() {
        if let Some(task_type) = unused_type(types, prefix, last + 1) {
            prefix.push(task_type);
            return true;
        }
    }
    false
}

/// The first type from `from` on that has a task outside the prefix.
fn unused_type<T>(types: &[TaskType<T>], prefix: &[u16], from: u16) -> Option<u16> {
    let used = |index: u16| prefix.iter().filter(|&&other| other == index).count();
    (from..types.len() as u16).find(|&index| used(index) < types[usize::from(index)].count.into())
}

#[cfg(test)]
mod tests {
    use super::super::brute_force;
    use super::*;
    use crate::solve::common::budget::Coroutine;

    /// With no local search to find the optimum for it, a proof that skipped a branch would miss some.
    #[test]
    fn the_branches_hold_every_schedule() {
        let mut coroutine = Coroutine::new(|mut budget| async move {
            let mut rng = fastrand::Rng::with_seed(1);
            let cramped = Limits {
                width: None,
                memory: 1500,
            };
            let mut proved_by_branching = 0;
            for _ in 0..300 {
                let (tasks, types) = brute_force::draw(&[1, 2, 1, 1], &mut rng);
                let incumbent = TickIncumbent::new(types, 0..128);
                let has_branched = prove(&incumbent, cramped, &mut budget).await;
                let bound = incumbent.bound();
                assert!(bound <= brute_force::optimum(&tasks).into(), "{tasks:?}");
                proved_by_branching += u32::from(has_branched && bound == incumbent.cutoff());
            }
            assert!(proved_by_branching > 100, "{proved_by_branching}");
        });
        while !coroutine.is_finished() {
            coroutine.resume();
        }
    }
}
