//! Edit tasks: the sliders' settings, and any number of families, each with its own a, gap, b and count.

use yew::prelude::*;

use super::field::NumberField;
use super::import::Import;
use super::name_field::text_field;
use crate::chart::scene::color::Color;
use crate::state::instance::InstanceEdit;
use crate::state::typing::{Column, Field};
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

/// Rows are shown this many at a time.
const PAGE: usize = 20;

impl Column {
    fn heading(self) -> &'static str {
        match self {
            Column::A => "a",
            Column::Gap => t!(editor_gap),
            Column::B => "b",
            Column::Count => t!(editor_count),
        }
    }

    fn cell_label(self, family: usize) -> String {
        match self {
            Column::A => t!(editor_a_of, family = family + 1),
            Column::Gap => t!(editor_gap_of, family = family + 1),
            Column::B => t!(editor_b_of, family = family + 1),
            Column::Count => t!(editor_count_of, family = family + 1),
        }
    }
}

/// The length of every operation, and the lock on the gaps' floors.
fn slider_settings(page: &Page) -> Html {
    let unlocked = page.is_unlocked();
    html! {
        <div class="row settings">
            <span class="row">
                <span aria-hidden="true"><b translate="no">{ "p" }</b>{ " " }{ t!(editor_operation) }</span>
                <NumberField page={page.clone()} field={Field::Operation} name="p" label="p" />
            </span>
            <label class="check">
                <input
                    type="checkbox"
                    role="switch"
                    checked={unlocked}
                    onchange={page.does(InstanceEdit::SetUnlocked(!unlocked))}
                />
                { t!(editor_unlock) }
            </label>
        </div>
    }
}

#[component]
pub(crate) fn Editor(page: &Page) -> Html {
    let wanted = use_state(|| 0);
    let families = page.instance.families();
    let first = (*wanted).min(families.len() - 1) / PAGE * PAGE;
    let end = (first + PAGE).min(families.len());
    let row = |q: usize| {
        let cell = |column: Column| {
            html! {
                <td>
                    <NumberField
                        page={page.clone()}
                        field={Field::Cell(q, column)}
                        name={column.heading()}
                        label={column.cell_label(q)}
                    />
                </td>
            }
        };
        let rename = page.on(move |name| InstanceEdit::SetName { index: q, name });
        let remove = page.does_once(InstanceEdit::RemoveFamily(q));
        html! {
            <tr>
                <th scope="row">
                    <i class="swatch" style={format!("background:{}", Color::family(q).css())} />
                    { q + 1 }
                </th>
                <td class="name">
                    { text_field(t!(editor_name_of, family = q + 1), t!(editor_name), families[q].name(), rename) }
                </td>
                { for Column::ALL.map(cell) }
                <td>
                    <button
                        type="button"
                        class="icon"
                        aria-label={t!(editor_remove, family = q + 1)}
                        disabled={families.len() == 1}
                        onclick={remove}
                    >
                        { "×" }
                    </button>
                </td>
            </tr>
        }
    };
    let show = |at: usize| {
        let wanted = wanted.clone();
        Callback::from(move |_| wanted.set(at))
    };
    let add = page.callback({
        let show_last = show(usize::MAX);
        move |page, event| {
            page.dispatch(InstanceEdit::AddFamily);
            show_last.emit(event);
        }
    });
    html! {
        <div class="editor card">
            <div class="editor-tasks">
                { for page.slider_instance().map(|_| slider_settings(page)) }
                <table aria-label={t!(editor_table)}>
                    <thead>
                        <tr>
                            <th scope="col">{ t!(editor_family) }</th>
                            <th scope="col" class="name">{ t!(editor_name) }</th>
                            { for Column::ALL.map(|column| html! { <th scope="col">{ column.heading() }</th> }) }
                            <td />
                        </tr>
                    </thead>
                    <tbody>{ for (first..end).map(row) }</tbody>
                </table>
                <div class="row">
                    { button(t!(editor_add), add) }
                    if families.len() > PAGE {
                        <button
                            type="button"
                            disabled={first == 0}
                            onclick={show(first.saturating_sub(PAGE))}
                        >
                            { t!(editor_previous) }
                        </button>
                        <span>{ t!(editor_rows, first = first + 1, last = end, total = families.len()) }</span>
                        <button type="button" disabled={end == families.len()} onclick={show(end)}>
                            { t!(editor_next) }
                        </button>
                    }
                </div>
                <div class="row titles">
                    <label>
                        { t!(editor_title) }
                        { text_field(t!(editor_title).into(), "", page.instance.title(), page.on(InstanceEdit::SetTitle)) }
                    </label>
                    <label>
                        { t!(editor_unit) }
                        { text_field(t!(editor_unit).into(), "", page.instance.unit(), page.on(InstanceEdit::SetUnit)) }
                    </label>
                </div>
            </div>
            <Import ..page.clone() />
        </div>
    }
}
