//! The controls that change how a table is read.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::formats::read::question::{Choices, Unit};
use crate::text::{import, t};
use crate::ui::widgets::when;

/// A callback that changes the choices, given the place of an option.
pub(super) fn editing(
    choices: &UseStateHandle<Choices>,
    edit: impl Fn(&mut Choices, usize) + 'static,
) -> Callback<usize> {
    let choices = choices.clone();
    Callback::from(move |option| {
        let mut edited = Choices::clone(&choices);
        edit(&mut edited, option);
        choices.set(edited);
    })
}

pub(super) fn list(
    label: String,
    names: &[&str],
    selected: usize,
    onpick: Callback<usize>,
) -> Html {
    let onchange = when(&onpick, |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        usize::try_from(select.selected_index()).ok()
    });
    let mut options = Vec::new();
    for (at, &name) in names.iter().enumerate() {
        options.push(html! { <option selected={at == selected}>{ name }</option> });
    }
    html! { <select aria-label={label} {onchange}>{ for options }</select> }
}

pub(super) fn unit_choice(unit: Unit, choices: &UseStateHandle<Choices>) -> Html {
    let onpick = editing(choices, |choices, option| {
        choices.unit = Some(Unit::ALL[option]);
    });
    let label = t!(import_unit_choice);
    let units = list(
        label.into(),
        &Unit::ALL.map(import::unit),
        unit as usize,
        onpick,
    );
    html! { <label class="row">{ label }{ units }</label> }
}

/// The unit of the column at a place, which has that name.
pub(super) fn column_unit_choice(
    at: usize,
    column: &str,
    choices: &UseStateHandle<Choices>,
) -> Html {
    let mut names = vec![t!(import_no_unit)];
    names.extend(Unit::ALL.map(import::unit));
    let selected = choices.column_units[at].map_or(0, |unit| unit as usize + 1);
    let onpick = editing(choices, move |choices, option| {
        choices.column_units[at] = option.checked_sub(1).map(|option| Unit::ALL[option]);
    });
    list(t!(import_column_unit, column), &names, selected, onpick)
}

pub(super) fn tick(label: &'static str, checked: bool, ontoggle: Callback<Event>) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} onchange={ontoggle} />{ label }</label> }
}

/// `number` is such as `1.440`.
pub(super) fn mark_choice(number: &str, choices: &UseStateHandle<Choices>) -> Html {
    let label = t!(import_mark_choice, number);
    let onpick = editing(choices, |choices, option| {
        choices.marks_thousands = Some(option == 1)
    });
    let selected = usize::from(choices.marks_thousands == Some(true));
    let marks = list(
        label.clone(),
        &[t!(import_mark_decimals), t!(import_mark_thousands)],
        selected,
        onpick,
    );
    html! { <label class="row">{ label }{ marks }</label> }
}
