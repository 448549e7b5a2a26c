//! The marks, a row for each submission, a page at a time.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::table::{TableProps, as_given, cell, csv_export, paged, table};
use crate::solve::Algorithm;
use crate::state::session::marking::{MarkingEdit, PlaceInMarks};
use crate::state::try_it::TryItEdit;
use crate::study::teachers::mark::Mark;
use crate::study::teachers::sources::Sources;
use crate::study::try_it::standing::{Progress, Standing};
use crate::text::algorithms::name_of;
use crate::text::teachers::gradebook::marks_csv;
use crate::text::teachers::marks as text;
use crate::text::{number, t};
use crate::ui::browser::history::address;
use crate::ui::widgets::checkbox;

#[component]
pub(super) fn MarksTable(props: &TableProps) -> Html {
    let page = &props.page;
    let sources = &page.session.marking.sources;
    let place = use_state(|| page.session.marking.place);
    // The place is for one way back, and not for a later visit.
    let forget_place = page.does(MarkingEdit::LeaveMarksAt(PlaceInMarks::default()));
    use_effect_with((), move |()| forget_place.emit(()));
    let opened_button = use_node_ref();
    use_effect_with(opened_button.clone(), |button| {
        if let Some(button) = button.cast::<HtmlElement>() {
            let _ = button.focus();
        }
    });
    let marking = props.marking.borrow();
    let marks = &marking.marks;
    let is_listed = |&row: &usize| !place.shows_only_flagged || !marks[row].flags.is_empty();
    let listed: Vec<usize> = (0..marks.len()).filter(is_listed).collect();
    let turn = Callback::from({
        let place = place.clone();
        move |page| place.set(PlaceInMarks { page, ..*place })
    });
    let (rows, page_picker) = paged(&listed, place.page, turn);
    let row = |&row: &usize| {
        let left_at = PlaceInMarks {
            opened_row: Some(row),
            ..*place
        };
        let link = marks[row].submission.link.clone().unwrap_or_default();
        let open = page.callback(move |page, _| {
            page.dispatch(MarkingEdit::LeaveMarksAt(left_at));
            page.dispatch(TryItEdit::Mark(link.clone()));
        });
        let is_opened = place.opened_row == Some(row);
        let node = if is_opened {
            opened_button.clone()
        } else {
            NodeRef::default()
        };
        table_row(marks, row, sources, node, open)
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
    let write = Callback::from({
        let (marking, sources) = (props.marking.clone(), sources.clone());
        move |decimals| {
            let site = address("");
            marks_csv(
                &marking.borrow().marks,
                &sources,
                site.trim_end_matches('#'),
                decimals,
            )
        }
    });
    let columns = [
        ("number", t!(marking_row)),
        ("", t!(marking_student)),
        ("", t!(marking_sender)),
        ("", t!(marking_result)),
        ("number", t!(marking_makespan)),
        ("number", text::common_heuristic(marks).text()),
        ("number", name_of(Algorithm::Optimal).text()),
        ("", t!(marking_help)),
        ("", t!(marking_flags)),
        ("", t!(marking_assignment)),
    ];
    html! {
        <>
            <div class="row spread">
                { props.children.clone() }
                <div class="row quiet-tools">
                    { checkbox(t!(marking_only_flagged), place.shows_only_flagged, filter) }
                    { page_picker }
                    if marking.is_finished() {
                        { csv_export(page, "marks.csv", write) }
                    }
                </div>
            </div>
            { table(t!(marking_table), &columns, rows.iter().map(row).collect()) }
        </>
    }
}

fn table_row(
    marks: &[Mark],
    row: usize,
    sources: &Sources,
    node: NodeRef,
    open: Callback<MouseEvent>,
) -> Html {
    let mark = &marks[row];
    let name = match mark.name() {
        "" => t!(marking_no_name).into(),
        name => as_given(name),
    };
    let mut numbers: [String; 3] = Default::default();
    let mut is_optimal = false;
    if let Some(outcome) = &mark.outcome {
        if let Progress::Feasible { makespan } = &outcome.progress {
            numbers[0] = number::time(makespan);
        }
        numbers[1] = number::time(&outcome.targets.heuristic_makespan);
        numbers[2] = text::optimum(&outcome.targets);
        is_optimal = outcome.standing == Standing::Optimal;
    }
    html! {
        <tr>
            { cell("number muted", number::count(row as u64 + 1)) }
            <th scope="row">
                if mark.outcome.is_some() {
                    <button type="button" class="quiet" ref={node} title={t!(marking_open_attempt)} onclick={open}>{ name }</button>
                } else {
                    { name }
                }
            </th>
            <td class="sender" title={mark.sender().mail_address.clone()}>{ as_given(&text::sender(mark, sources)) }</td>
            { cell(if is_optimal { "result optimal" } else { "result" }, text::result(mark)) }
            { for numbers.map(|number| cell("number", number)) }
            { cell("help", text::help(mark)) }
            { cell("flags", text::flags(marks, row)) }
            { cell("muted assignment", text::assignment(mark)) }
        </tr>
    }
}
