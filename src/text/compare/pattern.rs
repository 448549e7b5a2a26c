//! What a schedule repeats.

use crate::model::{Instance, Time};
use crate::study::compare::pattern::{Pattern, Repetition};
use crate::text::words::family_name;
use crate::text::{Name, number, t};

/// More than two patterns are counted rather than named.
pub(super) fn repeats(best: Name, pattern: &Pattern, instance: &Instance) -> String {
    let average = short(&pattern.time_a_task);
    let told = |it| repetition(it, instance);
    match &pattern.repetitions[..] {
        [first] => t!(compare_repeats_one, best, first = told(first), average),
        [first, second] => t!(
            compare_repeats_two,
            best,
            first = told(first),
            second = told(second),
            average
        ),
        many => t!(compare_repeats_many, best, count = many.len(), average),
    }
}

/// More than two families are counted rather than named.
fn repetition(repetition: &Repetition, instance: &Instance) -> String {
    let Repetition {
        counts,
        period,
        repeats,
    } = repetition;
    let present = counts
        .iter()
        .copied()
        .enumerate()
        .filter(|&(_, count)| count > 0);
    match present.collect::<Vec<_>>()[..] {
        [(family, count)] if instance.occupied().count() > 1 => t!(
            compare_pattern_of_family,
            count,
            family = family_name(instance, family),
            period,
            repeats = *repeats,
        ),
        [(family, count), (other_family, other_count)] => t!(
            compare_pattern_of_families,
            count,
            family = family_name(instance, family),
            other_count,
            other_family = family_name(instance, other_family),
            period,
            repeats = *repeats,
        ),
        _ => t!(
            compare_pattern_of_tasks,
            count = counts.iter().sum::<u64>(),
            period,
            repeats = *repeats
        ),
    }
}

/// Exact where two decimals or a small fraction hold it.
fn short(time: &Time) -> String {
    let is_whole = |scale: u64| (time * scale).floor() == time * scale;
    if is_whole(100) || (1..=12).any(is_whole) {
        number::time(time)
    } else {
        t!(compare_about, number = number::rounded(time, 2))
    }
}
