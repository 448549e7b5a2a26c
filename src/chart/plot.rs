//! Line and scatter plots, on linear or logarithmic axes.

use super::gantt::axis::round_step;
use super::scene::color::{Color, family_pattern};
use super::scene::{Anchor, Depth, Extent, Label, Point, Scene, Style, length};
use crate::model::Time;
use crate::text::number;

#[derive(PartialEq)]
pub(crate) struct Series {
    pub name: String,
    /// Picks its colour, marker and dashes.
    pub look: usize,
    pub points: Vec<Point>,
    pub joined: bool,
}

#[derive(PartialEq)]
pub(crate) struct Axis {
    title: &'static str,
    logarithmic: bool,
    /// Values that it reaches whatever the data.
    covered: Vec<f64>,
}

impl Axis {
    pub fn linear(title: &'static str) -> Axis {
        Axis {
            title,
            logarithmic: false,
            covered: Vec::new(),
        }
    }

    pub fn logarithmic(title: &'static str) -> Axis {
        Axis {
            logarithmic: true,
            ..Axis::linear(title)
        }
    }

    pub fn covering(self, values: Extent) -> Axis {
        Axis {
            covered: vec![values.start, values.end],
            ..self
        }
    }
}

/// An axis fitted to data and laid over pixels.
struct Scale {
    logarithmic: bool,
    domain: Extent,
    ticks: Vec<(f64, String)>,
}

impl Scale {
    fn new(axis: &Axis, values: impl Iterator<Item = f64>, most_ticks: f64) -> Scale {
        let logarithmic = axis.logarithmic;
        let values = values
            .chain(axis.covered.iter().copied())
            .map(|v| if logarithmic { v.log10() } else { v })
            .filter(|v| v.is_finite());
        let (low, high) = values
            .fold(None, |range, v| {
                range.map_or(Some((v, v)), |(lo, hi): Point| Some((lo.min(v), hi.max(v))))
            })
            .unwrap_or((0.0, 1.0));
        let spread = if high - low > 1e-6 { high - low } else { 1.0 };
        let step = if logarithmic {
            Time::from_pixels((spread / most_ticks).ceil())
        } else {
            round_step(spread / most_ticks)
        };
        let first = (low / step.to_f64() + 1e-9).floor() as i64;
        let last = ((high / step.to_f64() - 1e-9).ceil() as i64).max(first + 1);
        let tick = |i: i64| {
            let value = &step * Time::from(i);
            let text = match value.to_f64() as i32 {
                _ if !logarithmic => number::time(&value),
                exponent @ 0..=4 => number::count(10u64.pow(exponent as u32)),
                exponent => format!("1e{exponent}"),
            };
            (value.to_f64(), text)
        };
        Scale {
            logarithmic,
            domain: tick(first).0..tick(last).0,
            ticks: (first..=last).map(tick).collect(),
        }
    }

    /// Where a tick lies, from 0 to 1.
    fn share(&self, tick: f64) -> f64 {
        (tick - self.domain.start) / length(&self.domain)
    }

    fn share_of_value(&self, value: f64) -> f64 {
        self.share(if self.logarithmic {
            value.log10()
        } else {
            value
        })
    }
}

pub(crate) fn scene(
    x_axis: &Axis,
    y_axis: &Axis,
    series: &[Series],
    width: f64,
    height: f64,
) -> Scene {
    let mut scene = Scene::new(width, height);
    let points = || series.iter().flat_map(|series| &series.points);
    let xs = Scale::new(x_axis, points().map(|p| p.0), (width / 80.0).max(3.0));
    let ys = Scale::new(y_axis, points().map(|p| p.1), 5.0);
    let gutter = ys
        .ticks
        .iter()
        .map(|(_, text)| Label::new((0.0, 0.0), text).width())
        .fold(20.0, f64::max)
        + 8.0;
    let across = gutter..width - 10.0;
    let down = 28.0..height - 38.0;
    let to_x = |share: f64| across.start + share * length(&across);
    let to_y = |share: f64| down.end - share * length(&down);

    scene.label(Label::new((0.0, 9.0), y_axis.title).anchored(Anchor::Start));
    scene.label(Label::new((across.end, height - 9.0), x_axis.title).anchored(Anchor::End));
    let grid = Style::line(Depth::Ground, Color::Idle, 1.0);
    for (tick, text) in &ys.ticks {
        let y = to_y(ys.share(*tick));
        scene.line(grid, [(across.start, y), (across.end, y)]);
        scene.label(Label::new((gutter - 6.0, y), text).anchored(Anchor::End));
    }
    for (tick, text) in &xs.ticks {
        let x = to_x(xs.share(*tick));
        scene.line(grid, [(x, down.start), (x, down.end)]);
        scene.label_if_clear(Label::new((x, down.end + 13.0), text).within(&(0.0..width)));
    }

    let mut key = (gutter, height + 10.0);
    for series in series {
        let (color, (corner, dash)) = (Color::family(series.look), family_pattern(series.look));
        let stroke = Style::line(Depth::Link, color, 2.0).dashed(dash);
        let marker = Style::fill(Depth::Task, color);
        let placed = series
            .points
            .iter()
            .map(|&(x, y)| (to_x(xs.share_of_value(x)), to_y(ys.share_of_value(y))));
        let placed: Vec<Point> = placed
            .filter(|(x, y)| x.is_finite() && y.is_finite())
            .collect();
        let marked = !series.joined || placed.len() <= 40;
        if marked {
            for &point in &placed {
                scene.dot(marker, point, 2.6, corner);
            }
        }
        let name = Label {
            color: Color::Text,
            ..Label::new((0.0, 0.0), &series.name).anchored(Anchor::Start)
        };
        if key.0 > gutter && key.0 + 30.0 + name.width() > width {
            key = (gutter, key.1 + 18.0);
        }
        if series.joined {
            scene.line(stroke, placed);
            scene.line(stroke, [key, (key.0 + 24.0, key.1)]);
        }
        if marked {
            scene.dot(marker, (key.0 + 12.0, key.1), 3.5, corner);
        }
        let advance = 44.0 + name.width();
        scene.label(Label {
            at: (key.0 + 30.0, key.1),
            ..name
        });
        key.0 += advance;
    }
    scene.height = key.1 + 10.0;
    scene
}
