//! Compares two solutions: how much one loses, why, and where to see it.

use super::account::TimeAccount;
use super::hole::Hole;
use super::pattern::Pattern;
use super::payments::Payments;
use crate::model::Time;
use crate::solve::{Algorithm, Solution, Status};
use crate::study::annotation::{Annotations, OtherIdle};
use crate::study::proof::Proof;
use crate::study::sliver::Sliver;
use crate::study::source::Source;

#[derive(Clone, Copy)]
pub(crate) struct Side<'a> {
    pub source: Source,
    pub solution: &'a Solution,
}

/// What a verdict says of one side.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Score {
    pub source: Source,
    pub is_optimal: bool,
    pub makespan: Time,
    pub account: TimeAccount,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    NoSchedule,
    NoTasks,
    Alone(Box<Score>),
    Between(Box<Difference>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Difference {
    /// In a tie the optimum is the winner, and otherwise the lower chart.
    pub loser: Score,
    pub winner: Score,
    /// 0 if the winner has the upper chart, 1 if the lower.
    pub winner_chart: usize,
    pub cause: Cause,
    /// Idle periods of the loser that add up to its loss, where the cause tells which.
    pub slivers: Vec<Sliver>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cause {
    /// Sorted blocks are optimal where all gaps are equal.
    SingleGap,
    /// The winner spreads out the hole in the loser's last block, and so pays for fewer long gaps.
    Hole(Hole, Payments),
    /// It pays for no more long gaps than the loser, without splitting a hole.
    Grouping(Payments),
    /// The theorems do not apply, and the winner repeats something.
    Pattern(Pattern),
    /// Nothing is known but the idle times.
    Idle,
}

impl Score {
    fn of(side: Side, compared: &[&Solution]) -> Score {
        Score {
            source: side.source,
            is_optimal: side.solution.status() == Status::Optimal,
            makespan: side.solution.makespan().clone(),
            account: TimeAccount::of(side.solution, compared),
        }
    }

    pub fn idle(&self) -> Time {
        &self.makespan - &self.account.work
    }
}

impl Verdict {
    /// Takes the charts that have a schedule, from the top.
    pub fn of(sides: &[Side]) -> Verdict {
        match *sides {
            [] => Verdict::NoSchedule,
            [first, ..] if first.solution.schedule().task_count() == 0 => Verdict::NoTasks,
            [top, bottom] if top.source != bottom.source => {
                Verdict::Between(Box::new(Difference::between([top, bottom])))
            }
            [only, ..] => Verdict::Alone(Box::new(Score::of(only, &[]))),
        }
    }

    /// What one of the charts points out.
    pub fn annotations(&self, chart: usize) -> Annotations {
        let mut annotations = Annotations::default();
        // A verdict speaks of gaps, and leaves windows to the proof.
        annotations.hidden.gap = true;
        if let Verdict::Between(difference) = self {
            annotations.finish = Some(difference.winner.makespan.clone());
            annotations.other_idle = difference.other_idle(chart);
            if chart != difference.winner_chart {
                annotations.slivers = difference.slivers.clone();
                annotations.hole = difference.hole().map(|hole| hole.span.clone());
            }
        }
        annotations
    }
}

impl Difference {
    fn between(sides: [Side; 2]) -> Difference {
        let [top, bottom] = sides.map(|side| side.solution.makespan());
        let top_wins = top < bottom || (top == bottom && sides[0].source == Algorithm::Optimal);
        let winner_chart = usize::from(!top_wins);
        let winner = sides[winner_chart];
        let loser = sides[1 - winner_chart];
        let (cause, slivers) = cause(loser, winner);
        let compared = sides.map(|side| side.solution);
        Difference {
            loser: Score::of(loser, &compared),
            winner: Score::of(winner, &compared),
            winner_chart,
            cause,
            slivers,
        }
    }

    fn other_idle(&self, chart: usize) -> OtherIdle {
        let is_winner = chart == self.winner_chart;
        let is_loss_marked = is_winner || self.loss().is_zero() || !self.slivers.is_empty();
        if !self.winner.account.undecided.is_zero() || !is_loss_marked {
            OtherIdle::Unknown
        } else if is_winner && self.hole().is_some() {
            OtherIdle::HidesWaits
        } else {
            OtherIdle::Unavoidable
        }
    }

    pub fn hole(&self) -> Option<&Hole> {
        match &self.cause {
            Cause::Hole(hole, _) => Some(hole),
            _ => None,
        }
    }

    pub fn loss(&self) -> &Time {
        &self.loser.account.lost
    }
}

fn cause(loser: Side, winner: Side) -> (Cause, Vec<Sliver>) {
    let lost = loser.solution.schedule();
    let won = winner.solution.schedule();
    if winner.source != Algorithm::Optimal {
        return (Cause::Idle, Vec::new());
    }
    let is_sorted_blocks = matches!(
        loser.source.built_in(),
        Some(Algorithm::Bsa | Algorithm::OrmanPotts)
    );
    let cause = match Proof::of(lost.instance()) {
        None => Pattern::of(won).map_or(Cause::Idle, Cause::Pattern),
        Some(_) if !is_sorted_blocks => Cause::Idle,
        Some(proof) if proof.bound.gaps.len() == 1 => Cause::SingleGap,
        Some(proof) => {
            let (payments, slivers) = Payments::of(lost, won, &proof);
            let cause = match Hole::split_by(won, lost, &proof) {
                Some(hole) if !slivers.is_empty() => Cause::Hole(hole, payments),
                _ => Cause::Grouping(payments),
            };
            return (cause, slivers);
        }
    };
    (cause, Vec::new())
}
