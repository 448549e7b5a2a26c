//! A schedule as a list: a line for each block, and each long repeat once, as in the rounds.

use std::ops::Range;

use super::model::ChartModel;
use super::repeats::Repeat;
use super::rounds::{Column, Round};
use crate::model::Time;
use crate::study::activity::{Activity, activities};
use crate::study::annotation::Annotations;

/// From the start of a block to the start of the next.
pub(crate) struct Line {
    pub span: Range<Time>,
    pub starts_a_block: bool,
    /// The block's number, from 1. It is unknown after a repeat that does not keep step with the blocks.
    pub number: Option<u64>,
    /// `None` if they are too many to list.
    pub activities: Option<Vec<Activity>>,
}

/// Lines that come once, or those of a repeat's first repetition.
pub(crate) struct Passage {
    pub repeat: Option<Repeat>,
    pub lines: Vec<Line>,
}

pub(crate) struct Reading {
    pub passages: Vec<Passage>,
    /// Where the lines that are left out start, if there are any.
    pub more_from: Option<Time>,
}

impl Reading {
    /// The first `most` lines.
    pub fn of(model: &ChartModel, annotations: &Annotations, most: usize) -> Reading {
        let column = Column::of(model, &annotations.slivers, most);
        let mut passages = Vec::new();
        let mut blocks_before = Some(0);
        for rounds in column.rounds.chunk_by(|x, y| x.repeat == y.repeat) {
            let mut lines = Vec::new();
            for Round {
                span,
                starts_a_block,
                ..
            } in rounds
            {
                blocks_before = blocks_before.map(|count| count + u64::from(*starts_a_block));
                lines.push(Line {
                    span: span.clone(),
                    starts_a_block: *starts_a_block,
                    number: blocks_before,
                    activities: activities(&model.schedule, span, annotations, |task| {
                        model.number(task)
                    }),
                });
            }
            let repeat = rounds[0].repeat.clone();
            if let Some(repeat) = &repeat {
                let keeps_step =
                    rounds[0].starts_a_block && starts_a_block(model, &repeat.first().end);
                let left_out = rounds.len() as u64 * (repeat.count - 1);
                blocks_before = blocks_before
                    .filter(|_| keeps_step)
                    .map(|count| count + left_out);
            }
            passages.push(Passage { repeat, lines });
        }
        Reading {
            passages,
            more_from: column.more_from,
        }
    }
}

fn starts_a_block(model: &ChartModel, time: &Time) -> bool {
    let from_then = time.clone()..model.schedule.makespan().clone();
    let first = model.schedule.block_spans_in(from_then).next();
    first.is_some_and(|span| span.start == *time)
}
