//! "Why is this optimal?": the bound's terms in this instance's numbers, and a check by full search.

use yew::prelude::*;

use super::heading::search_progress;
use super::theorems::Theorems;
use crate::solve::{Algorithm, Solution, Status};
use crate::state::compare::CompareEdit;
use crate::study::compare::verdict::Verdict;
use crate::study::proof::Proof;
use crate::text::algorithms::name_of;
use crate::text::compare::proof::{self as text, Line};
use crate::text::compare::{Statement, basis};
use crate::text::words::explain;
use crate::text::{number, t};
use crate::ui::runtime::jobs::Outcome;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

/// What stands in the verdict's place while the proof is open.
pub(super) fn lead(page: &Page, verdict: &Verdict) -> Option<Statement> {
    let is_open = page.compare.why && page.instance.task_count() > 0;
    let answer = page.answer(Algorithm::Optimal).filter(|_| is_open)?;
    Some(text::lead(&answer.solution, verdict))
}

fn sum(proof: &Proof, solution: &Solution) -> Html {
    let mut lines = text::lines(proof, solution);
    let bound = lines.pop();
    let row = |sign: &str, line: Line| {
        html! {
            <tr>
                <th scope="row">{ line.title }</th>
                <td class="number" translate="no">{ line.amount.map(|amount| format!("{sign}{}", number::time(&amount))) }</td>
                <td>{ line.text }{ " " }<span class="muted" translate="no">{ line.symbols }</span></td>
            </tr>
        }
    };
    let term = |(i, line)| row(if i > 0 { "+ " } else { "" }, line);
    html! {
        <table class="sum" aria-label={t!(proof_sum)}>
            <tbody>{ for lines.into_iter().enumerate().map(term) }</tbody>
            <tfoot>{ bound.map(|line| row("= ", line)) }</tfoot>
        </table>
    }
}

fn confirmation(page: &Page, optimum: &Solution) -> Html {
    match page.outcome(Algorithm::FullSearch) {
        Outcome::Pending => button(t!(proof_confirm), page.searches(Algorithm::FullSearch)),
        Outcome::Refused(error) => explain(name_of(Algorithm::FullSearch).text(), &error).into(),
        Outcome::Answered(answer) => {
            let told = text::confirmation(&answer.solution, answer.states, optimum);
            let is_proved = answer.solution.status() == Status::Optimal;
            html! {
                <>
                    <span class={is_proved.then_some("badge proved")}>{ told }</span>
                    { search_progress(page, Algorithm::FullSearch, &answer) }
                </>
            }
        }
    }
}

#[component]
pub(crate) fn Why(page: &Page) -> Html {
    let Some(answer) = page.answer(Algorithm::Optimal) else {
        return html! { { button(t!(proof_back), page.does(CompareEdit::ToggleWhy)) } };
    };
    let solution = &answer.solution;
    let question = match solution.status() {
        Status::Optimal => t!(proof_why_optimal),
        Status::Feasible => t!(proof_why_bound),
    };
    let proof = Proof::of(&page.instance);
    html! {
        <section class="card proof with-board" aria-label={question}>
            if let Some(proof) = &proof {
                { sum(proof, solution) }
            } else {
                <p>{ text::by_search(solution, answer.states) }</p>
            }
            <div class="standing">
                <div class="muted">
                    { basis::rests_on(solution) }
                    if basis::uses_a_theorem(solution.bound_method()) {
                        { " " }<Theorems />
                    }
                </div>
                <div class="row" role="status">{ confirmation(page, solution) }</div>
            </div>
        </section>
    }
}
