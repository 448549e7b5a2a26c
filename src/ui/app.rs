//! The root component: the frame that every view sits in.

use yew::prelude::*;

use super::browser::document;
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
    Compare, ExperimentView, LessonPanel, Panels, SpoilerGuard, Steps, Teachers, TryIt, WorstCases,
    show_everything, staging_classes,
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
    use_effect_with(page.language(), |language| {
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("lang", language.tag());
        }
        document().set_title(t!(app_title));
    });

    let in_lesson = page.lesson.is_some();
    let view = match page.view {
        _ if !page.shows_view() => Html::default(),
        view if view != View::TryIt && page.hides_optimum() => {
            html! { <SpoilerGuard ..page.clone() /> }
        }
        _ if page.jobs.is_starting() => working(),
        View::Compare if page.compare.panel.is_some() => html! { <Panels ..page.clone() /> },
        View::Compare => html! { <Compare ..page.clone() /> },
        View::Steps => html! { <Steps ..page.clone() /> },
        View::TryIt => html! { <TryIt ..page.clone() /> },
        View::WorstCases => html! { <WorstCases ..page.clone() /> },
        View::Experiment => html! { <ExperimentView ..page.clone() /> },
        View::Teachers => html! { <Teachers ..page.clone() /> },
    };
    let view_class = match page.view {
        View::Compare => "view-compare",
        View::Steps => "view-steps",
        View::TryIt => "view-try-it",
        View::WorstCases => "view-worst-cases",
        View::Experiment => "view-experiment",
        View::Teachers => "view-teachers",
    };
    // Marking and the lesson's tools take drops themselves, and an exercise takes none.
    let takes_drops = page.view == View::Teachers && page.teachers != Section::Homework;
    // The key draws everything afresh in another language, since components keep words and pictures.
    html! {
        <div
            key={page.language().tag()}
            class={classes!("app", view_class, in_lesson.then_some("view-lesson"), staging_classes(&page.staging), page.projector.then_some("projector"), page.is_slide().then_some("slide"))}
            data-view={if in_lesson { "lesson" } else { page.view.name() }}
        >
            <Header ..page.clone() />
            <Controls ..page.clone() />
            <main>
                <Messages ..page.clone() />
                if !takes_drops && !page.is_instance_fixed() {
                    <DroppedAndPasted ..page.clone() />
                }
                { short_introduction(&page) }
                if page.editor && !page.is_instance_fixed() {
                    <Editor ..page.clone() />
                }
                <p class="print-only">{ describe(&page.instance) }</p>
                if in_lesson {
                    <LessonPanel ..page.clone() />
                }
                { view }
                { show_everything(&page) }
            </main>
            <footer class="print-only">{ t!(app_source) }</footer>
        </div>
    }
}
