//! A picture as plain data, in pixels from the top left. Like shapes are kept together.

mod advances;
pub(crate) mod color;
pub(crate) mod lettering;
mod paragraph;
pub(crate) mod pattern;
pub(crate) mod svg;
pub(crate) mod tikz;
pub(crate) mod typeface;

use std::ops::Range;

use self::color::Color;
pub(crate) use self::paragraph::paragraph;
pub(crate) use self::pattern::{Corner, Dash};
use crate::model::Time;

/// On paper. TeX's points are meant, of which 72.27 make an inch.
pub(crate) const POINTS_PER_PIXEL: f64 = 0.64;

/// The space that a picture is to fit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Room {
    pub width: f64,
    pub height: f64,
}

pub(crate) type Point = (f64, f64);
/// An extent along one axis.
pub(crate) type Extent = Range<f64>;

pub(crate) fn length(extent: &Extent) -> f64 {
    extent.end - extent.start
}

pub(crate) fn middle(extent: &Extent) -> f64 {
    (extent.start + extent.end) / 2.0
}

/// Shrinks both ends; a negative amount grows them.
pub(crate) fn inset(extent: &Extent, by: f64) -> Extent {
    extent.start + by..extent.end - by
}

pub(crate) fn at_least(extent: &Extent, least: f64) -> Extent {
    inset(extent, (length(extent) - least).min(0.0) / 2.0)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Box {
        x: Extent,
        y: Extent,
        corner: Corner,
    },
    Line(Vec<Point>),
}

impl Shape {
    /// From its leftmost point to its rightmost.
    pub fn across(&self) -> Extent {
        match self {
            Shape::Box { x, .. } => x.clone(),
            Shape::Line(points) => {
                let xs = points.iter().map(|&(x, _)| x);
                xs.clone().fold(f64::MAX, f64::min)..xs.fold(f64::MIN, f64::max)
            }
        }
    }
}

/// Stacking order, lowest first. Labels lie above all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    Ground,
    Hatch,
    Band,
    Link,
    Task,
    Mark,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Style {
    pub depth: Depth,
    pub fill: Option<Color>,
    /// Of the fill.
    pub opacity: f64,
    /// The opacity of the whole shape.
    pub strength: f64,
    pub stroke: Option<Color>,
    pub width: f64,
    pub dash: Dash,
}

impl Style {
    pub fn fill(depth: Depth, color: Color) -> Style {
        Style {
            depth,
            fill: Some(color),
            opacity: 1.0,
            strength: 1.0,
            stroke: None,
            width: 0.0,
            dash: Dash::Solid,
        }
    }

    pub fn tint(depth: Depth, color: Color, opacity: f64) -> Style {
        Style {
            opacity,
            ..Style::fill(depth, color)
        }
    }

    pub fn line(depth: Depth, color: Color, width: f64) -> Style {
        Style {
            fill: None,
            ..Style::fill(depth, color)
        }
        .outlined(color, width)
    }

    pub fn outlined(self, color: Color, width: f64) -> Style {
        Style {
            stroke: Some(color),
            width,
            ..self
        }
    }

    pub fn fill_opacity(&self) -> f64 {
        (self.opacity * self.strength * 100.0).round() / 100.0
    }

    pub fn dashed(self, dash: Dash) -> Style {
        Style { dash, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text, centred vertically on its point.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Label {
    pub at: Point,
    pub text: String,
    pub subscript: String,
    pub size: f64,
    pub anchor: Anchor,
    pub color: Color,
    pub bold: bool,
}

pub(crate) const SUBSCRIPT_SCALE: f64 = 0.72;
/// How far below the baseline a subscript stands.
pub(crate) const SUBSCRIPT_DROP: f64 = 3.0;

impl Label {
    pub fn new(at: Point, text: impl Into<String>) -> Label {
        Label {
            at,
            text: text.into(),
            subscript: String::new(),
            size: 12.0,
            anchor: Anchor::Middle,
            color: Color::Muted,
            bold: false,
        }
    }

    /// One to be measured first, and put somewhere later.
    pub fn unplaced(text: impl Into<String>) -> Label {
        Label::new((0.0, 0.0), text)
    }

    pub fn placed(self, at: Point) -> Label {
        Label { at, ..self }
    }

    pub fn sized(self, size: f64) -> Label {
        Label { size, ..self }
    }

    pub fn strong(self, size: f64, color: Color) -> Label {
        Label {
            size,
            color,
            bold: true,
            ..self
        }
    }

    pub fn anchored(self, anchor: Anchor) -> Label {
        Label { anchor, ..self }
    }

    pub fn width(&self) -> f64 {
        let ems = |text| typeface::width(text, self.bold);
        (ems(&self.text) + ems(&self.subscript) * SUBSCRIPT_SCALE) * self.size
    }

    fn y(&self) -> f64 {
        let (_, y) = self.at;
        y
    }

    /// Where the text starts, runs through or ends on its baseline.
    pub fn base(&self) -> Point {
        let (x, y) = self.at;
        (x, y + self.size * 0.35)
    }

    pub fn extent(&self) -> Extent {
        let (x, _) = self.at;
        let start = match self.anchor {
            Anchor::Start => x,
            Anchor::Middle => x - self.width() / 2.0,
            Anchor::End => x - self.width(),
        };
        start..start + self.width()
    }

    /// Slides it sideways until it lies inside the extent.
    pub fn within(self, room: &Extent) -> Label {
        let own = self.extent();
        let shift = (room.start - own.start).max(0.0) + (room.end - own.end).min(0.0);
        self.moved((shift, 0.0))
    }

    fn moved(self, (dx, dy): Point) -> Label {
        let (x, y) = self.at;
        self.placed((x + dx, y + dy))
    }

    pub fn collides(&self, other: &Label) -> bool {
        (self.y() - other.y()).abs() < (self.size + other.size) / 2.0 && {
            let own = self.extent();
            let other = other.extent();
            own.start < other.end + 5.0 && other.start < own.end + 5.0
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layer {
    pub style: Style,
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Debug, PartialEq)]
struct Area {
    x: Extent,
    y: Extent,
}

/// An unbroken stretch of a time axis.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TimedStretch {
    pub times: Range<Time>,
    pub pixels: Extent,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub width: f64,
    pub height: f64,
    /// In order of depth.
    pub layers: Vec<Layer>,
    pub labels: Vec<Label>,
    /// Its time axis, if it has one, from left to right.
    pub timed: Vec<TimedStretch>,
    /// What optional labels keep off.
    reserved: Vec<Area>,
}

impl Scene {
    pub fn new(width: f64, height: f64) -> Scene {
        Scene {
            width,
            height,
            ..Scene::default()
        }
    }

    fn add(&mut self, style: Style, shape: Shape) {
        if let Some(layer) = self.layers.iter_mut().find(|layer| layer.style == style) {
            layer.shapes.push(shape);
        } else {
            let at = self
                .layers
                .partition_point(|layer| layer.style.depth <= style.depth);
            let shapes = vec![shape];
            self.layers.insert(at, Layer { style, shapes });
        }
    }

    pub fn shaped(&mut self, style: Style, x: Extent, y: Extent, corner: Corner) {
        if length(&x) > 0.0 && length(&y) > 0.0 {
            self.add(style, Shape::Box { x, y, corner });
        }
    }

    pub fn rect(&mut self, style: Style, x: Extent, y: Extent) {
        self.shaped(style, x, y, Corner::Square);
    }

    pub fn dot(&mut self, style: Style, (x, y): Point, radius: f64, corner: Corner) {
        self.shaped(
            style,
            x - radius..x + radius,
            y - radius..y + radius,
            corner,
        );
    }

    pub fn line(&mut self, style: Style, points: impl Into<Vec<Point>>) {
        self.add(style, Shape::Line(points.into()));
    }

    pub fn label(&mut self, label: Label) {
        self.labels.push(label);
    }

    pub fn reserve(&mut self, x: Extent, y: Extent) {
        self.reserved.push(Area { x, y });
    }

    /// Adds the label unless it would touch an earlier one or a reserved area.
    pub fn label_if_clear(&mut self, label: Label) -> bool {
        let own = label.extent();
        let covers =
            |Area { x, y }: &Area| y.contains(&label.y()) && own.start < x.end && x.start < own.end;
        let clear = !self.reserved.iter().any(covers)
            && !self.labels.iter().any(|other| other.collides(&label));
        if clear {
            self.labels.push(label);
        }
        clear
    }

    /// Adds the first of the labels that is clear, if any is.
    pub fn first_clear_label(&mut self, labels: impl IntoIterator<Item = Label>) {
        for label in labels {
            if self.label_if_clear(label) {
                return;
            }
        }
    }

    pub fn element_count(&self) -> usize {
        let shapes = self.layers.iter().map(|layer| layer.shapes.len());
        self.labels.len() + shapes.sum::<usize>()
    }

    /// Draws another scene's shapes, each as strongly as `strength` says at its middle.
    pub fn add_faded(&mut self, other: Scene, strength: impl Fn(f64) -> f64) {
        /// Shapes of one strength share a layer.
        const LEVELS: f64 = 25.0;
        for Layer { style, shapes } in other.layers {
            for shape in shapes {
                let strength = (strength(middle(&shape.across())) * LEVELS).round() / LEVELS;
                if strength > 0.0 {
                    self.add(Style { strength, ..style }, shape);
                }
            }
        }
    }

    /// From the leftmost shape or label to the rightmost.
    pub fn inked(&self) -> Extent {
        let shapes = self
            .layers
            .iter()
            .flat_map(|layer| &layer.shapes)
            .map(Shape::across);
        let extents = shapes.chain(self.labels.iter().map(Label::extent));
        extents.fold(self.width..0.0, |all, x| {
            all.start.min(x.start)..all.end.max(x.end)
        })
    }

    /// Draws another scene under what it holds so far.
    pub fn append(&mut self, other: Scene, left: f64) {
        self.place(other, (left, self.height));
    }

    /// Draws another scene with its top left corner at a point, growing downwards to hold it.
    pub fn place(&mut self, other: Scene, (dx, dy): Point) {
        self.height = self.height.max(dy + other.height);
        for Layer { style, shapes } in other.layers {
            for shape in shapes {
                let moved = match shape {
                    Shape::Box { x, y, corner } => Shape::Box {
                        x: x.start + dx..x.end + dx,
                        y: y.start + dy..y.end + dy,
                        corner,
                    },
                    Shape::Line(points) => {
                        Shape::Line(points.into_iter().map(|(x, y)| (x + dx, y + dy)).collect())
                    }
                };
                self.add(style, moved);
            }
        }
        if self.timed.is_empty() {
            self.timed = other.timed;
            for TimedStretch { pixels, .. } in &mut self.timed {
                *pixels = pixels.start + dx..pixels.end + dx;
            }
        }
        let labels = other.labels.into_iter();
        self.labels
            .extend(labels.map(|label| label.moved((dx, dy))));
    }
}
