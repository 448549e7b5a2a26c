//! The time axis, with exact labels at round times, and a break wherever time is left out.

use super::viewport::Frame;
use crate::chart::fold::Folding;
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Dash, Depth, Extent, Label, Scene, Style, TimedStretch, length, middle,
};
use crate::model::Time;
use crate::text::number;

const HEIGHT: f64 = 24.0;
/// The height of the line, which leaves the break's strokes room above it.
const LEVEL: f64 = 5.0;
const LABELS: f64 = 18.0;

/// The smallest of 1, 2 and 5 times a power of ten that reaches `least`.
pub(crate) fn round_step(least: f64) -> Time {
    let exponent = least.log10().floor() as i32;
    let power = (0..exponent.abs()).fold(Time::ONE, |power, _| {
        if exponent < 0 { power / 10 } else { power * 10 }
    });
    [1, 2, 5]
        .map(|m| &power * m)
        .into_iter()
        .find(|step| step.to_f64() >= least)
        .unwrap_or(power * 10)
}

fn rule() -> Style {
    Style::line(Depth::Link, Color::Hatch, 1.0)
}

/// The axis of a frame of time.
pub(crate) fn scene(frame: &Frame, width: f64) -> Scene {
    let mut scene = Scene::new(width, HEIGHT);
    graduate(&mut scene, frame, &(0.0..width));
    scene
}

/// The axis of charts whose places `ruler` lays over pixels.
pub(crate) fn folded(folding: &Folding, ruler: &Frame, width: f64) -> Scene {
    let mut scene = Scene::new(width, HEIGHT);
    let pieces = folding.shared();
    // Each piece's labels keep to its own side of the breaks.
    let mut sides = vec![0.0..width; pieces.len()];
    for (i, pair) in pieces.windows(2).enumerate() {
        let [before, after] = [&pair[0], &pair[1]];
        let x = ruler.x(&before.places().end)..ruler.x(&after.place);
        let visible = ruler.clip(x.clone());
        if before.times.end == after.times.start {
            line(&mut scene, rule(), &visible);
            continue;
        }
        sides[i].end = middle(&x).min(width);
        sides[i + 1].start = middle(&x).max(0.0);
        gap(&mut scene, &visible);
        for (time, x, anchor) in [
            (&before.times.end, x.start, Anchor::Start),
            (&after.times.start, x.end, Anchor::End),
        ] {
            if (ruler.pixels.start - 0.5..ruler.pixels.end + 0.5).contains(&x) {
                edge(&mut scene, time, x, anchor, &visible);
            }
        }
    }
    for (piece, side) in pieces.iter().zip(sides) {
        if let Some(frame) = piece.frame(ruler) {
            graduate(&mut scene, &frame, &side);
        }
    }
    scene
}

fn line(scene: &mut Scene, style: Style, x: &Extent) {
    if length(x) > 0.0 {
        scene.line(style, [(x.start, LEVEL), (x.end, LEVEL)]);
    }
}

/// A dotted line, parted by two slanting strokes.
fn gap(scene: &mut Scene, x: &Extent) {
    if length(x) < 16.0 {
        return;
    }
    let centre = middle(x);
    for side in [x.start..centre - 4.0, centre + 4.0..x.end] {
        line(scene, rule().dashed(Dash::Dotted), &side);
    }
    let stroke = Style::line(Depth::Link, Color::Text, 1.5);
    for x in [centre - 3.0, centre + 3.0] {
        scene.line(stroke, [(x - 2.5, LEVEL + 5.0), (x + 2.5, LEVEL - 4.5)]);
    }
}

/// The true time at one side of a break. `inwards` is the anchor that puts a label inside the break.
fn edge(scene: &mut Scene, time: &Time, x: f64, inwards: Anchor, inside: &Extent) {
    scene.line(
        Style::line(Depth::Link, Color::Text, 1.2),
        [(x, LEVEL - 3.0), (x, LEVEL + 6.0)],
    );
    let mut label = Label::new((x, LABELS), number::time(time)).strong(12.0, Color::Text);
    if label.width() + 8.0 > length(inside) {
        let outwards = match inwards {
            Anchor::Start => Anchor::End,
            _ => Anchor::Start,
        };
        label = label.anchored(outwards);
    }
    scene.label_if_clear(label.within(&(0.0..scene.width)));
}

/// The line and the ticks of one frame, with labels that lie in `side`.
fn graduate(scene: &mut Scene, frame: &Frame, side: &Extent) {
    scene.timed.push(TimedStretch {
        times: frame.range.clone(),
        pixels: frame.pixels.clone(),
    });
    line(scene, rule(), &frame.pixels);
    let per_pixel = 1.0 / frame.width_of(&Time::ONE);
    let fine = round_step(56.0 * per_pixel);
    let widest = Label::unplaced(number::time(&(frame.range.end.floor() + &fine))).width();
    let step = round_step((widest * 1.25 + 16.0).max(56.0) * per_pixel);
    let mut tick = (&frame.range.start / &step).ceil() * &step;
    while tick <= frame.range.end {
        let x = frame.x(&tick);
        if scene.label_if_clear(Label::new((x, LABELS), number::time(&tick)).within(side)) {
            scene.line(rule(), [(x, LEVEL), (x, LEVEL + 5.0)]);
        }
        tick += &step;
    }
}
