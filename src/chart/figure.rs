//! The whole comparison as one picture that explains itself, for export.

use super::fold::Folding;
use super::gantt::legend::Keyed;
use super::gantt::model::ChartModel;
use super::gantt::rounds::Wrap;
use super::gantt::row_names::{self, GUTTER};
use super::gantt::strip::Strip;
use super::gantt::viewport::Viewport;
use super::gantt::{self, Rows};
use super::gantt::{axis, legend};
use super::scene::color::Color;
use super::scene::{Label, Scene, paragraph};
use crate::study::annotation::Annotations;
use crate::text::words::describe;

const WIDTH: f64 = 1000.0;
const PADDING: f64 = 16.0;
const INNER: f64 = WIDTH - 2.0 * PADDING;
const CHART_HEIGHT: f64 = 170.0;

pub(crate) struct Panel<'a> {
    pub heading: String,
    pub model: &'a ChartModel,
    pub annotations: &'a Annotations,
}

impl Panel<'_> {
    fn heading(&self, width: f64) -> Scene {
        paragraph(
            Label::unplaced(&self.heading).strong(16.0, Color::Text),
            width,
        )
    }
}

pub(crate) enum Arrangement<'a> {
    Timeline {
        folding: &'a Folding,
        view: &'a Viewport,
    },
    Rounds(&'a Wrap),
}

pub(crate) fn scene(verdict: &str, panels: &[Panel], arrangement: Arrangement) -> Scene {
    let mut figure = Scene::new(WIDTH, PADDING);
    let Some(first) = panels.first() else {
        return figure;
    };
    let instance = first.model.schedule.instance();
    let append = |figure: &mut Scene, part: Scene| figure.place(part, (PADDING, figure.height));
    let title = Label::unplaced(verdict).strong(17.0, Color::Text);
    append(&mut figure, paragraph(title, INNER));
    let subtitle = Label::unplaced(describe(instance)).sized(14.0);
    append(&mut figure, paragraph(subtitle, INNER));
    figure.height += 10.0;
    match arrangement {
        Arrangement::Timeline { folding, view } => {
            let width = INNER - GUTTER;
            let ruler = gantt::frame(view, width);
            let append_named = |figure: &mut Scene, names: Scene, part: Scene| {
                let top = figure.height;
                figure.place(names, (PADDING, top));
                figure.place(part, (PADDING + GUTTER, top));
            };
            for (series, panel) in panels.iter().enumerate() {
                let mut chart = Scene::new(width, CHART_HEIGHT);
                let strip = Strip {
                    model: panel.model,
                    folding,
                    series,
                    ruler: ruler.clone(),
                    rows: Rows::filling(CHART_HEIGHT),
                };
                strip.draw(&mut chart, panel.annotations);
                append(&mut figure, panel.heading(INNER));
                append_named(
                    &mut figure,
                    row_names::beside(&strip.rows, CHART_HEIGHT),
                    chart,
                );
            }
            append_named(
                &mut figure,
                row_names::time_beside(instance.unit()),
                axis::folded(folding, &ruler, width),
            );
        }
        Arrangement::Rounds(wrap) => {
            let top = figure.height;
            let width = INNER / 2.0 - PADDING;
            for (i, panel) in panels.iter().enumerate() {
                let mut column = panel.heading(width);
                let rounds = wrap.scene(i, panel.model, panel.annotations, width);
                column.place(rounds, (0.0, column.height));
                figure.place(column, (PADDING + (width + 2.0 * PADDING) * i as f64, top));
            }
        }
    }
    figure.height += 8.0;
    let keyed = |&Panel {
                     model, annotations, ..
                 }| Keyed { model, annotations };
    let charts: Vec<_> = panels.iter().map(keyed).collect();
    append(&mut figure, legend::scene(instance, &charts, INNER));
    figure.height += PADDING;
    figure
}
