//! The key to a Gantt chart.

use super::idle::{hatch, lost};
use super::model::ChartModel;
use super::tasks::{Naming, Part, link, operation};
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
        names_gap: bool,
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
                names_gap: true, ..
            } => 96.0,
            Swatch::Task { .. } => 46.0,
            Swatch::OneOperation { .. } => OPERATION,
            Swatch::Idle | Swatch::Loss { .. } => 13.0,
        }
    }

    fn draw(&self, scene: &mut Scene, x: &Extent, y: &Extent) {
        match *self {
            Swatch::Task { family, names_gap } => task(scene, family, names_gap, x, y),
            Swatch::OneOperation { family } => operation(scene, family, Part::A, x, y),
            Swatch::Idle => {
                scene.rect(
                    Style::fill(Depth::Ground, Color::Idle),
                    x.clone(),
                    y.clone(),
                );
                hatch(scene, x, y);
            }
            Swatch::Loss { .. } => lost(scene, x, y),
        }
    }
}

pub(crate) struct Key {
    swatch: Swatch,
    pub text: String,
}

impl Key {
    pub fn is_shown(&self) -> bool {
        !matches!(self.swatch, Swatch::Loss { shown: false })
    }

    /// Its swatch alone.
    pub fn picture(&self) -> Scene {
        let mut scene = Scene::new(self.swatch.width(), OPERATION + 2.0);
        self.swatch.draw(
            &mut scene,
            &(0.0..self.swatch.width()),
            &(1.0..OPERATION + 1.0),
        );
        scene
    }
}

/// A chart that the legend explains.
pub(crate) struct Keyed<'a> {
    pub model: &'a ChartModel,
    pub annotations: &'a Annotations,
}

impl Keyed<'_> {
    /// Only a chart wrapped into rounds tints the time past the other chart's end.
    fn has_red(&self, is_wrapped: bool) -> bool {
        let finish = self.annotations.finish.as_ref();
        let overhangs = finish.is_some_and(|finish| finish < self.model.schedule.makespan());
        (overhangs && is_wrapped) || !self.annotations.slivers.is_empty()
    }
}

/// The entries that explain some charts.
pub(crate) fn keys(instance: &Instance, charts: &[Keyed], is_wrapped: bool) -> Vec<Key> {
    let mut hidden = charts
        .first()
        .map(|chart| chart.annotations.hidden)
        .unwrap_or_default();
    hidden.gap &= charts
        .iter()
        .all(|chart| chart.annotations.witness.is_none());
    let mut keys = family_keys(instance, hidden);
    if !hidden.idle {
        keys.push(Key {
            swatch: Swatch::Idle,
            text: t!(chart_idle).into(),
        });
    }
    if charts.iter().any(|chart| chart.annotations.shows_loss()) {
        let shown = charts.iter().any(|chart| chart.has_red(is_wrapped));
        keys.push(Key {
            swatch: Swatch::Loss { shown },
            text: t!(chart_key_time_lost).into(),
        });
    }
    keys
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

fn family_keys(instance: &Instance, hidden: Hidden) -> Vec<Key> {
    let families = instance.families();
    let sample = |family, is_first: bool| Swatch::Task {
        family,
        names_gap: is_first && !hidden.gap,
    };
    if families.len() > MOST_FAMILIES {
        let text = t!(chart_key_many_families, count = families.len());
        return vec![Key {
            swatch: sample(0, true),
            text,
        }];
    }
    let mut keys = Vec::new();
    for (family, tasks) in families.iter().enumerate() {
        if hidden.empty_families && tasks.count() == 0 {
            continue;
        }
        let gap = duration(instance, tasks.gap());
        let mut swatch = sample(family, keys.is_empty());
        let mut kind = match has_long_gap(instance, family).filter(|_| !hidden.empty_families) {
            Some(true) => t!(chart_key_long_gap, gap),
            Some(false) => t!(chart_key_short_gap, gap),
            None => t!(chart_gap, gap),
        };
        if tasks.is_single() {
            swatch = Swatch::OneOperation { family };
            kind = t!(chart_key_one_operation).into();
        }
        let text = t!(
            chart_key_family,
            name = short_family_name(instance, family),
            kind
        );
        keys.push(Key { swatch, text });
    }
    keys
}

/// The whole key as one picture, wrapped to a width.
pub(crate) fn scene(instance: &Instance, charts: &[Keyed], is_wrapped: bool, width: f64) -> Scene {
    const SPACING: f64 = 14.0;
    const LEFT: f64 = 2.0;
    let mut scene = Scene::new(width, LINE);
    let mut x = LEFT;
    let keys = keys(instance, charts, is_wrapped);
    for Key { swatch, text } in keys.into_iter().filter(Key::is_shown) {
        let label = Label {
            color: Color::Text,
            ..Label::unplaced(text).anchored(Anchor::Start)
        };
        let key_width = swatch.width() + 5.0 + label.width();
        if x > LEFT && x + key_width > width {
            x = LEFT;
            scene.height += LINE;
        }

        let y = scene.height - LINE + 4.0..scene.height - 3.0;
        scene.label(label.placed((x + swatch.width() + 5.0, middle(&y))));
        swatch.draw(&mut scene, &(x..x + swatch.width()), &y);
        x += key_width + SPACING;
    }
    scene
}

/// A sample task.
fn task(scene: &mut Scene, family: usize, names_gap: bool, x: &Extent, y: &Extent) {
    let gap = inset(x, OPERATION);
    if names_gap {
        scene.label(Label::new((middle(x), y.start + 4.0), t!(chart_key_gap)).sized(11.0));
        link(scene, family, &gap, &(y.start + length(y) / 2.0..y.end));
    } else {
        link(scene, family, &gap, y);
    }
    for (part, x) in [(Part::A, x.start..gap.start), (Part::B, gap.end..x.end)] {
        operation(scene, family, part, &x, y);
        Naming::Letter.write(scene, family, part, || 0, &x, y);
    }
}
