//! A square of outcomes, and the worst of them.

use super::{Measure, Outcome};
use crate::model::Time;

/// Across, then up.
pub(crate) type Cell = [u64; 2];

pub(crate) struct Map {
    /// The cells along each side.
    pub side: u64,
    /// Column by column. A cell is empty until it has been worked out.
    outcomes: Vec<Option<Outcome>>,
}

/// What a map holds, by one measure.
pub(crate) struct Summary {
    /// The greatest excess that is certain.
    pub greatest: Time,
    /// The cells that have it, those nearest the origin first. None if it is 0.
    pub worst: Vec<Cell>,
    /// Whether every cell is filled, and none can have more.
    pub is_proved: bool,
    pub unproved_cells: u64,
    pub empty_cells: u64,
}

/// Every cell, column by column.
pub(crate) fn cells(side: u64) -> impl Iterator<Item = Cell> {
    (0..side).flat_map(move |across| (0..side).map(move |up| [across, up]))
}

impl Map {
    pub(super) fn empty(side: u64) -> Map {
        Map {
            side,
            outcomes: vec![None; (side * side) as usize],
        }
    }

    fn index(&self, [across, up]: Cell) -> usize {
        (across * self.side + up) as usize
    }

    pub(super) fn set(&mut self, cell: Cell, outcome: Option<Outcome>) {
        let index = self.index(cell);
        self.outcomes[index] = outcome;
    }

    pub fn contains(&self, cell: Cell) -> bool {
        cell.iter().all(|&place| place < self.side)
    }

    pub fn outcome(&self, cell: Cell) -> Option<&Outcome> {
        if !self.contains(cell) {
            return None;
        }
        self.outcomes[self.index(cell)].as_ref()
    }

    /// Whether every cell of the diagonal is proved to have no loss.
    pub fn is_optimal_on_diagonal(&self) -> bool {
        let is_optimal = |outcome: &Outcome| outcome.excess_at_most(Measure::Loss).is_zero();
        (0..self.side).all(|place| self.outcome([place, place]).is_some_and(is_optimal))
    }

    pub fn summary(&self, measure: Measure) -> Summary {
        let mut greatest = Time::ZERO;
        let mut possible = Time::ZERO;
        let mut worst = Vec::new();
        let mut unproved_cells = 0;
        let mut empty_cells = 0;
        for (cell, outcome) in cells(self.side).zip(&self.outcomes) {
            let Some(outcome) = outcome else {
                empty_cells += 1;
                continue;
            };
            if !outcome.is_proved() {
                unproved_cells += 1;
                possible = possible.max(outcome.excess_at_most(measure));
            }
            let excess = outcome.excess(measure);
            if excess.is_zero() || excess < greatest {
                continue;
            }
            if excess != greatest {
                greatest = excess;
                worst.clear();
            }
            worst.push(cell);
        }
        worst.sort_unstable_by_key(|&[across, up]| (across + up, across));
        Summary {
            is_proved: empty_cells == 0 && possible <= greatest,
            greatest,
            worst,
            unproved_cells,
            empty_cells,
        }
    }
}

impl Summary {
    /// The worst cells that have the fewest tasks.
    pub fn smallest(&self) -> &[Cell] {
        let tasks = |cell: &Cell| cell[0] + cell[1];
        let mut equals = self.worst.chunk_by(|x, y| tasks(x) == tasks(y));
        equals.next().unwrap_or_default()
    }
}
