//! What a student is told in an exercise, and about handing in.

use super::name_of_best;
use crate::solve::Algorithm;
use crate::study::teachers::{Help, Homework};
use crate::study::try_it::standing::Targets;
use crate::text::algorithms::name_of;
use crate::text::t;

pub(crate) fn title(homework: &Homework) -> &str {
    match homework.assignment.as_str() {
        "" => t!(exercise_untitled),
        title => title,
    }
}

pub(crate) fn best_makespan(targets: &Targets) -> String {
    t!(
        exercise_best,
        who = name_of_best(targets),
        makespan = &targets.best_makespan
    )
}

/// Such as "2 hints and a look at the optimum".
pub(crate) fn help_taken(help: Help, heuristic: Algorithm) -> String {
    let mut kinds = Vec::new();
    if help.hints > 0 {
        kinds.push(t!(exercise_help_hints, count = help.hints));
    }
    if help.started_from_heuristic {
        kinds.push(t!(exercise_help_start, who = name_of(heuristic)));
    }
    if help.saw_optimum {
        kinds.push(t!(exercise_help_look).into());
    }
    match &kinds[..] {
        [] => t!(exercise_help_none).into(),
        [only] => only.clone(),
        [others @ .., last] => t!(exercise_help_list, others = others.join(", "), last = last),
    }
}

pub(crate) fn help_recorded(help: Help, heuristic: Algorithm) -> String {
    t!(exercise_help_recorded, help = help_taken(help, heuristic))
}
