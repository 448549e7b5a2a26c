//! Which tasks overlap, found by a sweep over the operations. It lists every task, so it suits a user's schedule and not a solver's.

use std::fmt;
use std::ops::Range;

use super::{Schedule, Task, Time};

/// A stretch of time in which two tasks both need the machine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Overlap {
    pub span: Range<Time>,
    /// In order of start.
    pub tasks: [Task; 2],
    /// As the charts number them: family after family, by start within a family, from 1.
    pub numbers: [u64; 2],
}

struct Operation {
    span: Range<Time>,
    /// Its task's rank by start.
    rank: usize,
}

impl Schedule {
    /// In order of time: one for each operation that starts before an earlier one has ended.
    pub(crate) fn overlaps(&self) -> Vec<Overlap> {
        let tasks: Vec<Task> = self.tasks().collect();
        let mut operations = Vec::with_capacity(2 * tasks.len());
        for (rank, task) in tasks.iter().enumerate() {
            let span = task.start.clone()..&task.start + self.family(task.family).a();
            operations.push(Operation { span, rank });
        }
        for (rank, task) in tasks.iter().enumerate() {
            let family = self.family(task.family);
            if !family.is_single() {
                let span = &task.start + family.delay()..&task.start + family.span();
                operations.push(Operation { span, rank });
            }
        }
        operations.sort_by(|x, y| x.span.start.cmp(&y.span.start));

        let numbers = self.task_numbers();
        let mut overlaps = Vec::new();
        let mut ends_last = 0;
        for (at, operation) in operations.iter().enumerate().skip(1) {
            let running = &operations[ends_last];
            if operation.span.start < running.span.end {
                let end = (&operation.span.end).min(&running.span.end);
                let ranks = [
                    running.rank.min(operation.rank),
                    running.rank.max(operation.rank),
                ];
                overlaps.push(Overlap {
                    span: operation.span.start.clone()..end.clone(),
                    tasks: ranks.map(|rank| tasks[rank].clone()),
                    numbers: ranks.map(|rank| numbers[rank]),
                });
            }
            if operation.span.end > running.span.end {
                ends_last = at;
            }
        }
        overlaps
    }

    /// For each task in order of start, its number in the charts: family after family, from 1.
    pub(crate) fn task_numbers(&self) -> Vec<u64> {
        let mut latest = Vec::new();
        let mut earlier = 0;
        for family in self.instance().families() {
            latest.push(earlier);
            earlier += family.count();
        }
        let number = |task: Task| {
            latest[task.family] += 1;
            latest[task.family]
        };
        self.tasks().map(number).collect()
    }
}

impl fmt::Display for Overlap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (at, joint) in [" and ", " overlap"].into_iter().enumerate() {
            let Task { family, start, .. } = &self.tasks[at];
            write!(
                f,
                "task {} (family {}, start {start}){joint}",
                self.numbers[at],
                family + 1
            )?;
        }
        write!(f, " from {} to {}", self.span.start, self.span.end)
    }
}
