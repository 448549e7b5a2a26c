//! What Find the worst has found.

use std::rc::Rc;

use yew::prelude::*;

use super::FactsProps;
use crate::state::worst_cases::WorstCasesEdit;
use crate::study::worst_cases::Settings;
use crate::study::worst_cases::search::find_the_worst;
use crate::text::registered::explain_with;
use crate::text::t;
use crate::text::worst_cases::finding as text;
use crate::ui::runtime::work::use_work;
use crate::ui::same::Same;
use crate::ui::widgets::button;

#[component]
pub(super) fn Search(FactsProps { page, facts, .. }: &FactsProps) -> Html {
    let evaluator = &facts.grid.evaluator;
    let settings = Settings {
        measure: facts.measure,
        range: facts.grid.range,
        varies_gaps: page.worst_cases.varies_gaps,
    };
    // It starts from the map's worst, and again if a closer look at the map changes that.
    let known = facts
        .worst
        .clone()
        .filter(|_| facts.summary.empty_cells == 0);
    let search = use_memo(
        (Same(evaluator.clone()), known, settings),
        |(evaluator, known, settings)| {
            Some(find_the_worst(
                Rc::clone(&evaluator.0),
                known.clone()?,
                *settings,
            ))
        },
    );
    use_work(Option::as_ref(&search).map(|search| search.coroutine.clone() as _));

    let content = match &*search {
        None => t!(worst_search_waits).into(),
        Some(search) => match search.error() {
            Some(error) => explain_with(evaluator.heuristic, t!(worst_part_search), &error).into(),
            None => {
                let finding = search.so_far();
                let case = &finding.worst.case;
                let result = text::result(settings, &finding);
                let notes = text::notes(evaluator, settings, &finding);
                let load = page.does(WorstCasesEdit::SeeCase(case.instance.clone()));
                html! {
                    <>
                        <b>{ result }</b>
                        if !case.outcome.excess(settings.measure).is_zero() {
                            { button(text::case(case, settings.varies_gaps), load) }
                        }
                        { " " }{ notes }
                    </>
                }
            }
        },
    };
    html! { <section class="card found" aria-label={t!(worst_found_label)}><p class="cases">{ content }</p></section> }
}
