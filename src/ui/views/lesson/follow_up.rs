//! What follows a step's text: a question, an argument that builds up, or things to try.

use yew::prelude::*;

use crate::state::lesson::{LessonEdit, LessonState};
use crate::state::try_it::TryItEdit;
use crate::text::lesson::{Deduction, FollowUp, TERM_MARK, Topic, player};
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::sentence::{SLOTS, with_elements};

/// A text, with the terms that it defines set off.
pub(super) fn prose(text: &'static str) -> Html {
    let mut parts = Vec::new();
    for (i, part) in text.split(TERM_MARK).enumerate() {
        let is_term = i % 2 == 1;
        parts.push(if is_term {
            html! { <dfn>{ part }</dfn> }
        } else {
            part.into()
        });
    }
    parts.into_iter().collect()
}

pub(super) fn follow_up(page: &Page, lesson: &LessonState, topic: &Topic) -> Html {
    match &topic.follow_up {
        FollowUp::Nothing => Html::default(),
        FollowUp::Question(question) => {
            let choices = question.choices.iter().enumerate();
            let quiz = Quiz {
                prompt: question.prompt,
                choices: choices
                    .map(|(i, &text)| (text, i == question.correct))
                    .collect(),
                explanation: html! {
                    <>
                        { prose(question.explanation) }{ " " }
                        if question.beats > 0 {
                            { onward(page, t!(lesson_show_me)) }
                        }
                    </>
                },
            };
            ask(page, lesson, quiz)
        }
        FollowUp::Argument(deductions) => argue(page, &deductions[..=lesson.shown()]),
        FollowUp::ThingsToTry(things) => html! {
            <ol>
                { for things.iter().map(|&thing| html! { <li>{ thing }</li> }) }
                <li>{ with_elements(&t!(lesson_puzzles, button = SLOTS[0]), &[quiet(t!(lesson_start_puzzles), page.does(TryItEdit::OpenPuzzle(0)))]) }</li>
            </ol>
        },
    }
}

fn quiet(face: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="quiet" {onclick}>{ face }</button> }
}

/// The button that reveals what a step has next.
pub(super) fn onward(page: &Page, face: &str) -> Html {
    html! { <button type="button" class="primary" onclick={page.does(LessonEdit::Forward)}>{ face }</button> }
}

/// A question of either kind of lesson.
pub(super) struct Quiz<'a> {
    /// Empty where the words before it have asked.
    pub prompt: &'a str,
    /// Each with whether it is right.
    pub choices: Vec<(&'a str, bool)>,
    pub explanation: Html,
}

pub(super) fn ask(page: &Page, lesson: &LessonState, quiz: Quiz) -> Html {
    let is_answered = lesson.shown() > 0;
    let choice = |(i, &(text, is_right)): (usize, &(&str, bool))| {
        html! {
            <button
                type="button"
                class={(is_answered && is_right).then_some("correct")}
                aria-pressed={(lesson.guess() == Some(i)).to_string()}
                onclick={page.does(LessonEdit::Guess(i))}
            >
                { text }
            </button>
        }
    };
    let guessed = lesson.guess().and_then(|guess| quiz.choices.get(guess));
    html! {
        <>
            <div class="row question" role="group" aria-label={t!(lesson_prediction)}>
                if !quiz.prompt.is_empty() {
                    <b>{ quiz.prompt }</b>
                }
                <span class="row">{ for quiz.choices.iter().enumerate().map(choice) }</span>
            </div>
            if is_answered {
                <div class="explanation">
                    if let Some(&(_, is_right)) = guessed {
                        <b dir="ltr">{ player::mark(is_right) }{ " " }</b>
                    }
                    { quiz.explanation }
                </div>
            } else {
                <p class="muted" dir="ltr">
                    { with_elements(&t!(lesson_choose_or, button = SLOTS[0]), &[quiet(t!(lesson_show_answer), page.does(LessonEdit::Forward))]) }
                    <span class="roomy">{ " " }{ t!(lesson_forward_key) }</span>
                </p>
            }
        </>
    }
}

/// The latest deduction, and the sum of all so far.
fn argue(page: &Page, deductions: &[Deduction]) -> Html {
    let Some(latest) = deductions.last() else {
        return Html::default();
    };
    let terms: Vec<&str> = deductions.iter().map(|deduction| deduction.term).collect();
    html! {
        <>
            <p class="deduction">{ prose(latest.text) }</p>
            <div class="row question">
                <b class="tally">{ terms.join(" ") }</b>
                { latest.onward.map(|face| onward(page, face)) }
            </div>
        </>
    }
}
