//! Draws the proof's disjoint windows. Their labels add up to all the idle time in them, however narrow they are.

use super::Gantt;
use super::marks::outline;
use crate::chart::scene::color::Color;
use crate::chart::scene::{Depth, Extent, Label, Scene, Style, at_least, length};
use crate::model::Time;
use crate::study::annotation::Annotations;
use crate::text::chart::multiple;
use crate::text::t;

/// The idle time of one window or pause, or of several neighbours that share a label.
struct Tally {
    x: Extent,
    idle: Time,
    /// The repetitions that it stands for.
    count: u64,
    is_shared: bool,
}

impl Tally {
    fn joined(self, next: Tally) -> Tally {
        Tally {
            x: self.x.start..next.x.end,
            idle: self.idle * self.count + next.idle * next.count,
            count: 1,
            is_shared: true,
        }
    }

    fn text(&self, is_in_full: bool) -> String {
        let time = multiple(&self.idle, self.count);
        if is_in_full {
            t!(chart_idle_for, time)
        } else {
            time
        }
    }
}

/// Takes the frames of one row, from left to right.
pub(super) fn draw(scene: &mut Scene, gantts: &[Gantt], annotations: &Annotations) {
    let mut tallies = Vec::new();
    for gantt in gantts {
        outline_windows(scene, gantt, annotations, &mut tallies);
    }
    let Some(gantt) = gantts.first() else { return };
    tallies.sort_by(|x, y| x.x.start.total_cmp(&y.x.start));
    let label = |tally: &Tally, is_in_full| {
        gantt.note(scene, &tally.x, tally.text(is_in_full), Color::Focus)
    };
    let collide = |pair: &[Tally], is_in_full| {
        label(&pair[0], is_in_full).collides(&label(&pair[1], is_in_full))
    };

    let mut apart: Vec<Tally> = Vec::new();
    for tally in tallies {
        apart.push(tally);
        while apart.len() > 1 && collide(&apart[apart.len() - 2..], false) {
            let pair = apart.split_off(apart.len() - 2);
            apart.extend(pair.into_iter().reduce(Tally::joined));
        }
    }
    let is_tight = apart.windows(2).any(|pair| collide(pair, true));

    let labels: Vec<Label> = apart.iter().map(|tally| label(tally, !is_tight)).collect();
    scene.labels.extend(labels);
    // A line ties windows to the one label that they share.
    let top = gantt.rows.notes.start + 2.5;
    for tally in apart.into_iter().filter(|tally| tally.is_shared) {
        scene.rect(
            Style::fill(Depth::Mark, Color::Focus),
            tally.x,
            top..top + 1.2,
        );
    }
}

/// Outlines a frame's windows and tints its pauses, and adds a tally for each.
fn outline_windows(
    scene: &mut Scene,
    gantt: &Gantt,
    annotations: &Annotations,
    tallies: &mut Vec<Tally>,
) {
    let Some(witness) = &annotations.witness else {
        return;
    };
    let Gantt {
        model,
        frame,
        rows,
        repeat,
    } = gantt;
    let mut add = |x, idle, count| {
        tallies.push(Tally {
            x,
            idle,
            count,
            is_shared: false,
        })
    };
    // The witness offers a few windows on either side of the range.
    let most = (length(&frame.pixels) / 10.0) as u64 + 5;
    let repetitions = repeat.as_ref().map_or(1, |repeat| repeat.count);
    let shown = annotations.first_windows.unwrap_or(u64::MAX);
    let tasks = witness.tasks_in(&model.schedule, &frame.range, most);
    for task in &tasks {
        let round = task.index / model.k.unwrap_or(1);
        let count = shown.saturating_sub(round).min(repetitions);
        let window = model.schedule.window(task);
        if let Some(x) = frame.extent(&window.gap).filter(|_| count > 0) {
            outline(scene, rows, &x);
            add(x, window.idle, count);
        }
    }
    for pause in annotations.pauses.iter().filter(|_| !tasks.is_empty()) {
        if let Some(x) = frame.extent(pause) {
            let x = at_least(&x, 2.0);
            scene.rect(
                Style::tint(Depth::Band, Color::Focus, 0.5),
                x.clone(),
                rows.body(),
            );
            add(x, &pause.end - &pause.start, 1);
        }
    }
}
