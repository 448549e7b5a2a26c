//! What is said of the user's own schedule.

use super::Statement;
use crate::model::{Instance, NamedSchedule, Overlap, Time};
use crate::text::t;
use crate::text::words::{duration, family_name};

/// Names the first overlap by its tasks and its time. There must be one.
pub(crate) fn overlaps(overlaps: &[Overlap], instance: &Instance) -> Statement {
    let Overlap {
        span,
        tasks,
        numbers,
    } = &overlaps[0];
    let mut sentences = vec![t!(
        compare_own_overlap,
        first = numbers[0],
        first_family = family_name(instance, tasks[0].family),
        first_start = &tasks[0].start,
        second = numbers[1],
        second_family = family_name(instance, tasks[1].family),
        second_start = &tasks[1].start,
        start = &span.start,
        end = &span.end,
    )];
    if (&span.end - &span.start) * 1_000_000 < Time::ONE {
        sentences.push(t!(compare_own_tiny_overlap).into());
    }
    if overlaps.len() > 1 {
        sentences.push(t!(compare_own_more_overlaps, count = overlaps.len()));
    }
    Statement::new(t!(compare_own_overlaps), sentences.join(" "))
}

/// `bsa (38)`.
pub(crate) fn offered(named: &NamedSchedule) -> String {
    let makespan = named.schedule.makespan() - named.first_start();
    let makespan = duration(named.schedule.instance(), &makespan);
    let name = named.name().unwrap_or(t!(compare_offer_unnamed));
    format!("\u{2068}{name}\u{2069} ({makespan})")
}
