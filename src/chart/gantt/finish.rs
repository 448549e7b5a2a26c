//! Where schedules end: each makespan at its chart's end, and the difference between two ends.

use super::rows::Rows;
use super::viewport::Frame;
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Dash, Depth, Label, Scene, Style, at_least, inset, length, middle,
};
use crate::model::Time;
use crate::text::{chart, number, t};

/// The pixels to the right of a chart that hold its makespan.
pub(crate) const ROOM: f64 = 74.0;
/// Between the line at an end and its label.
const MARGIN: f64 = 8.0;
/// The type of a makespan beside its chart. One that would be smaller stands above the chart.
const LARGEST: f64 = 30.0;
const SMALLEST: f64 = 15.0;
const ABOVE: f64 = 16.0;
/// A block's name keeps this far from another label above the chart, so that they do not read as one.
pub(crate) const APART: f64 = 16.0;

/// The height of the row between two charts.
const DIFFERENCE_HEIGHT: f64 = 22.0;
/// How far that row's guides reach out of it: across a heading, into the lower chart's own line.
const REACH_DOWN: f64 = 78.0;

/// Where one chart's schedule ends.
pub(crate) struct End<'a> {
    pub makespan: &'a Time,
    /// That of the longest schedule on the same axis.
    pub longest: Time,
    /// It may lie out of view.
    pub x: f64,
    pub ruler: &'a Frame,
    pub rows: &'a Rows,
}

impl End<'_> {
    fn shows(&self, x: f64) -> bool {
        inset(&self.ruler.pixels, -0.5).contains(&x)
    }
}

/// A line at the schedule's end, and its makespan: beside it if the scene reaches far enough past
/// the chart, and otherwise above it.
pub(super) fn makespan(scene: &mut Scene, end: &End) {
    let End {
        makespan, x, rows, ..
    } = *end;
    if length(&rows.blocks) == 0.0 || makespan.is_zero() || x < end.ruler.pixels.start {
        return;
    }
    let mut text = number::time(makespan);
    if end.shows(x) {
        let line = Style::line(Depth::Mark, Color::Text, 1.5);
        scene.line(line, [(x, rows.machine.start - 4.0), (x, rows.lanes.end)]);
        let room = scene.width - end.ruler.pixels.end - MARGIN;
        let size = size_beside(end, &text, room).min(length(&rows.machine).max(20.0));
        if size >= SMALLEST {
            let label = Label::new((x + MARGIN, middle(&rows.machine)), text);
            scene.label(label.strong(size, Color::Text).anchored(Anchor::Start));
            return;
        }
    } else {
        text += " →";
    }

    let at = (x.min(end.ruler.pixels.end) - 3.0, rows.above_blocks());
    let label = Label::new(at, text)
        .strong(ABOVE, Color::Text)
        .anchored(Anchor::End);
    let label = label.within(&end.ruler.pixels);
    scene.reserve(inset(&label.extent(), -APART), rows.blocks.clone());
    scene.label(label);
}

/// It allows for one decimal of the longest makespan, so that the charts agree and a slider seldom changes it.
fn size_beside(end: &End, text: &str, room: f64) -> f64 {
    let usual = number::time(&(end.longest.floor() + Time::ratio(1, 2)));
    let fitting = |text: &str| room / Label::unplaced(text).strong(1.0, Color::Text).width();
    fitting(text).min(fitting(&usual)).min(LARGEST)
}

/// The row between two charts, with nothing in it.
pub(crate) fn no_difference(width: f64) -> Scene {
    Scene::new(width, DIFFERENCE_HEIGHT)
}

/// The row between two charts: a bar from one end to the other, and its length. Its guides run out
/// of the scene, to the line at each chart's end.
pub(crate) fn difference(upper: &End, lower: &End, width: f64) -> Scene {
    let mut scene = no_difference(width);
    let level = DIFFERENCE_HEIGHT / 2.0;
    let guide = Style::line(Depth::Link, Color::Text, 1.0).dashed(Dash::Dotted);
    for (end, y) in [(upper, -length(&upper.rows.notes)), (lower, REACH_DOWN)] {
        let x = end.x;
        if end.shows(x) {
            scene.line(guide, [(x, level), (x, y)]);
        }
    }

    let [first, second] = [upper, lower].map(|end| end.makespan);
    let loss = first.max(second) - first.min(second);
    let ends = upper.x.min(lower.x)..upper.x.max(lower.x);
    let x = upper.ruler.clip(ends.clone());
    if length(&x) < -0.5 {
        return scene;
    }
    let label = if loss.is_zero() {
        Label::unplaced(t!(chart_tie)).strong(14.0, Color::Muted)
    } else {
        let ink = Style::fill(Depth::Mark, Color::Loss);
        scene.rect(ink, x.clone(), at_least(&(level..level), 3.0));
        for end in [ends.start, ends.end]
            .into_iter()
            .filter(|&end| upper.shows(end))
        {
            scene.rect(
                ink,
                at_least(&(end..end), 2.0),
                at_least(&(level..level), 13.0),
            );
        }
        Label::unplaced(chart::lost(&loss, 1)).strong(19.0, Color::Loss)
    };
    if x.end + MARGIN + label.width() <= width {
        scene.label(
            label
                .placed((x.end + MARGIN, level))
                .anchored(Anchor::Start),
        );
    } else if MARGIN + label.width() <= x.start {
        scene.label(
            label
                .placed((x.start - MARGIN, level))
                .anchored(Anchor::End),
        );
    } else {
        let label = label.placed((middle(&x), level)).within(&(0.0..width));
        let clearing = Style::fill(Depth::Mark, Color::Paper);
        scene.rect(
            clearing,
            inset(&label.extent(), -4.0),
            0.0..DIFFERENCE_HEIGHT,
        );
        scene.label(label);
    }
    scene
}
