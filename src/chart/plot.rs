//! Line and scatter plots, on linear or logarithmic axes.

use super::gantt::axis::round_step;
use super::scene::color::{Color, family_pattern};
use super::scene::{
    Anchor, Corner, Depth, Extent, Label, Point, Room, Scene, Style, length, paragraph,
};
use crate::model::Time;
use crate::text::number;

/// The first series is the subject of its plot, and has the heavier line.
const MAIN_LINE: f64 = 2.6;
const OTHER_LINE: f64 = 1.7;
/// The room for the vertical axis's title, and for the horizontal one's ticks and title.
const TOP: f64 = 26.0;
const BOTTOM: f64 = 38.0;
const KEY_SAMPLE: f64 = 28.0;
const KEY_SPACING: f64 = 16.0;

#[derive(Clone, PartialEq)]
pub(crate) struct Series {
    pub name: String,
    /// Picks its colour, and the dashes and the marker that tell it apart in grey.
    pub look: usize,
    pub points: Vec<Point>,
    /// One for each point, or none. A label that has no room is left out.
    pub labels: Vec<String>,
    pub drawn_as: DrawnAs,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DrawnAs {
    Line,
    Markers,
    LineAndMarkers,
    /// Rings in the text's colour, which point out places on another series.
    Rings,
}

impl Series {
    fn draw(&self, scene: &mut Scene, line: &[Point], markers: &[Point], is_main: bool) {
        let color = Color::edge(self.look);
        let (corner, dash) = family_pattern(self.look);
        if matches!(self.drawn_as, DrawnAs::Line | DrawnAs::LineAndMarkers) {
            let style = match is_main {
                true => Style::line(Depth::Task, color, MAIN_LINE),
                false => Style::line(Depth::Link, color, OTHER_LINE),
            };
            scene.line(style.dashed(dash), line);
        }
        // Looks that share their dashes differ in being solid or hollow.
        let is_solid = (self.look / 3).is_multiple_of(2);
        let fill = if is_solid { color } else { Color::Paper };
        let marker = Style::fill(Depth::Task, fill).outlined(color, 1.4);
        // Markers without a line are all that shows the series.
        let radius = if self.drawn_as == DrawnAs::Markers {
            4.0
        } else {
            2.4
        };
        for &(x, y) in markers {
            match (self.drawn_as, corner) {
                (DrawnAs::Line, _) => {}
                (DrawnAs::Rings, _) => {
                    let ring = Style::fill(Depth::Mark, Color::Paper).outlined(Color::Text, 1.6);
                    scene.dot(ring, (x, y), 3.4, Corner::Round);
                }
                (_, Corner::Cut) => {
                    let triangle = [(0.0, -3.2), (3.0, 2.2), (-3.0, 2.2), (0.0, -3.2)];
                    scene.line(marker, triangle.map(|(dx, dy)| (x + dx, y + dy)));
                }
                (_, Corner::Square | Corner::Round) => scene.dot(marker, (x, y), radius, corner),
            }
        }
    }
}

#[derive(Clone, PartialEq)]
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

#[derive(Clone, PartialEq)]
pub(crate) struct Plot {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

impl Plot {
    /// It fills the room, with its key at the foot.
    pub fn scene(&self, room: Room) -> Scene {
        // A plot across a wide screen is one message for the whole room.
        let size = if room.width > 650.0 { 14.0 } else { 12.0 };
        let text = |at: Point, text: &str| Label::new(at, text).sized(size);
        let key = self.key(room.width, size);
        let height = (room.height - key.height).max(TOP + BOTTOM + 40.0);
        let down = TOP..height - BOTTOM;

        let points = || self.series.iter().flat_map(|series| &series.points);
        let xs = Scale::new(&self.x, points().map(|p| p.0), (room.width / 70.0).max(3.0));
        let ys = Scale::new(
            &self.y,
            points().map(|p| p.1),
            (length(&down) / 30.0).clamp(2.0, 6.0),
        );
        let widths = ys
            .ticks
            .iter()
            .map(|(_, tick)| text((0.0, 0.0), tick).width());
        let across = widths.fold(12.0, f64::max) + 10.0..room.width - 8.0;
        let to_x = |share: f64| across.start + share * length(&across);
        let to_y = |share: f64| down.end - share * length(&down);

        let mut scene = Scene::new(room.width, height);
        scene.label(text((2.0, 9.0), self.y.title).anchored(Anchor::Start));
        scene.label(text((across.end, height - 8.0), self.x.title).anchored(Anchor::End));
        let grid = Style::line(Depth::Ground, Color::Rule, 0.6);
        for (tick, name) in &ys.ticks {
            let y = to_y(ys.share(*tick));
            scene.line(grid, [(across.start, y), (across.end, y)]);
            scene.label(text((across.start - 8.0, y), name).anchored(Anchor::End));
        }
        let axis = Style::line(Depth::Hatch, Color::Muted, 1.0);
        scene.line(axis, [(across.start, down.end), (across.end, down.end)]);
        for (tick, name) in &xs.ticks {
            let x = to_x(xs.share(*tick));
            scene.line(axis, [(x, down.end), (x, down.end + 4.0)]);
            scene.label_if_clear(text((x, down.end + 14.0), name).within(&(0.0..room.width)));
        }
        for (index, series) in self.series.iter().enumerate() {
            let place = |&(x, y): &Point| (to_x(xs.share_of_value(x)), to_y(ys.share_of_value(y)));
            let is_finite = |(x, y): &Point| x.is_finite() && y.is_finite();
            let placed: Vec<Point> = series.points.iter().map(place).filter(is_finite).collect();
            series.draw(&mut scene, &placed, &placed, index == 0);
            for ((x, y), name) in series.points.iter().map(place).zip(&series.labels) {
                let at = |rise: f64| text((x, y - rise), name).within(&(0.0..room.width));
                scene.first_clear_label([at(size), at(-size)]);
            }
        }
        scene.append(key, 0.0);
        scene
    }

    fn key(&self, width: f64, size: f64) -> Scene {
        let mut scene = Scene::new(width, 0.0);
        let (mut left, mut top) = (2.0, 2.0);
        for (index, series) in self.series.iter().enumerate() {
            let name = Label {
                color: Color::Text,
                ..Label::unplaced(&series.name).sized(size)
            };
            let advance = KEY_SAMPLE + 6.0 + name.width();
            if index > 0 && left + advance > width {
                (left, top) = (2.0, scene.height + 2.0);
            }
            let level = top + size * 0.7;
            let line = [(left, level), (left + KEY_SAMPLE, level)];
            series.draw(
                &mut scene,
                &line,
                &[(left + KEY_SAMPLE / 2.0, level)],
                index == 0,
            );
            scene.place(
                paragraph(name, width - KEY_SAMPLE - 4.0),
                (left + KEY_SAMPLE + 4.0, top),
            );
            left += advance + KEY_SPACING;
        }
        scene
    }
}
