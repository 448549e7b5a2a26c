//! One schedule over one stretch of time: block brackets, the machine's row, and a lane for each open task.
//!
//! Only what is in view is drawn, and only as finely as pixels can show it.

pub(crate) mod axis;
mod band;
pub(crate) mod finish;
pub(super) mod idle;
pub(crate) mod ink;
mod lanes;
pub(crate) mod legend;
pub(super) mod marks;
pub(crate) mod minimap;
pub(crate) mod model;
mod numbering;
mod overlaps;
pub(crate) mod reading;
pub(super) mod repeats;
pub(crate) mod rounds;
pub(crate) mod row_names;
mod rows;
mod slivers;
pub(crate) mod strip;
pub(crate) mod tasks;
pub(crate) mod viewport;
mod windows;

use std::ops::Range;

use self::model::ChartModel;
use self::repeats::Repeat;
pub(crate) use self::rows::Rows;
use self::viewport::{Frame, Viewport};
use super::scene::color::Color;
use super::scene::{Anchor, Dash, Depth, Extent, Label, Scene, Style, inset, length, middle};
use crate::model::{Block, PlayedRun, Task, Time};
use crate::text::chart::block_names;

/// Repetitions narrower than this are drawn as a band with their count.
const LEAST_PERIOD: f64 = 24.0;
/// With more runs or lanes' tasks than this, a stretch is drawn as a band.
const MOST_DRAWN: u64 = 1500;
/// A start with a denominator this long costs as much again to draw as a task.
const BITS_PER_TASK: u64 = 1000;
/// So is a stretch narrower than this.
const LEAST_STRETCH: f64 = 3.0;
/// Lanes closer than this are thinned out.
const LEAST_PITCH: f64 = 2.5;
/// Keeps outlines at the ends of the view from being cut.
const MARGIN: f64 = 2.0;

pub(crate) fn frame(view: &Viewport, width: f64) -> Frame {
    Frame::new(view, MARGIN..width - MARGIN)
}

pub(crate) struct Gantt<'a> {
    pub model: &'a ChartModel,
    pub frame: Frame,
    pub rows: Rows,
    /// What the frame stands for, if it lies in the first of several repetitions.
    pub repeat: Option<Repeat>,
}

impl<'a> Gantt<'a> {
    pub(crate) fn new(model: &'a ChartModel, frame: Frame, rows: Rows) -> Gantt<'a> {
        Gantt {
            model,
            frame,
            rows,
            repeat: None,
        }
    }

    /// The part that shows a range, if any does.
    pub(crate) fn during(&self, range: &Range<Time>) -> Option<Gantt<'a>> {
        let start = (&range.start).max(&self.frame.range.start);
        let end = (&range.end).min(&self.frame.range.end);
        (start < end).then(|| {
            let frame = self.frame.showing(start.clone()..end.clone(), start);
            Gantt::new(self.model, frame, self.rows.clone())
        })
    }

    /// Draws the schedule, with its blocks marked if `with_blocks`.
    pub(crate) fn draw(&self, scene: &mut Scene, with_blocks: bool) {
        let with_blocks = with_blocks && length(&self.rows.blocks) > 0.0;
        let range = &self.frame.range;
        let repeats = &self.model.repeats;
        let first = repeats.partition_point(|repeat| repeat.end() <= range.start);
        let mut from = Time::ZERO;
        for repeat in repeats[first..].iter().take_while(|r| r.start < range.end) {
            let period = self.frame.width_of(&repeat.period);
            let shows = period * repeat.count as f64 >= LEAST_STRETCH;
            if repeat.count > 2 && period < LEAST_PERIOD && shows {
                self.stretch(scene, from..repeat.start.clone(), with_blocks);
                self.repeat_band(scene, repeat, with_blocks);
                from = repeat.end();
            }
        }
        self.stretch(
            scene,
            from..self.model.schedule.makespan().clone(),
            with_blocks,
        );
    }

    fn stretch(&self, scene: &mut Scene, range: Range<Time>, with_blocks: bool) {
        let Some(part) = self.during(&range) else {
            return;
        };
        let Some(runs) = part.drawable_runs() else {
            part.crowded_band(scene);
            return;
        };
        let mut busy = Vec::new();
        for played in &runs {
            part.run(scene, played, &mut busy);
        }
        idle::between(scene, busy, &part.frame.pixels, &self.rows);
        if with_blocks {
            part.brackets(scene);
        }
    }

    /// In a long row of blocks, one name stands for the like blocks after it.
    fn brackets(&self, scene: &mut Scene) {
        const LONG_ROW: usize = 8;
        let blocks = self.model.blocks_in(&self.frame.range);
        for (index, block) in blocks.iter().enumerate() {
            let follows_its_like = index > 0 && blocks[index - 1].complete == block.complete;
            let names = if follows_its_like && blocks.len() > LONG_ROW {
                Vec::new()
            } else {
                block_names(block.complete)
            };
            if let Some(x) = self.frame.extent(&block.span) {
                self.bracket(scene, &x, block, &names);
            }
        }
    }

    /// The runs in view, unless they are too many to draw.
    fn drawable_runs(&self) -> Option<Vec<PlayedRun>> {
        if length(&self.frame.pixels) < LEAST_STRETCH {
            return None;
        }
        let mut runs = Vec::new();
        let mut drawn = 0;
        for played in self.model.schedule.runs_in(self.frame.range.clone()) {
            let tasks = self.tasks_in_view(&played);
            drawn += ((tasks.end - tasks.start) / self.lane_stride()).max(1);
            drawn += played.run.start.bits() / BITS_PER_TASK;
            if drawn > MOST_DRAWN {
                return None;
            }
            runs.push(played);
        }
        Some(runs)
    }

    /// Marks a block, with the first of its names that fits.
    pub(crate) fn bracket(&self, scene: &mut Scene, x: &Extent, block: &Block, names: &[&str]) {
        if length(x) < 10.0 {
            return;
        }
        let x = inset(x, 2.0);
        let y = self.rows.blocks.end;
        let style = Style::line(Depth::Link, Color::Hatch, 1.0);
        let dash = match block.complete {
            Some(false) => Dash::Dotted,
            _ => Dash::Solid,
        };
        scene.line(style.dashed(dash), [(x.start, y - 7.0), (x.end, y - 7.0)]);
        for end in [x.start, x.end] {
            scene.line(style, [(end, y - 7.5), (end, y - 3.0)]);
        }
        let label = |name: &&str| Label::new((middle(&x), y - 15.5), *name);
        let fits = |label: &Label| label.width() + 14.0 < length(&x);
        let centred = names.iter().map(label).filter(fits);
        // The makespan may cover the middle of the last block.
        let aside = |label: Label| {
            label
                .placed((x.start + 2.0, y - 15.5))
                .anchored(Anchor::Start)
        };
        scene.first_clear_label(centred.clone().chain(centred.map(aside)));
    }

    pub(crate) fn lane_pitch(&self) -> f64 {
        self.rows.lane_pitch(self.model.lane_count())
    }

    /// One lane in so many is drawn.
    pub(crate) fn lane_stride(&self) -> u64 {
        (LEAST_PITCH / self.lane_pitch()).ceil().max(1.0) as u64
    }

    pub(crate) fn lane(&self, lane: u64) -> Extent {
        self.rows.lane(lane, self.model.lane_count())
    }

    /// The task whose operation or lane lies under a point.
    pub fn task_at(&self, x: f64, y: f64) -> Option<Task> {
        /// No chart shows more tasks than this at one instant.
        const MOST_OPEN: usize = 20_000;
        if !self.frame.pixels.contains(&x) || !self.rows.body().contains(&y) {
            return None;
        }
        let schedule = &self.model.schedule;
        let time = self.frame.time_at(x);
        let instant = time.clone()..self.frame.time_at(x + 0.01);
        let mut open = schedule.tasks_in(instant).take(MOST_OPEN);
        if y < self.rows.lanes.start {
            open.find(|task| {
                let family = schedule.family(task.family);
                let offset = &time - &task.start;
                offset < *family.a() || offset >= family.delay()
            })
        } else {
            let lane = ((y - self.rows.lanes.start) / self.lane_pitch()) as u64;
            open.find(|task| self.model.lane(task.index) == lane)
        }
    }
}
