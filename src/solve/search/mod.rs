//! The search for any coupled tasks: beam search, branch and bound and local search in a portfolio.
//!
//! It takes an incumbent, and gives it shorter schedules and greater lower bounds until they meet.
//! Its proofs try every order of the operations, and use none of the theorems. With more than
//! [`MAX_SEARCH_TASKS`] tasks it only finds schedules. `docs/search.md` explains the methods.

mod arena;
mod beam_search;
#[cfg(test)]
mod brute_force;
mod depth_first;
mod hole_bound;
mod iterative_beam_search;
mod iterative_forward_search;
mod layer;
mod node_bound;
mod portfolio;
mod priced_beam;
mod scaled_down;
mod subproblem;
mod subset_sums;
mod swap_search;
#[cfg(test)]
mod tests;
mod tick_incumbent;
mod tick_schedule;

use self::iterative_beam_search::Limits;
use super::BoundMethod;
use super::ablation::{Method, is_on};
use super::common::budget::Budget;
use super::common::incumbent::Incumbent;
use super::common::task_types::ScaledTasks;
use crate::model::Schedule;

/// The most tasks that the exact search takes.
pub(crate) const MAX_SEARCH_TASKS: u64 = 500;

/// Improves an incumbent that is at least as good as plain blocks and the counting bound.
pub(crate) async fn improve(incumbent: &Incumbent, seed: u64, budget: &mut Budget) {
    if incumbent.is_optimal() {
        return;
    }
    if incumbent.instance().task_count() <= MAX_SEARCH_TASKS {
        search_all_tasks(incumbent, Limits::UNTIL_PROVED, seed, budget).await;
    } else if is_on(Method::ScaledDown) {
        scaled_down::improve(incumbent, seed, budget).await;
    }
}

/// Its first slice is first fit alone.
async fn search_all_tasks(incumbent: &Incumbent, limits: Limits, seed: u64, budget: &mut Budget) {
    let instance = incumbent.instance();
    let counts: Vec<_> = instance
        .occupied()
        .map(|(index, family)| (index, family.count() as u16))
        .collect();
    let tasks = ScaledTasks::new(instance, &counts);
    let scale = &tasks.scale;
    let wanted = scale.ticks_up(&incumbent.lower_bound())..scale.ticks_up(&incumbent.makespan());
    let mut portfolio = portfolio::start(&tasks, wanted, limits, seed, budget);
    loop {
        if let Some(starts) = portfolio.take_improvement() {
            incumbent.offer(Schedule::from_starts(instance, tasks.starts(&starts)));
        }
        if tasks.is_exact {
            incumbent.raise_bound(scale.time(portfolio.bound()), BoundMethod::ExhaustiveSearch);
        }
        if portfolio.is_finished() {
            return;
        }
        budget.end_slice().await;
        portfolio.resume();
    }
}
