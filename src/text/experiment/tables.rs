//! The cells, headings and keys of Tables 1 and 2.

use crate::study::experiment::agreement::Agreement;
use crate::study::experiment::printed::PaperColumn;
use crate::study::experiment::{Entry, Measurement, SEARCHED, SHUFFLES};
use crate::text::t;

pub(crate) fn method() -> String {
    t!(experiment_method, shuffles = SHUFFLES, searched = SEARCHED)
}

/// One of our cells.
pub(crate) fn entry(entry: &Entry, figure: fn(&Measurement) -> String) -> String {
    match entry {
        Entry::Measured(measurement) => figure(measurement),
        Entry::Pending => "…".into(),
        Entry::Unproved => t!(experiment_cell_unproved).into(),
        Entry::Failed => t!(experiment_cell_failed).into(),
        Entry::Skipped => "–".into(),
    }
}

pub(crate) fn column_heading(column: PaperColumn) -> &'static str {
    match column {
        PaperColumn::Gbsa => t!(experiment_paper_gbsa),
        PaperColumn::Op => t!(experiment_paper_op),
        PaperColumn::Ga => t!(experiment_paper_ga),
        PaperColumn::Fsa => t!(experiment_paper_fsa),
    }
}

pub(crate) fn column_meaning(column: PaperColumn) -> &'static str {
    match column {
        PaperColumn::Gbsa => t!(experiment_paper_gbsa_meaning),
        PaperColumn::Op => t!(experiment_paper_op_meaning),
        PaperColumn::Ga => t!(experiment_paper_ga_meaning),
        PaperColumn::Fsa => t!(experiment_paper_fsa_meaning),
    }
}

/// The sign beside a printed value.
pub(crate) fn mark(agreement: Agreement) -> &'static str {
    match agreement {
        Agreement::Rounded => "",
        Agreement::Chance => "≈",
        Agreement::Different => "*",
        Agreement::Misprint => "†",
    }
}

pub(crate) fn mark_name(agreement: Agreement) -> &'static str {
    match agreement {
        Agreement::Rounded => t!(experiment_mark_rounded),
        Agreement::Chance => t!(experiment_mark_chance),
        Agreement::Different => t!(experiment_mark_different),
        Agreement::Misprint => t!(experiment_mark_misprint),
    }
}

/// `count` values have the mark.
pub(crate) fn mark_meaning(agreement: Agreement, count: u64) -> String {
    match agreement {
        Agreement::Rounded => t!(experiment_mark_rounded_meaning, count = count),
        Agreement::Chance => t!(experiment_mark_chance_meaning, count = count),
        Agreement::Different => t!(experiment_mark_different_meaning, count = count),
        Agreement::Misprint => t!(experiment_mark_misprint_meaning, count = count),
    }
}
