//! The table in the dialog. A long one shows a stretch of its rows at a time, and its first doubtful ones.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::choices::{column_unit_choice, editing, list};
use crate::formats::read::question::{Choices, Question, Role};
use crate::text::{import, t};
use crate::ui::same::Same;

const ROLES: [Role; 8] = [
    Role::Label,
    Role::A,
    Role::Gap,
    Role::B,
    Role::P,
    Role::Count,
    Role::Name,
    Role::Start,
];

/// A stretch has at most so many rows, and so many cells.
const MOST_ROWS: usize = 100;
const MOST_CELLS: usize = 1000;
/// A longer cell is cut short.
const CELL_CHARACTERS: usize = 40;

#[derive(PartialEq, Properties)]
pub(super) struct TableProps {
    pub question: Same<Question>,
    pub choices: UseStateHandle<Choices>,
}

#[component]
pub(super) fn Table(TableProps { question, choices }: &TableProps) -> Html {
    let first = use_state(|| 0);
    let node = use_node_ref();
    use_effect_with((), {
        let node = node.clone();
        move |()| scroll_to_doubt(&node)
    });
    let remarks = question.remarks();
    let width = question.names().len();
    let length = (MOST_CELLS / width).min(MOST_ROWS);
    let stretch = *first..*first + length;
    let omission = |from: usize, until: usize| {
        if from == until {
            return Html::default();
        }
        let target = if until == stretch.start {
            until.saturating_sub(length)
        } else {
            from
        };
        let first = first.clone();
        let onclick = move |_| first.set(target);
        let text = t!(import_more_rows, count = until - from);
        note(
            "note",
            html! { <button type="button" class="quiet" {onclick}>{ text }</button> },
            width,
        )
    };
    let mut rows = Vec::new();
    let mut next = 0;
    let mut doubtful = 0;
    for (at, remark) in remarks.iter().enumerate() {
        doubtful += usize::from(remark.is_some());
        if stretch.contains(&at) || remark.is_some() && doubtful <= length / 2 {
            rows.push(omission(next, at));
            rows.push(row(question, at, choices));
            next = at + 1;
        }
    }
    rows.push(omission(next, remarks.len()));
    let has_positions = question.has_positions();
    let go_to = Callback::from({
        let (question, first) = (question.clone(), first.clone());
        move |event: InputEvent| {
            let line = event.target_unchecked_into::<HtmlInputElement>().value();
            let last = question.remarks().len() - 1;
            first.set(question.row_at(line.trim().parse().unwrap_or(0)).min(last));
        }
    });
    html! {
        <>
            <div class="scroll" tabindex="-1" ref={node}>
                <table class="data">
                    <thead>
                        <tr><th scope="col">{ t!(import_place, has_positions) }</th>{ for (0..width).map(|at| head(question, at, choices)) }</tr>
                    </thead>
                    <tbody>{ for rows }</tbody>
                </table>
            </div>
            if remarks.len() > length {
                <label class="row">
                    { t!(import_show_from, has_positions) }
                    <input type="text" inputmode="numeric" size="7" oninput={go_to} />
                </label>
            }
        </>
    }
}

/// The dialog opens after its table is rendered, so this waits a turn.
fn scroll_to_doubt(node: &NodeRef) {
    let node = node.clone();
    wasm_bindgen_futures::spawn_local(async move {
        if let Some(frame) = node.cast::<web_sys::Element>()
            && let Ok(Some(row)) = frame.query_selector(".doubtful")
        {
            let [frame_top, row_top] = [&frame, &row].map(|it| it.get_bounding_client_rect().top());
            frame.set_scroll_top((row_top - frame_top) as i32 - frame.client_height() / 2);
        }
    });
}

fn head(question: &Question, at: usize, choices: &UseStateHandle<Choices>) -> Html {
    let name = match question.names()[at].as_str() {
        "" => t!(import_column, number = at + 1),
        name => shortened(name),
    };
    let selected = ROLES.iter().position(|&role| role == choices.roles[at]);
    let onpick = editing(choices, move |choices, option| {
        choices.roles[at] = ROLES[option]
    });
    html! {
        <th scope="col" class={column_class(choices, at)}>
            { list(t!(import_column_role, column = &name), &ROLES.map(import::role), selected.unwrap_or(0), onpick) }
            <span>{ &name }</span>
            if question.has_unit_line() && choices.roles[at].is_duration() {
                { column_unit_choice(at, &name, choices) }
            }
        </th>
    }
}

fn column_class(choices: &Choices, at: usize) -> &'static str {
    if choices.roles[at].is_ignored() {
        "ignored"
    } else {
        "read"
    }
}

fn row(question: &Question, at: usize, choices: &UseStateHandle<Choices>) -> Html {
    let checked = choices.is_task[at];
    let width = choices.roles.len();
    let mut cells = Vec::new();
    for column in 0..width {
        let text = shortened(question.cell(at, column));
        cells
            .push(html! { <td class={column_class(choices, column)} translate="no">{ text }</td> });
    }
    let remark = question.remarks()[at];
    let class = classes!(remark.map(|_| "doubtful"), (!checked).then_some("left-out"));
    let toggle = editing(choices, |choices, at| choices.is_task[at] ^= true);
    let onchange = toggle.reform(move |_: Event| at);
    let line = question.line(at).to_string();
    let label = t!(
        import_is_task,
        has_positions = question.has_positions(),
        number = &line
    );
    html! {
        <>
            <tr {class}>
                <th scope="row">
                    <label class="check"><input type="checkbox" aria-label={label} {checked} {onchange} />{ line }</label>
                </th>
                { for cells }
            </tr>
            if let Some(remark) = remark {
                { note("doubtful note", import::remark(remark, checked).into(), width) }
            }
        </>
    }
}

fn note(class: &'static str, content: Html, width: usize) -> Html {
    html! { <tr {class}><td colspan={(width + 1).to_string()}><span>{ content }</span></td></tr> }
}

fn shortened(cell: &str) -> String {
    match cell.char_indices().nth(CELL_CHARACTERS) {
        Some((end, _)) => format!("{}…", &cell[..end]),
        None => cell.to_owned(),
    }
}
