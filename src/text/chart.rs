//! What a Gantt chart says of its schedule, its tasks and its breaks.

use std::ops::Range;

use super::words::{duration, family_name};
use super::{number, reading, t};
use crate::model::{Schedule, Task, Time};
use crate::study::annotation::Annotations;

/// A task's exact times, and what its window holds.
pub(crate) fn task_facts(schedule: &Schedule, task: &Task, number: u64) -> String {
    let instance = schedule.instance();
    let family = family_name(instance, task.family);
    let window = schedule.window(task);
    if schedule.family(task.family).is_single() {
        let end = duration(instance, &window.gap.start);
        return t!(chart_single_task, number, family, start = &task.start, end);
    }
    let contents = match window.complete {
        Some(true) => t!(chart_complete_window, count = window.operations),
        Some(false) => t!(chart_incomplete_window, count = window.operations),
        None => t!(chart_window, count = window.operations),
    };
    t!(
        chart_task,
        number,
        family,
        a_start = &task.start,
        a_end = &window.gap.start,
        b_start = &window.gap.end,
        b_end = &window.gap.end + schedule.family(task.family).b(),
        window = contents,
        idle = duration(instance, &window.idle),
    )
}

/// The text alternative to a Gantt chart.
pub(crate) fn chart_summary(title: &str, schedule: &Schedule, annotations: &Annotations) -> String {
    if annotations.hidden.times {
        return format!("{title}.");
    }
    let mut sentences = vec![t!(
        chart_summary,
        title,
        tasks = schedule.task_count(),
        makespan = duration(schedule.instance(), schedule.makespan()),
        idle = duration(schedule.instance(), &schedule.idle_time()),
    )];
    sentences.extend(reading::idle_time(schedule, annotations));
    sentences.join(" ")
}

/// A break that leaves out the later ones of `count` repetitions, which start at `first`.
pub(crate) fn repeated(first: &Time, count: u64, omitted: &Range<Time>) -> String {
    t!(
        chart_break_repeats,
        first,
        start = &omitted.start,
        count = count - 1,
        end = &omitted.end
    )
}

/// A break that leaves out tasks that do not repeat.
pub(crate) fn not_drawn(tasks: u64, omitted: &Range<Time>) -> String {
    t!(
        chart_break_cuts,
        count = tasks,
        start = &omitted.start,
        end = &omitted.end
    )
}

/// `0.5`, or `0.5 × 3`.
pub(crate) fn multiple(length: &Time, count: u64) -> String {
    match count {
        1 => number::time(length),
        _ => format!("{} × {}", number::time(length), number::count(count)),
    }
}

/// `+0.5`, or `+0.5 × 3`.
pub(crate) fn lost(length: &Time, count: u64) -> String {
    format!("+{}", multiple(length, count))
}

/// The names of a block, the longest first. The paper's word "incomplete" would read as a fault.
pub(crate) fn block_names(complete: Option<bool>) -> Vec<&'static str> {
    match complete {
        Some(true) => vec![t!(chart_complete_block), t!(chart_block)],
        Some(false) => vec![
            t!(chart_incomplete_block),
            t!(chart_incomplete_block_short),
            t!(chart_block),
        ],
        None => vec![t!(chart_block)],
    }
}
