//! The root component: the frame that every view sits in.

use yew::prelude::*;

use super::browser::focus::{use_focus_keeper, use_remote_guard};
use super::browser::history::use_history;
use super::browser::storage::use_other_tabs;
use super::controls::{Controls, DroppedAndPasted, Editor, short_introduction};
use super::header::Header;
use super::messages::Messages;
use super::runtime::dispatcher::Dispatcher;
use super::runtime::page::Page;
use super::same::Same;
use super::views::{
    Compare, ExperimentView, LessonPanel, LessonView, SpoilerGuard, Steps, Teachers, TryIt,
    WorstCases,
};
use super::widgets::working;
use crate::state::View;
use crate::state::teachers::Section;
use crate::text::t;
use crate::text::words::describe;

#[derive(PartialEq, Properties)]
pub(crate) struct AppProps {
    pub dispatcher: Same<Dispatcher>,
    /// The hash that the page started with.
    pub first_hash: String,
}

#[component]
pub(crate) fn App(props: &AppProps) -> Html {
    let page = Page::now(&props.dispatcher);
    let redraw = use_force_update();
    use_effect_with(props.dispatcher.clone(), |dispatcher| {
        dispatcher.connect(Callback::from(move |()| redraw.force_update()));
    });
    use_history(&page, &props.first_hash);
    use_other_tabs(&page);
    use_focus_keeper();
    use_remote_guard(&page);

    let in_lesson = page.view == View::Compare && page.in_built_in_lesson();
    let in_own_lesson = page.lesson.is_some() && !page.in_built_in_lesson();
    let view = match page.view {
        view if view != View::TryIt && page.hides_optimum() => {
            html! { <SpoilerGuard ..page.clone() /> }
        }
        _ if page.jobs.is_starting() => working(),
        View::Compare if in_lesson => html! { <LessonView ..page.clone() /> },
        View::Compare => html! { <Compare ..page.clone() /> },
        View::Steps => html! { <Steps ..page.clone() /> },
        View::TryIt => html! { <TryIt ..page.clone() /> },
        View::WorstCases => html! { <WorstCases ..page.clone() /> },
        View::Experiment => html! { <ExperimentView ..page.clone() /> },
        View::Teachers => html! { <Teachers ..page.clone() /> },
    };
    let view_class = match page.view {
        View::Compare if in_lesson => "view-lesson",
        View::Compare => "view-compare",
        View::Steps => "view-steps",
        View::TryIt => "view-try-it",
        View::WorstCases => "view-worst-cases",
        View::Experiment => "view-experiment",
        View::Teachers => "view-teachers",
    };
    // Marking takes drops and pastes itself, and an exercise takes none.
    let is_marking = page.view == View::Teachers && page.teachers == Section::Marking;
    html! {
        <div
            class={classes!("app", view_class, in_own_lesson.then_some("view-lesson"), page.projector.then_some("projector"), page.is_slide().then_some("slide"))}
            data-view={if in_lesson { "lesson" } else { page.view.name() }}
        >
            <Header ..page.clone() />
            <Controls ..page.clone() />
            <main>
                <Messages ..page.clone() />
                if !is_marking && !page.is_instance_fixed() {
                    <DroppedAndPasted ..page.clone() />
                }
                { short_introduction(&page) }
                if page.editor && !page.is_instance_fixed() {
                    <Editor ..page.clone() />
                }
                <p class="print-only">{ describe(&page.instance) }</p>
                if in_own_lesson {
                    <LessonPanel page={page.clone()} />
                }
                { view }
            </main>
            <footer class="print-only">{ t!(app_source) }</footer>
        </div>
    }
}
