//! What one chart shows: its picture, and what a pointer or a key reaches in it.

use super::{Camera, Cue};
use crate::chart::fold::broken_axis::{Break, BrokenAxis};
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::rounds::Wrap;
use crate::chart::gantt::strip::Strip;
use crate::chart::gantt::{self, Gantt, Rows, finish, ink, row_names};

use crate::chart::scene::{Point, Scene};
use crate::model::{Task, Time};
use crate::study::annotation::Annotations;
use crate::text::chart::task_facts;
use crate::text::t;
use crate::ui::same::Same;

#[derive(Clone, PartialEq)]
pub(super) enum Layout {
    Timeline {
        camera: Camera,
        height: f64,
        /// Whether the rows' names stand to the left of the chart, and its makespan to the right.
        has_gutter: bool,
    },
    Rounds(Wrap),
}

#[derive(Clone, PartialEq)]
pub(super) enum Target {
    Task(Task),
    Break(Break),
}

/// What a key did.
pub(super) enum Response {
    Ignored,
    Lights(Option<Task>),
}

#[derive(Clone, PartialEq)]
pub(super) struct Drawing {
    pub model: Same<ChartModel>,
    /// Its position among the board's schedules.
    pub series: usize,
    pub annotations: Annotations,
    pub layout: Layout,
    /// With the room for its makespan.
    pub width: f64,
    /// Where "Show me" stands, if this is the chart that it changes.
    pub cue: Option<Cue>,
    pub has_strong_ink: bool,
}

impl Drawing {
    pub fn camera(&self) -> Option<&Camera> {
        match &self.layout {
            Layout::Timeline { camera, .. } => Some(camera),
            Layout::Rounds(_) => None,
        }
    }

    fn broken_axis(&self) -> Option<&BrokenAxis> {
        Some(&self.camera()?.folding.axes[self.series])
    }

    pub fn strip(&self) -> Option<Strip<'_>> {
        let Layout::Timeline {
            camera,
            height,
            has_gutter,
        } = &self.layout
        else {
            return None;
        };
        let beside = if *has_gutter { finish::ROOM } else { 0.0 };
        Some(Strip {
            model: &self.model,
            folding: &camera.folding,
            series: self.series,
            ruler: gantt::frame(&camera.zoom.view, self.width - beside),
            rows: Rows::filling(*height),
        })
    }

    fn gantts(&self) -> Vec<Gantt<'_>> {
        match &self.layout {
            Layout::Timeline { .. } => self.strip().iter().flat_map(Strip::gantts).collect(),
            Layout::Rounds(wrap) => wrap.gantts(self.series, &self.model, self.width),
        }
    }

    /// The rows' names, if there is a gutter for them.
    pub fn row_names(&self) -> Option<Scene> {
        let Layout::Timeline {
            height,
            has_gutter: true,
            ..
        } = self.layout
        else {
            return None;
        };
        Some(row_names::beside(&Rows::filling(height), height))
    }

    /// A timeline before anything is drawn on it.
    fn blank(&self) -> Scene {
        let Layout::Timeline {
            height, has_gutter, ..
        } = self.layout
        else {
            return Scene::default();
        };
        let mut scene = Scene::new(self.width, height);
        if !has_gutter {
            scene.label(row_names::above(&Rows::filling(height)));
        }
        scene
    }

    /// The row between this chart and the one under it. `None` unless they are compared on one axis.
    pub fn difference_to(&self, lower: &Drawing) -> Option<Scene> {
        let is_compared = |it: &Annotations| it.finish.is_some() && !it.hidden.times;
        // A step on the way to the shorter schedule ends later than that, so the bar would not be the loss.
        let mut cues = self.cue.iter().chain(&lower.cue);
        let is_on_the_way = cues.any(Cue::is_on_the_way);
        if is_on_the_way || !is_compared(&self.annotations) || !is_compared(&lower.annotations) {
            return None;
        }
        Some(self.inked(finish::difference(
            &self.strip()?.end(),
            &lower.strip()?.end(),
            self.width,
        )))
    }

    fn inked(&self, mut scene: Scene) -> Scene {
        if self.has_strong_ink {
            ink::strengthen(&mut scene);
        }
        scene
    }

    pub fn scene(&self) -> Scene {
        self.inked(match &self.layout {
            Layout::Timeline { .. } => {
                let mut scene = self.blank();
                if let Some(strip) = self.strip() {
                    strip.draw(&mut scene, &self.annotations);
                }
                scene
            }
            Layout::Rounds(wrap) => {
                wrap.scene(self.series, &self.model, &self.annotations, self.width)
            }
        })
    }

    /// The task with a given number, or the break that it is left out in.
    pub fn target_numbered(&self, number: u64) -> Option<Target> {
        let task = self.model.numbered(number)?;
        let omitted = self
            .broken_axis()
            .and_then(|axis| axis.break_at(&task.start));
        Some(omitted.cloned().map_or(Target::Task(task), Target::Break))
    }

    pub fn target_at(&self, (x, y): Point) -> Option<Target> {
        if let Some(omitted) = self.strip().and_then(|strip| strip.break_at(x)) {
            return Some(Target::Break(omitted.clone()));
        }
        let gantts = self.gantts();
        let task = gantts.iter().find_map(|gantt| gantt.task_at(x, y));
        task.map(Target::Task)
    }

    pub fn light(&self, scene: &mut Scene, target: &Target) {
        match target {
            Target::Task(task) => {
                for gantt in self.gantts() {
                    gantt.light(scene, task, self.annotations.label_gap);
                }
            }
            Target::Break(omitted) => {
                if let Some(strip) = self.strip() {
                    strip.light(scene, omitted);
                }
            }
        }
    }

    pub fn describe(&self, target: &Target) -> String {
        match target {
            Target::Task(task) => {
                let number = self.model.number(task.index);
                task_facts(&self.model.schedule, task, number)
            }
            Target::Break(omitted) => format!(
                "{} {}",
                omitted.describe(&self.model),
                t!(chart_click_to_unfold)
            ),
        }
    }

    /// A sentence for each break, with a space before it.
    pub fn describe_breaks(&self) -> String {
        let mut sentences = String::new();
        for omitted in self.strip().iter().flat_map(Strip::breaks) {
            sentences += &format!(" {}", omitted.describe(&self.model));
        }
        sentences
    }

    /// Above which height a target's description stands, if it has a round to stand above.
    pub fn tip_level(&self, target: &Target) -> Option<f64> {
        let (Layout::Rounds(_), Target::Task(task)) = (&self.layout, target) else {
            return None;
        };
        let gantts = self.gantts();
        let row = gantts
            .iter()
            .find(|gantt| gantt.frame.range.contains(&task.start));
        row.map(|gantt| gantt.rows.machine.start - 20.0)
    }

    pub fn first_in_view(&self) -> Option<Task> {
        let schedule = &self.model.schedule;
        let first = |gantt: &Gantt| schedule.tasks_in(gantt.frame.range.clone()).next();
        self.gantts().iter().find_map(first)
    }

    /// The next or the previous task that is drawn.
    fn neighbour(&self, task: &Task, forwards: bool) -> Option<Task> {
        let schedule = &self.model.schedule;
        let mut next =
            schedule.task(
                task.index
                    .checked_add_signed(if forwards { 1 } else { -1 })?,
            )?;
        while let Some(omitted) = self
            .broken_axis()
            .and_then(|broken_axis| broken_axis.break_at(&next.start))
        {
            let beyond = if forwards {
                schedule.tasks_before(&omitted.times.end)
            } else {
                schedule.tasks_before(&omitted.times.start).checked_sub(1)?
            };
            next = schedule.task(beyond)?;
        }
        Some(next)
    }

    /// Where a task starts, as a fraction of the view, if it is in view.
    fn position(&self, task: &Task) -> Option<f64> {
        let view = &self.camera()?.zoom.view;
        let place = self.broken_axis()?.place_of(&task.start);
        Some(((place - &view.start) / &view.span).to_f64()).filter(|at| (0.0..1.0).contains(at))
    }

    fn step(&self, lit: Option<Task>, forwards: bool) -> Option<Task> {
        let next = match lit {
            Some(task) => self.neighbour(&task, forwards).unwrap_or(task),
            None => self.first_in_view()?,
        };
        if let (Some(camera), Some(broken_axis), None) =
            (self.camera(), self.broken_axis(), self.position(&next))
        {
            camera.zoom.centre_on(&broken_axis.place_of(&next.start));
        }
        Some(next)
    }

    pub fn press(&self, key: &str, lit: Option<Task>) -> Response {
        match (key, self.camera().map(|camera| &camera.zoom)) {
            ("ArrowDown" | "ArrowUp", _) => {
                return Response::Lights(self.step(lit, key == "ArrowDown"));
            }
            ("+" | "=" | "-" | "_", Some(zoom)) => {
                let factor = if matches!(key, "+" | "=") { 2.0 } else { 0.5 };
                let pivot = lit.as_ref().and_then(|task| self.position(task));
                zoom.by(factor, pivot.unwrap_or(0.5));
                return Response::Lights(lit);
            }
            ("Escape", _) if lit.is_some() => {}
            ("ArrowLeft", Some(zoom)) => zoom.pan(-0.2),
            ("ArrowRight", Some(zoom)) => zoom.pan(0.2),
            ("Home", Some(zoom)) => zoom.centre_on(&Time::ZERO),
            ("End", Some(zoom)) => zoom.centre_on(&zoom.bounds.total),
            ("0", Some(zoom)) => zoom.fit(),
            _ => return Response::Ignored,
        }
        Response::Lights(None)
    }
}
