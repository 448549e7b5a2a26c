//! The search's complete schedules, in ticks, and the two ways in which they get their start times.
//!
//! An order of operations is a system of difference constraints, whose earliest solution
//! Bellman-Ford finds. An order of tasks is timed by first fit.

use crate::solve::common::task_types::{Start, TaskType};
use crate::solve::common::ticks::Tick;
use crate::solve::heuristics::greedy::first_fit::{Durations, first_fit};

/// A feasible schedule of all tasks, in order of start.
#[derive(Clone)]
pub(super) struct TickSchedule<T> {
    pub starts: Vec<Start<T>>,
    pub makespan: T,
}

/// A task, and where its operations fall among the b's of the tasks that began before it.
#[derive(Clone, Copy)]
pub(super) struct Insertion {
    pub task_type: u16,
    /// How many of those b's come after its a.
    pub open: u16,
    /// How many of these come before its b.
    pub position: u16,
}

/// A task's a or b.
struct OrderedOperation<T> {
    task: usize,
    /// From the task's start.
    offset: T,
    length: T,
}

/// The operations in the order that the insertions give them.
fn operations<T: Tick>(
    types: &[TaskType<T>],
    insertions: &[Insertion],
) -> Vec<OrderedOperation<T>> {
    let mut operations = Vec::new();
    let mut open = Vec::new();
    for (task, insertion) in insertions.iter().enumerate() {
        let task_type = &types[usize::from(insertion.task_type)];
        operations.extend(open.drain(..open.len() - usize::from(insertion.open)));
        operations.push(OrderedOperation {
            task,
            offset: T::zero(),
            length: task_type.a,
        });
        let b = OrderedOperation {
            task,
            offset: task_type.delay,
            length: task_type.b,
        };
        open.insert(usize::from(insertion.position), b);
    }
    operations.extend(open);
    operations
}

impl<T: Tick> TickSchedule<T> {
    /// Takes feasible starts for all tasks.
    pub fn new(types: &[TaskType<T>], mut starts: Vec<Start<T>>) -> TickSchedule<T> {
        starts.sort_unstable_by_key(|&(_, start)| start);
        let ends = starts
            .iter()
            .map(|&(task_type, start)| start + types[usize::from(task_type)].span);
        TickSchedule {
            makespan: ends.fold(T::zero(), T::max),
            starts,
        }
    }

    /// The earliest schedule with a feasible order of operations.
    pub fn earliest(types: &[TaskType<T>], insertions: &[Insertion]) -> TickSchedule<T> {
        let operations = operations(types, insertions);
        // Bellman-Ford: a b that is pushed later takes its a along, which may push others.
        let mut starts: Vec<_> = insertions
            .iter()
            .map(|insertion| (insertion.task_type, T::zero()))
            .collect();
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            let mut free_from = T::zero();
            for operation in &operations {
                let (_, start) = &mut starts[operation.task];
                if *start + operation.offset < free_from {
                    *start = free_from - operation.offset;
                    is_settled = false;
                }
                free_from = *start + operation.offset + operation.length;
            }
        }
        TickSchedule::new(types, starts)
    }

    /// Takes tasks of these types in turn, each at the earliest time at which it fits.
    pub fn first_fit(types: &[TaskType<T>], order: &[usize]) -> TickSchedule<T> {
        let durations_of = |task_type: &TaskType<T>| Durations {
            a: task_type.a,
            delay: task_type.delay,
            b: task_type.b,
        };
        let durations: Vec<_> = types.iter().map(durations_of).collect();
        let starts = first_fit(&durations, order);
        let type_of_each = order.iter().map(|&task_type| task_type as u16);
        TickSchedule::new(types, type_of_each.zip(starts).collect())
    }

    /// The same schedule, or if `is_mirrored` the same read backwards, which schedules the
    /// mirrored types.
    pub fn directed(&self, types: &[TaskType<T>], is_mirrored: bool) -> TickSchedule<T> {
        if !is_mirrored {
            return self.clone();
        }
        let flip = |&(task_type, start): &Start<T>| {
            (
                task_type,
                self.makespan - start - types[usize::from(task_type)].span,
            )
        };
        TickSchedule::new(types, self.starts.iter().map(flip).collect())
    }
}
