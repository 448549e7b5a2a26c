//! A slider and an exact field for each gap and count.

use yew::prelude::*;

use super::field::NumberField;
use super::scale::Scale;
use crate::chart::scene::color::Color;
use crate::state::instance::InstanceEdit;
use crate::state::typing::{Field, TypingEdit};
use crate::study::slider_instance::FEWEST_FAMILIES;
use crate::text::controls::{family_title, floors_differ, moved_along};
use crate::text::number::in_field;
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{icon_button, range, when};

fn slider(page: &Page, family: usize, field: Field) -> Html {
    let is_whole = field.is_count();
    let letter = if is_whole { "n" } else { "L" };
    let name = format!("{letter}{}", family + 1);
    let value = field.value(&page.instance).unwrap_or_default();
    let onslide = page.on(move |text| TypingEdit::Slide { field, text });
    let scale = Scale::of(field, page.instance.families()[0].a());
    let (end, step) = (scale.end, scale.step.typed());
    let onkeydown = when(&onslide, {
        let value = value.clone();
        move |event| Some(scale.step_past_end(&value, &event)?.typed())
    });
    let meaning = if is_whole {
        t!(controls_count)
    } else {
        t!(controls_gap)
    };
    let label = t!(controls_exact_value, symbol = &name);
    html! {
        // The board reads `data-quantity`, to hold a fold's scale still under a count.
        <div class="slider" data-quantity={if is_whole { "count" } else { "gap" }} {onkeydown}>
            <span class="name" aria-hidden="true">
                <b translate="no">{ &name }</b>
                <span>{ " " }{ meaning }</span>
            </span>
            <NumberField page={page.clone()} {field} name={name.clone()} {label} />
            { range(name, in_field(&value), value.to_f64(), end, step, onslide) }
        </div>
    }
}

fn family_sliders(page: &Page, family: usize, is_removable: bool) -> Html {
    let fill = Color::family(family).css();
    let edge = format!("var(--edge{},{fill})", family % Color::FAMILY_COUNT);
    let remove = page.does_once(InstanceEdit::RemoveFamily(family));
    html! {
        <div class="sliders-family" style={format!("--own:{fill};--own-edge:{edge}")}>
            <p class="sliders-title">{ family_title(&page.instance, family) }</p>
            { slider(page, family, Field::Gap(family)) }
            { slider(page, family, Field::Count(family)) }
            if is_removable {
                { icon_button("×", t!(controls_remove_family, family = family + 1), remove) }
            }
        </div>
    }
}

#[component]
pub(super) fn Sliders(page: &Page) -> Html {
    let families = page.instance.families().len();
    let are_many = families > FEWEST_FAMILIES;
    html! {
        <div class={classes!("sliders", are_many.then_some("many"), (!page.is_slide()).then_some("in-rail"))}>
            { for (0..families).map(|family| family_sliders(page, family, are_many)) }
        </div>
    }
}

/// Says that a gap took the others across a floor, or that the floors differ.
pub(super) fn floor_note(page: &Page) -> Html {
    let note = page
        .slider_instance()
        .and_then(|sliders| match page.session.leading_gap {
            Some(leader) => Some(moved_along(&sliders, leader)),
            None => floors_differ(&sliders),
        });
    // The key makes each new note a new element, which starts its time on the screen again.
    let shown = note.map(|note| html! { <p key={note.clone()}>{ note }</p> });
    html! { <div class="controls-note" role="status">{ for shown }</div> }
}
