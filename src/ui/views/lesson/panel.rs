//! The player: a step's words, and the buttons and keys that move through the lesson.

use yew::prelude::*;

use super::follow_up::{Quiz, ask, follow_up, onward, prose};
use crate::formats::lesson::Step;
use crate::state::View;
use crate::state::lesson::{LessonEdit, LessonState};
use crate::text::compare::Statement;
use crate::text::lesson::{STEPS, SliderUse};
use crate::text::t;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::keys::{PlayerKey, player_key};
use crate::ui::markdown;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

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

#[derive(PartialEq, Properties)]
pub(crate) struct PanelProps {
    pub page: Page,
    /// What the beat of Show me says. It takes the place of the step's words.
    #[prop_or_default]
    pub caption: Option<Statement>,
}

#[component]
pub(crate) fn LessonPanel(PanelProps { page, caption }: &PanelProps) -> Html {
    use_window_event("keydown", {
        let page = page.clone();
        move |event: &KeyboardEvent| {
            if let Some(edit) = edit_by_key(event, page.view) {
                event.prevent_default();
                page.dispatch(edit);
            }
        }
    });
    let Some(lesson) = &page.lesson else {
        return Html::default();
    };
    let number = lesson.step + 1;
    let is_last = number == lesson.step_count();
    let (next_face, next) = if is_last {
        (t!(lesson_finish), LessonEdit::Finish)
    } else {
        (t!(lesson_next), LessonEdit::GoTo(lesson.step + 1))
    };
    let back = LessonEdit::GoTo(lesson.step.saturating_sub(1));
    let has_strayed = page.instance != lesson.view().instance;

    let mut class = classes!("card", "lesson");
    if lesson.shown() > 0 {
        class.push("revealed");
    }
    let (heading, place, words, invites_changes);
    if let Some(own) = &lesson.own {
        let step = &own.steps()[lesson.step];
        heading = step.heading.as_str();
        place = Some(t!(
            lesson_place,
            number = number,
            count = lesson.step_count()
        ));
        words = own_words(page, lesson, step);
        invites_changes = false;
        class.push(["own", "with-sliders", "with-tools"]);
    } else {
        let topic = &STEPS[lesson.step];
        heading = topic.title;
        // The closing page teaches nothing new, and is not counted.
        place = (!is_last).then(|| t!(lesson_place, number = number, count = STEPS.len() - 1));
        words = match caption {
            Some(caption) => beat_words(page, lesson, caption),
            None => {
                html! { <><p class="setting">{ prose(topic.text) }</p>{ follow_up(page, lesson, topic) }</> }
            }
        };
        invites_changes = topic.sliders == SliderUse::Invited;
        if topic.sliders != SliderUse::Unused || has_strayed || page.editor {
            class.push("with-sliders");
        }
        if STEPS[..number]
            .iter()
            .any(|it| it.sliders != SliderUse::Unused)
        {
            class.push("with-tools");
        }
    }
    let own_title = lesson.own.as_ref().and_then(|own| own.title());
    html! {
        <section {class} aria-label={t!(lesson_section)}>
            <div class="row turns">
                <button type="button" disabled={lesson.step == 0} onclick={page.does(back)}>
                    { t!(lesson_back) }
                </button>
                <button type="button" class={lesson.is_all_shown().then_some("primary")} onclick={page.does(next)}>
                    { next_face }
                </button>
                <button type="button" class="quiet" onclick={page.does(LessonEdit::Leave)}>
                    { t!(lesson_leave) }<span class="roomy">{ " " }{ t!(lesson_leave_key) }</span>
                </button>
            </div>
            // An empty language is an unknown one.
            <div class="words" aria-live="polite" dir="auto" lang={lesson.own.as_ref().map(|_| "")}>
                <h2>
                    { heading }{ " " }
                    if let Some(place) = place {
                        <span class="muted" dir="ltr">{ place }</span>
                    }
                    if let Some(title) = own_title.filter(|_| lesson.step == 0) {
                        <span class="muted title" dir="auto">{ title }</span>
                    }
                </h2>
                { words }
                if has_strayed && !invites_changes {
                    <p class="row muted" dir="ltr">
                        { t!(lesson_strayed) }
                        { button(t!(lesson_restore), page.does(LessonEdit::Restore)) }
                    </p>
                }
            </div>
        </section>
    }
}

fn beat_words(page: &Page, lesson: &LessonState, caption: &Statement) -> Html {
    html! {
        <div class="beat">
            <p><b>{ &caption.headline }</b>{ " " }{ &caption.reason }</p>
            if !lesson.is_all_shown() {
                { onward(page, t!(lesson_go_on)) }
            }
        </div>
    }
}

fn own_words(page: &Page, lesson: &LessonState, step: &Step) -> Html {
    let question = step.question.as_ref().map(|question| {
        let choices = question.choices.iter();
        let quiz = Quiz {
            prompt: "",
            choices: choices.map(|it| (it.text.as_str(), it.is_right)).collect(),
            explanation: markdown::render(&question.explanation),
        };
        ask(page, lesson, quiz)
    });
    html! { <>{ markdown::render(&step.words) }{ question }</> }
}
