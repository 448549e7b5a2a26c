//! Reruns the paper's sections 3 and 4. A row is the mean over n1 = 1..n−1.

pub(crate) mod agreement;
pub(crate) mod every_size;
pub(crate) mod findings;
pub(crate) mod printed;
mod trial;

use self::every_size::Totals;
use self::printed::{PaperColumn, PrintedRow};
pub(crate) use self::trial::counted_passes;
use super::coroutine::{Computation, Shared};
use super::pair::Pair;
use super::registered::{self, Heuristic, is_failure};
use super::source::Source;
use crate::error::Result;
use crate::model::Time;
use crate::solve::Algorithm;
use crate::solve::shared_floor::instance::SharedFloorInstance;

/// One of our columns, and the paper's column that it answers to.
pub(crate) struct Column {
    pub algorithm: Algorithm,
    pub paper: PaperColumn,
}

/// The optimum, by Theorem B, fills the paper's "NA".
pub(crate) const COLUMNS: [Column; 6] = [
    Column {
        algorithm: Algorithm::Bsa,
        paper: PaperColumn::Gbsa,
    },
    Column {
        algorithm: Algorithm::BsaLastBlocks,
        paper: PaperColumn::Gbsa,
    },
    Column {
        algorithm: Algorithm::OrmanPotts,
        paper: PaperColumn::Op,
    },
    Column {
        algorithm: Algorithm::Greedy,
        paper: PaperColumn::Ga,
    },
    Column {
        algorithm: Algorithm::FullSearch,
        paper: PaperColumn::Fsa,
    },
    Column {
        algorithm: Algorithm::Optimal,
        paper: PaperColumn::Fsa,
    },
];
pub(crate) const SHUFFLES: u64 = 100;
/// Full search runs up to this n, as in the paper.
pub(crate) const SEARCHED: u64 = 20;
/// Full search leaves a row unproved once its instances together have taken this many states.
const STATES_PER_ROW: u64 = 2_000_000;
/// After such a row the larger ones are mostly hopeless too, so they get only this many.
const STATES_AFTER_UNPROVED: u64 = 100_000;

/// What one algorithm did on one row's instances.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Measurement {
    pub mean: Time,
    /// Of one instance's makespan from shuffle to shuffle, averaged over the instances.
    pub variance: Time,
    /// For one run on one instance.
    pub seconds: f64,
    /// The mean number that a search expanded.
    pub states: u64,
}

/// One algorithm's cell in one row.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    /// Still to be run.
    Pending,
    Measured(Measurement),
    /// Full search reached its limit of states.
    Unproved,
    /// A registered heuristic has failed, in this row or an earlier one.
    Failed,
    /// Full search is not run on so many tasks.
    Skipped,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    pub printed: PrintedRow,
    /// By [`COLUMNS`].
    pub entries: Vec<Entry>,
    pub registered: Vec<RegisteredEntry>,
    /// Every n after the row before, up to its own. It is empty until they have all been run.
    sizes: Vec<Totals>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RegisteredEntry {
    pub heuristic: Heuristic,
    revision: u32,
    pub entry: Entry,
}

impl Row {
    fn pending(printed: PrintedRow) -> Row {
        let entry = |column: &Column| {
            if column.algorithm == Algorithm::FullSearch && printed.n > SEARCHED {
                Entry::Skipped
            } else {
                Entry::Pending
            }
        };
        Row {
            entries: COLUMNS.iter().map(entry).collect(),
            registered: Vec::new(),
            sizes: Vec::new(),
            printed,
        }
    }

    /// Gives it an entry for each registered heuristic, and keeps those whose rule is the same.
    fn follow_registry(&mut self) {
        let current = |heuristic: Heuristic| {
            let revision = heuristic.revision();
            let kept = self.registered.iter().find(|it| it.revision == revision);
            RegisteredEntry {
                heuristic,
                revision,
                entry: kept.map_or(Entry::Pending, |kept| kept.entry.clone()),
            }
        };
        self.registered = registered::all().into_iter().map(current).collect();
    }

    /// Ours by [`COLUMNS`], and then the registered heuristics.
    pub fn all_entries(&self) -> impl Iterator<Item = (Source, &Entry)> {
        let ours = COLUMNS
            .iter()
            .map(|column| Source::BuiltIn(column.algorithm));
        let registered = self
            .registered
            .iter()
            .map(|it| (Source::Registered(it.heuristic), &it.entry));
        ours.zip(&self.entries).chain(registered)
    }

    pub fn entry(&self, source: impl Into<Source>) -> &Entry {
        let source = source.into();
        let found = self.all_entries().find(|(other, _)| *other == source);
        found.map_or(&Entry::Skipped, |(_, entry)| entry)
    }

    pub fn of(&self, source: impl Into<Source>) -> Option<&Measurement> {
        match self.entry(source) {
            Entry::Measured(measurement) => Some(measurement),
            Entry::Pending | Entry::Unproved | Entry::Failed | Entry::Skipped => None,
        }
    }

    /// How far an algorithm's mean lies above the optimum's, in percent.
    pub fn excess(&self, source: impl Into<Source>) -> Option<Time> {
        Some((&self.of(source)?.mean / &self.of(Algorithm::Optimal)?.mean - 1) * 100)
    }
}

/// Reads seconds.
pub(crate) type Clock = fn() -> f64;

/// The experiment on a pair's gaps. Every row is there from the start, and its entries fill in.
pub(crate) fn experiment(pair: &Pair, clock: Clock) -> Result<Computation<Vec<Row>>> {
    SharedFloorInstance::of(&pair.with_counts([1, 1]).instance()?)?;
    let rows = printed::rows().into_iter().map(Row::pending).collect();
    Ok(resumed(pair, rows, clock))
}

/// Runs what is pending in the rows, and any heuristic that has been registered since.
pub(crate) fn resumed(pair: &Pair, mut rows: Vec<Row>, clock: Clock) -> Computation<Vec<Row>> {
    rows.iter_mut().for_each(Row::follow_registry);
    Computation::new(rows, |rows| run(pair.clone(), rows, clock))
}

/// The first plot's data comes first. Full search comes last, as it can be slow and only confirms
/// what is known by then.
async fn run(pair: Pair, rows: Shared<Vec<Row>>, clock: Clock) -> Result<()> {
    let is_search = |column: &Column| column.algorithm == Algorithm::FullSearch;
    run_every_size(&pair, &rows).await?;
    run_columns(&pair, &rows, clock, &|column| !is_search(column)).await?;
    let heuristics = rows.borrow()[0].registered.len();
    for column in 0..heuristics {
        run_registered(&pair, &rows, clock, column).await?;
    }
    run_columns(&pair, &rows, clock, &is_search).await
}

async fn run_every_size(pair: &Pair, rows: &Shared<Vec<Row>>) -> Result<()> {
    let earlier = rows.borrow().clone();
    let mut from = earlier[0].printed.n;
    for (index, row) in earlier.iter().enumerate() {
        if row.sizes.is_empty() {
            let mut sizes = Vec::new();
            for n in from..=row.printed.n {
                sizes.push(Totals::of(pair, n).await?);
            }
            rows.borrow_mut()[index].sizes = sizes;
        }
        from = row.printed.n + 1;
    }
    Ok(())
}

async fn run_columns(
    pair: &Pair,
    rows: &Shared<Vec<Row>>,
    clock: Clock,
    is_wanted: &dyn Fn(&Column) -> bool,
) -> Result<()> {
    let mut most_states = STATES_PER_ROW;
    let earlier = rows.borrow().clone();
    for (index, row) in earlier.into_iter().enumerate() {
        for (at, (column, mut entry)) in COLUMNS.iter().zip(row.entries).enumerate() {
            if entry == Entry::Pending && is_wanted(column) {
                let source = column.algorithm.into();
                entry = trial::measure(pair, row.printed.n, source, most_states, clock).await?;
                rows.borrow_mut()[index].entries[at] = entry.clone();
            }
            if entry == Entry::Unproved {
                most_states = STATES_AFTER_UNPROVED;
            }
        }
    }
    Ok(())
}

/// A heuristic that fails is run on no later row.
async fn run_registered(
    pair: &Pair,
    rows: &Shared<Vec<Row>>,
    clock: Clock,
    column: usize,
) -> Result<()> {
    let earlier = rows.borrow().clone();
    for (index, row) in earlier.iter().enumerate() {
        let RegisteredEntry {
            heuristic, entry, ..
        } = &row.registered[column];
        if *entry != Entry::Pending {
            continue;
        }
        let source = Source::Registered(*heuristic);
        match trial::measure(pair, row.printed.n, source, 0, clock).await {
            Ok(entry) => rows.borrow_mut()[index].registered[column].entry = entry,
            Err(error) if is_failure(&error) => {
                for row in &mut rows.borrow_mut()[index..] {
                    row.registered[column].entry = Entry::Failed;
                }
                break;
            }
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

/// The block algorithms' totals so far, by n.
pub(crate) fn every_size(rows: &[Row]) -> impl DoubleEndedIterator<Item = &Totals> {
    rows.iter().flat_map(|row| &row.sizes)
}

/// The registered heuristics that the rows have entries for.
pub(crate) fn registered_in(rows: &[Row]) -> Vec<Source> {
    let entries = rows.iter().take(1).flat_map(|row| &row.registered);
    entries.map(|it| Source::Registered(it.heuristic)).collect()
}

/// The steps that have been run, and all that there are: one for each entry, and one for each row's sizes.
pub(crate) fn progress(rows: &[Row]) -> (usize, usize) {
    let entries = || {
        rows.iter()
            .flat_map(Row::all_entries)
            .map(|(_, entry)| entry)
    };
    let total = entries().filter(|&entry| *entry != Entry::Skipped).count();
    let pending = entries().filter(|&entry| *entry == Entry::Pending).count();
    let with_sizes = rows.iter().filter(|row| !row.sizes.is_empty()).count();
    (total - pending + with_sizes, total + rows.len())
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::agreement::Agreement;
    use super::*;
    use Algorithm::{Bsa, BsaLastBlocks, FullSearch, Greedy, Optimal, OrmanPotts};

    #[test]
    fn table_1_agrees_with_the_paper_except_where_the_docs_say() {
        thread_local!(static TIME: Cell<f64> = const { Cell::new(0.0) });
        let clock = || TIME.replace(TIME.get() + 1.0);
        let experiment = experiment(&Pair::default(), clock).unwrap().run_now();
        let rows = &*experiment.so_far();
        let rows_where = |test: &dyn Fn(&Row) -> bool| -> Vec<u64> {
            rows.iter()
                .filter(|row| test(row))
                .map(|row| row.printed.n)
                .collect()
        };
        let mean =
            |row: &Row, algorithm: Algorithm| row.of(algorithm).map(|found| found.mean.clone());
        let differing = |algorithm, column| {
            rows_where(&|row| {
                mean(row, algorithm)
                    .is_some_and(|mean| mean.rounded(2) != row.printed.makespan(column))
            })
        };
        assert_eq!(rows.len(), 34);
        assert_eq!(differing(Bsa, PaperColumn::Gbsa).len(), 34 - 25);
        assert_eq!(
            differing(BsaLastBlocks, PaperColumn::Gbsa),
            [6, 11, 12, 16, 17]
        );
        assert_eq!(differing(OrmanPotts, PaperColumn::Op), [0u64; 0]);
        assert_eq!(differing(FullSearch, PaperColumn::Fsa), [18]);
        for row in rows {
            let n = row.printed.n;
            let printed: Time = row.printed.makespan(PaperColumn::Ga).parse().unwrap();
            let ratio = mean(row, Greedy).unwrap() / printed;
            let tolerance = Time::ratio(if n == 5 { 40 } else { 15 }, 1000);
            assert!(
                Time::ONE - &tolerance <= ratio && ratio <= tolerance + 1,
                "greedy at n = {n}: {}",
                ratio.rounded(4)
            );
            assert_eq!(
                mean(row, FullSearch),
                mean(row, Optimal).filter(|_| n <= SEARCHED)
            );
            assert!(n != 18 || mean(row, FullSearch).unwrap().rounded(2) == "38.94");
        }
        let filled = rows_where(&|row| {
            row.printed.makespan(PaperColumn::Fsa).is_empty() && mean(row, Optimal).is_some()
        });
        assert_eq!(filled.len(), 16);

        let judged =
            |column, agreement| rows_where(&|row| Agreement::of(row, column) == Some(agreement));
        assert_eq!(
            judged(PaperColumn::Gbsa, Agreement::Different),
            [6, 11, 12, 16, 17]
        );
        assert_eq!(judged(PaperColumn::Fsa, Agreement::Misprint), [18]);
        assert_eq!(judged(PaperColumn::Ga, Agreement::Different), [0u64; 0]);
        let means = Agreement::ALL.map(|agreement| agreement.count(rows));
        assert_eq!(means.iter().sum::<u64>(), 120);

        // Past n = 20 the paper's sizes hide all of BSA's loss.
        assert!(every_size(rows).map(|totals| totals.n).eq(2..=99));
        for row in rows {
            let own_size = row.sizes.last().unwrap();
            assert_eq!(Some(own_size.bsa_excess()), row.excess(Bsa));
        }
        let sampling = findings::Sampling::of(rows, &Pair::default()).unwrap();
        assert!(sampling.are_nearly_full && sampling.sampled.excess.is_zero());
        assert_eq!(
            (sampling.large.n, sampling.large.excess.rounded(2)),
            (61, "1.09".into())
        );
    }
}
