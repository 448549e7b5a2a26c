//! The sentences of Try it.

pub(crate) mod breakdown;
pub(crate) mod exercise;
pub(crate) mod hint;
pub(crate) mod puzzles;
#[cfg(test)]
mod tests;
pub(crate) mod verdict;

use super::algorithms::name_of_result;
use super::words::family_name;
use super::{Name, t};
use crate::model::Time;
use crate::solve::Algorithm;
use crate::study::try_it::standing::Targets;
use crate::study::try_it::{Attempt, MAX_TASKS};

pub(crate) fn too_many_tasks(count: u64) -> String {
    t!(try_too_many_tasks, most = MAX_TASKS, count = count)
}

/// Such as "Task 3, gap 4", or "Task 3, Perm, gap 20".
pub(crate) fn task_name(attempt: &Attempt, task: usize) -> String {
    let family = attempt.family(task);
    let (number, single, gap) = (task + 1, family.is_single(), family.gap());
    if family.name().is_none() {
        return t!(try_task_name, number = number, single = single, gap = gap);
    }
    let name = family_name(attempt.instance(), attempt.families[task]);
    t!(
        try_task_name_in_family,
        number = number,
        family = name,
        single = single,
        gap = gap
    )
}

pub(crate) fn task_place(start: Option<&Time>, collides: bool) -> String {
    match start {
        Some(start) => t!(try_task_place, start = start, collides = collides),
        None => t!(try_task_not_placed).into(),
    }
}

fn name_of_best(targets: &Targets) -> Name {
    name_of_result(Algorithm::Optimal.into(), targets.is_proved())
}

/// The timeline's mark for the best schedule. Nothing is called the optimum until it is proved.
pub(crate) fn mark_of_best(targets: &Targets) -> &'static str {
    if targets.is_proved() {
        t!(try_mark_optimum)
    } else {
        t!(try_mark_best_found)
    }
}
