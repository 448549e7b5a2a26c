//! The motion from one chart to another of the same tasks.
//!
//! What both charts draw stays still. The tasks whose places differ travel, and the rest of the difference fades. Only
//! what is drawn takes part, so the cost ignores the counts.

use std::f64::consts::PI;

use super::marks::{slot, slot_pieces};
use crate::chart::gantt::Rows;
use crate::chart::gantt::strip::Strip;
use crate::chart::gantt::tasks::{Part, operation, window};
use crate::chart::scene::{Depth, Extent, Scene, Shape, length};
use crate::study::compare::play::chain::Round;

/// More tasks could not be moved sixty times a second. Their charts only fade.
const MOST_TASKS: usize = 1300;
/// Pixels closer than this are the same.
const SAME: f64 = 0.05;
/// The share of the time, at each end, in which the tasks stand still.
const STILL: f64 = 0.12;
/// By this share of the machine's row, a task that passes others leaves it: upwards if it goes to an earlier time.
const LIFT: f64 = 0.5;

/// A task as one chart draws it.
#[derive(Clone, Debug)]
pub(crate) struct Placed {
    pub family: usize,
    /// Its `a`, gap and `b`, which may lie outside the view.
    pub parts: [Extent; 3],
    lane: Extent,
}

impl Placed {
    fn distance(&self, other: &Placed) -> f64 {
        other.parts[0].start - self.parts[0].start
    }
}

pub(crate) struct Motion {
    still: Scene,
    /// What only the first chart draws, and what only the second does.
    fading: [Scene; 2],
    /// The tasks that change their time or their lane, before and after.
    pub travelling: Vec<[Placed; 2]>,
    lent_slot: Option<[Extent; 2]>,
    rows: Rows,
    view: Extent,
}

impl Motion {
    /// The strips share their ruler, and `scenes` are their pictures. A slot goes from one of `rounds` to the other.
    pub fn new(strips: [&Strip; 2], scenes: [Scene; 2], rounds: Option<[Round; 2]>) -> Motion {
        let [before, after] = &scenes;
        let piece = |side: usize| {
            let strip = strips[side];
            let last = slot_pieces(strip, &rounds?[side]).pop()?;
            let operation = strip.model.schedule.instance().common_operation()?;
            Some(last.start..last.end.min(last.start + strip.ruler.width_of(operation)))
        };
        let tasks = tasks_of(strips[0]).zip(tasks_of(strips[1]));
        Motion {
            still: filtered(after, before, true),
            fading: [
                filtered(before, after, false),
                filtered(after, before, false),
            ],
            travelling: tasks.map_or(Vec::new(), |(old, new)| travelling(old, new)),
            lent_slot: piece(0).zip(piece(1)).map(Into::into),
            rows: strips[1].rows.clone(),
            view: strips[1].ruler.pixels.clone(),
        }
    }

    /// The picture at a share of the time, from 0 to 1.
    pub fn scene(&self, share: f64) -> Scene {
        let travelled = smoothstep((share - STILL) / (1.0 - 2.0 * STILL));
        let mut scene = self.still.clone();
        let times = [(share, 1.0 - travelled), (1.0 - share, travelled)];
        for (fading, (from_its_end, nearness)) in self.fading.iter().zip(times) {
            // Idle and lost time fade while the tasks travel, and all else while they stand.
            let (ground, figures): (Vec<_>, _) =
                (fading.layers.iter().cloned()).partition(|it| it.style.depth < Depth::Link);
            for (layers, strength) in [(ground, nearness), (figures, 1.0 - from_its_end / STILL)] {
                let mut part = Scene::default();
                part.layers = layers;
                scene.add_faded(part, |_| strength);
            }
            if from_its_end < STILL {
                scene.labels.extend(fading.labels.iter().cloned());
            }
        }
        for [from, to] in &self.travelling {
            self.task(&mut scene, from, to, travelled);
        }
        if let Some([from, to]) = &self.lent_slot {
            let x = mixed(from, to, travelled);
            slot(&mut scene, &x, &self.rows.machine, &self.rows.body());
        }
        scene
    }

    fn task(&self, scene: &mut Scene, from: &Placed, to: &Placed, travelled: f64) {
        let clip = |x: Extent| x.start.max(self.view.start)..x.end.min(self.view.end);
        let [a, gap, b] = [0, 1, 2].map(|i| clip(mixed(&from.parts[i], &to.parts[i], travelled)));
        let lane = mixed(&from.lane, &to.lane, travelled);
        let passed = (from.distance(to) / length(&from.parts[0]) / 2.0).trunc();
        let machine = &self.rows.machine;
        let lift = passed.clamp(-1.0, 1.0) * LIFT * length(machine) * (travelled * PI).sin();
        let row = machine.start + lift..machine.end + lift;
        operation(scene, from.family, Part::A, &a, &row);
        operation(scene, from.family, Part::B, &b, &row);
        window(scene, from.family, &[a, gap, b], &lane);
    }
}

fn mixed(from: &Extent, to: &Extent, share: f64) -> Extent {
    let mix = |from: f64, to: f64| from + (to - from) * share;
    mix(from.start, to.start)..mix(from.end, to.end)
}

/// Starts and ends at rest.
fn smoothstep(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

fn is_near(x: f64, y: f64) -> bool {
    (x - y).abs() < SAME
}

fn are_alike(first: &Shape, second: &Shape) -> bool {
    let extents = |x: &Extent, y: &Extent| is_near(x.start, y.start) && is_near(x.end, y.end);
    match (first, second) {
        (Shape::Box { x, y, .. }, Shape::Box { x: u, y: v, .. }) => extents(x, u) && extents(y, v),
        (Shape::Line(these), Shape::Line(those)) => {
            let mut pairs = these.iter().zip(those);
            pairs.all(|(p, q)| is_near(p.0, q.0) && is_near(p.1, q.1))
        }
        _ => false,
    }
}

/// The part of a scene that another has too, or else the part that it lacks.
fn filtered(scene: &Scene, other: &Scene, is_shared: bool) -> Scene {
    let mut part = scene.clone();
    for layer in &mut part.layers {
        let twin = other.layers.iter().find(|it| it.style == layer.style);
        let theirs = twin.map_or(&[][..], |twin| &twin.shapes);
        let shapes = &mut layer.shapes;
        shapes.retain(|shape| theirs.iter().any(|it| are_alike(shape, it)) == is_shared);
    }
    part.labels.retain(|label| {
        let mut theirs = other.labels.iter();
        let has_twin = theirs.any(|it| {
            let is_there = is_near(it.at.0, label.at.0) && is_near(it.at.1, label.at.1);
            is_there && it.clone().placed(label.at) == *label
        });
        has_twin == is_shared
    });
    part
}

/// The tasks in view, from left to right. `None` if they are too many.
fn tasks_of(strip: &Strip) -> Option<Vec<Placed>> {
    let model = strip.model;
    let mut placed = Vec::new();
    for gantt in strip.gantts() {
        let frame = &gantt.frame;
        for task in model.schedule.tasks_in(frame.range.clone()) {
            let family = model.schedule.family(task.family);
            let a = frame.x(&task.start);
            let gap = a + frame.width_of(family.a());
            let b = gap + frame.width_of(family.gap());
            placed.push(Placed {
                family: task.family,
                parts: [a..gap, gap..b, b..b + frame.width_of(family.b())],
                lane: gantt.lane(model.lane(task.index)),
            });
            if placed.len() > MOST_TASKS {
                return None;
            }
        }
    }
    Some(placed)
}

/// Pairs the tasks of two charts. A family's tasks are alike, so any two of them may be paired: first those that have
/// one place, then those less than an operation apart, then the rest in order. A task left over is not in both charts.
fn travelling(mut old: Vec<Placed>, mut new: Vec<Placed>) -> Vec<[Placed; 2]> {
    let mut pairs = Vec::new();
    for operations in [0.0, 0.99, f64::INFINITY] {
        // From the right, because a fold hides the start of a chart more often than its end.
        for index in (0..old.len()).rev() {
            let from = &old[index];
            let reach = (operations * length(&from.parts[0])).max(SAME);
            let is_in_reach =
                |to: &Placed| to.family == from.family && from.distance(to).abs() < reach;
            // A move makes the schedule shorter, so a neighbour to the left is the likelier.
            let found = match reach.is_finite() {
                true => new.iter().position(is_in_reach),
                false => new.iter().rposition(is_in_reach),
            };
            if let Some(found) = found {
                pairs.push([old.remove(index), new.remove(found)]);
            }
        }
    }
    pairs.retain(|[from, to]| {
        from.distance(to).abs() >= SAME || !is_near(from.lane.start, to.lane.start)
    });
    pairs
}
