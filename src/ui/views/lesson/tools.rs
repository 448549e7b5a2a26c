//! What a teacher writes a lesson with: a section of the teachers' page, and an item of the menu.

use std::sync::Arc;

use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::draft;
use crate::error::Result;
use crate::formats::lesson::{MAX_LESSON_BYTES, too_long};
use crate::formats::read::decode_text;
use crate::state::View;
use crate::state::lesson::{BuiltIn, LessonEdit, Script};
use crate::state::session::SessionEdit;
use crate::state::session::alert::Content;
use crate::state::session::draft::DraftEdit;
use crate::text::lesson::{EXAMPLE, mistake};
use crate::text::{Language, t};
use crate::ui::browser::files;
use crate::ui::browser::history::address;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::saver::use_saver;
use crate::ui::messages::not_stored;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{Choice, ChoiceOption, button, choose, when};

const MOST_WARNINGS: usize = 10;

/// The menu's items. Adding a view needs a draft in this browser, so that a student never sees it.
#[component]
pub(crate) fn AddViewItem(page: &Page) -> Html {
    let can_add = !page.session.draft.text.is_empty()
        && page.lesson.is_none()
        && View::TABS.contains(&page.view);
    let add = page.callback(|page, _| {
        page.notify(t!(lesson_added, number = draft::add_view(page, page.view)))
    });
    html! {
        <>
            if can_add {
                { button(t!(lesson_add_view), add) }
            }
            { button(t!(lesson_paper), page.on(|_| LessonEdit::Start(BuiltIn::Paper.script()))) }
        </>
    }
}

async fn text_of(file: &File) -> Result<String> {
    // UTF-16 takes up to twice the bytes.
    let limit = 2 * MAX_LESSON_BYTES;
    let bytes = files::read(file, limit).await?;
    if bytes.len() > limit {
        return Err(too_long());
    }
    decode_text(&bytes)
}

#[component]
pub(crate) fn OwnLessonTools(page: &Page) -> Html {
    let view = use_state(|| View::Compare);
    let saver = use_saver();
    let picker = use_node_ref();
    let source = page.session.draft.text.clone();
    let lesson = use_memo(source.clone(), |source| Script::read(source).map(Arc::new));

    let replace = page.on(|source| SessionEdit::Draft(DraftEdit::Open(source)));
    let replace_with = |source: &str| {
        let source = source.to_owned();
        replace.reform(move |_| source.clone())
    };
    let add = page.callback({
        let view = *view;
        move |page, _| {
            draft::add_view(page, view);
        }
    });
    let oninput = page.on(|event: InputEvent| {
        let typed = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        SessionEdit::Draft(DraftEdit::Write(typed))
    });
    let browse = Callback::from({
        let picker = picker.clone();
        move |_| {
            if let Some(picker) = picker.cast::<HtmlInputElement>() {
                picker.click();
            }
        }
    });
    let open_file = page.callback({
        let replace = replace.clone();
        move |page, file: File| {
            let (page, replace) = (page.clone(), replace.clone());
            spawn_local(async move {
                let opened = text_of(&file).await.map(|source| replace.emit(source));
                page.report(opened.map_err(|error| error.at(file.name())));
            });
        }
    });
    let open = when(&open_file, |event: Event| files::chosen(&event).pop());
    use_window_event("dragover", |event: &DragEvent| event.prevent_default());
    use_window_event("drop", move |event: &DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open_file.emit(file);
        }
    });
    let save = page.callback({
        let saver = saver.clone();
        move |page, _| {
            page.report(saver.text(
                "lesson.md",
                page.session.draft.text.to_string(),
                "text/markdown",
            ))
        }
    });
    let copy_link = |lesson: &Script| {
        let (saver, link) = (saver.clone(), lesson.link());
        page.callback(move |page, _| saver.copy_link(page, address(&link)))
    };
    let played = page
        .paused_own_lesson()
        .filter(|played| played.source != *source);

    html! {
        <section class="own-lesson" aria-label={t!(lesson_tools)}>
            <p>{ t!(lesson_how_to_write) }</p>
            <div class="row">
                { choose(t!(lesson_view_to_add), &View::TABS, *view, |view| view.title().into(), Callback::from(move |it| view.set(it))) }
                { button(t!(lesson_add_view), add) }
                { button(t!(lesson_open), browse) }
                { button(t!(lesson_load_example), replace_with(EXAMPLE)) }
                { built_in_copies(page.language(), &replace) }
                if let Some(played) = played {
                    { button(t!(lesson_edit_played), replace_with(&played.source)) }
                }
                { draft::earlier_drafts(page) }
                <input ref={picker} type="file" hidden=true accept=".md,.markdown,.txt,text/*" onchange={open} />
            </div>
            <textarea rows="12" dir="auto" translate="no" aria-label={t!(lesson_source)} value={source.to_string()} {oninput} />
            if !source.trim().is_empty() {
                <div class="row">
                    if let Ok(lesson) = &*lesson {
                        <button type="button" class="primary" onclick={page.does(LessonEdit::Start(lesson.clone()))}>
                            { t!(lesson_play) }
                        </button>
                        { button(t!(lesson_copy_link), copy_link(lesson)) }
                    }
                    { button(t!(lesson_save), save) }
                    <span role="status" class={lesson.is_err().then_some("mistake")}>{ status(page, &lesson) }</span>
                </div>
            }
            if let Ok(script) = &*lesson {
                { for script.lesson.warnings.iter().take(MOST_WARNINGS).map(|it| html! { <p class="mistake">{ mistake(it) }</p> }) }
            }
            { saver.panel() }
        </section>
    }
}

fn built_in_copies(language: Language, replace: &Callback<String>) -> Html {
    let option = |built_in: BuiltIn| ChoiceOption {
        group: "",
        name: built_in
            .script_in(language)
            .lesson
            .title
            .clone()
            .unwrap_or_default(),
    };
    let onpick =
        replace.reform(move |at: usize| BuiltIn::ALL[at].script_in(language).source.clone());
    html! { <Choice label={t!(lesson_copy_built_in)} options={Vec::from(BuiltIn::ALL.map(option))} selected={None} {onpick} /> }
}

fn status(page: &Page, lesson: &Result<Arc<Script>>) -> String {
    let mut status = match lesson {
        Ok(lesson) => {
            let questions = lesson.steps().iter().filter(|step| step.question.is_some());
            t!(
                lesson_summary,
                steps = lesson.steps().len(),
                questions = questions.count()
            )
        }
        Err(error) => mistake(error),
    };
    if let Some(failure) = page.session.unstored.failure(Content::Draft) {
        status = format!("{status} {}", not_stored(Content::Draft, failure));
    }
    status
}
