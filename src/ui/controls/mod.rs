//! Everything that sets the instance: presets, sliders, the family editor and files.

mod editor;
mod field;
mod import;
mod introduction;
mod name_field;
mod sliders;

use yew::prelude::*;

use self::editor::Editor;
pub(crate) use self::import::DroppedAndPasted;
use self::introduction::introduction;
use self::sliders::Sliders;
use super::runtime::page::Page;
use super::widgets::{Choice, ChoiceOption, button};
use crate::state::Edit;
use crate::state::instance::InstanceEdit;
use crate::text::controls::{cost_of_sliders, hidden_settings};
use crate::text::presets::{self, Preset};
use crate::text::t;
use crate::text::words::describe;

#[component]
pub(crate) fn Controls(page: &Page) -> Html {
    let sliders = page.slider_instance();
    let floor = sliders.as_ref().map_or(0, |sliders| sliders.floor(0));
    let presets = use_memo(floor, |&floor| presets::all(floor));
    let option = |preset: &Preset| ChoiceOption {
        group: preset.group,
        name: preset.name.clone(),
    };
    let options: Vec<_> = presets.iter().map(option).collect();
    let selected = presets
        .iter()
        .position(|preset| preset.instance == page.instance);
    let onpick = page.on(move |i: usize| InstanceEdit::LoadExample {
        instance: presets[i].instance.clone(),
        rival: presets[i].rival,
    });
    html! {
        <section class="controls" aria-label={t!(controls_region)}>
            if page.lesson.is_none() {
                { introduction(&page.instance) }
            }
            <div class="setup">
                <Choice label={t!(controls_examples)} {options} {selected} {onpick} />
                <button
                    type="button"
                    class="discloses"
                    aria-expanded={page.editor.to_string()}
                    onclick={page.does(Edit::ToggleEditor)}
                >
                    { t!(controls_edit_tasks) }
                </button>
                if let Some(sliders) = &sliders {
                    <span class="muted">{ hidden_settings(sliders, page.is_unlocked()) }</span>
                }
            </div>
            if sliders.is_some() {
                <Sliders ..page.clone() />
            } else {
                <div class="row summary">
                    <span>{ describe(&page.instance) }</span>
                    { button(t!(controls_back_to_sliders), page.does(InstanceEdit::FitSliders)) }
                    <span class="muted">{ cost_of_sliders(&page.instance) }</span>
                </div>
            }
            if page.editor {
                <Editor ..page.clone() />
            }
        </section>
    }
}
