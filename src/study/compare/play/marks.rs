//! What a beat points out in its schedule.

use std::ops::Range;

use super::Beat;
use super::chain::{Chain, Round, Step};
use super::facts::{LongGap, Move};
use crate::model::Time;
use crate::study::compare::hole::Hole;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Marks {
    /// The rank of a short task to outline.
    pub holder: Option<u64>,
    pub long_gap: Option<LongGap>,
    /// Its missing tasks are drawn.
    pub hole: Option<Hole>,
    /// Their idle slots are outlined and counted.
    pub rounds: Vec<Round>,
    pub pauses: Vec<Range<Time>>,
    pub saving: Option<Saving>,
    /// The time to show, where the chart cannot show all of it legibly. It holds all that the caption names.
    pub focus: Option<Range<Time>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Saving {
    ByMove {
        time: Time,
        lent_slots: u64,
        had_lent: bool,
    },
    InAll(Time),
}

impl Chain {
    pub(super) fn marks(&self, beat: Beat) -> Marks {
        let first = &self.steps[0];
        let last_task = self.proof.bound.n - 1;
        match beat {
            Beat::Waits => {
                let long_gap = self.waiting_task();
                Marks {
                    focus: long_gap.as_ref().map(|gap| self.block_of(first, gap.task)),
                    long_gap,
                    ..Marks::default()
                }
            }
            Beat::Hole => Marks {
                hole: Hole::of(&first.schedule, &self.proof),
                focus: Some(self.block_of(first, last_task)),
                ..Marks::default()
            },
            Beat::Move { from, to } => self.marks_of_move(from, to),
            Beat::Stop => {
                let saving = Saving::InAll(self.saving(0, self.last()));
                self.staircase_marks(&self.steps[self.last()], saving, last_task)
            }
            Beat::Tie | Beat::Apart | Beat::Slide => Marks::default(),
        }
    }

    fn marks_of_move(&self, from: usize, to: usize) -> Marks {
        let step = &self.steps[to];
        let marks = |lent_slots, task| {
            let saving = Saving::ByMove {
                time: self.saving(from, to),
                lent_slots,
                had_lent: self.has_lent(from),
            };
            self.staircase_marks(step, saving, task)
        };
        match self.move_between(from, to) {
            Move::Swap { holder } => Marks {
                holder: Some(holder),
                ..marks(0, holder)
            },
            Move::Lend {
                slots,
                holder,
                hidden,
            } => Marks {
                holder: Some(holder),
                long_gap: hidden,
                ..marks(slots, holder)
            },
            Move::LendAndPause { slots, first_pause } => {
                marks(slots, step.schedule.tasks_before(&first_pause.start) - 1)
            }
            Move::Rearrange => marks(0, self.proof.bound.n - 1),
        }
    }

    /// With the focus on the block of one task.
    fn staircase_marks(&self, step: &Step, saving: Saving, task: u64) -> Marks {
        Marks {
            rounds: step.rounds.clone(),
            pauses: step.pauses.clone(),
            saving: Some(saving),
            focus: Some(self.block_of(step, task)),
            ..Marks::default()
        }
    }

    /// From the start of a task's block to the start of the next. Tasks go into blocks K at a time.
    fn block_of(&self, step: &Step, task: u64) -> Range<Time> {
        let k = self.proof.bound.k;
        let opener = task / k * k;
        let next = step.schedule.task(opener + k);
        let end = next.map_or(step.schedule.makespan().clone(), |next| next.start);
        step.task(opener).start..end
    }
}
