//! What stands for a stretch of a schedule that is too fine to draw.

use std::ops::Range;

use super::repeats::Repeat;
use super::viewport::{Frame, Viewport};
use super::{Gantt, Rows};
use crate::chart::fold::scale::count_label;
use crate::chart::scene::color::Color;
use crate::chart::scene::{Depth, Extent, Label, Scene, Style, at_least, inset, length, middle};
use crate::text::t;

/// A pattern of more runs than this gets no sample.
const MOST_SAMPLED: usize = 60;
const SIZES: [f64; 4] = [22.0, 16.0, 12.0, 10.0];

impl Gantt<'_> {
    /// A sample of a repeat's pattern, and how many repetitions are in view.
    pub(crate) fn repeat_band(&self, scene: &mut Scene, repeat: &Repeat, with_blocks: bool) {
        let Some(part) = self.during(&repeat.span()) else {
            return;
        };
        let x = part.band(scene);
        let Range { start, end } = &part.frame.range;
        let count = ((end - start) / &repeat.period)
            .ceil()
            .floor_within(repeat.count);
        let runs = self.model.schedule.runs_in(repeat.first());
        let simple = runs.take(MOST_SAMPLED + 1).count() <= MOST_SAMPLED;
        if simple
            && with_blocks
            && let [block] = &self.model.blocks_in(&repeat.first())[..]
        {
            let blocks = t!(chart_blocks, count);
            let in_full = match block.complete {
                Some(true) => t!(chart_complete_blocks, count),
                _ => blocks.clone(),
            };
            self.bracket(scene, &x, block, &[&in_full, &blocks]);
        }
        let Some(label) = self.fitted(count_label(count, 0.0), &x) else {
            return;
        };
        let sample = (length(&x) - label.width() - 40.0).min(170.0);
        if !simple || sample < 60.0 {
            scene.label(label);
            return;
        }
        let lanes = &self.rows.lanes;
        let left = middle(&x) - (sample + 12.0 + label.width()) / 2.0;
        let view = Viewport {
            start: repeat.start.clone(),
            span: repeat.period.clone(),
        };
        let height = (length(lanes) - 8.0).clamp(0.0, 70.0);
        let rows = Rows::stacked(middle(lanes) - height / 2.0 - 2.0, [0.0, 0.0, height, 0.0]);
        Gantt::new(self.model, Frame::new(&view, left..left + sample), rows).draw(scene, false);
        scene.label(label.placed((middle(&x) + (sample + 12.0) / 2.0, middle(lanes))));
    }

    /// Says how many tasks the frame holds.
    pub(crate) fn crowded_band(&self, scene: &mut Scene) {
        let x = self.band(scene);
        let schedule = &self.model.schedule;
        let range = &self.frame.range;
        let tasks = schedule.tasks_before(&range.end) - schedule.tasks_before(&range.start);
        let text = t!(chart_crowded, count = tasks);
        let label = Label::unplaced(text).strong(0.0, Color::Text);
        scene.labels.extend(self.fitted(label, &x));
    }

    /// The label in the middle of the lanes, as large as fits.
    fn fitted(&self, label: Label, x: &Extent) -> Option<Label> {
        let lanes = &self.rows.lanes;
        let label = label.placed((middle(x), middle(lanes)));
        let mut sized = SIZES.into_iter().map(|size| label.clone().sized(size));
        sized.find(|label| label.width() + 6.0 < length(x) && label.size < length(lanes))
    }

    /// Shares the machine's row out between the families by their numbers of tasks, and returns its extent.
    fn band(&self, scene: &mut Scene) -> Extent {
        let pixels = &self.frame.pixels;
        let x = at_least(&inset(pixels, (length(pixels) / 8.0).min(1.0)), 1.0);
        let schedule = &self.model.schedule;
        let mut shares = [0.0; Color::FAMILY_COUNT];
        for section in &schedule.sections()[schedule.sections_in(&self.frame.range)] {
            let repetitions = section.repetitions_in(&self.frame.range);
            let played = (repetitions.end - repetitions.start) as f64;
            for run in &section.runs {
                shares[run.family % Color::FAMILY_COUNT] += run.count as f64 * played;
            }
        }
        let scale = length(&self.rows.machine) / shares.iter().sum::<f64>().max(1.0);
        let mut y = self.rows.machine.start;
        for (family, share) in shares.into_iter().enumerate() {
            let style = Style::fill(Depth::Task, Color::family(family));
            scene.rect(style, x.clone(), y..y + share * scale);
            y += share * scale;
        }
        let outline = Style::line(Depth::Ground, Color::Rule, 1.0);
        scene.rect(outline, inset(&x, 0.5), self.rows.lanes.clone());
        x
    }
}
