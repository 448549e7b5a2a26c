//! What Experiment says: its findings, its tables and its file.

pub(crate) mod csv;
pub(crate) mod plots;
pub(crate) mod tables;

use super::{number, t};
use crate::model::Time;
use crate::study::experiment::agreement::Agreement;
use crate::study::experiment::findings::{Confirmation, Excess, worst_of_bsa};
use crate::study::experiment::{Row, every_size};
use crate::study::pair::Pair;

fn percent(excess: &Time) -> String {
    number::rounded(excess, 2)
}

/// The finding, and what it covers.
pub(crate) fn headline(rows: &[Row]) -> (String, String) {
    let last = every_size(rows).next_back().map(|totals| totals.n);
    let Some((Excess { n, excess }, last)) = worst_of_bsa(rows, |_| true).zip(last) else {
        return (t!(experiment_starting).into(), String::new());
    };
    if excess.is_zero() {
        return (
            t!(experiment_bsa_optimal).into(),
            t!(experiment_bsa_optimal_covered, last),
        );
    }
    (
        t!(experiment_bsa_above, percent = percent(&excess)),
        t!(experiment_bsa_above_covered, n, last),
    )
}

/// What an exported plot is of.
pub(crate) fn subject(pair: &Pair) -> String {
    t!(
        experiment_subject,
        short = &pair.gaps[0],
        long = &pair.gaps[1],
        p = &pair.p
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
    use crate::study::experiment::{COLUMNS, Entry, Measurement, experiment};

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
