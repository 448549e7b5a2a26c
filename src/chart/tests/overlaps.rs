//! A user's schedule can have any starts, and must still be drawn.

use super::*;
use crate::chart::gantt::rounds::{Column, Wrap};
use crate::chart::scene::svg;
use crate::model::Schedule;
use crate::text::chart::{chart_summary, task_facts};

#[test]
fn any_starts_are_drawn_and_marked_exactly_if_they_are_infeasible() {
    let mut rng = fastrand::Rng::with_seed(19);
    let mut infeasible = 0;
    for round in 0..300 {
        let mut family = || match round % 3 {
            0 => Family::new(1, Time::ratio(rng.i64(8..10), 2), 1, rng.u64(1..5)),
            _ if rng.u8(..4) == 0 => Family::new(rng.u64(1..4), 0, 0, rng.u64(1..4)),
            _ => Family::new(rng.u64(1..4), rng.u64(0..9), rng.u64(1..4), rng.u64(1..4)),
        };
        let instance = Instance::new([family().unwrap(), family().unwrap()]).unwrap();
        let latest = [1, 12, 400][rng.usize(..3)];
        let mut starts = Vec::new();
        for (q, family) in instance.occupied() {
            starts.extend((0..family.count()).map(|_| (q, Time::ratio(rng.i64(0..latest), 2))));
        }
        let schedule = Schedule::from_starts(&instance, starts);
        let annotations = Annotations {
            overlaps: schedule.overlaps().into(),
            ..Annotations::default()
        };
        let is_infeasible = schedule.check().is_err();
        infeasible += usize::from(is_infeasible);
        chart_summary("Your schedule", &schedule, &annotations);
        for task in schedule.tasks() {
            task_facts(&schedule, &task, 1);
        }
        let mut opened = Opened::new(vec![ChartModel::new(schedule)], WIDTH, false);
        opened.unfold();
        let scene = opened.scene(0, &opened.whole(), &annotations);
        assert_eq!(
            texts(&scene).contains(&"overlap"),
            is_infeasible,
            "round {round}"
        );
        assert!(!svg::document(&scene, "").contains("NaN"));
        let wrap = Wrap::new(vec![Column::of(&opened.models[0], &[], 24)]);
        assert!(!wrap.gantts(0, &opened.models[0], WIDTH).is_empty());
    }
    assert!((100..280).contains(&infeasible), "{infeasible}");
}
