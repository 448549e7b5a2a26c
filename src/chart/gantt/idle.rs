//! Idle time: a pale column, hatched in the machine's row so that it survives a projector.

use super::rows::Rows;
use crate::chart::scene::color::Color;
use crate::chart::scene::{Depth, Extent, Scene, Style, length};

/// Between the strokes of the hatch, across.
const PITCH: f64 = 6.0;
/// Anything narrower is rounding.
const LEAST_IDLE: f64 = 0.2;

/// Draws the parts of `all` that no busy extent covers.
pub(crate) fn between(scene: &mut Scene, mut busy: Vec<Extent>, all: &Extent, rows: &Rows) {
    busy.sort_unstable_by(|x, y| x.start.total_cmp(&y.start));
    busy.push(all.end..all.end);
    let mut free_from = all.start;
    for part in busy {
        let x = free_from..part.start;
        if length(&x) > LEAST_IDLE {
            scene.rect(
                Style::fill(Depth::Ground, Color::Idle),
                x.clone(),
                rows.body(),
            );
            if length(&rows.notes) > 0.0 {
                hatch(scene, &x, &rows.machine);
            }
        }
        free_from = free_from.max(part.end);
    }
}

/// Idle time in the machine's row.
pub(crate) fn hatch(scene: &mut Scene, x: &Extent, y: &Extent) {
    if length(x) < 3.0 {
        scene.rect(
            Style::fill(Depth::Ground, Color::Hatch),
            x.clone(),
            y.clone(),
        );
        return;
    }
    strokes(scene, Style::line(Depth::Hatch, Color::Hatch, 0.8), x, y);
}

/// Idle time that is lost: a red bar, whose pale strokes tell it from an operation in grey too.
pub(crate) fn lost(scene: &mut Scene, x: &Extent, y: &Extent) {
    scene.rect(Style::fill(Depth::Band, Color::Loss), x.clone(), y.clone());
    if length(x) >= 4.0 {
        strokes(scene, Style::line(Depth::Link, Color::Paper, 1.1), x, y);
    }
}

/// Strokes that rise to the right.
fn strokes(scene: &mut Scene, style: Style, x: &Extent, y: &Extent) {
    // A stroke is the set of points that lie `reach` from the top left corner, going across and then down.
    let mut reach = PITCH / 2.0;
    while reach < length(x) + length(y) {
        let down = reach.min(length(y));
        let across = reach.min(length(x));
        let from = (x.start + reach - down, y.start + down);
        let to = (x.start + across, y.start + reach - across);
        scene.line(style, [from, to]);
        reach += PITCH;
    }
}
