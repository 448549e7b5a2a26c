//! A board's charts on paper, folded, zoomed or wrapped as they are on the screen.

use std::rc::Rc;

use super::Part;
use crate::chart::fold::Folding;
use crate::chart::gantt::legend::Keyed;
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::rounds::Wrap;
use crate::chart::gantt::row_names::{self, GUTTER};
use crate::chart::gantt::strip::Strip;
use crate::chart::gantt::tasks::Naming;
use crate::chart::gantt::viewport::Viewport;
use crate::chart::gantt::{self, Rows, axis, finish, legend};
use crate::chart::scene::color::Color;
use crate::chart::scene::{Anchor, Label, Room, Scene, paragraph};
use crate::study::annotation::Annotations;

const LOWEST_CHART: f64 = 66.0;
const TALLEST_CHART: f64 = 170.0;
/// A narrower picture has the rows' names and the makespan above its charts.
const LEAST_WITH_GUTTER: f64 = 500.0;
/// Between two schedules that are wrapped into rounds.
const COLUMN_GAP: f64 = 16.0;

pub(crate) struct Panel {
    pub title: String,
    /// What follows the title, such as the makespan as a sum.
    pub subtitle: String,
    pub model: Rc<ChartModel>,
    pub annotations: Annotations,
    /// The task that is lit, by its rank in time.
    pub lit: Option<u64>,
}

pub(crate) enum Arrangement {
    Timeline {
        folding: Rc<Folding>,
        view: Viewport,
    },
    Rounds(Wrap),
}

/// A panel, and its position among all the board's schedules.
type Shown<'a> = (usize, &'a Panel);

pub(crate) fn part(panels: Vec<Panel>, arrangement: Arrangement) -> Part {
    let names = panels.iter().map(|panel| panel.title.clone()).collect();
    let draw = move |wanted: &[bool], room: Room| {
        let is_wanted = |(series, _): &Shown| wanted[*series];
        let shown: Vec<Shown> = panels.iter().enumerate().filter(is_wanted).collect();
        let is_wrapped = matches!(arrangement, Arrangement::Rounds(_));
        let keyed: Vec<Keyed> = shown.iter().map(|(_, panel)| panel.keyed()).collect();
        let instance = panels[0].model.schedule.instance();
        let key = legend::scene(instance, &keyed, is_wrapped, room.width);
        let height = room.height - key.height;
        let mut scene = match &arrangement {
            Arrangement::Timeline { folding, view } => {
                timeline(&shown, folding, view, Room { height, ..room })
            }
            Arrangement::Rounds(wrap) => rounds(&shown, wrap, room.width),
        };
        scene.append(key, 0.0);
        scene
    };
    Part::Charts {
        names,
        draw: Rc::new(draw),
    }
}

impl Panel {
    fn keyed(&self) -> Keyed<'_> {
        Keyed {
            model: &self.model,
            annotations: &self.annotations,
        }
    }

    /// The subtitle is on the title's line if it fits there.
    fn heading(&self, width: f64) -> Scene {
        let mut scene = paragraph(
            Label::unplaced(&self.title).strong(13.0, Color::Text),
            width,
        );
        let subtitle = Label::unplaced(&self.subtitle)
            .sized(11.0)
            .anchored(Anchor::Start);
        let after = scene
            .labels
            .last()
            .map(|title| (title.extent().end + 8.0, title.at.1 + 0.7));
        match after.filter(|(x, _)| x + subtitle.width() <= width) {
            Some(at) if !self.subtitle.is_empty() => scene.label(subtitle.placed(at)),
            _ => scene.append(paragraph(subtitle, width), 0.0),
        }
        scene
    }

    fn chart(&self, strip: &Strip, width: f64, has_gutter: bool) -> Scene {
        let mut scene = Scene::new(width, strip.rows.notes.end);
        if !has_gutter {
            scene.label(row_names::above(&strip.rows));
        }
        strip.draw(&mut scene, &self.annotations);
        if let Some(task) = self.lit.and_then(|index| self.model.schedule.task(index)) {
            for gantt in strip.gantts() {
                gantt.light(&mut scene, &task, self.annotations.label_gap);
            }
        }
        scene
    }
}

fn timeline(shown: &[Shown], folding: &Folding, view: &Viewport, room: Room) -> Scene {
    let model = &shown[0].1.model;
    // The margins are given up where they would cost the tasks their numbers.
    let between_margins = room.width - GUTTER - finish::ROOM;
    let naming = |width| Naming::of(model, &gantt::frame(view, width));
    let keeps_numbers =
        naming(between_margins) != Naming::Letter || naming(room.width) == Naming::Letter;
    let has_gutter = room.width >= LEAST_WITH_GUTTER && keeps_numbers;
    let (left, width) = if has_gutter {
        (GUTTER, between_margins)
    } else {
        (0.0, room.width)
    };
    let ruler = gantt::frame(view, width);

    let unit = model.schedule.instance().unit();
    let mut foot = match has_gutter {
        true => row_names::time_beside(unit),
        false => row_names::time_above(unit, width),
    };
    let axis_top = if has_gutter { 0.0 } else { foot.height };
    foot.place(axis::folded(folding, &ruler, width), (left, axis_top));
    if shown
        .iter()
        .any(|(_, panel)| panel.annotations.hidden.times)
    {
        foot = Scene::default();
    }

    let strips = |height: f64| -> Vec<Strip> {
        let mut strips = Vec::new();
        for &(series, panel) in shown {
            let (ruler, rows) = (ruler.clone(), Rows::filling(height));
            strips.push(Strip {
                model: &panel.model,
                folding,
                series,
                ruler,
                rows,
            });
        }
        strips
    };
    let heads = headings(shown, &strips(LOWEST_CHART), left, room.width);
    let taken = foot.height + heads.iter().map(|head| head.height).sum::<f64>();
    let height = ((room.height - taken) / shown.len() as f64)
        .floor()
        .clamp(LOWEST_CHART, TALLEST_CHART);

    let mut scene = Scene::new(room.width, 0.0);
    for ((head, strip), (_, panel)) in heads.into_iter().zip(strips(height)).zip(shown) {
        scene.append(head, 0.0);
        let top = scene.height;
        if has_gutter {
            scene.place(row_names::beside(&strip.rows, height), (0.0, top));
        }
        scene.place(
            panel.chart(&strip, room.width - left, has_gutter),
            (left, top),
        );
    }
    scene.append(foot, 0.0);
    scene
}

/// What stands above each chart. The lower of two also has the difference between their ends,
/// which shares the heading's line where it keeps clear of it.
fn headings(shown: &[Shown], strips: &[Strip], left: f64, width: f64) -> Vec<Scene> {
    let mut headings: Vec<Scene> = shown
        .iter()
        .map(|(_, panel)| panel.heading(width))
        .collect();
    let are_compared = shown
        .iter()
        .all(|(_, panel)| panel.annotations.finish.is_some() && !panel.annotations.hidden.times);
    if let ([upper, lower], true) = (strips, are_compared) {
        let heading = headings.remove(1);
        let mut row = Scene::new(width, 0.0);
        row.place(
            finish::difference(&upper.end(), &lower.end(), width - left),
            (left, 0.0),
        );
        let is_clear = heading.inked().end + 8.0 < row.inked().start;
        let top = if is_clear { 3.0 } else { row.height };
        row.place(heading, (0.0, top));
        headings.push(row);
    }
    headings
}

fn rounds(shown: &[Shown], wrap: &Wrap, width: f64) -> Scene {
    let mut scene = Scene::new(width, 0.0);
    let pitch = (width + COLUMN_GAP) / shown.len() as f64;
    let width = pitch - COLUMN_GAP;
    let headings: Vec<Scene> = shown
        .iter()
        .map(|(_, panel)| panel.heading(width))
        .collect();
    let top = headings
        .iter()
        .map(|heading| heading.height)
        .fold(0.0, f64::max);
    for (column, (&(series, panel), heading)) in shown.iter().zip(headings).enumerate() {
        let left = pitch * column as f64;
        scene.place(heading, (left, 0.0));
        scene.place(
            wrap.scene(series, &panel.model, &panel.annotations, width),
            (left, top),
        );
    }
    scene
}
