//! A schedule built by hand, as two pictures: the machine's row, and under it a lane for each task.

use std::ops::Range;

use super::gantt::tasks::{Naming, Part, link, operation};
use super::gantt::viewport::{Frame, shortest_operation};
use super::scene::color::Color;
use super::scene::{
    Anchor, Dash, Depth, Extent, Label, Scene, Style, at_least, inset, length, middle,
};
use crate::model::Time;
use crate::study::try_it::hint::Hint;
use crate::study::try_it::{Attempt, Collision};
use crate::text::t;
use crate::text::words::short_family_name;

const CAPTIONS: f64 = 9.0;
const MACHINE: Extent = 19.0..51.0;
const MACHINE_HEIGHT: f64 = 56.0;
const CAPTION_MARGIN: f64 = 5.0;
/// The least lane in which a number clears the edge of its operation.
const NUMBERED_LANE: f64 = 28.0;

/// A makespan to aim at.
#[derive(Clone, PartialEq)]
pub(crate) struct Milestone {
    pub name: &'static str,
    pub time: Time,
}

pub(crate) struct AttemptChart<'a> {
    pub attempt: &'a Attempt,
    pub frame: Frame,
    pub width: f64,
    pub lane_height: f64,
    /// The earliest first.
    pub milestones: &'a [Milestone],
    pub collisions: &'a [Collision],
    pub hint: Option<&'a Hint>,
}

impl AttemptChart<'_> {
    pub fn lane(&self, task: usize) -> Extent {
        let top = self.lane_height * task as f64;
        top..top + self.lane_height
    }

    pub fn pixels(&self, range: &Range<Time>) -> Extent {
        self.frame.x(&range.start)..self.frame.x(&range.end)
    }

    /// Where a task is drawn. One that is not placed waits at time 0.
    pub fn extent(&self, task: usize) -> Extent {
        let start = self.attempt.starts[task].clone().unwrap_or_default();
        self.pixels(&self.attempt.span(task, &start))
    }

    pub fn machine(&self) -> Scene {
        let mut scene = Scene::new(self.width, MACHINE_HEIGHT);
        let across = &self.frame.pixels;
        let track = Style::tint(Depth::Ground, Color::Rule, 0.35).outlined(Color::Muted, 1.0);
        scene.rect(track, inset(across, -1.0), inset(&MACHINE, -1.0));
        let naming = self.naming();
        for (task, start) in self.attempt.placed() {
            self.operations(&mut scene, task, start, 0.0, &MACHINE, naming);
        }
        scene
            .label(Label::new((across.start, CAPTIONS), t!(chart_machine)).anchored(Anchor::Start));
        self.draw_milestones(&mut scene, MACHINE.start - 4.0);
        self.label_milestones(&mut scene);
        for collision in self.collisions {
            self.mark_collision(&mut scene, collision);
        }
        if let Some(hint) = self.hint {
            for operation in self.attempt.operations(hint.task, &hint.start) {
                scene.rect(hint_style(), self.pixels(&operation.span), MACHINE);
            }
        }
        scene
    }

    /// The lanes without their tasks. `chosen` is the task that the buttons move.
    pub fn lanes(&self, chosen: usize) -> Scene {
        let tasks = self.attempt.starts.len();
        let mut scene = Scene::new(self.width, self.lane(tasks).start + 2.0);
        let across = &self.frame.pixels;
        let are_numbers_beside = self.naming_in_lanes() == Naming::Letter;
        for task in 0..tasks {
            if task == chosen {
                let style = Style::tint(Depth::Ground, Color::Focus, 0.14);
                scene.rect(style, across.clone(), self.lane(task));
            } else if task % 2 == 0 {
                let style = Style::tint(Depth::Ground, Color::Rule, 0.2);
                scene.rect(style, across.clone(), self.lane(task));
            }
            if let Some(caption) = self.caption(task, are_numbers_beside) {
                scene.label(self.beside(task, caption));
            }
        }
        self.draw_milestones(&mut scene, 0.0);
        for collision in self.collisions {
            let band = Style::tint(Depth::Band, Color::Fault, 0.18);
            let x = at_least(&self.pixels(&collision.span), 3.0);
            scene.rect(band, x, 0.0..scene.height);
        }
        if let Some(hint) = self.hint {
            let span = self.attempt.span(hint.task, &hint.start);
            scene.rect(hint_style(), self.pixels(&span), self.lane(hint.task));
        }
        scene
    }

    /// A task alone, in a scene of its own size.
    pub fn task(&self, task: usize) -> Scene {
        let lane = 0.0..self.lane_height;
        let boxes = inset(&lane, (self.lane_height / 12.0).min(2.0));
        let left = self.frame.pixels.start;
        let mut scene = Scene::new(length(&self.extent(task)), self.lane_height);
        let naming = self.naming_in_lanes();
        self.operations(&mut scene, task, &Time::ZERO, left, &boxes, naming);
        let window = self.pixels(&self.attempt.window(task, &Time::ZERO));
        let family = self.attempt.families[task];
        link(&mut scene, family, &moved_left(&window, left), &lane);
        // The stylesheet pales the boxes of a waiting task, and only the text's own colour reads on those.
        if self.attempt.starts[task].is_none() {
            for label in &mut scene.labels {
                label.color = Color::Text;
            }
        }
        scene
    }

    fn naming(&self) -> Naming {
        let shortest = shortest_operation(self.attempt.instance());
        let width = shortest.map_or(0.0, |length| self.frame.width_of(length));
        Naming::fitting(self.attempt.starts.len() as u64, width)
    }

    fn naming_in_lanes(&self) -> Naming {
        if self.lane_height >= NUMBERED_LANE {
            self.naming()
        } else {
            Naming::Letter
        }
    }

    /// Draws a task's boxes into a scene whose left edge lies at `left`.
    fn operations(
        &self,
        scene: &mut Scene,
        task: usize,
        start: &Time,
        left: f64,
        y: &Extent,
        naming: Naming,
    ) {
        let family = self.attempt.families[task];

        for own in self.attempt.operations(task, start) {
            let part = if own.is_b { Part::B } else { Part::A };
            let x = moved_left(&self.pixels(&own.span), left);
            operation(scene, family, part, &x, y);
            naming.write(scene, family, part, || task as u64 + 1, &x, y);
        }
    }

    /// The task's number unless its boxes hold it, and its family's name if it has one.
    fn caption(&self, task: usize, has_number: bool) -> Option<String> {
        let number = has_number.then(|| (task + 1).to_string());
        let family = self.attempt.families[task];
        let name = self.attempt.family(task).name();
        let name = name.map(|_| short_family_name(self.attempt.instance(), family));
        let parts: Vec<String> = number.into_iter().chain(name).collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    fn beside(&self, task: usize, text: String) -> Label {
        let x = self.extent(task);
        let y = middle(&self.lane(task));
        let label = Label {
            color: Color::Text,
            ..Label::unplaced(text)
        };
        if x.end + CAPTION_MARGIN + label.width() < self.frame.pixels.end {
            label
                .placed((x.end + CAPTION_MARGIN, y))
                .anchored(Anchor::Start)
        } else {
            label
                .placed((x.start - CAPTION_MARGIN, y))
                .anchored(Anchor::End)
        }
    }

    fn draw_milestones(&self, scene: &mut Scene, top: f64) {
        let style = Style::line(Depth::Link, Color::Text, 1.2).dashed(Dash::Dashed);
        for milestone in self.milestones {
            let x = self.frame.x(&milestone.time);
            scene.line(style, [(x, top), (x, scene.height)]);
        }
    }

    fn label_milestones(&self, scene: &mut Scene) {
        for (i, Milestone { name, time }) in self.milestones.iter().enumerate() {
            let x = self.frame.x(time);
            let text = t!(chart_milestone, name = *name, time);
            let label = if i == 0 {
                Label::new((x - 3.0, CAPTIONS), text).anchored(Anchor::End)
            } else {
                Label::new((x + 3.0, CAPTIONS), text).anchored(Anchor::Start)
            };
            scene.label_if_clear(label.strong(12.0, Color::Text).within(&self.frame.pixels));
        }
    }

    fn mark_collision(&self, scene: &mut Scene, collision: &Collision) {
        let x = at_least(&self.pixels(&collision.span), 3.0);
        let covered = inset(&x, -8.0);
        let is_covered =
            |label: &Label| MACHINE.contains(&label.at.1) && covered.contains(&label.at.0);
        scene.labels.retain(|label| !is_covered(label));
        let style = Style::fill(Depth::Mark, Color::Fault);
        scene.rect(style, x, MACHINE.start - 3.0..MACHINE_HEIGHT);
    }
}

/// The outline of where a hinted task should go.
fn hint_style() -> Style {
    Style::tint(Depth::Mark, Color::Focus, 0.15)
        .outlined(Color::Focus, 2.0)
        .dashed(Dash::Dashed)
}

fn moved_left(x: &Extent, by: f64) -> Extent {
    x.start - by..x.end - by
}
