//! A step's choices, and what follows one.

use yew::prelude::*;

use crate::formats::lesson::{Choice, Question};
use crate::state::lesson::{LessonEdit, LessonState};
use crate::text::t;
use crate::ui::markdown;
use crate::ui::runtime::page::Page;

pub(super) fn choices(page: &Page, lesson: &LessonState, question: &Question) -> Html {
    let button = |(at, choice): (usize, &Choice)| {
        html! {
            <button
                type="button"
                class={(lesson.is_answered() && choice.is_right).then_some("correct")}
                aria-pressed={(lesson.guess() == Some(at)).to_string()}
                onclick={page.does(LessonEdit::Guess(at))}
            >
                { markdown::render(&choice.words) }
            </button>
        }
    };
    html! {
        <div class="row question" role="group" aria-label={t!(lesson_prediction)}>
            { for question.choices.iter().enumerate().map(button) }
        </div>
    }
}

/// Whether the guess was right, the feedback on it, and the explanation.
pub(super) fn answer(lesson: &LessonState, question: &Question, explanation: Html) -> Html {
    let guessed = lesson.guess().and_then(|guess| question.choices.get(guess));
    html! {
        <div class="explanation">
            if let Some(choice) = guessed {
                <b dir="ltr" lang={t!(lesson_page_language)}>
                    { if choice.is_right { t!(lesson_right) } else { t!(lesson_wrong) } }{ " " }
                </b>
                { markdown::render(&choice.feedback) }
            }
            { explanation }
        </div>
    }
}
