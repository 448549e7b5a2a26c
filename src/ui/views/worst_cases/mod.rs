//! Worst cases: how badly a heuristic can do, then its map over the counts and, for two gaps with one
//! floor, over the gaps and as n grows.

mod counts;
mod export;
mod gaps;
mod growth;
mod headline;
mod heat_map;
mod search;

use std::rc::Rc;

use yew::prelude::*;

use self::counts::CountsMap;
use self::gaps::GapsMap;
use self::growth::GrowthPlot;
use self::headline::headline;
use self::search::Search;
use super::compare::greedy_options;
use super::failure::load_failure;
use crate::error::Error;
use crate::solve::Algorithm;
use crate::state::instance::InstanceEdit;
use crate::state::worst_cases::WorstCasesEdit;
use crate::study::coroutine::Computation;
use crate::study::slider_instance::SliderInstance;
use crate::study::source::Source;
use crate::study::worst_cases::evaluator::{Evaluator, GREEDY_RANGE};
use crate::study::worst_cases::grid_sweep::CountGrid;
use crate::study::worst_cases::map::{Map, Summary};
use crate::study::worst_cases::{Measure, RANGES, Worst, heuristics, two_gaps};
use crate::text::algorithms::name_of;
use crate::text::registered::explain_with;
use crate::text::{t, worst_cases as text};
use crate::ui::runtime::page::Page;
use crate::ui::runtime::work::use_work;
use crate::ui::same::Same;
use crate::ui::widgets::{button, checkbox, choose, toggle};

/// What the view knows with the sliders' gaps. It is made again when that changes, and no oftener.
struct Facts {
    grid: CountGrid,
    map: Rc<Computation<Map>>,
    measure: Measure,
    summary: Summary,
    /// Over all counts where formulas give that, and otherwise on the map.
    worst: Option<Worst>,
    /// Where formulas give it.
    worst_loss: Option<Worst>,
}

impl Facts {
    fn new(grid: &CountGrid, map: Rc<Computation<Map>>, measure: Measure) -> Facts {
        let summary = map.so_far().summary(measure);
        let on_map = grid.worst(&map.so_far(), &summary);
        Facts {
            worst: two_gaps::worst_now(&grid.evaluator, measure).or(on_map),
            worst_loss: two_gaps::worst_now(&grid.evaluator, Measure::Loss),
            grid: grid.clone(),
            map,
            measure,
            summary,
        }
    }
}

#[derive(Clone, PartialEq, Properties)]
struct FactsProps {
    page: Page,
    sliders: SliderInstance,
    facts: Same<Facts>,
}

fn axis_choice(page: &Page, axis: usize, families: usize) -> Html {
    let label = [t!(worst_across), t!(worst_up)][axis];
    let name = |family: usize| {
        let count_name = text::count_name(family);
        match axis {
            0 => t!(worst_across_option, count_name),
            _ => t!(worst_up_option, count_name),
        }
    };
    let onpick = page.on(move |family| WorstCasesEdit::SetAxis { axis, family });
    let all: Vec<usize> = (0..families).collect();
    choose(label, &all, page.map_axes()[axis], name, onpick)
}

/// `heuristic` is the one that is mapped, which may stand in for the chosen one.
fn tools(page: &Page, heuristic: Source, families: usize, export: Html) -> Html {
    let state = &page.worst_cases;
    let range_name = |range: u64| t!(worst_range_option, range);
    let measure = |measure: Measure| {
        let choose = page.does(WorstCasesEdit::SetMeasure(measure));
        toggle(
            text::measure_title(measure),
            state.measure == measure,
            choose,
        )
    };
    html! {
        <div class="row quiet-tools plots-tools">
            { choose(t!(worst_heuristic), &Source::with_registered(&heuristics()), heuristic, |h| name_of(h).to_string(), page.on(WorstCasesEdit::SetHeuristic)) }
            if heuristic == Algorithm::Greedy {
                { greedy_options(page) }
            }
            <div class="joined" role="group" aria-label={t!(worst_measure)}>{ for Measure::ALL.map(measure) }</div>
            if heuristic == Algorithm::Greedy {
                <span class="muted">{ t!(worst_range_fixed, range = state.range.min(GREEDY_RANGE)) }</span>
            } else {
                { choose(t!(worst_range), &RANGES, state.range, range_name, page.on(WorstCasesEdit::SetRange)) }
            }
            if families > 2 {
                { axis_choice(page, 0, families) }
                { axis_choice(page, 1, families) }
            }
            if state.worst {
                { checkbox(t!(worst_vary_gaps), state.varies_gaps, page.does(WorstCasesEdit::ToggleVaryGaps)) }
            }
            if heuristic != state.heuristic {
                <span class="muted">{ text::stand_in(state.heuristic) }</span>
            }
            { export }
        </div>
    }
}

fn refusal(page: &Page, error: &Error) -> Html {
    let heuristic = page.mapped_heuristic();
    html! {
        <>
            if let Some(sliders) = page.slider_instance() {
                { tools(page, heuristic, sliders.gaps.len(), Html::default()) }
            }
            <div class="refusal">
                <p>{ explain_with(heuristic, t!(worst_part_map), error) }</p>
                if let Some(load) = load_failure(page, heuristic, error) {
                    { load }
                } else {
                    { button(t!(worst_explore_figure_5), page.does(InstanceEdit::Reset)) }
                }
            </div>
        </>
    }
}

#[component]
pub(crate) fn WorstCases(page: &Page) -> Html {
    let state = &page.worst_cases;
    let axes = page.map_axes();
    let sliders = page.slider_instance();
    // Moving within the map leaves it as it is.
    let mut held = sliders.clone();
    if let Some(held) = &mut held {
        for family in axes {
            held.counts[family] = 0;
        }
    }
    let heuristic = page.mapped_heuristic();
    let sweep = use_memo(
        (
            held,
            heuristic,
            heuristic.revision(),
            page.options,
            axes,
            state.range,
        ),
        |(held, heuristic, _, options, axes, range)| {
            let held = held.as_ref().ok_or_else(SliderInstance::required)?;
            let evaluator = Evaluator::new(held, *heuristic, *options)?;
            let grid = CountGrid::new(Rc::new(evaluator), *axes, *range);
            Ok((Rc::new(grid.sweep()), grid))
        },
    );
    let reports = use_work(
        (*sweep)
            .as_ref()
            .ok()
            .map(|(map, _)| map.coroutine.clone() as _),
    );
    let facts = use_memo(
        (Same(sweep), state.measure, reports),
        |(sweep, measure, _)| {
            let (map, grid) = (**sweep).as_ref().map_err(Error::clone)?;
            match map.error() {
                Some(error) => Err(error),
                None => Ok(Rc::new(Facts::new(grid, map.clone(), *measure))),
            }
        },
    );
    let facts = match &*facts {
        Ok(facts) => facts,
        Err(error) => return refusal(page, error),
    };

    let evaluator = &facts.grid.evaluator;
    let props = FactsProps {
        page: page.clone(),
        sliders: sliders.expect("there is a map"),
        facts: Same(facts.clone()),
    };
    let export = export::button(page, facts);
    html! {
        <>
            { headline(page, facts) }
            { tools(page, evaluator.heuristic, evaluator.sliders.gaps.len(), export) }
            if state.worst {
                <Search ..props.clone() />
            }
            <div class={classes!("plots", if evaluator.has_two_gaps() { "three" } else { "one" })}>
                <CountsMap ..props.clone() />
                if evaluator.has_two_gaps() {
                    <GapsMap ..props.clone() />
                    <GrowthPlot ..props />
                }
            </div>
        </>
    }
}
