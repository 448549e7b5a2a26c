//! An instance that meets the paper's assumptions: every operation takes p, and all gaps share the
//! floor L = ⌊gap/p⌋. The block heuristics and the theorems take only such instances.

use crate::error::{Assumption, Error, Result};
use crate::model::{Instance, Time, floor_of};
use crate::solve::common::queue::Queue;

/// An instance that meets the assumptions. Empty families are ignored.
pub(crate) struct SharedFloorInstance<'a> {
    pub instance: &'a Instance,
    pub p: Time,
    /// K = L + 1, the tasks in a complete block.
    pub k: u64,
    /// Indices of the families that have tasks, shortest gap first.
    pub by_gap: Vec<usize>,
}

impl<'a> SharedFloorInstance<'a> {
    /// Names the assumption that fails.
    pub fn of(instance: &'a Instance) -> Result<SharedFloorInstance<'a>> {
        if instance.occupied().any(|(_, family)| family.is_single()) {
            return Err(Error::not_meeting(Assumption::TwoOperations));
        }
        let families = instance.families();
        let mut by_gap: Vec<usize> = instance.occupied().map(|(q, _)| q).collect();
        let first = &families[by_gap.first().copied().unwrap_or(0)];
        let p = first.a().clone();
        if let Some(other) = instance
            .occupied()
            .flat_map(|(_, f)| [f.a(), f.b()])
            .find(|&length| *length != p)
        {
            let lengths = [p.typed(), other.typed()];
            return Err(Error::not_meeting(Assumption::EqualOperations { lengths }));
        }
        let l = floor_of(first.gap(), &p);
        if let Some((_, other)) = instance
            .occupied()
            .find(|(_, f)| floor_of(f.gap(), &p) != l)
        {
            let gaps = [first.gap().typed(), other.gap().typed()];
            let floors = [l, floor_of(other.gap(), &p)];
            return Err(Error::not_meeting(Assumption::SharedFloor { gaps, floors }));
        }
        by_gap.sort_by_key(|&q| families[q].gap());
        Ok(SharedFloorInstance {
            instance,
            p,
            k: l + 1,
            by_gap,
        })
    }

    pub fn gap(&self, family: usize) -> &Time {
        self.instance.families()[family].gap()
    }

    /// The different gaps, shortest first.
    pub fn distinct_gaps(&self) -> Vec<&Time> {
        let mut gaps: Vec<&Time> = self.by_gap.iter().map(|&q| self.gap(q)).collect();
        gaps.dedup();
        gaps
    }

    /// What a family's gap has beyond L operations.
    pub fn fraction(&self, family: usize) -> Time {
        self.gap(family) - &self.p * (self.k - 1)
    }

    /// The fraction of each queue of tasks with one gap. None may be empty.
    pub fn fractions(&self, tasks: &[Queue]) -> Vec<Time> {
        let families = tasks.iter().filter_map(Queue::last_family);
        families.map(|family| self.fraction(family)).collect()
    }

    /// The tasks of each different gap, shortest first.
    pub fn tasks_by_gap(&self) -> Vec<Queue> {
        let mut queues = Vec::new();
        for alike in self.by_gap.chunk_by(|&x, &y| self.gap(x) == self.gap(y)) {
            let mut queue = Queue::default();
            for &family in alike {
                queue.push(family, self.instance.families()[family].count());
            }
            queues.push(queue);
        }
        queues
    }

    /// Whether Theorem B applies.
    pub fn has_two_gaps_at_most(&self) -> bool {
        self.distinct_gaps().len() <= 2
    }
}
