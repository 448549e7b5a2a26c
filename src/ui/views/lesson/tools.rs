//! What a teacher writes a lesson with: a section of the teachers' page, and an item of the menu.

use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::draft;
use crate::error::{Error, Result};
use crate::formats::lesson::{MAX_LESSON_BYTES, too_long};
use crate::formats::read::decode_text;
use crate::state::View;
use crate::state::lesson::LessonEdit;
use crate::state::lesson::own::OwnLesson;
use crate::text::lesson::player;
use crate::text::t;
use crate::ui::browser::history::address;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::saver::use_saver;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{button, choose};

/// Nothing unless this browser has a draft, so that a student never sees it.
#[component]
pub(crate) fn AddViewItem(page: &Page) -> Html {
    if draft::load().is_empty() || page.lesson.is_some() || !View::TABS.contains(&page.view) {
        return Html::default();
    }
    let add = page.callback(|page, _| {
        page.notify(t!(lesson_added, number = draft::add_view(page, page.view)))
    });
    button(t!(lesson_add_view), add)
}

async fn text_of(file: &File) -> Result<String> {
    // UTF-16 takes up to twice the bytes.
    if file.size() > 2.0 * MAX_LESSON_BYTES as f64 {
        return Err(too_long());
    }
    let bytes = JsFuture::from(file.array_buffer()).await;
    let bytes = bytes.map_err(|_| Error::invalid("the browser could not read it"))?;
    decode_text(&Uint8Array::new(&bytes).to_vec())
}

#[component]
pub(crate) fn OwnLessonTools(page: &Page) -> Html {
    let update = use_force_update();
    let view = use_state(|| View::Compare);
    let saver = use_saver();
    let picker = use_node_ref();
    use_window_event("storage", {
        let update = update.clone();
        move |_: &Event| update.force_update()
    });
    let source = draft::load();
    let lesson = use_memo(source.clone(), |source| {
        OwnLesson::read(source).map(Rc::new)
    });

    let replace = Callback::from({
        let update = update.clone();
        move |source: String| {
            draft::open(&source);
            update.force_update();
        }
    });
    let earlier = draft::earlier();
    let restore = Callback::from({
        let update = update.clone();
        move |_| {
            draft::restore_earlier();
            update.force_update();
        }
    });
    let replace_with = |source: &str| {
        let source = source.to_owned();
        replace.reform(move |_| source.clone())
    };
    let add = page.callback({
        let (view, update) = (*view, update.clone());
        move |page, _| {
            draft::add_view(page, view);
            update.force_update();
        }
    });
    let oninput = move |event: InputEvent| {
        draft::store(&event.target_unchecked_into::<HtmlTextAreaElement>().value());
        update.force_update();
    };
    let browse = Callback::from({
        let picker = picker.clone();
        move |_| {
            if let Some(picker) = picker.cast::<HtmlInputElement>() {
                picker.click();
            }
        }
    });
    let open = page.callback({
        let replace = replace.clone();
        move |page, event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let Some(file) = input.files().and_then(|files| files.get(0)) else {
                return;
            };
            input.set_value("");
            let (page, replace) = (page.clone(), replace.clone());
            spawn_local(async move {
                let opened = text_of(&file).await.map(|source| replace.emit(source));
                page.report(opened.map_err(|error| error.at(file.name())));
            });
        }
    });
    let save = page.callback({
        let saver = saver.clone();
        move |page, _| page.report(saver.text("lesson.md", draft::load(), "text/markdown"))
    });
    let copy_link = |lesson: &OwnLesson| {
        let (saver, link) = (saver.clone(), lesson.link());
        page.callback(move |page, _| saver.copy_link(page, address(&link)))
    };
    let played = page
        .paused_own_lesson()
        .filter(|played| played.source != source);

    html! {
        <section class="own-lesson" aria-label={t!(lesson_tools)}>
            <p>{ t!(lesson_how_to_write) }</p>
            <div class="row">
                { choose(t!(lesson_view_to_add), &View::TABS, *view, |view| view.title().into(), Callback::from(move |it| view.set(it))) }
                { button(t!(lesson_add_view), add) }
                { button(t!(lesson_open), browse) }
                { button(t!(lesson_load_example), replace_with(player::EXAMPLE)) }
                if let Some(played) = played {
                    { button(t!(lesson_edit_played), replace_with(&played.source)) }
                }
                if !earlier.is_empty() && earlier != source {
                    { button(t!(lesson_restore_draft), restore) }
                }
                <input ref={picker} type="file" hidden=true accept=".md,.markdown,.txt,text/*" onchange={open} />
            </div>
            <textarea rows="12" dir="auto" translate="no" aria-label={t!(lesson_source)} value={source.clone()} {oninput} />
            if !source.trim().is_empty() {
                <div class="row">
                    if let Ok(lesson) = &*lesson {
                        <button type="button" class="primary" onclick={page.does(LessonEdit::Start(Some(lesson.clone())))}>
                            { t!(lesson_play) }
                        </button>
                        { button(t!(lesson_copy_link), copy_link(lesson)) }
                    }
                    { button(t!(lesson_save), save) }
                    <span role="status" class={lesson.is_err().then_some("mistake")}>{ status(&lesson) }</span>
                </div>
            }
            { saver.panel() }
        </section>
    }
}

fn status(lesson: &Result<Rc<OwnLesson>>) -> String {
    let mut status = match lesson {
        Ok(lesson) => {
            let questions = lesson.steps().iter().filter(|step| step.question.is_some());
            t!(
                lesson_summary,
                steps = lesson.steps().len(),
                questions = questions.count()
            )
        }
        Err(error) => player::mistake(error),
    };
    if !draft::outlasts_a_reload() {
        status = format!("{status} {}", t!(lesson_not_kept));
    }
    status
}
