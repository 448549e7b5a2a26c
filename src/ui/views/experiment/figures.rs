//! The paper's Figures 6 to 8, from our own results.

use yew::prelude::*;

use crate::chart::plot::{Axis, Series};
use crate::solve::Algorithm::{self, FullSearch, Optimal};
use crate::study::experiment::{COLUMNS, Row, registered_in};
use crate::study::source::Source;
use crate::text::algorithms::name_of;
use crate::text::t;
use crate::ui::views::plots::Plot;

struct Figure {
    title: &'static str,
    axes: [Axis; 2],
    series: Vec<Series>,
}

/// One line against n for each algorithm but those left out. An algorithm looks the same in all.
fn lines(
    rows: &[Row],
    left_out: &[Algorithm],
    value: fn(&Row, Source) -> Option<f64>,
) -> Vec<Series> {
    let mut series = Vec::new();
    let ours = COLUMNS.iter().map(|column| column.algorithm.into());
    for (look, source) in ours.chain(registered_in(rows)).enumerate() {
        if left_out.iter().any(|&algorithm| source == algorithm) {
            continue;
        }
        let point = |row: &Row| Some((row.printed.n as f64, value(row, source)?));
        series.push(Series {
            name: name_of(source).to_string(),
            // The next look after ours is too like greedy's.
            look: look + usize::from(source.heuristic().is_some()),
            points: rows.iter().filter_map(point).collect(),
            joined: true,
        });
    }
    series
}

fn searches(rows: &[Row]) -> Series {
    let searched = rows.iter().filter_map(|row| row.of(FullSearch));
    Series {
        name: t!(experiment_figure_8_key).into(),
        look: COLUMNS
            .iter()
            .take_while(|column| column.algorithm != FullSearch)
            .count(),
        points: searched
            .map(|search| (search.states.max(1) as f64, search.seconds))
            .collect(),
        joined: false,
    }
}

impl Figure {
    fn view(self, aspect: f64, magnification: f64) -> Html {
        let Figure {
            title,
            axes,
            series,
        } = self;
        let summary = t!(experiment_plot_summary, title = title);
        html! { <Plot {title} {summary} {axes} {series} {aspect} {magnification} /> }
    }
}

/// Laid out for the finished figures, so that it stands still as rows arrive.
fn tasks() -> Axis {
    Axis::linear(t!(experiment_axis_tasks)).covering(0.0..100.0)
}

/// The plot that shows the finding.
pub(super) fn excess(rows: &[Row], magnification: f64) -> Html {
    let figure = Figure {
        title: t!(experiment_plot_excess),
        axes: [
            Axis::logarithmic(t!(experiment_axis_tasks)).covering(2.0..99.0),
            Axis::linear(t!(experiment_axis_percent)),
        ],
        series: lines(rows, &[FullSearch, Optimal], |row, algorithm| {
            Some(row.excess(algorithm)?.to_f64())
        }),
    };
    figure.view(0.33, magnification)
}

pub(super) fn papers(rows: &[Row], magnification: f64) -> Html {
    let seconds = || Axis::logarithmic(t!(experiment_axis_seconds)).covering(1e-6..1e-1);
    let figures = [
        Figure {
            title: t!(experiment_figure_6),
            axes: [tasks(), Axis::linear(t!(experiment_axis_makespan))],
            series: lines(rows, &[FullSearch], |row, algorithm| {
                Some(row.of(algorithm)?.mean.to_f64())
            }),
        },
        Figure {
            title: t!(experiment_figure_7),
            axes: [tasks(), seconds()],
            series: lines(rows, &[], |row, algorithm| Some(row.of(algorithm)?.seconds)),
        },
        Figure {
            title: t!(experiment_figure_8),
            axes: [Axis::logarithmic(t!(experiment_axis_states)), seconds()],
            series: vec![searches(rows)],
        },
    ];
    html! { <div class="plots three">{ for figures.map(|figure| figure.view(0.7, magnification)) }</div> }
}
