//! The experiment's plots: its finding, and the paper's Figures 6 to 8 from our own results.

use yew::prelude::*;

use crate::chart::plot::{Axis, DrawnAs, Plot, Series};
use crate::solve::Algorithm::{self, FullSearch, Greedy};
use crate::study::experiment::every_size::{BLOCK_ALGORITHMS, Totals};
use crate::study::experiment::findings::Sampling;
use crate::study::experiment::{COLUMNS, Row, every_size, registered_in};
use crate::study::pair::Pair;
use crate::study::source::Source;
use crate::text::algorithms::name_of;
use crate::text::experiment::plots as text;
use crate::text::t;
use crate::ui::views::plots::{PlotCard, drawing};

/// Ours, and then the registered heuristics.
fn sources(rows: &[Row]) -> Vec<Source> {
    let ours = COLUMNS.iter().map(|column| column.algorithm.into());
    ours.chain(registered_in(rows)).collect()
}

/// An algorithm has the same look in every plot.
fn series(rows: &[Row], source: Source, points: Vec<(f64, f64)>, drawn_as: DrawnAs) -> Series {
    let position = sources(rows).iter().position(|&other| other == source);
    Series {
        name: name_of(source).to_string(),
        // The first look after ours has BSA's dashes and markers.
        look: position.unwrap_or_default() + usize::from(source.heuristic().is_some()),
        points,
        labels: Vec::new(),
        drawn_as,
    }
}

/// One line over the paper's sizes for each source that is wanted.
fn lines(
    rows: &[Row],
    is_wanted: fn(Source) -> bool,
    value: fn(&Row, Source) -> Option<f64>,
) -> Vec<Series> {
    let line = |source: Source| {
        let point = |row: &Row| Some((row.printed.n as f64, value(row, source)?));
        series(
            rows,
            source,
            rows.iter().filter_map(point).collect(),
            DrawnAs::LineAndMarkers,
        )
    };
    sources(rows)
        .into_iter()
        .filter(|&source| is_wanted(source))
        .map(line)
        .collect()
}

/// Laid out for the finished plots, so that it stands still as rows arrive.
fn tasks() -> Axis {
    Axis::linear(t!(experiment_axis_tasks)).covering(0.0..100.0)
}

fn percent() -> Axis {
    Axis::linear(t!(experiment_axis_percent)).covering(0.0..1.0)
}

fn block_algorithms(rows: &[Row]) -> Plot {
    let line = |(at, algorithm): (usize, Algorithm)| {
        let point = |totals: &Totals| (totals.n as f64, totals.excesses[at].to_f64());
        series(
            rows,
            algorithm.into(),
            every_size(rows).map(point).collect(),
            DrawnAs::Line,
        )
    };
    let mut all: Vec<Series> = BLOCK_ALGORITHMS.into_iter().enumerate().map(line).collect();
    let is_sampled = |&(n, _): &(f64, f64)| rows.iter().any(|row| row.printed.n as f64 == n);
    all.push(Series {
        name: t!(experiment_paper_sizes).into(),
        look: 0,
        points: all[0].points.iter().copied().filter(is_sampled).collect(),
        labels: Vec::new(),
        drawn_as: DrawnAs::Rings,
    });
    Plot {
        x: tasks(),
        y: percent(),
        series: all,
    }
}

/// Greedy has a plot of its own, as its scale would flatten the block algorithms' curves.
pub(super) fn findings(rows: &[Row], pair: &Pair, magnification: f64) -> Html {
    let others = Plot {
        x: tasks(),
        y: percent(),
        series: lines(
            rows,
            |source| source == Greedy || source.heuristic().is_some(),
            |row, source| Some(row.excess(source)?.to_f64()),
        ),
    };
    html! {
        <div class="plots findings">
            <PlotCard
                title={t!(experiment_plot_blocks)}
                sentence={text::sampling(Sampling::of(rows, pair).as_ref())}
                draw={drawing(block_algorithms(rows))}
                {magnification}
            />
            <PlotCard title={t!(experiment_plot_others)} sentence={text::others(rows)} draw={drawing(others)} {magnification} />
        </div>
    }
}

pub(super) fn papers(rows: &[Row], magnification: f64) -> Html {
    let seconds = || Axis::logarithmic(t!(experiment_axis_seconds)).covering(1e-6..1e-1);
    let makespans = Plot {
        x: tasks(),
        y: Axis::linear(t!(experiment_axis_makespan)),
        series: lines(
            rows,
            |source| source != FullSearch,
            |row, source| Some(row.of(source)?.mean.to_f64()),
        ),
    };
    let times = Plot {
        x: tasks(),
        y: seconds(),
        series: lines(rows, |_| true, |row, source| Some(row.of(source)?.seconds)),
    };
    let searched = rows.iter().filter_map(|row| row.of(FullSearch));
    let points = searched.map(|search| (search.states.max(1) as f64, search.seconds));
    let searches = Plot {
        x: Axis::logarithmic(t!(experiment_axis_states)),
        y: seconds(),
        series: vec![Series {
            name: t!(experiment_figure_8_key).into(),
            ..series(rows, FullSearch.into(), points.collect(), DrawnAs::Markers)
        }],
    };
    let card = |title: &'static str, sentence: String, plot: Plot| {
        html! { <PlotCard {title} {sentence} draw={drawing(plot)} {magnification} /> }
    };
    html! {
        <div class="plots three">
            { card(t!(experiment_figure_6), text::makespans(rows), makespans) }
            { card(t!(experiment_figure_7), text::times(rows), times) }
            { card(t!(experiment_figure_8), text::searches(rows), searches) }
        </div>
    }
}
