//! A slider and an exact field for each gap and count.

use yew::prelude::*;

use super::field::NumberField;
use crate::chart::scene::color::Color;
use crate::state::instance::InstanceEdit;
use crate::state::typing::{Field, TypingEdit};
use crate::study::slider_instance::FEWEST_FAMILIES;
use crate::text::controls::{floors_differ, moved_along};
use crate::text::number::in_field;
use crate::text::t;
use crate::text::words::quoted;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{icon_button, range};

const LONGEST_GAP: u32 = 12;
const MOST_TASKS: u32 = 200;

fn slider(page: &Page, family: usize, field: Field) -> Html {
    let is_whole = field.is_count();
    let (letter, max, step) = if is_whole {
        ("n", MOST_TASKS, "1")
    } else {
        ("L", LONGEST_GAP, "0.05")
    };
    let name = format!("{letter}{}", family + 1);
    let value = field.value(&page.instance).unwrap_or_default();
    let onslide = page.on(move |text| TypingEdit::Slide { field, text });
    let own_name = page.instance.families()[family].name().map(quoted);
    let meaning = match (is_whole, own_name) {
        (true, Some(name)) => t!(controls_named_count, name = name),
        (true, None) => t!(controls_count).to_owned(),
        (false, Some(name)) => t!(controls_named_gap, name = name),
        (false, None) => t!(controls_gap).to_owned(),
    };
    let label = t!(controls_exact_value, symbol = &name);
    let style = format!(
        "--own:{};--family:{}",
        Color::family(family).css(),
        family + 1
    );
    html! {
        <div key={name.clone()} class="slider" data-quantity={if is_whole { "count" } else { "gap" }} {style}>
            <span class="name" aria-hidden="true">
                <b translate="no">{ &name }</b>
                <span>{ " " }{ meaning }</span>
            </span>
            <NumberField page={page.clone()} {field} name={name.clone()} {label} />
            { range(name, in_field(&value), value.to_f64(), max, step, onslide) }
        </div>
    }
}

fn remove_button(page: &Page, family: usize) -> Html {
    let label = t!(controls_remove_family, family = family + 1);
    html! {
        <span key={family} class="remove" style={format!("--family:{}", family + 1)}>
            { icon_button("×", label, page.does_once(InstanceEdit::RemoveFamily(family))) }
        </span>
    }
}

#[component]
pub(crate) fn Sliders(page: &Page) -> Html {
    let Some(sliders) = page.slider_instance() else {
        return Html::default();
    };
    let families = sliders.gaps.len();
    let are_many = families > FEWEST_FAMILIES;
    let mut controls = Vec::new();
    for family in 0..families {
        controls.push(slider(page, family, Field::Gap(family)));
        // Many families stand together, gap beside count; two are in the paper's order.
        if are_many {
            controls.push(slider(page, family, Field::Count(family)));
            controls.push(remove_button(page, family));
        }
    }
    if !are_many {
        controls.extend((0..families).map(|family| slider(page, family, Field::Count(family))));
    }

    let news = match page.session.leading_gap {
        Some(leader) => Some(moved_along(&sliders, leader)),
        None => floors_differ(&sliders),
    };
    html! {
        <>
            <div class={classes!("sliders", are_many.then_some("many"))} style={format!("--families:{families}")}>
                { for controls }
            </div>
            <p class={classes!("note", news.is_some().then_some("news"))} role="status">{ news }</p>
        </>
    }
}
