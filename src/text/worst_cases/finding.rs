//! What Find the worst says.

use super::{counts, gaps, value_or_range};
use crate::study::worst_cases::evaluator::Evaluator;
use crate::study::worst_cases::search::{Finding, Progress};
use crate::study::worst_cases::{Case, Coverage, GAP_STEPS, Settings, Worst, gap_at};
use crate::text::t;

/// The worst value, and among which instances it is the worst.
pub(crate) fn result(settings: Settings, finding: &Finding) -> String {
    let Worst { case, coverage } = &finding.worst;
    let value = value_or_range(settings.measure, &case.outcome);
    let measure = settings.measure.name();
    let (families, steps) = (case.instance.counts.len(), GAP_STEPS);
    if finding.progress == Progress::Searching {
        return t!(worst_found_so_far, measure, value);
    }
    match (*coverage, settings.varies_gaps) {
        (Coverage::AllCounts, false) => t!(worst_found_all_counts, measure, value, families),
        (Coverage::AllCounts, true) => t!(
            worst_found_all_counts_and_gaps,
            measure,
            value,
            families,
            steps
        ),
        (Coverage::UpToTasks(tasks), false) => t!(worst_found_up_to_tasks, measure, value, tasks),
        (Coverage::UpToTasks(tasks), true) => t!(
            worst_found_up_to_tasks_and_gaps,
            measure,
            value,
            tasks,
            steps
        ),
        (Coverage::Map { range, is_proved }, _) => {
            t!(worst_found_on_map, measure, value, range, is_proved)
        }
        (Coverage::Sample { .. }, false) => t!(worst_found_in_sample, measure, value, families),
        (Coverage::Sample { .. }, true) => t!(
            worst_found_in_sample_and_gaps,
            measure,
            value,
            families,
            steps
        ),
    }
}

/// How the search went, and what it may have missed.
pub(crate) fn notes(evaluator: &Evaluator, settings: Settings, finding: &Finding) -> String {
    let Worst { case, coverage } = &finding.worst;
    let mut notes = Vec::new();
    if settings.varies_gaps {
        let step = gap_at(&case.instance, 0, 1) - gap_at(&case.instance, 0, 0);
        notes.push(t!(worst_gap_steps, step));
    }
    match (*coverage, evaluator.loss_bound()) {
        (Coverage::Sample { instances }, _) => {
            notes.push(t!(
                worst_local_search,
                trials = instances,
                range = settings.range
            ));
        }
        (Coverage::AllCounts, Some(bound)) if !evaluator.is_exact() => {
            let (floor, spread) = (evaluator.sliders.floor(0), evaluator.spread());
            notes.push(t!(worst_meets_bound, floor, spread, bound));
        }
        _ => {}
    }
    match finding.progress {
        Progress::Searching => notes.push(t!(worst_searching).into()),
        Progress::Shrinking => notes.push(t!(worst_shrinking).into()),
        Progress::Done { .. } if case.tasks() == 0 => {}
        Progress::Done {
            tasks_before,
            is_smallest,
        } => {
            if tasks_before > case.tasks() {
                notes.push(t!(
                    worst_shrunk,
                    before = tasks_before,
                    after = case.tasks()
                ));
            }
            notes.push(if is_smallest {
                t!(worst_is_smallest, tasks = case.tasks())
            } else {
                t!(worst_may_be_smaller).into()
            });
        }
    }
    notes.join(" ")
}

/// The face of the button that loads a case, with its gaps if they were varied.
pub(crate) fn case(case: &Case, with_gaps: bool) -> String {
    let counts = counts(&case.instance.counts);
    if with_gaps {
        t!(worst_case_with_gaps, counts, gaps = gaps(&case.instance))
    } else {
        counts
    }
}
