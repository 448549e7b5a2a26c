//! What the panel of formulas says of each place in the paper.

use crate::study::paper::formulas::{Evaluation, Place};
use crate::text::t;

pub(crate) struct Entry {
    /// Where it is in the paper.
    pub place: &'static str,
    /// What the formula gives.
    pub subject: &'static str,
    /// What the correction changes, or that none is needed.
    pub remark: &'static str,
}

pub(crate) fn entry(place: Place) -> Entry {
    let (place, subject, remark) = match place {
        Place::OneGap => (
            t!(formulas_one_gap_place),
            t!(formulas_one_gap),
            t!(formulas_one_gap_remark),
        ),
        Place::BlockLength => (
            t!(formulas_block_place),
            t!(formulas_block),
            t!(formulas_right_as_printed),
        ),
        Place::HiddenTasks => (
            t!(formulas_hidden_place),
            t!(formulas_hidden),
            t!(formulas_hidden_remark),
        ),
        Place::LowerBound => (
            t!(formulas_bound_place),
            t!(formulas_bound),
            t!(formulas_bound_remark),
        ),
        Place::LastBlock => (
            t!(formulas_last_block_place),
            t!(formulas_last_block),
            t!(formulas_last_block_remark),
        ),
        Place::RestatedBound => (
            t!(formulas_restated_place),
            t!(formulas_restated),
            t!(formulas_restated_remark),
        ),
        Place::WorstBsa => (
            t!(formulas_worst_place),
            t!(formulas_worst_bsa),
            t!(formulas_worst_remark),
        ),
        Place::WorstOptimum => (
            t!(formulas_worst_place),
            t!(formulas_worst_optimum),
            t!(formulas_worst_optimum_remark),
        ),
        Place::WorstLoss => (
            t!(formulas_worst_place),
            t!(formulas_worst_loss),
            t!(formulas_worst_loss_remark),
        ),
        Place::OrmanPotts => (
            t!(formulas_orman_potts_place),
            t!(formulas_orman_potts),
            t!(formulas_orman_potts_remark),
        ),
        Place::IdleTime => (
            t!(formulas_idle_place),
            t!(formulas_idle),
            t!(formulas_idle_remark),
        ),
        Place::Table1 => (
            t!(formulas_table_place),
            t!(formulas_table),
            t!(formulas_table_remark),
        ),
    };
    Entry {
        place,
        subject,
        remark,
    }
}

impl Entry {
    pub fn title(&self) -> String {
        t!(formulas_title, place = self.place, subject = self.subject)
    }
}

/// What stands for a side that has no formula: the printed one, and the corrected one.
pub(crate) fn in_words(place: Place) -> [&'static str; 2] {
    match place {
        Place::WorstLoss => [t!(formulas_loss_found); 2],
        Place::OrmanPotts => [
            t!(formulas_orman_potts_printed),
            t!(formulas_orman_potts_corrected),
        ],
        Place::Table1 => [t!(formulas_table_printed), t!(formulas_table_corrected)],
        _ => [t!(formulas_no_task_left); 2],
    }
}

/// Which instance the values are for, and its optimum where that is what they are compared with.
pub(crate) fn conclusion(place: Place, evaluation: &Evaluation) -> Option<String> {
    let optimum = &evaluation.optimum;
    let [n1, n2] = evaluation.pair.counts;
    match place {
        Place::OneGap => Some(t!(formulas_for_one_gap, optimum)),
        Place::LowerBound | Place::RestatedBound => {
            let is_too_high = evaluation.printed.value > *optimum;
            Some(t!(formulas_for_bound, optimum, is_too_high))
        }
        Place::WorstBsa | Place::WorstOptimum | Place::WorstLoss => {
            Some(t!(formulas_for_worst_case, n1, n2, optimum))
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::math::typeset;
    use crate::model::Time;
    use crate::study::pair::Pair;
    use crate::text::paper::tex::{Spelling, terms, write};

    fn row(place: Place) -> Option<String> {
        let witness = place.witness();
        let evaluation = place.evaluate(&witness.clone().unwrap_or_default().built())?;
        let corrected = evaluation.corrected?;
        let number = place.index() + 1;
        let instance = witness.map(|Pair { gaps, counts, .. }| {
            let [l1, l2] = gaps.each_ref().map(Time::typed);
            format!("L1={l1}&L2={l2}&n1={}&n2={}&", counts[0], counts[1])
        });
        let formula = match corrected.formula {
            Some(formula) => format!("${}$", write(&formula, Spelling::Symbols)),
            None => in_words(place)[1].to_owned(),
        };
        let entry = entry(place);
        Some(format!(
            "| {} | {} | {formula} | `#{}formulas={number}`: {}, not {} |\n",
            entry.title(),
            entry.remark,
            instance.unwrap_or_default(),
            corrected.value.typed(),
            evaluation.printed.value.typed(),
        ))
    }

    #[test]
    fn every_formula_can_be_typeset_with_its_symbols_and_with_its_values() {
        let thirds = Pair {
            gaps: [Time::ratio(13, 3), Time::ratio(14, 3)],
            ..Pair::default()
        };
        for pair in [
            Pair::default(),
            thirds.with_counts([4000, 1_000_000_000_001]),
        ] {
            let evaluations = Place::ALL.map(|place| place.evaluate(&pair.built()).unwrap());
            let sides = evaluations
                .into_iter()
                .flat_map(|it| [Some(it.printed), it.corrected]);
            for formula in sides.flatten().filter_map(|side| side.formula) {
                for term in [Spelling::Symbols, Spelling::Values]
                    .map(|it| terms(&formula, it))
                    .concat()
                {
                    assert!(typeset(&term, false).is_ok(), "{term}");
                }
            }
        }
    }

    #[test]
    fn the_manual_has_the_panels_corrections_and_no_others() {
        let rows: String = Place::ALL.into_iter().filter_map(row).collect();
        let table =
            format!("| place | remark | corrected | witness |\n|---|---|---|---|\n{rows}\n");
        let manual = include_str!("../../../docs/algorithms.md");
        assert!(
            manual.contains(&table),
            "docs/algorithms.md needs:\n{table}"
        );
    }
}
