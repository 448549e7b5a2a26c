//! What the experiment has found so far.

use super::every_size::Totals;
use super::{Entry, Row, SEARCHED, every_size};
use crate::model::{Time, floor_of};
use crate::solve::Algorithm;
use crate::study::pair::Pair;
use crate::study::source::Source;

/// Sizes past this count as large.
const LARGE: u64 = 60;

/// How far a mean makespan lies above the optimum's at one n, in percent.
pub(crate) struct Excess {
    pub n: u64,
    pub excess: Time,
}

/// The first of the greatest.
fn greatest(all: impl DoubleEndedIterator<Item = Excess>) -> Option<Excess> {
    all.rev().max_by(|x, y| x.excess.cmp(&y.excess))
}

/// BSA's greatest excess at the sizes that are wanted and have been run.
pub(crate) fn worst_of_bsa(rows: &[Row], is_wanted: impl Fn(u64) -> bool) -> Option<Excess> {
    let excess = |totals: &Totals| Excess {
        n: totals.n,
        excess: totals.bsa_excess(),
    };
    greatest(
        every_size(rows)
            .filter(|totals| is_wanted(totals.n))
            .map(excess),
    )
}

/// BSA past n = 20, from where the paper reports only a few sizes.
pub(crate) struct Sampling {
    /// The tasks in a complete block.
    pub block: u64,
    /// Whether each of the paper's sizes fills its blocks, or lacks one task.
    pub are_nearly_full: bool,
    /// The worst of the paper's sizes, of all sizes, and of the large ones.
    pub sampled: Excess,
    pub all: Excess,
    pub large: Excess,
}

impl Sampling {
    /// `None` until every size has been run.
    pub fn of(rows: &[Row], pair: &Pair) -> Option<Sampling> {
        rows.last()?.sizes.last()?;
        let block = floor_of(&pair.gaps[0], &pair.p) + 1;
        let sampled: Vec<u64> = rows
            .iter()
            .map(|row| row.printed.n)
            .filter(|&n| n > SEARCHED)
            .collect();
        Some(Sampling {
            block,
            are_nearly_full: sampled.iter().all(|n| n.next_multiple_of(block) - n <= 1),
            sampled: worst_of_bsa(rows, |n| sampled.contains(&n))?,
            all: worst_of_bsa(rows, |n| n > SEARCHED)?,
            large: worst_of_bsa(rows, |n| n > LARGE)?,
        })
    }
}

/// A heuristic at the paper's sizes.
pub(crate) struct HeuristicExcess {
    pub worst: Excess,
    pub last: Excess,
    /// The rows that it covers.
    pub rows: u64,
}

impl HeuristicExcess {
    /// `None` until there is a row to tell of.
    pub fn of(rows: &[Row], source: Source) -> Option<HeuristicExcess> {
        let excess = |row: &Row| {
            Some(Excess {
                n: row.printed.n,
                excess: row.excess(source)?,
            })
        };
        let done = || rows.iter().filter_map(excess);
        Some(HeuristicExcess {
            worst: greatest(done())?,
            last: done().next_back()?,
            rows: done().count() as u64,
        })
    }
}

/// How full search has fared against the formula for the optimum. Each row that it is to search counts once.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Confirmation {
    pub confirmed: u64,
    pub contradicted: u64,
    pub unproved: u64,
    pub pending: u64,
    /// For one instance, in the slowest row.
    pub search_seconds: f64,
    pub formula_seconds: f64,
}

impl Confirmation {
    pub fn of(rows: &[Row]) -> Confirmation {
        let mut found = Confirmation::default();
        for row in rows {
            let formula = row.of(Algorithm::Optimal);
            if let Some(formula) = formula {
                found.formula_seconds = found.formula_seconds.max(formula.seconds);
            }
            match row.entry(Algorithm::FullSearch) {
                Entry::Measured(search) => {
                    found.search_seconds = found.search_seconds.max(search.seconds);
                    if formula.is_some_and(|formula| formula.mean == search.mean) {
                        found.confirmed += 1;
                    } else {
                        found.contradicted += 1;
                    }
                }
                Entry::Unproved => found.unproved += 1,
                Entry::Pending => found.pending += 1,
                Entry::Failed | Entry::Skipped => {}
            }
        }
        found
    }

    pub fn rows(&self) -> u64 {
        self.confirmed + self.contradicted + self.unproved + self.pending
    }
}
