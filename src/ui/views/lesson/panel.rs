//! The player: a step's words, and the buttons and keys that move through the lesson.

use web_sys::Element;
use yew::prelude::*;

use super::question::{answer, choices};
use crate::formats::lesson::Step;
use crate::formats::lesson::markdown::Node;
use crate::state::View;
use crate::state::lesson::{LessonEdit, LessonState};
use crate::state::staging::Part;
use crate::text::t;
use crate::text::words::quoted;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::keys::{PlayerKey, player_key};
use crate::ui::browser::window;
use crate::ui::export::Export;
use crate::ui::markdown;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{Choice, ChoiceOption, icon_button};

fn edit_by_key(event: &KeyboardEvent, view: View) -> Option<LessonEdit> {
    match player_key(event)? {
        PlayerKey::PageForward => Some(LessonEdit::Forward),
        PlayerKey::PageBack => Some(LessonEdit::Backward),
        PlayerKey::Close => Some(LessonEdit::Leave),
        // The other views have a use of their own for the arrows.
        PlayerKey::Forward if view == View::Compare => Some(LessonEdit::Forward),
        PlayerKey::Back if view == View::Compare => Some(LessonEdit::Backward),
        PlayerKey::Forward | PlayerKey::Back | PlayerKey::PlayOrPause => None,
    }
}

#[component]
pub(crate) fn LessonPanel(page: &Page) -> Html {
    use_window_event("keydown", {
        let page = page.clone();
        move |event: &KeyboardEvent| {
            if let Some(edit) = edit_by_key(event, page.view).filter(|_| page.lesson.is_some()) {
                event.prevent_default();
                page.dispatch(edit);
            }
        }
    });
    // On a phone, the last step may have been read to its end.
    use_effect_with(page.lesson.as_ref().map(|it| it.step), |step| {
        if step.is_some() {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let Some(lesson) = &page.lesson else {
        return Html::default();
    };
    let lesson = &lesson.in_language(page.language());
    let step = lesson.current();
    let script = &lesson.script.lesson;
    let part = step.part.as_ref().or(script.title.as_ref());
    // An empty language is an unknown one.
    let language = script.language.clone().unwrap_or_default();
    let has_strayed = page.shows_view() && page.instance != lesson.view().instance;
    html! {
        <section class={classes!("lesson", (!page.shows_view()).then_some("words-alone"))} aria-label={t!(lesson_section)}>
            <div class="bar">
                <p class="part" dir="auto" lang={language.clone()}>{ part }</p>
                if has_strayed {
                    <button type="button" class="quiet" title={t!(lesson_strayed)} onclick={page.does(LessonEdit::Restore)}>
                        { t!(lesson_restore) }
                    </button>
                }
                { export(page, step) }
                { turns(page, lesson) }
            </div>
            <div class="words" aria-live="polite" dir="auto" lang={language} onclick={page.callback(keep_projector)}>
                <h2>{ markdown::render(&step.heading) }</h2>
                { passages(page, lesson) }
            </div>
        </section>
    }
}

/// For a step that hides its view's own Export. Only Compare's charts can be drawn without a hidden answer.
fn export(page: &Page, step: &Step) -> Html {
    let keeps_answer = page.view == View::Compare || !page.staging.hides(Part::Answer);
    let headline: String = step.heading.iter().map(Node::text).collect();
    html! {
        if page.shows_view() && page.staging.hides(Part::Tools) && keeps_answer {
            <Export page={page.clone()} {headline} />
        }
    }
}

fn turns(page: &Page, lesson: &LessonState) -> Html {
    let (next_face, next) = if lesson.is_at_end() {
        (t!(lesson_finish), LessonEdit::Finish)
    } else if lesson.asked_in() == Some(lesson.shown()) {
        (t!(lesson_show_answer), LessonEdit::Forward)
    } else {
        (t!(lesson_next), LessonEdit::Forward)
    };
    html! {
        <div class="turns">
            { step_list(page, lesson) }
            <button type="button" class="plain" disabled={lesson.is_at_start()} onclick={page.does(LessonEdit::Backward)}>
                { t!(lesson_back) }
            </button>
            <button type="button" class="primary" title={t!(lesson_forward_key)} onclick={page.does(next)}>
                { next_face }
            </button>
            { icon_button("×", t!(lesson_leave), page.does(LessonEdit::Leave)) }
        </div>
    }
}

/// The step's number, which opens the list of all steps.
fn step_list(page: &Page, lesson: &LessonState) -> Html {
    let option = |(at, step): (usize, &Step)| {
        let heading: String = step.heading.iter().map(Node::text).collect();
        ChoiceOption {
            group: "",
            name: t!(
                lesson_step_in_list,
                number = at + 1,
                heading = quoted(&heading)
            ),
        }
    };
    let options: Vec<_> = lesson
        .script
        .steps()
        .iter()
        .enumerate()
        .map(option)
        .collect();
    html! {
        <span class="place">
            { t!(lesson_place, number = lesson.step + 1, count = lesson.step_count()) }
            <span lang={lesson.script.lesson.language.clone().unwrap_or_default()}>
                <Choice label={t!(lesson_go_to_step)} {options} selected={Some(lesson.step)} onpick={page.on(LessonEdit::GoTo)} />
            </span>
        </span>
    }
}

fn passages(page: &Page, lesson: &LessonState) -> Html {
    let step = lesson.current();
    let passage = |at: usize| {
        let words = markdown::render(&step.passages[at].words);
        let content = match &step.question {
            Some(question) if at == question.asked_in => {
                html! { <>{ words }{ choices(page, lesson, question) }</> }
            }
            Some(question) if at == question.asked_in + 1 => answer(lesson, question, words),
            _ => words,
        };
        html! { <div key={format!("{}.{at}", lesson.step)} class="passage">{ content }</div> }
    };
    (step.first_on_screen(lesson.shown())..=lesson.shown())
        .map(passage)
        .collect()
}

/// Projector mode belongs to the room, so it outlasts a link from the lesson to another page.
fn keep_projector(page: &Page, event: MouseEvent) {
    let link = event
        .target_unchecked_into::<Element>()
        .closest("a[href^='#']");
    let hash = link
        .ok()
        .flatten()
        .and_then(|link| link.get_attribute("href"));
    if let Some(hash) = hash.filter(|_| page.projector)
        && window()
            .location()
            .set_hash(&format!("{hash}&projector=1"))
            .is_ok()
    {
        event.prevent_default();
    }
}
