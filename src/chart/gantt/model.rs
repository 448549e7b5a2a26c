//! A schedule made ready to draw: what is costly to derive is derived once.

use std::cell::OnceCell;
use std::ops::Range;

use super::lanes::Lanes;
use super::numbering::Numbering;
use super::repeats::{Repeat, repeats};
use super::viewport::shortest_operation;
use crate::model::{Block, Schedule, Task, Time};
use crate::solve::shared_floor::instance::SharedFloorInstance;

/// Finding the blocks of a section with more runs than this takes a good part of a frame.
const MANY_RUNS: usize = 5000;

/// A block whose operations are counted only once it is in view.
#[derive(Clone)]
struct LazyBlock {
    span: Range<Time>,
    counted: OnceCell<Block>,
}

pub(crate) struct ChartModel {
    pub schedule: Schedule,
    /// In order of time, each with a count of two or more.
    pub(crate) repeats: Vec<Repeat>,
    /// K, if the instance meets the paper's assumptions.
    pub(crate) k: Option<u64>,
    lanes: Lanes,
    /// Those of each section's first repetition.
    blocks: Vec<OnceCell<Vec<LazyBlock>>>,
    complete_block_size: Option<u64>,
    numbering: OnceCell<Numbering>,
    pub(super) highest_number: u64,
    pub(super) shortest_operation: Time,
    /// Where no two tasks are alike, each has its number in its lane too.
    pub(super) has_numbered_lanes: bool,
}

impl ChartModel {
    pub fn new(schedule: Schedule) -> ChartModel {
        let instance = schedule.instance();
        let families = instance.families();
        let k = SharedFloorInstance::of(instance)
            .ok()
            .map(|shared| shared.k);
        ChartModel {
            repeats: repeats(&schedule),
            k,
            lanes: Lanes::of(&schedule, k),
            blocks: vec![OnceCell::new(); schedule.sections().len()],
            complete_block_size: schedule.complete_block_size(),
            numbering: OnceCell::new(),
            highest_number: instance.task_count(),
            shortest_operation: shortest_operation(instance).cloned().unwrap_or_default(),
            has_numbered_lanes: families.len() > 2 && families.iter().all(|f| f.count() <= 1),
            schedule,
        }
    }

    /// The number by which the task of a given rank by start time goes in every chart.
    pub fn number(&self, task: u64) -> u64 {
        self.numbering().number(&self.schedule, task)
    }

    /// The task that goes by a number, if the schedule has it.
    pub fn numbered(&self, number: u64) -> Option<Task> {
        self.schedule
            .task(self.numbering().task(&self.schedule, number)?)
    }

    fn numbering(&self) -> &Numbering {
        self.numbering.get_or_init(|| Numbering::of(&self.schedule))
    }

    pub(crate) fn lane_count(&self) -> u64 {
        self.lanes.count
    }

    /// The lane of the task with a given rank by start time.
    pub(crate) fn lane(&self, task: u64) -> u64 {
        self.lanes.lane(&self.schedule, task)
    }

    /// Finds the blocks of one long section ahead of drawing. Returns whether there was none left.
    pub fn get_ready(&self) -> bool {
        for (at, section) in self.schedule.sections().iter().enumerate() {
            let is_slow = section.runs.len() > MANY_RUNS && self.schedule.is_apart(at);
            if is_slow && self.blocks[at].get().is_none() {
                self.blocks_of(at);
                return false;
            }
        }
        true
    }

    fn blocks_of(&self, at: usize) -> &[LazyBlock] {
        self.blocks[at].get_or_init(|| {
            let section = &self.schedule.sections()[at];
            let spans = self
                .schedule
                .block_spans_in(section.start.clone()..section.origin(1));
            spans
                .map(|span| LazyBlock {
                    span,
                    counted: OnceCell::new(),
                })
                .collect()
        })
    }

    /// The blocks that meet a range. Where repetitions overlap, blocks do not follow the pattern, and are left out.
    pub(crate) fn blocks_in(&self, range: &Range<Time>) -> Vec<Block> {
        let schedule = &self.schedule;
        let mut found = Vec::new();
        for at in schedule
            .sections_in(range)
            .filter(|&at| schedule.is_apart(at))
        {
            let section = &schedule.sections()[at];
            let blocks = self.blocks_of(at);
            for repetition in section.repetitions_in(range) {
                let shift = &section.period * repetition;
                let from = &range.start - &shift;
                let until = &range.end - &shift;
                let ended = blocks.partition_point(|block| block.span.end <= from);
                let met = blocks[ended..].iter().take_while(|b| b.span.start < until);
                for LazyBlock { span, counted } in met {
                    let count = || schedule.block(span.clone(), self.complete_block_size);
                    found.push(Block {
                        span: &span.start + &shift..&span.end + &shift,
                        ..counted.get_or_init(count).clone()
                    });
                }
            }
        }
        found
    }
}
