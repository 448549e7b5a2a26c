//! Draws what is said about a schedule: the overhang, its causes, the hole, the chosen task.

use std::ops::Range;

use super::tasks::corner_of;
use super::viewport::Frame;
use super::{Gantt, Rows};
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Corner, Dash, Depth, Extent, Label, Scene, Style, at_least, inset, length, middle,
};
use crate::model::{Task, Time};
use crate::study::annotation::Annotations;
use crate::text::{chart, t};

/// A tag that is wider than this share of the chart would hide the last block's bracket.
const WIDEST_TAG: f64 = 0.15;

/// Where slivers have labels too, the overhang is their sum and no further loss. The tag says so if it has room.
fn loss_tag(loss: &Time, annotations: &Annotations, size: f64, room: f64) -> Label {
    let tag = |text| Label::unplaced(text).strong(size, Color::Paper);
    let mut slivers = annotations.slivers.iter();
    let is_a_sum = slivers.len() > 1 || slivers.any(|sliver| sliver.repeats > 1);
    let as_sum = tag(t!(chart_lost_in_all, time = loss));
    if is_a_sum && as_sum.width() <= room {
        return as_sum;
    }
    tag(chart::lost(loss, 1))
}

/// The line at which the shorter schedule ends, and a tag that says by how much this one runs past it.
/// `past` lies between the two ends, in the frame's units.
pub(crate) fn overhang(
    scene: &mut Scene,
    frame: &Frame,
    rows: &Rows,
    past: &Range<Time>,
    loss: &Time,
    annotations: &Annotations,
) {
    let y = inset(&rows.body(), -2.0);
    if frame.range.start <= past.start && past.start <= frame.range.end {
        let x = frame.x(&past.start);
        let style = Style::line(Depth::Mark, Color::Text, 1.5).dashed(Dash::Dashed);
        scene.line(style, [(x, y.start), (x, y.end)]);
    }
    let Some(x) = frame.extent(past).filter(|_| !past.is_empty()) else {
        return;
    };
    let x = x.start.min(x.end - 3.0)..x.end;
    // Marked slivers are the loss, and a second red over the same time would read as a further one.
    if annotations.slivers.is_empty() {
        scene.rect(Style::tint(Depth::Band, Color::Loss, 0.25), x.clone(), y);
    }
    if length(&rows.blocks) > 0.0 {
        let tag = rows.blocks.start..rows.blocks.end - 2.0;
        let room = scene.width * WIDEST_TAG;
        let label = loss_tag(loss, annotations, length(&tag) - 7.0, room);
        let x = x.start.min(x.end - label.width() - 12.0).max(0.0)..x.end;
        scene.rect(
            Style::fill(Depth::Mark, Color::Loss),
            x.clone(),
            tag.clone(),
        );
        scene.label(label.placed((middle(&x), middle(&tag))));
        scene.reserve(inset(&x, -6.0), tag);
    }
}

/// A label beneath an extent.
pub(crate) fn note(scene: &Scene, rows: &Rows, x: &Extent, text: String, color: Color) -> Label {
    let size = if length(&rows.notes) < 18.0 {
        12.0
    } else {
        14.0
    };
    let label = Label::new((middle(x), rows.notes.end - size * 0.55), text);
    label.strong(size, color).within(&(0.0..scene.width))
}

/// Points out a stretch of time, over the machine's row and the lanes.
pub(crate) fn outline(scene: &mut Scene, rows: &Rows, x: &Extent) {
    let tint = Style::tint(Depth::Band, Color::Focus, 0.12);
    scene.rect(tint, x.clone(), rows.body());
    let line = Style::line(Depth::Mark, Color::Focus, (length(x) / 4.0).clamp(1.0, 2.5));
    scene.rect(line, x.clone(), inset(&rows.body(), -2.0));
}

impl Gantt<'_> {
    /// All but the overhang and the proof's windows, which may run over several frames.
    pub(crate) fn annotate(&self, scene: &mut Scene, annotations: &Annotations) {
        self.overlaps(scene, &annotations.overlaps);
        self.slivers(scene, &annotations.slivers);
        if let Some(hole) = &annotations.hole
            && let Some(x) = self.frame.extent(hole)
        {
            let idle = &hole.end - &hole.start;
            let texts = [t!(chart_idle_for, time = idle), t!(chart_idle).into()];
            let centred = texts.map(|text| self.note(scene, &x, text, Color::Muted));
            // A sliver's label stands at the hole's right end.
            let aside = centred[1]
                .clone()
                .placed((middle(&x), centred[1].at.1))
                .anchored(Anchor::End);
            scene.first_clear_label(centred.into_iter().chain([aside]));
        }
        if let Some(fresh) = &annotations.fresh
            && let Some(x) = self.frame.extent(fresh)
        {
            let x = at_least(&x, 3.0);
            let tint = Style::tint(Depth::Band, Color::Focus, 0.14);
            scene.rect(tint, x.clone(), inset(&self.rows.body(), -2.0));
            let underline = self.rows.notes.start + 1.0..self.rows.notes.start + 4.0;
            scene.rect(Style::fill(Depth::Mark, Color::Focus), x, underline);
        }
    }

    pub(super) fn note(&self, scene: &Scene, x: &Extent, text: String, color: Color) -> Label {
        note(scene, &self.rows, x, text, color)
    }

    /// Lights a task and its window, and writes its gap on it if `label_gap`.
    pub fn light(&self, scene: &mut Scene, task: &Task, label_gap: bool) {
        let [a, gap, b] = self.parts(task.family, &task.start);
        let lane = self.lane(self.model.lane(task.index));
        let outline = Style::line(Depth::Mark, Color::Focus, 3.0);
        if length(&gap) > 0.0 {
            let tint = Style::tint(Depth::Band, Color::Focus, 0.12);
            scene.rect(tint, gap.clone(), self.rows.body());
            scene.line(
                outline,
                [(gap.start, middle(&lane)), (gap.end, middle(&lane))],
            );
            if label_gap {
                let gap_length = self.model.schedule.family(task.family).gap();
                let label = Label::unplaced(t!(chart_gap, gap = gap_length));
                // The label leaves the gap's ends in sight.
                let largest = (length(&gap) / 8.0).clamp(10.0, 24.0);
                let size = (length(&lane) * 0.7).max(15.0).min(largest);
                let label = label
                    .strong(size, Color::Focus)
                    .placed((middle(&gap), middle(&lane)));
                let tag = inset(&(middle(&lane)..middle(&lane)), -size * 0.7);
                let style = Style::fill(Depth::Mark, Color::Paper).outlined(Color::Focus, 2.0);
                scene.shaped(style, inset(&label.extent(), -6.0), tag, Corner::Round);
                scene.label(label);
            }
        }
        for x in [a, b] {
            let corner = corner_of(task.family, length(&x));
            scene.shaped(outline, x.clone(), self.rows.machine.clone(), corner);
            scene.shaped(outline, x, lane.clone(), corner);
        }
    }
}
