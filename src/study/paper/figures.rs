//! The paper's Figures 6 to 8, from the values that its Tables 1 and 2 print.

use super::formulas::makespan;
use crate::model::Time;
use crate::solve::Algorithm;
use crate::study::experiment::printed::{PaperColumn, PrintedRow, rows};
use crate::study::pair::Pair;

/// Each has its number in the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PaperFigure {
    Makespans = 6,
    Times = 7,
    SearchSpace = 8,
}

impl PaperFigure {
    pub const ALL: [PaperFigure; 3] = [Self::Makespans, Self::Times, Self::SearchSpace];

    pub fn columns(self) -> &'static [PaperColumn] {
        match self {
            Self::Makespans | Self::Times => &PaperColumn::ALL,
            Self::SearchSpace => &[PaperColumn::Fsa],
        }
    }

    /// One for each row that has a value in the column.
    pub fn points(self, column: PaperColumn) -> Vec<(f64, f64)> {
        let point = |row: &PrintedRow| {
            let printed = match self {
                Self::Makespans => row.makespan(column),
                Self::Times | Self::SearchSpace => row.seconds(column),
            };
            let y = printed.parse().ok()?;
            let x = match self {
                Self::Makespans | Self::Times => row.n as f64,
                Self::SearchSpace => mean_permutations(row.n),
            };
            Some((x, y))
        };
        rows().iter().filter_map(point).collect()
    }

    /// Each point's number of tasks, where no axis shows it.
    pub fn labels(self) -> Vec<String> {
        if self != Self::SearchSpace {
            return Vec::new();
        }
        let searched = Self::Times.points(PaperColumn::Fsa);
        searched.iter().map(|(n, _)| n.to_string()).collect()
    }
}

/// The paper prints no sizes of its search space, so this counts the orders of the short tasks,
/// the long tasks and the idle steps of Orman–Potts' schedule, without Section 3.4's halving by
/// symmetry. The mean is over the splits of n tasks.
fn mean_permutations(n: u64) -> f64 {
    let factorial = |k: u64| (1..=k).map(|it| it as f64).product::<f64>();
    let grid_step = Time::ratio(1, 2);
    let permutations = |n1: u64| {
        let pair = Pair::default().with_counts([n1, n - n1]);
        let end = makespan(&pair, Algorithm::OrmanPotts).expect("the paper's gaps share a floor");
        let idle = end - Time::from(2 * n);
        let steps = (idle / &grid_step).floor_within(u64::MAX);
        factorial(n + steps) / (factorial(n1) * factorial(n - n1) * factorial(steps))
    };
    (1..n).map(permutations).sum::<f64>() / (n - 1) as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn full_search_has_points_up_to_twenty_tasks_only() {
        let times = |column| PaperFigure::Times.points(column);
        assert_eq!(times(PaperColumn::Fsa).last(), Some(&(20.0, 47.0)));
        assert_eq!(times(PaperColumn::Gbsa).last(), Some(&(99.0, 0.02)));
        let makespans = PaperFigure::Makespans.points(PaperColumn::Ga);
        assert_eq!(makespans.last(), Some(&(99.0, 219.05)));
    }

    #[test]
    fn two_tasks_and_seven_idle_steps_have_72_orders() {
        // They end at 7.5 after 4 of work. The two tasks take any two of nine places.
        let points = PaperFigure::SearchSpace.points(PaperColumn::Fsa);
        assert_eq!(points[0], (9.0 * 8.0, 5.5e-5));
        let labels = PaperFigure::SearchSpace.labels();
        assert_eq!((labels[0].as_str(), labels.len()), ("2", points.len()));
    }
}
