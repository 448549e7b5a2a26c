//! How good an attempt is: for the student at work, and for whoever it is handed in to.

use crate::model::Time;
use crate::study::try_it::Attempt;
use crate::study::try_it::standing::{Progress, Standing, Targets};
use crate::text::algorithms::name_of;
use crate::text::t;
use crate::text::words::duration;

pub(crate) struct Verdict {
    pub headline: String,
    pub detail: String,
    pub is_success: bool,
}

/// While `is_best_hidden`, nothing is said of the best schedule until the attempt has reached it.
pub(crate) fn verdict(attempt: &Attempt, targets: &Targets, is_best_hidden: bool) -> Verdict {
    let progress = attempt.progress();
    let standing = targets.standing(&progress);
    let who = name_of(targets.heuristic);
    let target = &targets.heuristic_makespan;
    let (headline, mut detail) = match &progress {
        Progress::Collision { tasks, at, .. } => {
            let [first, second] = tasks.map(|task| task + 1);
            (
                t!(try_collision, first, second),
                t!(try_collision_detail, at),
            )
        }
        Progress::Unfinished { waiting } => {
            let aim = aim(targets, is_best_hidden);
            let detail = t!(try_unfinished_detail, aim = aim, who = who, target = target);
            (t!(try_unfinished, count = *waiting), detail)
        }
        Progress::Feasible { makespan } => {
            let own = duration(attempt.instance(), makespan);
            let outlook = outlook(makespan, targets, is_best_hidden);
            let (best, bound) = (&targets.best_makespan, &targets.lower_bound);
            match standing {
                Standing::Optimal => (
                    t!(try_optimal, own = own),
                    t!(
                        try_optimal_detail,
                        beaten = makespan < target,
                        who = who,
                        target = target
                    ),
                ),
                Standing::BeatsHeuristic => (
                    t!(try_beaten, own = own, who = who, target = target),
                    t!(
                        try_beaten_detail,
                        outlook = outlook,
                        best = best,
                        bound = bound
                    ),
                ),
                _ => (
                    t!(try_feasible, own = own),
                    t!(
                        try_feasible_detail,
                        outlook = outlook,
                        who = who,
                        target = target,
                        best = best,
                        bound = bound
                    ),
                ),
            }
        }
    };
    if matches!(progress, Progress::Feasible { .. }) && !attempt.hull().start.is_zero() {
        detail = format!("{detail} {}", t!(try_from_first_start));
    }
    Verdict {
        headline,
        detail,
        is_success: standing <= Standing::BeatsHeuristic,
    }
}

/// The result of a handed-in attempt, in one sentence.
pub(crate) fn result(progress: &Progress, targets: &Targets, is_best_hidden: bool) -> String {
    let own = match progress {
        Progress::Collision { count, .. } => return t!(try_result_collisions, count = *count),
        Progress::Unfinished { waiting } => return t!(try_result_unfinished, count = *waiting),
        Progress::Feasible { makespan } => makespan,
    };
    let best = &targets.best_makespan;
    if *own == targets.lower_bound {
        t!(try_result_optimal, own = own)
    } else if is_best_hidden {
        t!(
            try_result_beside_heuristic,
            own = own,
            who = name_of(targets.heuristic),
            target = &targets.heuristic_makespan
        )
    } else if own == best {
        t!(try_result_as_good, own = own)
    } else if own < best {
        t!(try_result_better, own = own, best = best)
    } else {
        t!(
            try_result_above,
            own = own,
            excess = own - best,
            best = best,
            proved = targets.is_proved()
        )
    }
}

/// The variant that says what to aim at.
fn aim(targets: &Targets, is_best_hidden: bool) -> &'static str {
    if is_best_hidden {
        "hidden"
    } else if targets.is_heuristic_beaten() {
        "beat"
    } else {
        "match"
    }
}

/// The variant that says what is left to gain after a makespan that is not proved optimal.
fn outlook(makespan: &Time, targets: &Targets, is_best_hidden: bool) -> &'static str {
    if is_best_hidden {
        "hidden"
    } else if targets.best_makespan < *makespan {
        "possible"
    } else {
        "unknown"
    }
}
