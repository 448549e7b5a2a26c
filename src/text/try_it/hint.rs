//! A hint and its reason.

use crate::study::try_it::Attempt;
use crate::study::try_it::hint::{BPlace, Hint, Neighbour, Reason};
use crate::text::{number, t};

pub(crate) fn advice(attempt: &Attempt, hint: &Hint) -> String {
    let placement = placement(attempt, hint);
    let removals = match &hint.removed[..] {
        [] => return placement,
        [only] => t!(try_hint_removes_one, task = only + 1),
        [others @ .., last] => {
            let others: Vec<_> = others
                .iter()
                .map(|&task| number::count(task as u64 + 1))
                .collect();
            t!(
                try_hint_removes_several,
                others = others.join(", "),
                last = last + 1
            )
        }
    };
    format!("{placement} {removals}")
}

fn placement(attempt: &Attempt, hint: &Hint) -> String {
    let task = hint.task + 1;
    let start = &hint.start;
    let gap = attempt.family(hint.task).gap();
    match &hint.reason {
        Reason::MachineIsFree => t!(try_hint_free, task = task, start = start),
        Reason::OpensWindow {
            has_shortest_gap_left,
        } => {
            t!(
                try_hint_opens,
                task = task,
                start = start,
                gap = gap,
                shortest = *has_shortest_gap_left
            )
        }
        Reason::FillsWindow { host, b } => match b {
            None => t!(try_hint_fills, task = task, start = start, host = host + 1),
            Some(BPlace::At(time)) => {
                t!(
                    try_hint_fills_b_at,
                    task = task,
                    start = start,
                    host = host + 1,
                    gap = gap,
                    time = time
                )
            }
            Some(BPlace::After(before)) => {
                let (neighbour, other) = variant_and_number(before);
                t!(
                    try_hint_fills_b_after,
                    task = task,
                    start = start,
                    host = host + 1,
                    gap = gap,
                    neighbour = neighbour,
                    other = other
                )
            }
        },
        Reason::Waits {
            free_from,
            obstacle,
        } => {
            let wait = start - free_from;
            let Some((neighbour, other)) = obstacle.as_ref().map(variant_and_number) else {
                return t!(try_hint_waits, task = task, start = start, wait = wait);
            };
            t!(
                try_hint_waits_for,
                task = task,
                start = start,
                time = free_from,
                gap = gap,
                neighbour = neighbour,
                other = other,
                wait = wait
            )
        }
    }
}

/// The variants for a later task do not use the number.
fn variant_and_number(neighbour: &Neighbour) -> (&'static str, usize) {
    match (neighbour.task, neighbour.is_b) {
        (Some(task), Some(false)) => ("a", task + 1),
        (Some(task), Some(true)) => ("b", task + 1),
        (Some(task), None) => ("only", task + 1),
        (None, Some(false)) => ("later_a", 0),
        (None, Some(true)) => ("later_b", 0),
        (None, None) => ("later_only", 0),
    }
}
