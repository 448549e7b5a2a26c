//! Draws what is said about a schedule: its lost time, the hole, the chosen task.

use super::tasks::corner_of;

use super::{Gantt, Rows};
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Corner, Depth, Extent, Label, Scene, Style, at_least, inset, length, middle,
};
use crate::model::Task;
use crate::study::annotation::Annotations;
use crate::text::t;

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
    /// All but the proof's windows, which may run over several frames.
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
        // A guide runs down from the schedule's end.
        let end = self.frame.x(self.model.schedule.makespan()) - 3.0;
        let label = note(scene, &self.rows, x, text, color);
        label.within(&(f64::MIN..end)).within(&(0.0..scene.width))
    }

    /// Lights a task and its window, and writes its gap on it if `label_gap`.
    pub fn light(&self, scene: &mut Scene, task: &Task, label_gap: bool) {
        let [a, gap, b] = self.parts(task.family, &task.start);
        let lane = self.lane(self.model.lane(task.index));
        let outline = Style::line(Depth::Mark, Color::Focus, 2.5);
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
                let size = (self.lane_pitch() * 0.45).max(15.0).min(largest);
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
