//! The sentence that tells each plot's pattern.

use super::percent;
use crate::solve::Algorithm::{self, Bsa, FullSearch, Greedy, Optimal};
use crate::study::experiment::findings::{HeuristicExcess, Sampling};
use crate::study::experiment::{Entry, Measurement, Row, SEARCHED, registered_in};
use crate::study::source::Source;
use crate::text::algorithms::name_of;
use crate::text::registered::fails;
use crate::text::{number, t};

/// What the paper's choice of sizes hides.
pub(crate) fn sampling(sampling: Option<&Sampling>) -> String {
    let Some(Sampling {
        block,
        are_nearly_full,
        sampled,
        all,
        large,
    }) = sampling
    else {
        return t!(experiment_plot_pending).into();
    };
    if all.excess.is_zero() {
        return t!(experiment_sampling_optimal, past = SEARCHED);
    }
    let chosen = if *are_nearly_full && sampled.excess.is_zero() {
        t!(experiment_sampling_full, past = SEARCHED, block = *block)
    } else {
        t!(
            experiment_sampling_some,
            past = SEARCHED,
            percent = percent(&sampled.excess)
        )
    };
    let (n, peak) = (all.n, percent(&all.excess));
    let between = if large.n == n || large.excess.is_zero() {
        t!(experiment_sampling_peak, n, peak)
    } else {
        t!(
            experiment_sampling_peaks,
            n,
            peak,
            later_n = large.n,
            later = percent(&large.excess)
        )
    };
    format!("{chosen} {between}")
}

/// Greedy, and then each registered heuristic.
pub(crate) fn others(rows: &[Row]) -> String {
    let sources = [Greedy.into()].into_iter().chain(registered_in(rows));
    let sentences: Vec<String> = sources.map(|source| of_heuristic(rows, source)).collect();
    sentences.join(" ")
}

fn of_heuristic(rows: &[Row], source: Source) -> String {
    let has_failed = rows.iter().any(|row| *row.entry(source) == Entry::Failed);
    let failure = source.heuristic().and_then(|it| it.smallest_failure());
    if let Some(failure) = failure.filter(|_| has_failed) {
        return fails(source, &failure);
    }
    let who = name_of(source);
    match HeuristicExcess::of(rows, source) {
        None => t!(experiment_heuristic_pending, who),
        Some(found) if found.worst.excess.is_zero() => {
            t!(experiment_heuristic_optimal, who, sizes = found.rows)
        }
        Some(HeuristicExcess { worst, last, .. }) if worst.n == last.n => {
            t!(
                experiment_heuristic_worst_last,
                who,
                percent = percent(&worst.excess),
                n = worst.n
            )
        }
        Some(HeuristicExcess { worst, last, .. }) => t!(
            experiment_heuristic_above,
            who,
            percent = percent(&worst.excess),
            n = worst.n,
            last = percent(&last.excess),
            last_n = last.n
        ),
    }
}

/// The largest n that all three have been run on.
fn last_row(rows: &[Row], algorithms: [Algorithm; 3]) -> Option<(u64, [&Measurement; 3])> {
    rows.iter().rev().find_map(|row| {
        let [first, second, third] = algorithms.map(|algorithm| row.of(algorithm));
        Some((row.printed.n, [first?, second?, third?]))
    })
}

pub(crate) fn makespans(rows: &[Row]) -> String {
    let Some((n, found)) = last_row(rows, [Optimal, Bsa, Greedy]) else {
        return t!(experiment_plot_pending).into();
    };
    let [optimum, bsa, greedy] = found.map(|it| number::rounded(&it.mean, 2));
    t!(experiment_figure_6_pattern, n, optimum, bsa, greedy)
}

fn milliseconds(found: &Measurement) -> String {
    number::measured(found.seconds * 1000.0, 3)
}

pub(crate) fn times(rows: &[Row]) -> String {
    let Some((n, found)) = last_row(rows, [Optimal, Bsa, Greedy]) else {
        return t!(experiment_plot_pending).into();
    };
    let [optimum, bsa, greedy] = found.map(milliseconds);
    t!(experiment_figure_7_pattern, n, optimum, bsa, greedy)
}

pub(crate) fn searches(rows: &[Row]) -> String {
    let searched = || rows.iter().filter_map(|row| row.of(FullSearch));
    let fewest = searched().min_by_key(|found| found.states);
    let Some((fewest, most)) = fewest.zip(searched().max_by_key(|found| found.states)) else {
        return t!(experiment_plot_pending).into();
    };
    t!(
        experiment_figure_8_pattern,
        fewest = fewest.states,
        quick = milliseconds(fewest),
        most = most.states,
        slow = milliseconds(most)
    )
}
