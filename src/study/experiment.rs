//! Reruns the paper's sections 3 and 4, a little at a time. A row is the mean over n1 = 1..n−1.

use super::pair::Pair;
use super::printed;
use crate::error::Result;
use crate::model::Time;
use crate::solve::setting::Setting;
use crate::solve::{Algorithm, Options, Solver, Status};

/// Our columns, each with the paper's column that it answers to. Theorem B's optimum fills the paper's "NA".
pub(crate) const COLUMNS: [(Algorithm, usize); 6] = [
    (Algorithm::Bsa, 0),
    (Algorithm::BsaLastBlocks, 0),
    (Algorithm::OrmanPotts, 1),
    (Algorithm::Greedy, 2),
    (Algorithm::FullSearch, 3),
    (Algorithm::Optimal, 3),
];
pub(crate) const SHUFFLES: u64 = 100;
/// Full search runs up to this n, as in the paper.
pub(crate) const SEARCHED: u64 = 20;
/// A search that needs more states than this leaves its row unproved.
const MOST_STATES: u64 = 2_000_000;
/// Browsers' clocks are coarse, so quick algorithms are timed over several runs.
const TIMED_RUNS: u64 = 10;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cell {
    pub mean: Time,
    /// For one run on one instance.
    pub seconds: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    pub printed: printed::Row,
    /// By [`COLUMNS`]. Full search has none where it did not run, or did not prove every instance.
    pub cells: Vec<Option<Cell>>,
    /// The mean number of states that full search expanded.
    pub states: u64,
}

impl Row {
    /// Whether our mean, rounded as the paper's is, differs from the printed one.
    pub fn differs(&self, column: usize) -> bool {
        let printed = self.printed.makespans[COLUMNS[column].1];
        self.cells[column].as_ref().is_some_and(|cell| !printed.is_empty() && cell.mean.rounded(2) != printed)
    }
}

/// The cell being worked on.
#[derive(Default)]
struct Tally {
    runs: u64,
    total: Time,
    seconds: f64,
    unproved: bool,
    solver: Option<Solver>,
}

pub(crate) struct Experiment {
    pair: Pair,
    /// Last row first.
    waiting: Vec<printed::Row>,
    cells: Vec<Option<Cell>>,
    states: u64,
    tally: Tally,
    pub rows: Vec<Row>,
}

impl Experiment {
    pub fn new(pair: &Pair) -> Result<Experiment> {
        Setting::of(&pair.with_counts([1, 1]).instance()?)?;
        let waiting = printed::rows().into_iter().rev().collect();
        Ok(Experiment {
            pair: pair.clone(),
            waiting,
            cells: Vec::new(),
            states: 0,
            tally: Tally::default(),
            rows: Vec::new(),
        })
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Work done and work in all, a row counting as its n.
    pub fn progress(&self) -> (u64, u64) {
        let done: u64 = self.rows.iter().map(|row| row.printed.n).sum();
        (done, done + self.waiting.iter().map(|row| row.n).sum::<u64>())
    }

    /// Does ten quick runs or one slice of a search. `clock` reads seconds.
    pub fn advance(&mut self, clock: &dyn Fn() -> f64) -> Result<()> {
        let Some(n) = self.waiting.last().map(|row| row.n) else { return Ok(()) };
        let algorithm = COLUMNS[self.cells.len()].0;
        let (repeats, at_once) = match algorithm {
            Algorithm::FullSearch => (u64::from(n <= SEARCHED), 1),
            Algorithm::Greedy => (SHUFFLES, TIMED_RUNS),
            _ => (TIMED_RUNS, TIMED_RUNS),
        };
        let tally = &mut self.tally;
        if tally.runs < repeats * (n - 1) && !tally.unproved {
            let n1 = 1 + tally.runs / repeats;
            let instance = self.pair.with_counts([n1, n - n1]).instance()?;
            let began = clock();
            for _ in 0..at_once {
                let options = Options { seed: tally.runs + 1, ..Options::default() };
                let mut solver =
                    tally.solver.take().map_or_else(|| Solver::new(&instance, algorithm, &options), Ok)?;
                solver.advance();
                if !solver.is_finished() && solver.states() < MOST_STATES {
                    tally.solver = Some(solver);
                    break;
                }
                self.states += solver.states();
                let solution = solver.solution();
                tally.unproved |= algorithm == Algorithm::FullSearch && solution.status() != Status::Optimal;
                tally.total += solution.makespan();
                tally.runs += 1;
            }
            tally.seconds += clock() - began;
            return Ok(());
        }
        let Tally { runs, total, seconds, unproved, .. } = std::mem::take(tally);
        self.cells.push(
            (runs > 0 && !unproved).then(|| Cell { mean: total / runs, seconds: seconds / runs as f64 }),
        );
        if self.cells.len() == COLUMNS.len() {
            let (cells, states) =
                (std::mem::take(&mut self.cells), std::mem::take(&mut self.states) / (n - 1));
            self.rows.extend(self.waiting.pop().map(|printed| Row { printed, cells, states }));
        }
        Ok(())
    }
}

/// One line for each n and algorithm. The paper's values are left out for other gaps than its own.
pub(crate) fn csv(pair: &Pair, rows: &[Row], with_printed: bool) -> String {
    let mut text = "L1,L2,p,n,algorithm,mean_makespan,exact_total,instances_run,seconds,states,paper_column,paper_makespan,paper_seconds\n".to_owned();
    let [l1, l2, p] = [&pair.gaps[0], &pair.gaps[1], &pair.p].map(Time::for_spreadsheet);
    for row in rows {
        for (&(algorithm, column), cell) in COLUMNS.iter().zip(&row.cells) {
            let Some(Cell { mean, seconds }) = cell else { continue };
            let (n, printed) = (row.printed.n, &row.printed);
            let runs = (n - 1) * if algorithm == Algorithm::Greedy { SHUFFLES } else { 1 };
            let states =
                if algorithm == Algorithm::FullSearch { row.states.to_string() } else { String::new() };
            let paper = if with_printed {
                [printed::COLUMNS[column], printed.makespans[column], printed.seconds[column]]
            } else {
                [""; 3]
            };
            let (rounded, total) = (mean.rounded(4), (mean * runs).for_spreadsheet());
            text += &format!(
                "{l1},{l2},{p},{n},{algorithm},{rounded},{total},{runs},{},{states},{}\n",
                scientific(*seconds),
                paper.join(",")
            );
        }
    }
    text
}

/// A timing to two digits, as the paper's Table 2 has them.
pub(crate) fn scientific(seconds: f64) -> String {
    format!("{seconds:.1e}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn table_1_agrees_with_the_paper_except_where_the_docs_say() {
        let mut experiment = Experiment::new(&Pair::default()).unwrap();
        while !experiment.is_finished() {
            experiment.advance(&|| 0.0).unwrap();
        }
        let rows = &experiment.rows;
        let differing = |column| {
            rows.iter().filter(|row| row.differs(column)).map(|row| row.printed.n).collect::<Vec<_>>()
        };
        let mean = |row: &Row, column: usize| row.cells[column].clone().map(|cell| cell.mean);
        assert_eq!(rows.len(), 34);
        assert_eq!(differing(0).len(), 34 - 25);
        assert_eq!(differing(1), [6, 11, 12, 16, 17]);
        assert_eq!(differing(2), [0u64; 0]);
        assert_eq!(differing(4), [18]);
        for row in rows {
            let n = row.printed.n;
            let ratio = mean(row, 3).unwrap() / row.printed.makespans[2].parse::<Time>().unwrap();
            let tolerance = Time::ratio(if n == 5 { 40 } else { 15 }, 1000);
            assert!(
                Time::ONE - &tolerance <= ratio && ratio <= tolerance + 1,
                "greedy at n = {n}: {}",
                ratio.rounded(4)
            );
            assert_eq!(mean(row, 4), mean(row, 5).filter(|_| n <= SEARCHED));
            assert!(n != 18 || mean(row, 4).unwrap().rounded(2) == "38.94");
        }
        assert_eq!(
            rows.iter().filter(|row| row.printed.makespans[3].is_empty() && mean(row, 5).is_some()).count(),
            16
        );
    }
}
