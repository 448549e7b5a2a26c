//! The paper's five numbers: a slider and an exact field for each gap and count, and a field for p.

use yew::prelude::*;

use crate::chart::ink::Ink;
use crate::error::Result;
use crate::formats::number;
use crate::ui::page::Page;
use crate::ui::widgets::{NumberField, range};

const INTRODUCTION: &str =
    "One machine runs tasks: each is an operation a, an exact gap, then an operation b.";

struct Slider {
    name: &'static str,
    meaning: &'static str,
    family: usize,
    value: String,
    position: f64,
    max: u32,
    step: &'static str,
    onenter: Callback<String, Result<String>>,
}

fn slider(Slider { name, meaning, family, value, position, max, step, onenter }: Slider) -> Html {
    let oninput = {
        let onenter = onenter.clone();
        Callback::from(move |text| drop(onenter.emit(text)))
    };
    html! {
        <div class="slider" style={format!("--own:{}", Ink::family(family).css())}>
            <span class="name" aria-hidden="true"><b>{ name }</b><span>{ " " }{ meaning }</span></span>
            <NumberField {name} label={format!("{name}, exact value")} value={value.clone()} {onenter} />
            { range(name, value, position, max, step, oninput) }
        </div>
    }
}

#[component]
pub(crate) fn Sliders(page: &Page) -> Html {
    // The instance that the last carry led to, and the gap that was carried.
    let carried = use_mut_ref(|| None);
    let Some(pair) = page.pair() else { return Html::default() };
    let gap = |family: usize| {
        let (carried, follower) = (carried.clone(), pair.gaps[1 - family].clone());
        let onenter = page.callback(move |page, text: String| {
            let gap = number::gap(&text)?;
            let mut after = crate::state::State::clone(page);
            after.set_gap(family, gap.clone())?;
            if let Some(pair) = after.pair().filter(|pair| pair.gaps[1 - family] != follower) {
                carried.replace(Some((1 - family, pair.gaps[1 - family].clone())));
            }
            let typed = gap.typed();
            page.try_edit(move |state| state.set_gap(family, gap));
            Ok(typed)
        });
        let (value, position) = (pair.gaps[family].typed(), pair.gaps[family].to_f64());
        slider(Slider {
            name: ["L1", "L2"][family],
            meaning: "gap",
            family,
            value,
            position,
            max: 12,
            step: "0.05",
            onenter,
        })
    };
    let count = |family: usize| {
        let onenter = page.callback(move |page, text: String| {
            let count = number::count(&text)?;
            page.try_edit(move |state| state.edit_pair(|pair| pair.counts[family] = count));
            Ok(count.to_string())
        });
        let (value, position) = (pair.counts[family].to_string(), pair.counts[family] as f64);
        slider(Slider {
            name: ["n1", "n2"][family],
            meaning: "tasks",
            family,
            value,
            position,
            max: 200,
            step: "1",
            onenter,
        })
    };
    let set_p = page.callback(|page, text: String| {
        let p = number::operation(&text)?;
        let typed = p.typed();
        page.try_edit(|state| state.edit_pair(|pair| pair.p = p));
        Ok(typed)
    });

    carried.borrow_mut().take_if(|(family, gap)| pair.gaps[*family] != *gap || page.is_unlocked());
    let floor = if pair.p == 1.into() { "floor" } else { "floor of gap ÷ p" };
    let note = match &*carried.borrow() {
        Some((family, _)) => format!(
            "L{} moved along: the paper needs both gaps to share a {floor}, here L = {}.",
            family + 1,
            pair.floor(0)
        ),
        None if !pair.shares_floor() => format!(
            "The {floor} is {} for L1 and {} for L2, which is past the paper’s assumptions.",
            pair.floor(0),
            pair.floor(1)
        ),
        None => INTRODUCTION.into(),
    };
    let unlocked = page.is_unlocked();
    let onchange = page.callback(move |page, _| page.try_edit(move |state| state.set_unlocked(!unlocked)));
    html! {
        <>
            <div class="sliders">{ gap(0) }{ gap(1) }{ count(0) }{ count(1) }</div>
            <div class="extras">
                <span class="row">
                    <span class="name" aria-hidden="true"><b>{ "p" }</b>{ " length of a and b" }</span>
                    <NumberField name="p" label="p" value={pair.p.typed()} onenter={set_p} />
                </span>
                <label class="check">
                    <input type="checkbox" role="switch" checked={unlocked} {onchange} />
                    { "Unlock gaps" }
                </label>
            </div>
            <p class={classes!("note", (note != INTRODUCTION).then_some("news"))} role="status">{ note }</p>
        </>
    }
}
