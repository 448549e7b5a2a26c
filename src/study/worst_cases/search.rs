//! Find the worst: over all the counts, and the gaps too if asked; then with as few tasks as will do.

use std::rc::Rc;

use super::coordinate_search::{CoordinateSearch, starts};
use super::evaluator::Evaluator;
use super::map::cells;
use super::shrink::shrink;
use super::{Case, Coverage, GAP_STEPS, Measure, Settings, Worst, gap_at, two_gaps};
use crate::error::Result;
use crate::study::coroutine::{Computation, Shared, yield_now};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Progress {
    Searching,
    Shrinking,
    Done {
        /// Those of the case that the search found.
        tasks_before: u64,
        /// Whether no instance with the same gaps and fewer tasks is as bad, by proof.
        is_smallest: bool,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub worst: Worst,
    pub progress: Progress,
}

/// `known` is the worst with the evaluator's own gaps so far. The finding is never better than that.
pub(crate) fn find_the_worst(
    evaluator: Rc<Evaluator>,
    known: Worst,
    settings: Settings,
) -> Computation<Finding> {
    // With two families and these gaps, what is known already covers the counts.
    let must_search = settings.varies_gaps || evaluator.sliders.gaps.len() > 2;
    let finding = Finding {
        worst: known,
        progress: if must_search {
            Progress::Searching
        } else {
            Progress::Shrinking
        },
    };
    Computation::new(finding, |finding| async move {
        if must_search && evaluator.is_exact() {
            try_all_gaps(&evaluator, settings.measure, &finding).await;
        } else if must_search {
            search_locally(&evaluator, settings, &finding).await?;
        }
        finding.borrow_mut().progress = Progress::Shrinking;
        let case = finding.borrow().worst.case.clone();
        let tasks_before = case.tasks();
        let there = evaluator.with_gaps(case.instance.gaps.clone());
        let shrunk = shrink(there.as_ref().unwrap_or(&evaluator), case, settings.measure).await?;
        let mut finding = finding.borrow_mut();
        finding.worst.case = shrunk.case;
        finding.progress = Progress::Done {
            tasks_before,
            is_smallest: shrunk.is_smallest,
        };
        Ok(())
    })
}

impl Finding {
    /// Takes a case that is worse, or as bad with fewer tasks.
    fn consider(&mut self, case: &Case, measure: Measure) {
        let kept = &mut self.worst.case;
        let order = case
            .outcome
            .excess(measure)
            .cmp(&kept.outcome.excess(measure));
        if order.then(kept.tasks().cmp(&case.tasks())).is_gt() {
            *kept = case.clone();
        }
    }
}

async fn try_all_gaps(evaluator: &Evaluator, measure: Measure, finding: &Shared<Finding>) {
    for steps in cells(GAP_STEPS).filter(|[short, long]| short <= long) {
        yield_now().await;
        let gaps = steps.map(|step| gap_at(&evaluator.sliders, 0, step));
        let found = match evaluator.with_gaps(gaps.into()) {
            Some(there) => two_gaps::worst(&there, measure).await,
            // Gaps past a limit make no instance.
            None => None,
        };
        let Some(found) = found else {
            continue;
        };
        let mut finding = finding.borrow_mut();
        finding.consider(&found.case, measure);
        if let Coverage::UpToTasks(tasks) = found.coverage
            && !matches!(finding.worst.coverage, Coverage::UpToTasks(fewer) if fewer < tasks)
        {
            finding.worst.coverage = found.coverage;
        }
    }
}

async fn search_locally(
    evaluator: &Evaluator,
    settings: Settings,
    finding: &Shared<Finding>,
) -> Result<()> {
    finding.borrow_mut().worst.coverage = Coverage::Sample { instances: 0 };
    let report = |case: &Case| {
        let mut finding = finding.borrow_mut();
        finding.consider(case, settings.measure);
        if let Coverage::Sample { instances } = &mut finding.worst.coverage {
            *instances += 1;
        }
    };
    let has_bound = settings.measure == Measure::Loss && !settings.varies_gaps;
    let bound = evaluator.loss_bound().filter(|_| has_bound);
    let starts = starts(evaluator, &finding.borrow().worst.case, settings.range);
    for start in starts {
        CoordinateSearch::run(evaluator, &start, settings, &report).await?;
        let worst = &mut finding.borrow_mut().worst;
        if bound == Some(worst.case.outcome.excess(Measure::Loss)) {
            worst.coverage = Coverage::AllCounts;
            break;
        }
    }
    Ok(())
}
