//! The pattern of a finished map over the counts.

use super::Measure;
use super::map::{Map, cells};

/// A pattern counts as repeating only if the map shows it this many times.
const LEAST_REPETITIONS: u64 = 3;

pub(crate) struct Pattern {
    pub cells: u64,
    /// The cells in which the heuristic is known to end later than the optimum.
    pub losing: u64,
    pub repetition: Option<Repetition>,
}

/// Where both counts are at least `from`, adding `period` to either leaves the loss as it is.
#[derive(Debug, PartialEq)]
pub(crate) struct Repetition {
    pub period: u64,
    pub from: u64,
}

impl Pattern {
    pub fn of(map: &Map) -> Pattern {
        let loses = |cell| {
            map.outcome(cell)
                .is_some_and(|it| !it.excess(Measure::Loss).is_zero())
        };
        Pattern {
            cells: map.side * map.side,
            losing: cells(map.side).filter(|&cell| loses(cell)).count() as u64,
            repetition: (1..=map.side / LEAST_REPETITIONS)
                .find_map(|period| repetition(map, period)),
        }
    }
}

/// It works inwards from the far corner, and must cover at least the far half of each axis.
fn repetition(map: &Map, period: u64) -> Option<Repetition> {
    let loss = |cell| {
        map.outcome(cell)
            .filter(|it| it.is_proved())
            .map(|it| it.excess(Measure::Loss))
    };
    let repeats = |[across, up]: [u64; 2]| {
        let here = loss([across, up]);
        let mut next = [[across + period, up], [across, up + period]].into_iter();
        here.is_some() && next.all(|cell| !map.contains(cell) || loss(cell) == here)
    };
    let holds_from = |&least: &u64| {
        (least..map.side).all(|other| repeats([least, other]) && repeats([other, least]))
    };
    let from = (0..map.side).rev().take_while(holds_from).last()?;
    let is_shown = from <= map.side / 2 && map.side - from >= LEAST_REPETITIONS * period;
    is_shown.then_some(Repetition { period, from })
}
