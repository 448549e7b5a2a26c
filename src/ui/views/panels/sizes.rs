//! High multiplicity: the size of the input beside the sizes of two ways to write a schedule.

use yew::prelude::*;

use super::close_button;
use crate::model::{Instance, Schedule, Time};
use crate::solve::Algorithm;
use crate::state::instance::InstanceEdit;
use crate::study::paper::sizes::{GREATEST_POWER, Sizes, counts_for};
use crate::text::words::describe;
use crate::text::{number, t};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{headline, range, when, working};

/// A full bar stands for 10 to this power, which holds a list of 10^15 starts.
const POWERS_IN_A_BAR: f64 = 17.0;
const LISTED_STARTS: usize = 8;

#[component]
pub(super) fn EncodingSizes(page: &Page) -> Html {
    let Some(answer) = page.answer(Algorithm::Optimal) else {
        return working();
    };
    let schedule = answer.solution.schedule();
    let Sizes {
        input,
        compact,
        list_at_least,
    } = Sizes::of(schedule);
    let tasks = page.instance.task_count();
    let patterns = t!(sizes_compact_note, makespan = schedule.makespan());
    let list = t!(sizes_digits_at_least, digits = &list_at_least);
    html! {
        <>
            { headline(t!(sizes_headline, tasks, digits = input), t!(sizes_explanation)) }
            <div class="sizes">
                { size(t!(sizes_input), &input.into(), t!(sizes_digits, digits = input), describe(&page.instance)) }
                { size(t!(sizes_list), &list_at_least, list, first_starts(schedule)) }
                { size(t!(sizes_compact), &compact.into(), t!(sizes_digits, digits = compact), patterns) }
                <p class="muted">{ t!(sizes_scale) }</p>
            </div>
            <div class="row quiet-tools">
                <label class="grow">{ t!(sizes_grow) }{ growth_slider(page) }</label>
                { close_button(page) }
            </div>
        </>
    }
}

fn size(title: &'static str, digits: &Time, amount: String, example: String) -> Html {
    let share = (digits.to_f64().max(1.0).log10() / POWERS_IN_A_BAR).min(1.0);
    html! {
        <div class="size">
            <h3>{ title }</h3>
            <b>{ amount }</b>
            <i style={format!("--share:{share:.3};--marks:{POWERS_IN_A_BAR}")} />
            <p class="muted">{ example }</p>
        </div>
    }
}

fn first_starts(schedule: &Schedule) -> String {
    let tasks = schedule.tasks().take(LISTED_STARTS);
    let mut starts: Vec<String> = tasks.map(|task| number::time(&task.start)).collect();
    if schedule.task_count() > LISTED_STARTS as u64 {
        starts.push("…".into());
    }
    starts.join("; ")
}

/// It goes by powers of ten, and keeps the families' shares.
fn growth_slider(page: &Page) -> Html {
    let instance: Instance = page.instance.clone();
    let tasks = instance.task_count();
    let resize = page.on(move |power| InstanceEdit::SetCounts(counts_for(&instance, power)));
    let onslide = when(&resize, |text: String| text.parse::<u32>().ok());
    let power = f64::from(tasks.max(1).ilog10());
    range(
        t!(sizes_grow),
        number::count(tasks),
        power,
        GREATEST_POWER,
        "1",
        onslide,
    )
}
