//! The Step through view's part of the state.

use super::State;
use super::key::{History, Key, key, whole};
use crate::error::Result;
use crate::solve::{Algorithm, by_name};
use crate::study::steps::TRACED;

const LAST_STEP: u64 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Speed {
    Slow,
    Normal,
    Fast,
    Fastest,
}

impl Speed {
    pub const ALL: [Speed; 4] = [Speed::Slow, Speed::Normal, Speed::Fast, Speed::Fastest];

    fn name(self) -> &'static str {
        match self {
            Speed::Slow => "slow",
            Speed::Normal => "normal",
            Speed::Fast => "fast",
            Speed::Fastest => "fastest",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StepsState {
    pub traced: Algorithm,
    /// From 0. Past the last step, the last is shown.
    pub step: usize,
    pub speed: Speed,
}

impl Default for StepsState {
    fn default() -> StepsState {
        StepsState {
            traced: Algorithm::Bsa,
            step: 0,
            speed: Speed::Normal,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum StepsEdit {
    /// Starts from the algorithm's first step.
    Trace(Algorithm),
    GoTo(usize),
    /// From the step that the state has, which quick keys can take past the one last drawn.
    Move {
        by: isize,
        last: usize,
    },
    SetSpeed(Speed),
}

pub(super) const KEYS: &[Key] = &[
    key!("trace", steps.traced, Algorithm::to_string, read_traced),
    key!("step", steps.step, usize::to_string, read_step).history(History::NoEntry),
    key!("speed", steps.speed, write_speed, read_speed),
];

fn write_speed(speed: &Speed) -> String {
    speed.name().into()
}

fn read_speed(text: &str) -> Result<Speed> {
    by_name(text, &Speed::ALL, Speed::name)
}

fn read_traced(text: &str) -> Result<Algorithm> {
    by_name(text, &TRACED, Algorithm::name)
}

fn read_step(text: &str) -> Result<usize> {
    Ok(whole(text, 0, LAST_STEP)? as usize)
}

impl State {
    pub(super) fn edit_steps(&mut self, edit: StepsEdit) {
        match edit {
            StepsEdit::Trace(traced) => {
                self.steps.traced = traced;
                self.steps.step = 0;
            }
            StepsEdit::SetSpeed(speed) => self.steps.speed = speed,
            StepsEdit::GoTo(step) => self.steps.step = step,
            StepsEdit::Move { by, last } => {
                self.steps.step = self
                    .steps
                    .step
                    .min(last)
                    .saturating_add_signed(by)
                    .min(last);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::link_after;

    #[test]
    fn another_algorithm_starts_from_its_first_step() {
        assert_eq!(
            link_after("view=steps&step=3", StepsEdit::Trace(Algorithm::Greedy)),
            "L1=4&L2=4.5&n1=4&n2=12&view=steps&trace=greedy"
        );
    }

    #[test]
    fn a_move_starts_from_the_step_that_is_shown_and_stays_within_the_steps() {
        let moved = |link, by| link_after(link, StepsEdit::Move { by, last: 7 });
        assert!(moved("step=1", 1).ends_with("step=2"));
        assert!(moved("step=7", 1).ends_with("step=7"));
        assert!(moved("step=99", -1).ends_with("step=6"));
    }
}
