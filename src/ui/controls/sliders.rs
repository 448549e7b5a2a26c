//! A slider and an exact field for each gap and count.

use yew::prelude::*;

use super::field::{NumberField, Parse, parsing};
use crate::chart::scene::color::Color;
use crate::formats::number;
use crate::model::Time;
use crate::state::instance::InstanceEdit;
use crate::study::slider_instance::{FEWEST_FAMILIES, SliderInstance};
use crate::text::controls::{floors_differ, moved_along};
use crate::text::number::in_field;
use crate::text::t;
use crate::text::words::quoted;
use crate::ui::runtime::page::Page;
use crate::ui::runtime::store::Action;
use crate::ui::widgets::{icon_button, range};

const LONGEST_GAP: u32 = 12;
const MOST_TASKS: u32 = 200;

struct Slider {
    name: String,
    family: usize,
    value: String,
    position: f64,
    max: u32,
    step: &'static str,
    parse: Parse,
}

/// A gap that crossed a floor and took the others with it.
struct Crossing {
    leader: usize,
    /// The gaps after the crossing. The note about it goes when another gap moves again.
    gaps: Vec<Time>,
}

impl Crossing {
    fn followers_differ(&self, gaps: &[Time]) -> bool {
        let differs = |family: usize| family != self.leader && gaps[family] != self.gaps[family];
        gaps.len() != self.gaps.len() || (0..gaps.len()).any(differs)
    }
}

fn slider(page: &Page, slider: Slider) -> Html {
    let Slider {
        name,
        family,
        value,
        position,
        max,
        step,
        parse,
    } = slider;
    let onslide = page.on({
        let parse = parse.clone();
        move |text| parse.emit(text).map_or_else(Action::Alert, Action::from)
    });
    let is_whole = step == "1";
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
            <NumberField
                page={page.clone()}
                name={name.clone()}
                {label}
                value={value.clone()}
                {parse}
                {is_whole}
            />
            { range(name, value, position, max, step, onslide) }
        </div>
    }
}

fn count_slider(sliders: &SliderInstance, family: usize) -> Slider {
    Slider {
        name: format!("n{}", family + 1),
        family,
        value: sliders.counts[family].to_string(),
        position: sliders.counts[family] as f64,
        max: MOST_TASKS,
        step: "1",
        parse: parsing(move |text| {
            let count = number::count(text)?;
            Ok(InstanceEdit::SetCount { family, count })
        }),
    }
}

fn remove_button(page: &Page, family: usize) -> Html {
    let label = t!(controls_remove_family, family = family + 1);
    html! {
        <span key={family} class="remove" style={format!("--family:{}", family + 1)}>
            { icon_button("×", label, page.does(InstanceEdit::RemoveFamily(family))) }
        </span>
    }
}

#[component]
pub(crate) fn Sliders(page: &Page) -> Html {
    let crossing = use_mut_ref(|| None::<Crossing>);
    let Some(sliders) = page.slider_instance() else {
        return Html::default();
    };
    let gap_slider = |family: usize| {
        let crossing = crossing.clone();
        let state = page.store.state.clone();
        let gaps_before = sliders.gaps.clone();
        let parse = parsing(move |text| {
            let gap = number::gap(text)?;
            let edit = InstanceEdit::SetGap { family, gap };
            if let Some(SliderInstance { gaps, .. }) = state.after(edit.clone())?.slider_instance()
            {
                let candidate = Crossing {
                    leader: family,
                    gaps,
                };
                if candidate.followers_differ(&gaps_before) {
                    *crossing.borrow_mut() = Some(candidate);
                }
            }
            Ok(edit)
        });
        Slider {
            name: format!("L{}", family + 1),
            family,
            value: in_field(&sliders.gaps[family]),
            position: sliders.gaps[family].to_f64(),
            max: LONGEST_GAP,
            step: "0.05",
            parse,
        }
    };
    let families = sliders.gaps.len();
    let are_many = families > FEWEST_FAMILIES;
    let mut controls = Vec::new();
    for family in 0..families {
        controls.push(slider(page, gap_slider(family)));
        // Many families stand together, gap beside count; two are in the paper's order.
        if are_many {
            controls.push(slider(page, count_slider(&sliders, family)));
            controls.push(remove_button(page, family));
        }
    }
    if !are_many {
        controls.extend((0..families).map(|family| slider(page, count_slider(&sliders, family))));
    }

    let unlocked = page.is_unlocked();
    let has_lapsed = |crossing: &Crossing| unlocked || crossing.followers_differ(&sliders.gaps);
    if crossing.borrow().as_ref().is_some_and(has_lapsed) {
        *crossing.borrow_mut() = None;
    }
    let news = match &*crossing.borrow() {
        Some(crossing) => Some(moved_along(&sliders, crossing.leader)),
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
