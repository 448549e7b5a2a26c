//! A schedule in words.

use std::ops::Range;

use super::t;
use super::words::{duration, family_name};
use crate::model::{Instance, Schedule, Time};
use crate::study::activity::{Activity, Idle, Operation};
use crate::study::annotation::{Annotations, OtherIdle};

/// With more families, each task's times are left to its chart.
const MOST_FAMILIES: usize = 6;

/// The sentences that tell which of a schedule's idle time is lost, and which hides a wait.
pub(crate) fn idle_time(schedule: &Schedule, annotations: &Annotations) -> Vec<String> {
    let instance = schedule.instance();
    let mut sentences = Vec::new();
    let finish = annotations.finish.as_ref();
    let lost = finish.map(|finish| schedule.makespan() - finish);
    let lost = lost.filter(|lost| *lost > Time::ZERO);
    if let Some(lost) = &lost {
        let lost = duration(instance, lost);
        sentences.push(
            match annotations
                .slivers
                .iter()
                .map(|sliver| sliver.repeats)
                .sum::<u64>()
            {
                0 => t!(reading_lost_unmarked, lost),
                waits => t!(reading_lost, lost, waits),
            },
        );
    }
    if let Some(hole) = &annotations.hole {
        sentences.push(t!(
            reading_hole,
            idle = duration(instance, &(&hole.end - &hole.start))
        ));
    }
    let idle = schedule.idle_time();
    match (annotations.other_idle, lost) {
        (OtherIdle::Unknown, _) => {}
        (_, Some(lost)) if lost == idle => {}
        (_, Some(_)) => sentences.push(t!(reading_rest_unavoidable).into()),
        (_, None) => sentences.push(t!(reading_all_unavoidable).into()),
    }
    if annotations.other_idle == OtherIdle::HidesWaits {
        sentences.push(t!(reading_hides_waits).into());
    }
    sentences
}

/// A sentence for each family, with its tasks' numbers.
pub(crate) fn families(instance: &Instance) -> Vec<String> {
    if instance.occupied().count() > MOST_FAMILIES {
        return Vec::new();
    }
    let mut sentences = Vec::new();
    let mut last = 0;
    for (index, tasks) in instance.occupied() {
        let (first, count) = (last + 1, tasks.count());
        last += count;
        let family = family_name(instance, index);
        let [a, gap, b] = [tasks.a(), tasks.gap(), tasks.b()];
        sentences.push(match tasks.is_single() {
            true => t!(reading_single_family, count, first, last, family, a),
            false => t!(reading_family, count, first, last, family, a, gap, b),
        });
    }
    sentences
}

/// What heads a line: a block, with its number if that is known, or else a stretch of time.
pub(crate) fn heading(span: &Range<Time>, is_block: bool, number: Option<u64>) -> String {
    let Range { start, end } = span;
    match (is_block, number) {
        (true, Some(number)) => t!(reading_block, number, start, end),
        (true, None) => t!(reading_unnumbered_block, start, end),
        (false, _) => t!(reading_stretch, start, end),
    }
}

pub(crate) fn phrase(activity: &Activity) -> String {
    match activity {
        Activity::Works(operation, numbers) => {
            let (first, last) = (*numbers.start(), *numbers.end());
            let count = last - first + 1;
            match operation {
                Operation::A => t!(reading_a, count, first, last),
                Operation::B => t!(reading_b, count, first, last),
                Operation::Only => t!(reading_only, count, first, last),
            }
        }
        Activity::Idles(Idle::Unexplained, time) => t!(reading_idle, time),
        Activity::Idles(Idle::Lost, time) => t!(reading_idle_lost, time),
        Activity::Idles(Idle::Unavoidable, time) => t!(reading_idle_unavoidable, time),
        Activity::Idles(Idle::HidesWait, time) => t!(reading_idle_hides, time),
    }
}
