//! A schedule that a user brought.

use super::name::Name;
use super::{Schedule, Time};

/// It has a start for every task of its instance, none before time 0, but operations may overlap.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct NamedSchedule {
    name: Name,
    pub schedule: Schedule,
}

impl NamedSchedule {
    pub fn new(name: &str, schedule: Schedule) -> NamedSchedule {
        NamedSchedule {
            name: Name::new(name),
            schedule,
        }
    }

    pub fn first_start(&self) -> Time {
        self.schedule
            .task(0)
            .map_or(Time::ZERO, |first| first.start)
    }

    /// The schedule, moved so that its first task starts at 0.
    pub fn into_starting_at_zero(self) -> Schedule {
        let first_start = self.first_start();
        if first_start.is_zero() {
            return self.schedule;
        }
        let tasks = self.schedule.tasks();
        let starts = tasks.map(|task| (task.family, task.start - &first_start));
        Schedule::from_starts(self.schedule.instance(), starts)
    }

    /// That of the algorithm that made it, if the file gave one.
    pub fn name(&self) -> Option<&str> {
        self.name.get()
    }
}
