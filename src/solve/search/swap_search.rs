//! Swap search: hill climbing on the order in which first fit takes the tasks.
//!
//! It swaps two tasks at random, keeps the swap if the schedule is no longer, and offers the
//! incumbent each shorter one. It stays cheap when a gap holds dozens of operations.
//! It proves nothing, and never ends.

use fastrand::Rng;

use super::tick_incumbent::TickIncumbent;
use super::tick_schedule::TickSchedule;
use crate::solve::common::budget::Budget;
use crate::solve::common::random::index_below;
use crate::solve::common::task_types::TaskType;
use crate::solve::common::ticks::Tick;

/// Each task's type, with the longest tasks first.
pub(super) fn longest_first<T: Tick>(types: &[TaskType<T>]) -> Vec<usize> {
    let mut order = Vec::new();
    for (index, task) in types.iter().enumerate() {
        let place = order.partition_point(|&other: &usize| types[other].span >= task.span);
        order.splice(place..place, (0..task.count).map(|_| index));
    }
    order
}

pub(super) async fn improve<T: Tick>(incumbent: &TickIncumbent<T>, seed: u64, budget: &mut Budget) {
    let mut rng = Rng::with_seed(seed);
    let mut order = longest_first(&incumbent.types);
    let mut makespan = TickSchedule::first_fit(&incumbent.types, &order).makespan;
    let tasks = order.len();
    loop {
        budget.spend(2 * tasks * (tasks + 16)).await;
        let i = index_below(tasks, &mut rng);
        let j = index_below(tasks, &mut rng);
        if order[i] == order[j] {
            continue;
        }
        order.swap(i, j);
        let schedule = TickSchedule::first_fit(&incumbent.types, &order);
        if schedule.makespan > makespan {
            order.swap(i, j);
        } else if schedule.makespan < makespan {
            makespan = schedule.makespan;
            incumbent.offer(schedule);
        }
    }
}
