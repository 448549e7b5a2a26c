//! What the machine does over a stretch of a schedule, in order of time.

use std::ops::{Range, RangeInclusive};

use super::annotation::{Annotations, OtherIdle};
use crate::model::{Schedule, Time};

/// A stretch with more runs of operations than this is not listed.
const MOST_LISTED: u64 = 4000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operation {
    A,
    B,
    /// That of a task with one operation.
    Only,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Idle {
    Unexplained,
    Lost,
    Unavoidable,
    /// It is unavoidable, and a longer gap's wait falls in it.
    HidesWait,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Activity {
    /// One operation of each task with these numbers, back to back.
    Works(Operation, RangeInclusive<u64>),
    Idles(Idle, Time),
}

/// Operations that follow each other with no pause.
struct Busy {
    span: Range<Time>,
    operation: Operation,
    /// The tasks' ranks by start time.
    tasks: RangeInclusive<u64>,
}

/// The operations that start in a range, and its idle time. `None` if they are too many to list.
/// `number` gives a task's number from its rank.
pub(crate) fn activities(
    schedule: &Schedule,
    range: &Range<Time>,
    annotations: &Annotations,
    number: impl Fn(u64) -> u64,
) -> Option<Vec<Activity>> {
    let mut activities = Vec::new();
    let mut free_from = range.start.clone();
    for Busy {
        span,
        operation,
        tasks,
    } in busy_in(schedule, range)?
    {
        activities.extend(idle_in(
            schedule,
            free_from.clone()..span.start,
            annotations,
        ));
        free_from = free_from.max(span.end);
        if tasks.is_empty() {
            continue;
        }
        let [first, last] = [*tasks.start(), *tasks.end()].map(&number);
        match activities.last_mut() {
            Some(Activity::Works(earlier, numbers))
                if *earlier == operation && numbers.end() + 1 == first =>
            {
                *numbers = *numbers.start()..=last;
            }
            _ => activities.push(Activity::Works(operation, first..=last)),
        }
    }
    activities.extend(idle_in(schedule, free_from..range.end.clone(), annotations));
    Some(activities)
}

/// In order of time. An operation that started before the range keeps the machine busy, but has no task.
fn busy_in(schedule: &Schedule, range: &Range<Time>) -> Option<Vec<Busy>> {
    let mut busy = Vec::new();
    let mut room = MOST_LISTED;
    for played in schedule.runs_in(range.clone()) {
        let family = schedule.family(played.run.family);
        let kinds: &[Operation] = match family.is_single() {
            true => &[Operation::Only],
            false => &[Operation::A, Operation::B],
        };
        for (&operation, intervals) in kinds.iter().zip(played.run.operations(family)) {
            let indices = intervals.indices_in(range);
            let count = indices.end.saturating_sub(indices.start);
            let together = if intervals.is_solid() {
                count.max(1)
            } else {
                1
            };
            room = room.checked_sub((count / together).max(1))?;
            for group in 0..count / together {
                let first = indices.start + group * together;
                let last = first + together - 1;
                let span = intervals.interval(first).start..intervals.interval(last).end;
                let first = first + u64::from(span.start < range.start);
                let tasks = played.first_task + first..=played.first_task + last;
                busy.push(Busy {
                    span,
                    operation,
                    tasks,
                });
            }
        }
    }
    busy.sort_by(|x, y| x.span.start.cmp(&y.span.start));
    Some(busy)
}

/// An idle period, cut where its lost parts begin and end.
fn idle_in(schedule: &Schedule, period: Range<Time>, annotations: &Annotations) -> Vec<Activity> {
    if period.is_empty() {
        return Vec::new();
    }
    let other = match annotations.other_idle {
        OtherIdle::Unknown => Idle::Unexplained,
        OtherIdle::HidesWaits if hides_a_wait(schedule, &period) => Idle::HidesWait,
        OtherIdle::HidesWaits | OtherIdle::Unavoidable => Idle::Unavoidable,
    };
    let mut lost = Vec::new();
    for sliver in &annotations.slivers {
        lost.extend(
            sliver
                .meeting(&period)
                .map(|repetition| sliver.nth(repetition)),
        );
    }
    lost.sort_by(|x, y| x.start.cmp(&y.start));

    let mut parts = Vec::new();
    let mut from = period.start;
    let mut add = |kind, until: &Time| {
        let until = until.min(&period.end);
        if from < *until {
            parts.push(Activity::Idles(kind, until - &from));
            from = until.clone();
        }
    };
    for span in &lost {
        add(other, &span.start);
        add(Idle::Lost, &span.end);
    }
    add(other, &period.end);
    parts
}

/// Whether an idle period lies both in a gap that has a slot to spare, and in a longer gap.
fn hides_a_wait(schedule: &Schedule, period: &Range<Time>) -> bool {
    let open = schedule.tasks_in(period.clone()).take(MOST_LISTED as usize);
    let open: Vec<_> = open.collect();
    let gap = |family| schedule.family(family).gap();
    let longest = open.iter().map(|task| gap(task.family)).max();
    let mut shorter = open.iter().filter(|task| Some(gap(task.family)) < longest);
    shorter.any(|task| schedule.window(task).complete == Some(false))
}
