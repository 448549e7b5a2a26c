//! What Experiment says: its findings, its tables and its file.

pub(crate) mod csv;
pub(crate) mod tables;

use super::algorithms::name_of;
use super::registered::fails;
use super::{number, t};
use crate::model::Time;
use crate::study::experiment::agreement::Agreement;
use crate::study::experiment::findings::{Confirmation, Excess, RegisteredExcess};
use crate::study::experiment::{Entry, Row};
use crate::study::source::Source;

fn percent(excess: &Time) -> String {
    number::rounded(excess, 2)
}

/// The finding, and what it covers.
pub(crate) fn headline(excess: Option<&Excess>, all_rows: usize) -> (String, String) {
    let Some(excess) = excess else {
        return (t!(experiment_starting).into(), String::new());
    };
    let is_finished = excess.rows == all_rows as u64;
    if excess.greatest.is_zero() {
        let covered = t!(
            experiment_bsa_optimal_covered,
            is_finished = is_finished,
            sizes = excess.rows,
            last = excess.last_n
        );
        return (t!(experiment_bsa_optimal).into(), format!(" {covered}"));
    }
    let covered = t!(
        experiment_bsa_above_covered,
        is_finished = is_finished,
        n = excess.greatest_at,
        sizes = excess.rows,
        last = excess.last_n
    );
    (
        t!(experiment_bsa_above, percent = percent(&excess.greatest)),
        format!(". {covered}"),
    )
}

/// The heuristics in the largest row.
pub(crate) fn at_the_end(excess: &Excess) -> String {
    let n = excess.last_n;
    let greedy = percent(&excess.greedy_at_last);
    match (excess.bsa_at_last.is_zero(), excess.is_last_nearly_full) {
        (true, true) => t!(experiment_last_full, n = n, greedy = greedy),
        (true, false) => t!(experiment_last_optimal, n = n, greedy = greedy),
        (false, _) => t!(
            experiment_last_above,
            n = n,
            bsa = percent(&excess.bsa_at_last),
            greedy = greedy
        ),
    }
}

/// How a registered heuristic has fared so far.
pub(crate) fn of_registered(rows: &[Row], source: Source) -> String {
    let has_failed = rows.iter().any(|row| *row.entry(source) == Entry::Failed);
    let failure = source.heuristic().and_then(|it| it.smallest_failure());
    if let Some(failure) = failure.filter(|_| has_failed) {
        return fails(source, &failure);
    }
    let who = name_of(source);
    let Some(excess) = RegisteredExcess::of(rows, source) else {
        return t!(experiment_registered_pending, who = who);
    };
    if excess.greatest.is_zero() {
        return t!(
            experiment_registered_optimal,
            who = who,
            sizes = excess.rows
        );
    }
    t!(
        experiment_registered_above,
        who = who,
        percent = percent(&excess.greatest),
        n = excess.greatest_at,
        sizes = excess.rows
    )
}

pub(crate) fn confirmation(found: &Confirmation) -> String {
    let rows = found.rows();
    if found.pending == rows {
        return t!(experiment_search_pending, rows = rows);
    }
    let mut sentences = vec![if found.confirmed == 0 {
        t!(experiment_search_confirms_none, rows = rows)
    } else {
        t!(
            experiment_search_confirms,
            count = found.confirmed,
            rows = rows,
            search = number::measured(found.search_seconds * 1000.0, 1),
            formula = number::measured(found.formula_seconds * 1000.0, 3)
        )
    }];
    if found.contradicted > 0 {
        sentences.push(t!(
            experiment_search_contradicts,
            count = found.contradicted
        ));
    }
    if found.unproved > 0 {
        sentences.push(t!(experiment_search_unproved, count = found.unproved));
    }
    if found.pending > 0 {
        sentences.push(t!(experiment_search_remaining, count = found.pending));
    }
    sentences.join(" ")
}

pub(crate) fn against_the_paper(rows: &[Row], is_finished: bool) -> String {
    let [rounded, chance, different, misprints] =
        Agreement::ALL.map(|agreement| agreement.count(rows));
    t!(
        experiment_agreement,
        is_finished = is_finished,
        means = rounded + chance + different + misprints,
        equal = rounded,
        chance = chance,
        differences = t!(experiment_differences, count = different),
        misprints = t!(experiment_misprints, count = misprints)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Algorithm;
    use crate::study::experiment::{COLUMNS, Measurement, experiment};
    use crate::study::pair::Pair;

    #[test]
    fn rows_that_are_unproved_or_not_yet_run_are_told_and_written() {
        let pair = Pair::tenths([122, 127], [0, 0]);
        let mut rows = experiment(&pair, || 0.0).unwrap().so_far().clone();
        let search = COLUMNS
            .iter()
            .position(|column| column.algorithm == Algorithm::FullSearch);
        for row in &mut rows[..16] {
            row.entries.fill(Entry::Measured(Measurement {
                mean: Time::ONE,
                variance: Time::ZERO,
                seconds: 0.001,
                states: 1,
            }));
            if row.printed.n > 13 {
                row.entries[search.unwrap()] = Entry::Unproved;
            }
        }
        let told = confirmation(&Confirmation::of(&rows));
        assert!(told.contains("in 11 of 18 rows"), "{told}");
        assert!(
            told.contains("leaves 5 unproved") && told.contains("2 still to check"),
            "{told}"
        );

        let file = csv::csv(&pair, &rows, false);
        assert!(file.contains("\n12.2,12.7,1,14,full-search,,,,,,,,,unproved\n"));
        assert!(file.contains("\n12.2,12.7,1,99,bsa,,,,,,,,,not yet run\n"));
        assert!(file.lines().all(|line| line.split(',').count() == 14));
    }
}
