//! Where "Show me" stands, and what that asks of the board.

use std::rc::Rc;

use super::{Camera, Pane, Zoom};
use crate::chart::fold::Series;
use crate::chart::gantt::model::ChartModel;
use crate::chart::play::framing::Framing;
use crate::study::compare::play::{Beat, Play};
use crate::study::compare::verdict::Difference;
use crate::ui::same::Same;

/// How long a move takes, in milliseconds: the second is slow, and those after it share a limit.
const MOVE_MS: f64 = 2000.0;
const SLOW_MOVE_MS: f64 = 3600.0;
const LATER_MOVE_MS: f64 = 1500.0;
const ALL_LATER_MOVES_MS: f64 = 6000.0;

/// A play, with each of its steps ready to draw.
pub(crate) struct ChartedPlay {
    pub play: Play,
    pub models: Vec<Same<ChartModel>>,
}

impl ChartedPlay {
    /// Takes the two charts' schedules, from the top.
    pub fn new(difference: &Difference, charts: &[Same<ChartModel>; 2]) -> ChartedPlay {
        let shorter = &charts[difference.winner_chart];
        let longer = &charts[1 - difference.winner_chart];
        let play = Play::new(difference, &longer.schedule, &shorter.schedule);
        let mut models = vec![longer.clone()];
        if let Some(chain) = &play.chain {
            for step in &chain.steps[1..chain.last()] {
                models.push(Same(Rc::new(ChartModel::new(step.schedule.clone()))));
            }
        }
        models.push(shorter.clone());
        ChartedPlay { play, models }
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct Cue {
    pub charted: Same<ChartedPlay>,
    pub beat: Beat,
    /// Whether the scrubber chose the beat, so that the picture should follow quickly.
    pub is_scrubbed: bool,
}

impl Cue {
    pub fn play(&self) -> &Play {
        &self.charted.play
    }

    /// The position of the chart that changes, which is the shorter schedule's.
    pub fn chart(&self) -> usize {
        self.play().difference.winner_chart
    }

    pub fn step(&self) -> usize {
        self.play().step_at(self.beat)
    }

    /// Whether that chart shows another schedule than its algorithm's.
    pub fn is_on_the_way(&self) -> bool {
        self.step() < self.play().last_step()
    }

    /// How long the motion into this beat takes, from the beat before.
    pub fn motion_ms(&self) -> f64 {
        match self.beat {
            Beat::Slide | Beat::Move { from: 1, .. } => SLOW_MOVE_MS,
            Beat::Move { from: 0, .. } => MOVE_MS,
            Beat::Move { from, to } => (LATER_MOVE_MS * (to - from) as f64).min(ALL_LATER_MOVES_MS),
            Beat::Tie | Beat::Apart | Beat::Waits | Beat::Hole | Beat::Stop => 0.0,
        }
    }

    /// Which of the camera's axes a step has. A chain's steps follow the two charts.
    pub(super) fn series_of(&self, step: usize) -> usize {
        match (&self.play().chain, step) {
            (Some(_), _) => 2 + step,
            (None, 0) => 1 - self.chart(),
            (None, _) => self.chart(),
        }
    }

    /// `None` if the beat points at nothing, and the board's own camera will do. The user's zoom comes first.
    pub(super) fn camera(&self, panes: &[Pane], zoom: &Zoom, width: f64) -> Option<Camera> {
        let p = &self.play().chain.as_ref()?.proof.bound.p;
        let focus = panes.get(self.chart())?.annotations.play.focus.as_ref()?;
        let charts = panes.iter().filter_map(|pane| pane.content.as_ref().ok());
        let series = |model| Series {
            model,
            may_cut: false,
        };
        let models = charts.chain(&self.charted.models);
        let all_series: Vec<Series> = models.map(|model| series(&**model)).collect();
        let Framing { folding, view } = Framing::of(&all_series, focus, p, width, !zoom.unfolded);
        let mut zoom = zoom.over(&folding.length);
        if !zoom.is_chosen() {
            zoom.view = view;
        }
        let folding = Rc::new(folding);
        Some(Camera { folding, zoom })
    }
}
