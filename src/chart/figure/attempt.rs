//! A schedule built by hand, on paper.

use super::Part;
use crate::chart::attempt::{AttemptChart, Milestone};
use crate::chart::gantt::viewport::Viewport;
use crate::chart::gantt::{self, axis};
use crate::chart::scene::Room;
use crate::study::try_it::Attempt;
use crate::text::t;

const LOWEST_LANE: f64 = 12.0;
const TALLEST_LANE: f64 = 28.0;

/// A task that is not placed is drawn pale, at time 0.
pub(crate) fn part(attempt: Attempt, view: Viewport, milestones: Vec<Milestone>) -> Part {
    Part::chart(t!(algorithm_own), move |room: Room| {
        let tasks = attempt.starts.len();
        let collisions = attempt.collisions();
        let mut chart = AttemptChart {
            attempt: &attempt,
            frame: gantt::frame(&view, room.width),
            width: room.width,
            lane_height: LOWEST_LANE,
            milestones: &milestones,
            collisions: &collisions,
            hint: None,
        };
        let mut scene = chart.machine();
        let axis = axis::scene(&chart.frame, room.width);
        let free = room.height - scene.height - axis.height - 2.0;
        chart.lane_height = (free / tasks as f64).clamp(LOWEST_LANE, TALLEST_LANE);

        // No task has this number, so none is marked as chosen.
        let mut lanes = chart.lanes(tasks);
        for task in 0..tasks {
            let mut boxes = chart.task(task);
            if attempt.starts[task].is_none() {
                boxes
                    .layers
                    .iter_mut()
                    .for_each(|layer| layer.style.strength = 0.4);
            }
            lanes.place(boxes, (chart.extent(task).start, chart.lane(task).start));
        }
        scene.append(lanes, 0.0);
        scene.append(axis, 0.0);
        scene
    })
}
