//! The plot of a heuristic against the optimum as n grows.

use yew::prelude::*;

use super::FactsProps;
use crate::chart::plot::{Axis, DrawnAs, Plot, Series};
use crate::model::Time;
use crate::study::worst_cases::growth::growth;
use crate::study::worst_cases::{Measure, Outcome};
use crate::text::algorithms::name_of;
use crate::text::registered::explain_with;
use crate::text::t;
use crate::text::worst_cases::plots as text;
use crate::ui::runtime::work::use_work;
use crate::ui::same::Same;
use crate::ui::views::plots::{PlotCard, drawing};

#[component]
pub(super) fn GrowthPlot(
    FactsProps {
        page,
        sliders,
        facts,
    }: &FactsProps,
) -> Html {
    let evaluator = &facts.grid.evaluator;
    let counts = [sliders.counts[0], sliders.counts[1]];
    let growth = use_memo((Same(evaluator.clone()), counts), |(evaluator, counts)| {
        growth(evaluator.0.clone(), *counts)
    });
    use_work(Some(growth.coroutine.clone()));
    let sizes = growth.so_far();

    let line = |name: String, look, loss: &dyn Fn(&Outcome) -> Time| {
        let ratio = |outcome: &Outcome| 1.0 + loss(outcome).to_f64() / outcome.best.to_f64();
        Series {
            name,
            look,
            points: sizes
                .iter()
                .map(|size| (size.n as f64, ratio(&size.outcome)))
                .collect(),
            labels: Vec::new(),
            drawn_as: DrawnAs::Line,
        }
    };
    let name = t!(worst_growth_series, who = name_of(evaluator.heuristic));
    let mut series = vec![line(name, 0, &|outcome| outcome.excess(Measure::Loss))];
    if let Some(worst) = &facts.worst_loss {
        let loss = worst.case.outcome.excess(Measure::Loss);
        series.push(line(t!(worst_growth_guarantee).into(), 1, &|_| {
            loss.clone()
        }));
    }
    let sentence = match growth.error() {
        Some(error) => explain_with(evaluator.heuristic, t!(worst_part_plot), &error),
        None => text::growth_caption(counts, &sizes, facts.worst_loss.is_some()),
    };
    let draw = drawing(Plot {
        x: Axis::logarithmic(t!(worst_growth_x)),
        y: Axis::linear(t!(worst_growth_y)),
        series,
    });
    html! { <PlotCard title={t!(worst_growth_title)} {sentence} {draw} magnification={page.magnification()} /> }
}
