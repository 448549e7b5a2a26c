//! Draws runs of tasks: their operations on the machine, and their lanes.

use std::ops::Range;

use super::Gantt;
use super::model::ChartModel;
use super::viewport::Frame;
use crate::chart::scene::color::{Color, family_pattern};
use crate::chart::scene::{Corner, Depth, Extent, Label, Scene, Style, inset, length, middle};
use crate::model::{PeriodicIntervals, PlayedRun, Time};

/// Operations narrower than this merge into one bar for their run.
const LEAST_OPERATION: f64 = 2.5;
/// The smallest type for a task's number alone, and for a letter with the number beneath.
const LEAST_NUMBER: f64 = 9.0;
const LEAST_SUBSCRIPTED: f64 = 16.0;
/// What a number leaves free of its box's width: this share, or these pixels in the smallest type.
const MARGIN_SHARE: f64 = 0.34;
const LEAST_MARGIN: f64 = 3.5;
/// The opacity of an `a` in its lane, which is lighter than in the machine's row.
const IN_A_LANE: f64 = 0.4;
/// A task this thick in its lane, as in a chart on its own, has stronger ink.
const THICK: f64 = 12.0;
const IN_A_THICK_LANE: f64 = 0.75;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    A,
    B,
}

/// The corner of a family's operations, in a box whose shorter side is given.
pub(crate) fn corner_of(family: usize, side: f64) -> Corner {
    let (corner, _) = family_pattern(family);
    if side < 5.0 { Corner::Square } else { corner }
}

/// Operations too small for a shape of their own, or several merged: `a`'s are solid and `b`'s pale.
fn bar(scene: &mut Scene, family: usize, part: Part, x: &Extent, y: &Extent) {
    let opacity = if part == Part::A { 1.0 } else { 0.45 };
    let style = Style::tint(Depth::Task, Color::family(family), opacity);
    scene.rect(style, parted(x), y.clone());
}

/// Leaves a hairline between neighbours.
fn parted(x: &Extent) -> Extent {
    inset(x, (length(x) / 14.0).min(0.8))
}

/// An operation in the machine's row. An `a` is solid, and a `b` hollow.
pub(crate) fn operation(scene: &mut Scene, family: usize, part: Part, x: &Extent, y: &Extent) {
    let outline = if length(x).min(length(y)) < 12.0 {
        1.0
    } else {
        1.5
    };
    outlined(scene, family, part, [x, y], 1.0, outline);
}

/// A task in its lane, from the extents of its `a`, its gap and its `b`.
pub(crate) fn window(scene: &mut Scene, family: usize, [a, gap, b]: &[Extent; 3], y: &Extent) {
    link(scene, family, gap, y);
    let (opacity, outline) = if length(y) < THICK {
        (IN_A_LANE, 1.0)
    } else {
        (IN_A_THICK_LANE, 1.5)
    };
    outlined(scene, family, Part::A, [a, y], opacity, outline);
    outlined(scene, family, Part::B, [b, y], opacity, outline);
}

fn outlined(
    scene: &mut Scene,
    family: usize,
    part: Part,
    [x, y]: [&Extent; 2],
    opacity: f64,
    outline: f64,
) {
    let side = length(x).min(length(y));
    if side < 4.0 {
        bar(scene, family, part, x, y);
        return;
    }
    let fill = match part {
        Part::A => Style::tint(Depth::Task, Color::family(family), opacity),
        Part::B => Style::fill(Depth::Task, Color::Paper),
    };
    scene.shaped(
        fill.outlined(Color::edge(family), outline),
        inset(&parted(x), outline / 2.0),
        inset(y, outline / 2.0),
        corner_of(family, side),
    );
}

/// The line that joins an `a` to its `b`.
pub(crate) fn link(scene: &mut Scene, family: usize, x: &Extent, y: &Extent) {
    if length(x) > 0.0 {
        let width = if length(y) < THICK { 1.0 } else { 1.5 };
        let (_, dash) = family_pattern(family);
        let style = Style::line(Depth::Link, Color::edge(family), width).dashed(dash);
        scene.line(style, [(x.start, middle(y)), (x.end, middle(y))]);
    }
}

/// How a chart names its operations. It names them all alike.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Naming {
    /// `a` or `b`.
    Letter,
    /// The task's number, in type of this size at most.
    Number(f64),
    /// The letter, with the number beneath it.
    Both,
}

impl Naming {
    /// The fullest that an operation of a given width has room for, with numbers up to `highest`.
    pub fn fitting(highest: u64, width: f64) -> Naming {
        let size_of = |label: Label, margin: f64| (width - margin) / label.sized(1.0).width();
        let places = highest.max(1).ilog10();
        // A 1 is much narrower than the other digits.
        let first = if highest / 10u64.pow(places) == 1 {
            "1"
        } else {
            "0"
        };
        let widest = first.to_owned() + &"0".repeat(places as usize);
        let both = Label {
            subscript: widest.clone(),
            ..Label::unplaced("b")
        };
        let tight = size_of(Label::unplaced(widest.clone()), LEAST_MARGIN);
        let roomy = size_of(Label::unplaced(widest), width * MARGIN_SHARE);
        if size_of(both, 10.0) >= LEAST_SUBSCRIPTED {
            Naming::Both
        } else if tight >= LEAST_NUMBER {
            Naming::Number(roomy.max(LEAST_NUMBER))
        } else {
            Naming::Letter
        }
    }

    pub fn of(model: &ChartModel, frame: &Frame) -> Naming {
        Naming::fitting(
            model.highest_number,
            frame.width_of(&model.shortest_operation),
        )
    }

    /// Names an operation. One too narrow for that, as at the edge of the view, stays blank.
    pub fn write(
        self,
        scene: &mut Scene,
        family: usize,
        part: Part,
        number: impl FnOnce() -> u64,
        x: &Extent,
        y: &Extent,
    ) {
        if length(y) < 16.0 || length(x) < 10.0 {
            return;
        }
        let (letter, color) = match part {
            Part::A => ("a", Color::family(family).contrast()),
            Part::B => ("b", Color::Text),
        };
        let size = (length(x).min(length(y)) * 0.42).clamp(12.0, 22.0);
        let at = (middle(x), middle(y));
        let label = match self {
            Naming::Letter => Label::new(at, letter).sized(size.min(length(x) - 1.0)),
            Naming::Number(largest) => {
                Label::new(at, number().to_string()).sized(largest.min(14.0).min(length(y) * 0.6))
            }
            Naming::Both => Label {
                subscript: number().to_string(),
                ..Label::new((middle(x), middle(y) - 1.5), letter).sized(size.max(14.0))
            },
        };
        if label.width() + 2.0 <= length(x) {
            scene.label(Label { color, ..label });
        }
    }
}

impl Gantt<'_> {
    /// Draws a run, and adds the extents in which it keeps the machine busy.
    pub(crate) fn run(&self, scene: &mut Scene, played: &PlayedRun, busy: &mut Vec<Extent>) {
        let family = self.model.schedule.family(played.run.family);
        for (part, intervals) in [Part::A, Part::B]
            .into_iter()
            .zip(played.run.operations(family))
        {
            self.operations(scene, played, part, &intervals, busy);
        }
        if length(&self.rows.lanes) > 0.0 {
            self.lanes(scene, played);
        }
    }

    /// A run's `a`'s or its `b`'s in the machine's row.
    fn operations(
        &self,
        scene: &mut Scene,
        played: &PlayedRun,
        part: Part,
        intervals: &PeriodicIntervals,
        busy: &mut Vec<Extent>,
    ) {
        let frame = &self.frame;
        let family = played.run.family;
        let y = &self.rows.machine;
        let pitch = frame.width_of(&intervals.stride);
        if pitch < LEAST_OPERATION || (length(y) < 10.0 && intervals.is_solid()) {
            if let Some(x) = frame.extent(&intervals.hull()) {
                bar(scene, family, part, &x, y);
                busy.push(x);
            }
            return;
        }
        let naming = Naming::of(self.model, frame);
        let width = frame.width_of(&intervals.length);
        let indices = intervals.indices_in(&frame.range);
        let mut left = frame.x(&intervals.interval(indices.start).start);
        for index in indices {
            let x = frame.clip(left..left + width);
            operation(scene, family, part, &x, y);
            if length(&self.rows.notes) > 0.0 {
                let number = || self.model.number(played.first_task + index);
                naming.write(scene, family, part, number, &x, y);
            }
            busy.push(x);
            left += pitch;
        }
    }

    /// The tasks of a run that meet the frame.
    pub(crate) fn tasks_in_view(&self, played: &PlayedRun) -> Range<u64> {
        if played.run.count == 1 {
            return 0..1;
        }
        let family = self.model.schedule.family(played.run.family);
        let spans = PeriodicIntervals {
            length: family.span(),
            ..played.run.a_intervals(family)
        };
        spans.indices_in(&self.frame.range)
    }

    fn lanes(&self, scene: &mut Scene, played: &PlayedRun) {
        let PlayedRun { first_task, run } = played;
        let stride = run.stride(self.model.schedule.family(run.family));
        let tasks = self.tasks_in_view(played);
        if tasks.is_empty() {
            return;
        }
        let thinning = self.lane_stride();
        let first_lane = self.model.lane(first_task + tasks.start);
        let mut task = tasks.start + (thinning - first_lane % thinning) % thinning;
        while task < tasks.end {
            let y = self.lane(self.model.lane(first_task + task));
            let parts = self.parts(run.family, &(&run.start + stride * task));
            window(scene, run.family, &parts, &y);
            let [_, gap, _] = parts;
            if self.model.has_numbered_lanes && self.lane_pitch() >= 17.0 && length(&gap) >= 0.0 {
                let at = (middle(&gap), middle(&y) - 7.0);
                let number = self.model.number(first_task + task);
                scene.label(Label {
                    color: Color::Text,
                    ..Label::new(at, number.to_string()).sized(10.0)
                });
            }
            task += thinning;
        }
    }

    /// The visible extents of a task's `a`, gap and `b`. One out of view has no positive length.
    pub(crate) fn parts(&self, family: usize, start: &Time) -> [Extent; 3] {
        let frame = &self.frame;
        let family = self.model.schedule.family(family);
        let a = frame.x(start);
        let gap = a + frame.width_of(family.a());
        let b = frame.x(&(start + family.delay()));
        let b = if family.gap().is_zero() { gap } else { b };
        [a..gap, gap..b, b..b + frame.width_of(family.b())].map(|x| frame.clip(x))
    }
}
