//! The key to a Gantt chart, wrapped to a width.

use super::idle::hatch;
use super::model::ChartModel;
use super::tasks::{Part, link, name, operation};
use crate::chart::scene::color::Color;
use crate::chart::scene::{Anchor, Depth, Extent, Label, Scene, Style, inset, length, middle};
use crate::model::Instance;
use crate::study::annotation::{Annotations, Hidden};
use crate::text::t;
use crate::text::words::{duration, short_family_name};

const LINE: f64 = 24.0;
const MOST_FAMILIES: usize = 6;
const OPERATION: f64 = 17.0;

#[derive(Clone, Copy)]
enum Swatch {
    Task {
        family: usize,
        with_window: bool,
    },
    OneOperation {
        family: usize,
    },
    Idle,
    /// It keeps its room when nothing is lost, so that the legend does not wrap and unwrap under a slider.
    Loss {
        shown: bool,
    },
}

impl Swatch {
    fn width(&self) -> f64 {
        match self {
            Swatch::Task {
                with_window: true, ..
            } => 96.0,
            Swatch::Task { .. } => 46.0,
            Swatch::OneOperation { .. } => OPERATION,
            Swatch::Idle | Swatch::Loss { .. } => 13.0,
        }
    }

    fn draw(&self, scene: &mut Scene, x: &Extent, y: &Extent) {
        match *self {
            Swatch::Task {
                family,
                with_window,
            } => task(scene, family, with_window, x, y),
            Swatch::OneOperation { family } => operation(scene, family, Part::A, x, y),
            Swatch::Idle => {
                scene.rect(
                    Style::fill(Depth::Ground, Color::Idle),
                    x.clone(),
                    y.clone(),
                );
                hatch(scene, x, y);
            }
            Swatch::Loss { .. } => {
                scene.rect(Style::fill(Depth::Band, Color::Loss), x.clone(), y.clone())
            }
        }
    }
}

struct Key {
    swatch: Swatch,
    text: String,
}

/// A chart that the legend explains.
pub(crate) struct Keyed<'a> {
    pub model: &'a ChartModel,
    pub annotations: &'a Annotations,
}

impl Keyed<'_> {
    fn has_red(&self) -> bool {
        let finish = self.annotations.finish.as_ref();
        let overhangs = finish.is_some_and(|finish| finish < self.model.schedule.makespan());
        overhangs || !self.annotations.slivers.is_empty()
    }
}

/// Its words are cut short where that saves a line.
pub(crate) fn scene(instance: &Instance, charts: &[Keyed], width: f64) -> Scene {
    let may_lose = charts.iter().any(|chart| chart.annotations.shows_loss());
    let loss = Swatch::Loss {
        shown: charts.iter().any(Keyed::has_red),
    };
    let mut hidden = charts
        .first()
        .map(|chart| chart.annotations.hidden)
        .unwrap_or_default();
    hidden.window &= charts
        .iter()
        .all(|chart| chart.annotations.witness.is_none());
    let [full, short] = [true, false].map(|roomy| {
        let mut keys = keys(instance, hidden, roomy);
        if may_lose {
            let text = if roomy {
                t!(chart_key_time_lost)
            } else {
                t!(chart_key_lost)
            }
            .into();
            keys.push(Key { swatch: loss, text });
        }
        lay_out(keys, if roomy { 14.0 } else { 6.0 }, width)
    });
    if short.height < full.height {
        short
    } else {
        full
    }
}

/// Whether a family has the longer of two different gaps. `None` unless there are two.
fn has_long_gap(instance: &Instance, family: usize) -> Option<bool> {
    let [first, second] = instance.families() else {
        return None;
    };
    let other = [second, first][family];
    let has_two_gaps = first.gap() != second.gap() && !first.is_single() && !second.is_single();
    has_two_gaps.then(|| instance.families()[family].gap() > other.gap())
}

fn keys(instance: &Instance, hidden: Hidden, roomy: bool) -> Vec<Key> {
    let families = instance.families();
    let mut keys = Vec::new();
    let listed = if families.len() > MOST_FAMILIES {
        &families[..1]
    } else {
        families
    };
    for (family, kind) in listed.iter().enumerate() {
        if hidden.empty_families && kind.count() == 0 {
            continue;
        }
        let with_window = roomy && keys.is_empty() && !hidden.window;
        let mut swatch = Swatch::Task {
            family,
            with_window,
        };
        let gap = duration(instance, kind.gap());
        let mut text = match has_long_gap(instance, family).filter(|_| !hidden.empty_families) {
            Some(true) => t!(chart_key_long_gap, gap),
            Some(false) if roomy => t!(chart_key_short_gap, gap),
            _ => t!(chart_gap, gap),
        };
        if families.len() > MOST_FAMILIES {
            text = t!(chart_key_many_families, count = families.len());
        } else {
            if kind.is_single() {
                swatch = Swatch::OneOperation { family };
                text = t!(chart_key_one_operation).into();
            }
            let name = short_family_name(instance, family);
            if roomy {
                text = t!(chart_key_family, name, kind = text);
            } else if kind.name().is_some() {
                text = name;
            }
        }
        keys.push(Key { swatch, text });
    }
    if !hidden.idle {
        keys.push(Key {
            swatch: Swatch::Idle,
            text: t!(chart_idle).into(),
        });
    }
    keys
}

fn lay_out(keys: Vec<Key>, spacing: f64, width: f64) -> Scene {
    const LEFT: f64 = 2.0;
    let mut scene = Scene::new(width, LINE);
    let mut x = LEFT;
    for Key { swatch, text } in keys {
        let label = Label {
            color: Color::Text,
            ..Label::unplaced(text).anchored(Anchor::Start)
        };
        let key_width = swatch.width() + 5.0 + label.width();
        if x > LEFT && x + key_width > width {
            x = LEFT;
            scene.height += LINE;
        }
        if matches!(swatch, Swatch::Loss { shown: false }) {
            continue;
        }
        let y = scene.height - LINE + 4.0..scene.height - 3.0;
        scene.label(label.placed((x + swatch.width() + 5.0, middle(&y))));
        swatch.draw(&mut scene, &(x..x + swatch.width()), &y);
        x += key_width + spacing;
    }
    scene
}

/// A sample task.
fn task(scene: &mut Scene, family: usize, with_window: bool, x: &Extent, y: &Extent) {
    let gap = inset(x, OPERATION);
    if with_window {
        scene.label(Label::new((middle(x), y.start + 4.0), t!(chart_key_window)).sized(11.0));
        link(scene, family, &gap, &(y.start + length(y) / 2.0..y.end));
    } else {
        link(scene, family, &gap, y);
    }
    for (part, x) in [(Part::A, x.start..gap.start), (Part::B, gap.end..x.end)] {
        operation(scene, family, part, &x, y);
        name(scene, family, part, None, &x, y);
    }
}
