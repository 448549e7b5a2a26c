//! The subproblem that one beam search solves: all schedules that begin with given tasks.
//!
//! The iterative beam search fixes a prefix, to split a proof. This file lists the tasks that a
//! state may begin next.

use super::node_bound::{TasksLeft, rank_penalties};
use crate::solve::common::task_types::TaskType;
use crate::solve::common::ticks::Tick;

/// The tasks of a *chain* begin first, in the given order. The others are *free*.
/// With no chain, it is the whole problem.
///
/// A state's *counters* are the number of free tasks left of each type that has any,
/// and last the number of tasks left in the chain.
pub(super) struct Subproblem<T> {
    pub types: Vec<TaskType<T>>,
    /// Whether the types and the chain are those of the instance with time running backwards.
    pub is_mirrored: bool,
    /// One task of each type.
    one_of: Vec<TasksLeft<T>>,
    /// The types that have free tasks.
    free: Vec<u16>,
    /// Backwards, so that its counter points at the next task.
    chain: Vec<u16>,
    /// Entry i sums up the chain's last i tasks.
    chain_left: Vec<TasksLeft<T>>,
    /// The counters before any task has begun.
    pub counters: Vec<u16>,
}

/// A task that may begin next.
#[derive(Clone, Copy)]
pub(super) struct Choice<T> {
    pub counter: u16,
    pub task_type: u16,
    pub left_after: TasksLeft<T>,
}

impl<T: Tick> Subproblem<T> {
    /// The chain is in the order in which the search, mirrored or not, meets its tasks.
    pub fn new(types: &[TaskType<T>], is_mirrored: bool, mut chain: Vec<u16>) -> Subproblem<T> {
        let types = TaskType::directed(types, is_mirrored);
        let penalized = types.iter().zip(rank_penalties(&types));
        let one_of: Vec<_> = penalized
            .map(|(task, penalty)| TasksLeft::one(task, penalty))
            .collect();
        chain.reverse();
        let mut counts: Vec<u16> = types.iter().map(|task_type| task_type.count).collect();
        let mut chain_left = vec![TasksLeft::none()];
        for (i, &task_type) in chain.iter().enumerate() {
            counts[usize::from(task_type)] -= 1;
            chain_left.push(chain_left[i].and(&one_of[usize::from(task_type)]));
        }
        let (free, mut counters): (Vec<u16>, Vec<u16>) =
            (0..).zip(counts).filter(|&(_, n)| n > 0).unzip();
        counters.push(chain.len() as u16);
        Subproblem {
            types,
            is_mirrored,
            one_of,
            free,
            chain,
            chain_left,
            counters,
        }
    }

    /// The type of the task that a counter would begin.
    pub fn task_type(&self, left: &[u16], counter: u16) -> u16 {
        let counter = usize::from(counter);
        self.free
            .get(counter)
            .copied()
            .unwrap_or_else(|| self.chain[usize::from(left[counter]) - 1])
    }

    /// Lists the tasks that may begin next with an a no longer than `longest_a`, and sums up all that are left.
    pub fn choices(
        &self,
        left: &[u16],
        longest_a: T,
        choices: &mut Vec<Choice<T>>,
    ) -> TasksLeft<T> {
        let chained = usize::from(left[self.free.len()]);
        let free = (0..self.free.len()).filter(|&i| left[i] > 0);
        let type_of = |i: usize| &self.types[usize::from(self.free[i])];
        let one_of = |i: usize| &self.one_of[usize::from(self.free[i])];
        let is_choice = |i: usize| chained == 0 && type_of(i).a <= longest_a;

        // Each choice gets the sum of the free types before it, and then of those after it.
        choices.clear();
        let mut before = TasksLeft::none();
        for i in free.clone() {
            if is_choice(i) {
                let left_after = before.with(one_of(i), left[i] - 1);
                choices.push(Choice {
                    counter: i as u16,
                    task_type: self.free[i],
                    left_after,
                });
            }
            before = before.with(one_of(i), left[i]);
        }
        let mut after = self.chain_left[chained];
        let mut unfinished = choices.iter_mut().rev();
        for i in free.rev() {
            if is_choice(i)
                && let Some(choice) = unfinished.next()
            {
                choice.left_after = choice.left_after.and(&after);
            }
            after = after.with(one_of(i), left[i]);
        }
        if let Some(next) = chained.checked_sub(1) {
            let left_after = before.and(&self.chain_left[next]);
            choices.push(Choice {
                counter: self.free.len() as u16,
                task_type: self.chain[next],
                left_after,
            });
        }
        after
    }
}
