//! Every algorithm on the current instance, beside the lower bounds.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::heading::search_progress;
use crate::model::Time;
use crate::solve::shared_floor::TheoremC;
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::solve::shared_floor::theorem_b::Gaps;
use crate::solve::{Algorithm, Status};
use crate::study::source::Source;
use crate::text::algorithms::{self, name_of};
use crate::text::registered::explain_with;
use crate::text::{number, t};
use crate::ui::browser::document;
use crate::ui::runtime::jobs::Outcome;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

/// Brings the scoreboard into view once it is drawn. A link that opens with it does not.
pub(super) fn scroll_to_scores() {
    let scroll = || {
        if let Ok(Some(scores)) = document().query_selector(".scores") {
            scores.scroll_into_view_with_bool(false);
        }
    };
    Timeout::new(0, scroll).forget();
}

fn signed(difference: Time) -> String {
    format!(
        "{}{}",
        if difference > Time::ZERO { "+" } else { "" },
        number::time(&difference)
    )
    .replace('-', "−")
}

#[component]
pub(crate) fn Scores(page: &Page) -> Html {
    let optimum = page.answer(Algorithm::Optimal);
    let proved = optimum
        .as_ref()
        .is_some_and(|answer| answer.solution.status() == Status::Optimal);
    let distance = |makespan: &Time| Some(makespan - optimum.as_ref()?.solution.makespan());
    let answers = page
        .sources()
        .into_iter()
        .filter_map(|source| page.answer(source));
    let greatest_loss = answers
        .filter_map(|it| distance(it.solution.makespan()))
        .max();
    let figures = |makespan: &Time| {
        let distance = distance(makespan);
        let loss = distance.as_ref().filter(|&distance| *distance > Time::ZERO);
        let share = loss
            .zip(greatest_loss.as_ref())
            .map(|(loss, most)| loss.to_f64() / most.to_f64());
        html! {
            <>
                <td class="number makespan-of">{ number::time(makespan) }</td>
                <td class="number">{ number::time(&(makespan - page.instance.work())) }</td>
                <td
                    class={classes!("distance", share.map(|_| "loses"))}
                    style={share.map(|share| format!("--share:{share:.3}"))}
                >
                    { distance.map(signed) }
                </td>
            </>
        }
    };
    let row = |algorithm: Source| {
        let (cells, below) = match page.outcome(algorithm) {
            Outcome::Pending => (
                html! {
                    <td colspan="3" class="number">
                        if let Some(built_in) = algorithm.built_in() {
                            { button(t!(scores_run), page.searches(built_in)) }
                        } else {
                            { t!(app_working) }
                        }
                    </td>
                },
                Html::default(),
            ),
            Outcome::Refused(error) => (
                html! { <td colspan="3" class="muted">{ explain_with(algorithm, name_of(algorithm).text(), &error) }</td> },
                Html::default(),
            ),
            Outcome::Answered(answer) => (
                figures(answer.solution.makespan()),
                algorithm
                    .built_in()
                    .map(|built_in| search_progress(page, built_in, &answer))
                    .unwrap_or_default(),
            ),
        };
        let title = algorithms::title(algorithm, optimum.as_ref().map(|answer| &*answer.solution));
        html! {
            <>
                <tr><th scope="row">{ title }</th>{ cells }</tr>
                if below != Html::default() { <tr><td colspan="4">{ below }</td></tr> }
            </>
        }
    };
    let bounds = SharedFloorInstance::of(&page.instance).ok().map(|setting| {
        let (gaps, counts) = Gaps::of(&setting);
        let theorem = if setting.has_two_gaps_at_most() {
            t!(scores_theorem_a)
        } else {
            t!(scores_theorem_c)
        };
        [
            (theorem, TheoremC::of(&setting).bound),
            (t!(scores_paper_bound), gaps.paper_bound(&counts)),
        ]
    });
    let bound_row = |(name, bound): (&str, Time)| html! { <tr><th scope="row">{ name }</th>{ figures(&bound) }</tr> };
    let distance_heading = if proved {
        t!(scores_from_optimum)
    } else {
        t!(scores_from_best_found)
    };
    html! {
        <section class="card scores" aria-labelledby="scores">
            <h2 id="scores">{ t!(scores_title) }</h2>
            <div class="scroll" tabindex="0" role="group" aria-label={t!(scores_table)}>
                <table class="data">
                    <thead>
                        <tr>
                            <th scope="col">{ t!(scores_algorithm) }</th>
                            <th scope="col" class="number">{ t!(scores_makespan) }</th>
                            <th scope="col" class="number">{ t!(scores_idle) }</th>
                            <th scope="col" class="distance">{ distance_heading }</th>
                        </tr>
                    </thead>
                    <tbody>{ for page.sources().into_iter().map(row) }</tbody>
                    <tfoot>
                        { for bounds.into_iter().flatten().map(bound_row) }
                    </tfoot>
                </table>
            </div>
            <div class="row">{ super::super::panels::formulas_button(page) }</div>
        </section>
    }
}
