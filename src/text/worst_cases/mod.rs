//! What Worst cases says. A sentence calls a case the worst only among the instances that were covered.

pub(crate) mod csv;
pub(crate) mod finding;
pub(crate) mod plots;

use super::algorithms::name_of;
use super::registered::unknown;
use super::words::duration;
use super::{number, t};
use crate::model::{Instance, Time};
use crate::study::slider_instance::SliderInstance;
use crate::study::source::Source;
use crate::study::worst_cases::evaluator::Evaluator;
use crate::study::worst_cases::grid_sweep::CountGrid;
use crate::study::worst_cases::{Case, Coverage, Measure, Outcome, Worst, two_gaps};

pub(crate) fn measure_title(measure: Measure) -> &'static str {
    match measure {
        Measure::Loss => t!(worst_measure_loss),
        Measure::Ratio => t!(worst_measure_ratio),
    }
}

pub(crate) fn stand_in(wanted: Source) -> String {
    match wanted.heuristic() {
        Some(heuristic) => unknown(heuristic),
        None => t!(worst_needs_one_floor, who = name_of(wanted)),
    }
}

fn possessive(heuristic: Source) -> String {
    t!(worst_possessive, who = name_of(heuristic))
}

/// A loss as a time, and a ratio as a fraction.
pub(crate) fn value(measure: Measure, excess: &Time) -> String {
    match measure {
        Measure::Loss => number::time(excess),
        Measure::Ratio => number::fraction(&(excess + 1)),
    }
}

/// `2`, or `1.4 to 1.6` where the optimum is not proved.
fn value_or_range(measure: Measure, outcome: &Outcome) -> String {
    let least = value(measure, &outcome.excess(measure));
    if outcome.is_proved() {
        return least;
    }
    let most = value(measure, &outcome.excess_at_most(measure));
    t!(worst_value_range, least = least, most = most)
}

/// To two decimals. An upper bound is rounded up and anything else down, so that the sentence stays true.
fn percent(share: &Time, is_upper_bound: bool) -> String {
    let hundredths = share * 10_000;
    let rounded = if is_upper_bound {
        hundredths.ceil()
    } else {
        hundredths.floor()
    };
    if rounded.is_zero() {
        return t!(worst_slightly).into();
    }
    t!(worst_percent, percent = rounded / 100)
}

/// `n1`.
pub(crate) fn count_name(family: usize) -> String {
    format!("n{}", family + 1)
}

fn tuple(items: impl Iterator<Item = String>) -> String {
    format!("({})", number::list(items))
}

/// `(4, 12)`: the face of the button that loads these counts.
pub(crate) fn counts(counts: &[u64]) -> String {
    tuple(counts.iter().map(u64::to_string))
}

/// What stands before such buttons: `At (n1, n2) =`.
pub(crate) fn at(families: impl Iterator<Item = usize>) -> String {
    t!(worst_at, names = tuple(families.map(count_name)))
}

/// `4 and 4.5`, or `4, 4.2 and 4.5`.
fn gaps(instance: &SliderInstance) -> String {
    let mut gaps: Vec<String> = instance.gaps.iter().map(number::time).collect();
    let last = gaps.pop().unwrap_or_default();
    t!(worst_gaps_list, others = number::list(gaps), last = last)
}

/// `n2 = 2, n4 = 7`: the counts that are not on the map.
fn held(grid: &CountGrid) -> Option<String> {
    let mut held = Vec::new();
    for (family, &count) in grid.evaluator.sliders.counts.iter().enumerate() {
        if !grid.axes.contains(&family) {
            let (name, count) = (count_name(family), number::count(count));
            held.push(format!("{name}\u{a0}=\u{a0}{count}"));
        }
    }
    (!held.is_empty()).then(|| held.join(", "))
}

fn is_proved(coverage: Coverage) -> bool {
    match coverage {
        Coverage::AllCounts | Coverage::UpToTasks(_) => true,
        Coverage::Map { is_proved, .. } => is_proved,
        Coverage::Sample { .. } => false,
    }
}

/// A loss with its unit, or a ratio.
pub(crate) fn amount(instance: &Instance, measure: Measure, excess: &Time) -> String {
    match measure {
        Measure::Loss => duration(instance, excess),
        Measure::Ratio => value(measure, excess),
    }
}

/// The answer to "how badly can it do with these gaps?", and then what that means and covers.
pub(crate) fn headline(
    grid: &CountGrid,
    measure: Measure,
    worst: &Worst,
    amount: &str,
) -> (String, String) {
    let meaning = meaning(grid, measure, worst);
    let whose = possessive(grid.evaluator.heuristic);
    let measure = measure.name();
    let answer = match worst.coverage {
        Coverage::AllCounts => t!(worst_headline_all_counts, whose, measure, amount),
        Coverage::UpToTasks(tasks) => t!(worst_headline_up_to_tasks, whose, measure, amount, tasks),
        coverage if is_proved(coverage) => t!(worst_headline_map, whose, measure, amount),
        _ => t!(worst_headline_found, whose, measure, amount),
    };
    (answer, meaning)
}

fn meaning(grid: &CountGrid, measure: Measure, Worst { case, coverage }: &Worst) -> String {
    let excess = case.outcome.excess(measure);
    let later = match measure {
        Measure::Loss => number::time(&excess),
        Measure::Ratio => percent(&excess, is_proved(*coverage)),
    };
    let held = held(grid);
    let scope = match coverage {
        Coverage::AllCounts => "all",
        Coverage::UpToTasks(_) => "size",
        _ if held.is_some() => "held",
        _ => "map",
    };
    let (gaps, held, range) = (gaps(&case.instance), held.unwrap_or_default(), grid.range);
    let [across, up] = grid.axes.map(count_name);
    match (is_proved(*coverage), excess.is_zero()) {
        (true, true) => t!(worst_meaning_optimal, scope, gaps, across, up, range, held),
        (true, false) => t!(
            worst_meaning_at_most,
            scope,
            gaps,
            across,
            up,
            range,
            held,
            later
        ),
        (false, true) => t!(
            worst_meaning_none_found,
            scope,
            gaps,
            across,
            up,
            range,
            held
        ),
        (false, false) => t!(
            worst_meaning_at_least,
            scope,
            gaps,
            across,
            up,
            range,
            held,
            later
        ),
    }
}

/// Follows the counts of the worst case: its makespans, and how the worst loss fares as a ratio.
pub(crate) fn story(
    evaluator: &Evaluator,
    measure: Measure,
    worst: &Case,
    worst_loss: Option<&Case>,
) -> String {
    let Outcome { makespan, best, .. } = &worst.outcome;
    let mut sentences = vec![t!(worst_makespans, makespan, best)];
    let figure_5 = evaluator
        .has_two_gaps()
        .then(|| two_gaps::figure_5(evaluator));
    let is_figure_5 =
        |case: &Case| figure_5.is_some_and(|counts| counts[..] == case.instance.counts);
    if measure == Measure::Loss && is_figure_5(worst) {
        sentences.push(t!(worst_is_figure_5).into());
    }
    if let Some(other) = worst_loss
        && other.outcome.excess(measure) < worst.outcome.excess(measure)
        && other.outcome.excess(Measure::Loss) > worst.outcome.excess(Measure::Loss)
    {
        sentences.push(t!(
            worst_loss_is_milder,
            is_figure_5 = is_figure_5(other),
            counts = counts(&other.instance.counts),
            loss = other.outcome.excess(Measure::Loss),
            ratio = value(measure, &other.outcome.excess(measure))
        ));
    }
    sentences.join(" ")
}
