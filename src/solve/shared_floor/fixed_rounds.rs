//! Staircases with a given number of rounds. With more and more rounds they lead from plain blocks to the optimum.

use super::gap_counts::{Fractions, GapCounts};
use super::instance::SharedFloorInstance;
use super::staircase::{self, YOrder};
use super::theorem_b_schedule;
use crate::model::Schedule;
use crate::solve::common::queue::Queue;
use crate::solve::common::trace::Trace;

/// Plain blocks, and then a staircase of 1 to min(m, B) rounds: Theorem B's best for two gaps, and the sorted one for
/// more. `None` if the short tasks are too few. A sorted staircase that has no timing gives plain blocks only.
pub(crate) fn staircase_with_rounds(shared: &SharedFloorInstance, rounds: u64) -> Option<Schedule> {
    if shared.has_two_gaps_at_most() {
        return theorem_b_schedule::with_rounds(shared, rounds);
    }
    let tasks = shared.tasks_by_gap();
    let fractions = Fractions::new(&shared.p, shared.k, &shared.fractions(&tasks));
    let counts: Vec<u64> = tasks.iter().map(Queue::len).collect();
    let gaps = GapCounts::new(&fractions, &counts);
    let plan = staircase::sorted(&gaps, rounds);
    let layout = staircase::fill(&gaps, &plan, YOrder::LongestFirst);
    let mut schedule = Schedule::empty(shared.instance);
    layout.append_to(&mut schedule, shared, tasks, &mut Trace::default());
    Some(schedule)
}
