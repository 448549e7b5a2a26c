//! The incumbent of the search's portfolio, in ticks: the best schedule, the cutoff and the bound.
//!
//! Each method holds a handle on it, prunes with what the others have found, and adds its own.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard};

use super::tick_schedule::TickSchedule;
use crate::solve::common::budget::lock;
use crate::solve::common::task_types::TaskType;
use crate::solve::common::ticks::Tick;

/// A clone is another handle on the same incumbent.
#[derive(Clone)]
pub(super) struct TickIncumbent<T> {
    /// The tasks to schedule.
    pub types: Arc<[TaskType<T>]>,
    shared: Arc<Mutex<Shared<T>>>,
}

struct Shared<T> {
    best: Option<TickSchedule<T>>,
    /// Whether `best` has become shorter since it was last taken.
    is_improved: bool,
    cutoff: T,
    bound: T,
    is_dominance_rare: bool,
}

impl<T: Tick> TickIncumbent<T> {
    /// Nothing ends before `wanted`, and the caller has a schedule for the end of that range.
    pub fn new(types: Vec<TaskType<T>>, wanted: Range<T>) -> TickIncumbent<T> {
        let shared = Shared {
            best: None,
            is_improved: false,
            cutoff: wanted.end,
            bound: wanted.start,
            is_dominance_rare: false,
        };
        TickIncumbent {
            types: types.into(),
            shared: Arc::new(Mutex::new(shared)),
        }
    }

    fn lock(&self) -> MutexGuard<'_, Shared<T>> {
        lock(&self.shared)
    }

    pub fn task_count(&self) -> usize {
        self.types.iter().map(|task| usize::from(task.count)).sum()
    }

    /// The best schedule offered, which may be longer than the caller's.
    pub fn best(&self) -> Option<TickSchedule<T>> {
        self.lock().best.clone()
    }

    pub fn offer(&self, schedule: TickSchedule<T>) {
        let mut shared = self.lock();
        let to_beat = shared
            .best
            .as_ref()
            .map_or(T::max_value(), |best| best.makespan);
        if schedule.makespan < to_beat {
            shared.is_improved = true;
            shared.cutoff = shared.cutoff.min(schedule.makespan);
            shared.best = Some(schedule);
        }
    }

    /// The best schedule, if it has become shorter since the last call.
    pub fn take_improvement(&self) -> Option<TickSchedule<T>> {
        let is_improved = std::mem::take(&mut self.lock().is_improved);
        if is_improved { self.best() } else { None }
    }

    /// The least makespan known, here or to the caller. Only shorter schedules are of interest.
    pub fn cutoff(&self) -> T {
        self.lock().cutoff
    }

    /// No schedule ends earlier.
    pub fn bound(&self) -> T {
        self.lock().bound
    }

    pub fn raise_bound(&self, bound: T) {
        let mut shared = self.lock();
        shared.bound = shared.bound.max(bound);
    }

    /// Whether the last beam search was wide enough to tell, and found few states dominated.
    pub fn is_dominance_rare(&self) -> bool {
        self.lock().is_dominance_rare
    }

    pub fn set_dominance_rare(&self, is_rare: bool) {
        self.lock().is_dominance_rare = is_rare;
    }
}
