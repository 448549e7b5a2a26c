//! One of the paper's Figures 6 to 8, drawn from its printed tables.

use yew::prelude::*;

use super::close_button;
use crate::chart::plot::{Axis, DrawnAs, Plot, Series};
use crate::study::experiment::COLUMNS;
use crate::study::experiment::printed::PaperColumn;
use crate::study::paper::figures::PaperFigure;
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::views::plots::{PlotCard, drawing};
use crate::ui::widgets::headline;

fn plot(figure: PaperFigure) -> Plot {
    let tasks = Axis::linear(t!(experiment_axis_tasks));
    let seconds = Axis::logarithmic(t!(experiment_axis_seconds));
    let (x, y, drawn_as) = match figure {
        PaperFigure::Makespans => {
            let makespans = Axis::linear(t!(experiment_axis_makespan));
            (tasks, makespans, DrawnAs::LineAndMarkers)
        }
        PaperFigure::Times => (tasks, seconds, DrawnAs::LineAndMarkers),
        PaperFigure::SearchSpace => {
            let permutations = Axis::logarithmic(t!(figures_axis_permutations));
            (permutations, seconds, DrawnAs::Markers)
        }
    };
    // An algorithm has the look that the experiment's plots give it.
    let look = |column| COLUMNS.iter().position(|ours| ours.paper == column);
    let series = |&column: &PaperColumn| Series {
        name: column.name().into(),
        look: look(column).unwrap_or_default(),
        points: figure.points(column),
        labels: figure.labels(),
        drawn_as,
    };
    Plot {
        x,
        y,
        series: figure.columns().iter().map(series).collect(),
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct FigureProps {
    pub page: Page,
    pub figure: PaperFigure,
}

#[component]
pub(super) fn Figure(FigureProps { page, figure }: &FigureProps) -> Html {
    let draw = use_memo(*figure, |&figure| drawing(plot(figure)));
    let (title, sentence) = match figure {
        PaperFigure::Makespans => (t!(figures_makespans), t!(figures_makespans_source)),
        PaperFigure::Times => (t!(figures_times), t!(figures_times_source)),
        PaperFigure::SearchSpace => (t!(figures_search), t!(figures_search_source)),
    };
    html! {
        <>
            { headline(t!(experiment_figures), Html::default()) }
            <div class="plots">
                <PlotCard {title} {sentence} draw={(*draw).clone()} magnification={page.magnification()} />
            </div>
            <div class="row quiet-tools">{ close_button(page) }</div>
        </>
    }
}
