//! The titles and captions of the two maps and the plot.

use super::{count_name, held, possessive, value, value_or_range};
use crate::model::Time;
use crate::solve::Algorithm;
use crate::study::slider_instance::SliderInstance;
use crate::study::source::Source;
use crate::study::worst_cases::evaluator::Evaluator;
use crate::study::worst_cases::grid_sweep::CountGrid;
use crate::study::worst_cases::growth::Size;
use crate::study::worst_cases::map::{Cell, Map, Summary};
use crate::study::worst_cases::pattern::{Pattern, Repetition};
use crate::study::worst_cases::{Measure, gap_at, two_gaps};
use crate::text::algorithms::name_of;
use crate::text::{number, t};

const RATIO_DECIMALS: u32 = 4;

pub(crate) fn counts_title(heuristic: Source, measure: Measure) -> String {
    t!(
        worst_counts_title,
        whose = possessive(heuristic),
        measure = measure.name()
    )
}

/// The text alternative to a map.
pub(crate) fn map_label(title: &str, measure: Measure, summary: &Summary) -> String {
    t!(
        worst_map_label,
        title,
        greatest = value(measure, &summary.greatest)
    )
}

/// What the palest and the strongest colour stand for.
pub(crate) fn scale(measure: Measure, summary: &Summary) -> [String; 2] {
    [
        value(measure, &Time::ZERO),
        value(measure, &summary.greatest),
    ]
}

/// The cell of the sliders' counts.
pub(crate) fn current_cell(grid: &CountGrid, map: &Map, measure: Measure, counts: Cell) -> String {
    let heuristic = grid.evaluator.heuristic;
    let [across, up] = grid.axes.map(count_name);
    let [column, row] = counts.map(number::count);
    let cell = format!("{across} = {column}, {up} = {row}");
    let value = map.outcome(counts).map(|it| value_or_range(measure, it));
    match (value, measure) {
        (Some(value), Measure::Loss) => {
            t!(worst_cell_loss, cell, value, whose = possessive(heuristic))
        }
        (Some(value), Measure::Ratio) => {
            t!(worst_cell_ratio, cell, value, whose = possessive(heuristic))
        }
        (None, _) if map.contains(counts) => t!(worst_cell_pending, cell),
        (None, _) => t!(worst_cell_outside, cell),
    }
}

/// What the finished map over the counts shows.
pub(crate) fn pattern(grid: &CountGrid, pattern: &Pattern, summary: &Summary) -> String {
    let who = name_of(grid.evaluator.heuristic);
    let Pattern { cells, losing, .. } = *pattern;
    let share = t!(
        worst_pattern_share,
        who,
        losing,
        cells,
        is_proved = summary.unproved_cells == 0
    );
    match pattern.repetition {
        Some(Repetition { period, from }) if losing > 0 => {
            format!("{share} {}", t!(worst_pattern_repeats, period, from))
        }
        _ => share,
    }
}

pub(crate) fn held_counts(grid: &CountGrid) -> Option<String> {
    Some(t!(worst_map_holds, held = held(grid)?))
}

pub(crate) fn dots(measure: Measure, summary: &Summary) -> Option<String> {
    let value = value(measure, &summary.greatest);
    let measure = measure.name();
    match summary.worst.len() {
        0 => None,
        instances if summary.is_proved => Some(t!(worst_dots, measure, value, instances)),
        instances => Some(t!(worst_dots_found, measure, value, instances)),
    }
}

pub(crate) fn progress(measure: Measure, summary: &Summary, is_finished: bool) -> Option<String> {
    let cells = summary.unproved_cells;
    let hatched = t!(worst_hatched, cells, measure = measure.name());
    match (is_finished, cells) {
        (true, 0) => None,
        (true, _) => Some(hatched),
        (false, 0) => Some(t!(worst_filling).into()),
        (false, _) => Some(format!("{hatched} {}", t!(worst_still_working))),
    }
}

pub(crate) fn gaps_title(evaluator: &Evaluator, measure: Measure) -> String {
    let (whose, measure) = (possessive(evaluator.heuristic), measure.name());
    if evaluator.is_exact() {
        t!(worst_gaps_title_all_counts, whose, measure)
    } else {
        t!(worst_gaps_title, whose, measure)
    }
}

/// Whether the map of gaps has the line up to which the loss reaches its bound.
pub(crate) fn has_line(evaluator: &Evaluator, measure: Measure) -> bool {
    measure == Measure::Loss && evaluator.loss_bound().is_some() && evaluator.sliders.floor(0) > 2
}

/// `counts` are those of every cell, for a heuristic without a formula.
pub(crate) fn gaps_caption(
    evaluator: &Evaluator,
    measure: Measure,
    counts: &[u64],
    is_cut_short: bool,
) -> String {
    if !evaluator.is_exact() {
        return t!(worst_gaps_one_instance, n1 = counts[0], n2 = counts[1]);
    } else if is_cut_short {
        return t!(worst_gaps_small_instances).into();
    }
    let mut sentences = vec![t!(worst_gaps_all_counts).to_owned()];
    if let Some(bound) = evaluator.loss_bound().filter(|_| measure == Measure::Loss) {
        let (floor, spread) = (evaluator.sliders.floor(0), evaluator.spread());
        sentences.push(t!(worst_gaps_bound, floor, spread, bound));
    }
    if has_line(evaluator, measure) {
        let [yours, limit] = two_gaps::reach_condition(evaluator);
        sentences.push(t!(worst_gaps_lines, yours, limit));
    }
    sentences.join(" ")
}

/// What the finished map of gaps shows. `corner` has the gaps of its first cell.
pub(crate) fn gaps_pattern(
    corner: &SliderInstance,
    map: &Map,
    measure: Measure,
    summary: &Summary,
) -> String {
    let Some(peak) = summary.worst.first() else {
        return t!(worst_gaps_no_loss).into();
    };
    let [first, second] = peak.map(|step| gap_at(corner, 0, step));
    let value = value(measure, &summary.greatest);
    let peak = t!(
        worst_gaps_peak,
        measure = measure.name(),
        value,
        first,
        second
    );
    if map.is_optimal_on_diagonal() {
        format!("{} {peak}", t!(worst_gaps_equal))
    } else {
        peak
    }
}

pub(crate) fn growth_caption(counts: [u64; 2], sizes: &[Size], is_loss_bounded: bool) -> String {
    let excess = |size: &Size| size.outcome.excess(Measure::Ratio);
    let ratio = |size: &Size| number::rounded(&(excess(size) + 1), RATIO_DECIMALS);
    // Of equal ratios the one with the fewest tasks is the peak.
    let peak = sizes.iter().rev().max_by_key(|size| excess(size));
    let (Some(last), Some(peak)) = (sizes.last(), peak) else {
        return String::new();
    };
    let is_equal = counts == [0, 0];
    let mut result = t!(
        worst_growth_ratio,
        is_equal,
        ratio = ratio(last),
        n = last.n
    );
    if excess(peak) > excess(last) {
        result = format!(
            "{result} {}",
            t!(worst_growth_peak, ratio = ratio(peak), n = peak.n)
        );
    }
    let conclusion = if is_loss_bounded {
        t!(worst_growth_bounded)
    } else {
        t!(worst_growth_unbounded)
    };
    format!("{result} {conclusion}")
}

/// What an exported map is of.
pub(crate) fn subtitle(grid: &CountGrid) -> String {
    let evaluator = &grid.evaluator;
    let mut values = Vec::new();
    for (family, gap) in evaluator.sliders.gaps.iter().enumerate() {
        values.push(format!("L{} = {}", family + 1, number::time(gap)));
    }
    values.extend(held(grid));
    values.push(format!("p = {}", number::time(&evaluator.sliders.p)));
    if evaluator.heuristic == Algorithm::Greedy {
        let (order, seed) = (evaluator.options.order, evaluator.options.seed);
        values.push(t!(
            worst_greedy_options,
            order = order.to_string(),
            seed = seed.to_string()
        ));
    }
    number::list(values)
}
