//! Marks where two operations of a user's schedule need the machine at once.

use super::Gantt;
use crate::chart::scene::color::Color;
use crate::chart::scene::{Depth, Extent, Scene, Style, at_least, inset};
use crate::model::Overlap;
use crate::text::t;

/// No mark is narrower, in pixels.
const LEAST_WIDTH: f64 = 3.0;

impl Gantt<'_> {
    /// Overlaps that touch on the screen make one mark, so there are never more marks than pixels.
    pub(super) fn overlaps(&self, scene: &mut Scene, overlaps: &[Overlap]) {
        let range = &self.frame.range;
        let mut marks: Vec<Extent> = Vec::new();
        for overlap in overlaps.iter().take_while(|it| it.span.start < range.end) {
            let Some(x) = self.frame.extent(&overlap.span) else {
                continue;
            };
            let x = at_least(&x, LEAST_WIDTH);
            match marks.last_mut() {
                Some(last) if x.start <= last.end => last.end = last.end.max(x.end),
                _ => marks.push(x),
            }
        }
        for x in marks {
            let machine = inset(&self.rows.machine, -3.0);
            scene.rect(
                Style::tint(Depth::Band, Color::Fault, 0.2),
                x.clone(),
                self.rows.body(),
            );
            scene.rect(
                Style::tint(Depth::Mark, Color::Fault, 0.45).outlined(Color::Fault, 2.0),
                x.clone(),
                machine,
            );
            let label = self.note(scene, &x, t!(chart_overlap).into(), Color::Fault);
            scene.label_if_clear(label);
        }
    }
}
