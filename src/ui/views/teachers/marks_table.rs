//! The marks, a row for each link, a page at a time.

use std::cell::RefCell;

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::model::grouped;
use crate::state::session::{PlaceInMarks, SessionEdit};
use crate::state::try_it::TryItEdit;
use crate::study::teachers::mark::Mark;
use crate::study::teachers::marking::Marking;
use crate::study::try_it::standing::{Progress, Standing};
use crate::text::teachers::marks as text;
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::{checkbox, choose};

const ROWS_PER_PAGE: usize = 100;

#[derive(PartialEq, Properties)]
pub(super) struct MarksTableProps {
    pub page: Page,
    pub marking: Same<RefCell<Marking>>,
}

#[component]
pub(super) fn MarksTable(MarksTableProps { page, marking }: &MarksTableProps) -> Html {
    let place = use_state(|| page.session.place_in_marks);
    // The place is for one way back, and not for the marks of another text.
    let forget_place = page.does(SessionEdit::MoveInMarks(PlaceInMarks::default()));
    use_effect_with((), move |()| forget_place.emit(()));
    let opened_button = use_node_ref();
    use_effect_with(opened_button.clone(), |button| {
        if let Some(button) = button.cast::<HtmlElement>() {
            let _ = button.focus();
        }
    });
    let marks = &marking.borrow().marks;
    let is_listed = |&row: &usize| !place.shows_only_flagged || !marks[row].flags.is_empty();
    let listed: Vec<usize> = (0..marks.len()).filter(is_listed).collect();
    let pages: Vec<usize> = (0..listed.len().div_ceil(ROWS_PER_PAGE)).collect();
    let current = place.page.min(pages.len().saturating_sub(1));

    let row = |&row: &usize| {
        let left_at = PlaceInMarks {
            opened_row: Some(row),
            ..*place
        };
        let link = marks[row].source.hash.clone();
        let open = page.callback(move |page, _| {
            page.dispatch(SessionEdit::MoveInMarks(left_at));
            page.dispatch(TryItEdit::Mark(link.clone()));
        });
        let node = if place.opened_row == Some(row) {
            opened_button.clone()
        } else {
            NodeRef::default()
        };
        table_row(row, &marks[row], node, open)
    };
    let filter = Callback::from({
        let place = place.clone();
        move |_| {
            place.set(PlaceInMarks {
                shows_only_flagged: !place.shows_only_flagged,
                ..PlaceInMarks::default()
            });
        }
    });
    let turn = Callback::from({
        let place = place.clone();
        move |page| place.set(PlaceInMarks { page, ..*place })
    });
    let page_name = |page: usize| format!("Page {} of {}", page + 1, pages.len());
    let numbers = ["Makespan", text::common_heuristic(marks), "Optimum"];
    html! {
        <>
            <div class="row">
                { checkbox("Only flagged rows", place.shows_only_flagged, filter) }
                if pages.len() > 1 {
                    { choose("Page of the table", &pages, current, page_name, turn) }
                }
            </div>
            <div class="scroll" role="region" aria-label="Marks" tabindex="0">
                <table class="data marks">
                    <thead>
                        <tr>
                            <th class="number">{ "Row" }</th>
                            <th>{ "Student" }</th>
                            <th>{ "Result" }</th>
                            { for numbers.map(|name| html! { <th class="number">{ name }</th> }) }
                            { for ["Help", "Flags", "Assignment", "Line of the text"].map(|name| html! { <th>{ name }</th> }) }
                        </tr>
                    </thead>
                    <tbody>{ for listed.iter().skip(current * ROWS_PER_PAGE).take(ROWS_PER_PAGE).map(row) }</tbody>
                </table>
            </div>
        </>
    }
}

fn table_row(row: usize, mark: &Mark, node: NodeRef, open: Callback<MouseEvent>) -> Html {
    let submission = &mark.submission;
    let name = match submission.homework.student.as_str() {
        "" => "No name",
        name => name,
    };
    let name = html! { <bdi translate="no">{ name }</bdi> };
    let mut numbers: [String; 3] = Default::default();
    let mut help = String::new();
    let mut is_optimal = false;
    if let Some(outcome) = &mark.outcome {
        if let Progress::Feasible { makespan } = &outcome.progress {
            numbers[0] = makespan.pretty();
        }
        numbers[1] = outcome.targets.heuristic_makespan.pretty();
        numbers[2] = text::optimum(&outcome.targets);
        help = text::help(submission);
        is_optimal = outcome.standing == Standing::Optimal;
    }
    let cell = |class: &'static str, content: String| html! { <td {class}>{ content }</td> };
    html! {
        <tr>
            { cell("number", grouped(row + 1)) }
            <th scope="row">
                if mark.outcome.is_some() {
                    <button type="button" class="quiet" ref={node} title="Open this attempt" onclick={open}>{ name }</button>
                } else {
                    { name }
                }
            </th>
            { cell(if is_optimal { "result optimal" } else { "result" }, text::result(mark)) }
            { for numbers.map(|number| cell("number", number)) }
            { cell("help", help) }
            { cell("flags", text::flags(mark)) }
            { cell("muted source", text::assignment(submission)) }
            { cell("muted source", text::source(mark)) }
        </tr>
    }
}
