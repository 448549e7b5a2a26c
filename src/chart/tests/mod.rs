//! Properties of whole pictures.

mod ends;
mod figures;
mod folding;
mod losses;
mod overlaps;
mod pictures;
mod play;
mod reading;

use super::fold::{FoldPlan, Folding, Series};
use super::gantt::model::ChartModel;
use super::gantt::strip::Strip;
use super::gantt::viewport::Viewport;
use super::gantt::{self, Rows};
use super::scene::Scene;
use crate::model::{Family, Instance, Time};
use crate::solve::{Algorithm, identical, solve};
use crate::study::annotation::Annotations;

/// A board's width in a window of 1366 × 768.
const WIDTH: f64 = 1318.0;
const HEIGHT: f64 = 180.0;

fn model(instance: &Instance, algorithm: Algorithm) -> ChartModel {
    let solution = solve(instance, algorithm, || false).unwrap();
    ChartModel::new(solution.schedule().clone())
}

/// Identical tasks in a pattern whose repetitions overlap, or in long strided runs.
fn profile(a: u64, gap: u64, b: u64, count: u64) -> ChartModel {
    let instance = Instance::new([Family::new(a, gap, b, count).unwrap()]).unwrap();
    ChartModel::new(identical::schedule(&instance).unwrap())
}

/// Schedules on one axis, as a board opens them.
struct Opened {
    models: Vec<ChartModel>,
    total: Time,
    plan: Option<FoldPlan>,
    folding: Folding,
    width: f64,
}

impl Opened {
    /// With `cut_first`, the first schedule may have its middle cut out.
    fn new(models: Vec<ChartModel>, width: f64, cut_first: bool) -> Opened {
        let makespans = models.iter().map(|model| model.schedule.makespan());
        let total = makespans.max().unwrap().clone();
        let series = |(i, model)| Series {
            model,
            may_cut: cut_first && i == 0,
        };
        let all_series: Vec<Series> = models.iter().enumerate().map(series).collect();
        let plan = FoldPlan::new(&all_series, &total, width);
        Opened {
            folding: match &plan {
                Some(plan) => plan.fold(plan.lengths.tight),
                None => Folding::flat(&total, all_series.len()),
            },
            plan,
            models,
            total,
            width,
        }
    }

    /// BSA above the optimum.
    fn first_screen(instance: &Instance, width: f64) -> Opened {
        let models =
            [Algorithm::Bsa, Algorithm::Optimal].map(|algorithm| model(instance, algorithm));
        Opened::new(models.into(), width, false)
    }

    /// As a phone opens it.
    fn legible(mut self) -> Opened {
        let series = |model| Series {
            model,
            may_cut: false,
        };
        let all_series: Vec<Series> = self.models.iter().map(series).collect();
        self.plan = FoldPlan::legible(&all_series, &self.total, self.width);
        if let Some(plan) = &self.plan {
            self.folding = plan.fold(plan.lengths.tight);
        }
        self
    }

    /// As it is while a count's slider is dragged.
    fn dragged(mut self) -> Opened {
        if let Some(plan) = &self.plan {
            self.folding = plan.fold(plan.lengths.steady);
        }
        self
    }

    fn unfold(&mut self) {
        self.folding = Folding::flat(&self.total, self.models.len());
    }

    fn whole(&self) -> Viewport {
        Viewport {
            start: Time::ZERO,
            span: self.folding.length.clone(),
        }
    }

    fn strip(&self, series: usize, view: &Viewport) -> Strip<'_> {
        Strip {
            model: &self.models[series],
            folding: &self.folding,
            series,
            ruler: gantt::frame(view, self.width),
            rows: Rows::filling(HEIGHT),
        }
    }

    fn scene(&self, series: usize, view: &Viewport, annotations: &Annotations) -> Scene {
        let mut scene = Scene::new(self.width, HEIGHT);
        self.strip(series, view).draw(&mut scene, annotations);
        scene
    }
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene
        .labels
        .iter()
        .map(|label| label.text.as_str())
        .collect()
}
