//! Everything that sets the instance: examples, sliders, the family editor and files.

mod editor;
mod field;
mod import;
mod introduction;
mod name_field;
mod scale;
mod sliders;

use yew::prelude::*;

pub(crate) use self::editor::Editor;
pub(crate) use self::import::DroppedAndPasted;
use self::introduction::is_introduced;
pub(crate) use self::introduction::{introduction, short_introduction};
use self::sliders::{Sliders, floor_note};
use super::browser::window;
use super::runtime::page::Page;
use super::widgets::{Choice, ChoiceOption, button};
use crate::state::instance::InstanceEdit;
use crate::state::staging::Part;
use crate::state::teachers::Section;
use crate::state::{Edit, View};
use crate::text::controls::{cost_of_sliders, hidden_settings};
use crate::text::presets::{self, Preset};
use crate::text::t;
use crate::text::words::{describe, quoted};

impl Page {
    /// A projector and a lesson give the whole width to the view, so the controls are under it.
    pub(super) fn is_slide(&self) -> bool {
        self.projector || self.lesson.is_some()
    }
}

/// How the controls stand until the user folds or unfolds them.
#[derive(Clone, Copy, PartialEq)]
enum Presence {
    Open,
    /// The sliders do not act on the view.
    Folded,
    /// A lesson's step does without them. They show only while they have the focus.
    Hidden,
}

impl Presence {
    fn on(page: &Page) -> Presence {
        let sliders_act = match page.view {
            View::Compare | View::Steps | View::TryIt | View::WorstCases => true,
            View::Experiment => page.own_gaps,
            View::Teachers => page.teachers == Section::Homework,
        };
        if !page.shows_view() || page.staging.hides(Part::Sliders) {
            Presence::Hidden
        } else if sliders_act && !page.is_instance_fixed() {
            Presence::Open
        } else {
            Presence::Folded
        }
    }
}

#[component]
fn Examples(page: &Page) -> Html {
    let floor = page.slider_instance().map_or(0, |sliders| sliders.floor(0));
    let presets = use_memo(floor, |&floor| presets::all(floor));
    let option = |preset: &Preset| ChoiceOption {
        group: preset.group,
        name: preset.name.clone(),
    };
    let options: Vec<_> = presets.iter().map(option).collect();
    // A slide's single row of controls has no room for an example's name.
    let selected = presets
        .iter()
        .position(|preset| preset.instance == page.instance)
        .filter(|_| !page.is_slide());
    let onpick = page.on(move |i: usize| InstanceEdit::LoadExample {
        instance: presets[i].instance.clone(),
        rival: presets[i].rival,
        panel: presets[i].panel,
    });
    html! { <Choice label={t!(controls_examples)} {options} {selected} {onpick} /> }
}

fn inputs(page: &Page) -> Html {
    let sliders = page.slider_instance();
    let (title, unit) = (page.instance.title(), page.instance.unit());
    // The editor opens at the top of the view.
    let toggle_editor = page.callback(|page, _| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        page.dispatch(Edit::ToggleEditor);
    });
    html! {
        <>
            if page.lesson.is_none() {
                <Examples ..page.clone() />
            }
            if sliders.is_some() {
                if title.is_some() || unit.is_some() {
                    <p class="controls-title">
                        <b>{ title.map(quoted) }</b>
                        { unit.map(|unit| t!(controls_times_in, unit = quoted(unit))) }
                    </p>
                }
                <Sliders ..page.clone() />
            } else {
                <div class="row summary">
                    <span>{ describe(&page.instance) }</span>
                    { button(t!(controls_back_to_sliders), page.does(InstanceEdit::FitSliders)) }
                    <span class="muted">{ cost_of_sliders(&page.instance) }</span>
                </div>
            }
            <div class="row controls-edit">
                if page.lesson.is_none() || page.editor {
                    <button type="button" class="discloses" aria-expanded={page.editor.to_string()} onclick={toggle_editor}>
                        { t!(controls_edit_tasks) }
                    </button>
                }
                <span class="muted">{ sliders.map(|sliders| hidden_settings(&sliders, page.is_unlocked())) }</span>
            </div>
            { floor_note(page) }
        </>
    }
}

#[component]
pub(crate) fn Controls(page: &Page) -> Html {
    let usual = Presence::on(page);
    // The user's choice holds in every view in which the controls usually stand the same way.
    let is_reversed = use_state_eq(|| [false; 3]);
    let is_folded = (usual == Presence::Folded) != is_reversed[usual as usize];
    let reverse = Callback::from(move |()| {
        let mut choices = *is_reversed;
        choices[usual as usize] ^= true;
        is_reversed.set(choices);
    });
    let class = classes!(
        "controls",
        (!page.is_slide()).then_some("rail"),
        // Try it keeps its own tools at the foot of the window, and Show me needs all of a small one.
        (page.view != View::TryIt && !page.is_playing()).then_some("sticky"),
        is_folded.then_some("folded"),
        (usual == Presence::Hidden).then_some("hidden")
    );
    let label = if is_folded {
        t!(controls_unfold)
    } else {
        t!(controls_fold)
    };
    html! {
        <section {class} aria-label={t!(controls_region)}>
            <div>
                if is_introduced(page) {
                    { introduction() }
                }
                <button type="button" class="plain controls-fold" title={label} aria-expanded={(!is_folded).to_string()} onclick={reverse.reform(|_| ())}>
                    if is_folded {
                        <span>{ t!(controls_folded, instance = describe(&page.instance)) }</span>
                    }
                </button>
                <fieldset class="controls-inputs" role="none" disabled={page.is_instance_fixed()} onfocusin={is_folded.then(|| reverse.reform(|_| ()))}>
                    { inputs(page) }
                </fieldset>
                <footer>{ t!(controls_source) }</footer>
            </div>
        </section>
    }
}
