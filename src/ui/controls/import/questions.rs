//! The two questions about a file: how to read its table, and whether to round its numbers.

use std::rc::Rc;

use yew::prelude::*;

use super::choices::{editing, mark_choice, tick, unit_choice};
use super::dialog::{Dialog, Request};
use super::table::Table;
use crate::formats::read::question::{Choices, Obstacle, Precision, Question, Reason, Rounding};
use crate::text::t;
use crate::ui::same::Same;

#[derive(PartialEq, Properties)]
pub(super) struct TableQuestionProps {
    pub request: Request,
    pub question: Same<Question>,
}

/// A choice above each column, and a tick beside each row.
#[component]
pub(super) fn TableQuestion(
    TableQuestionProps {
        request,
        question: as_read,
    }: &TableQuestionProps,
) -> Html {
    let turned = use_memo((), |()| {
        as_read.turned().map(|turned| Same(Rc::new(turned)))
    });
    let is_turned = use_state(|| false);
    let choices = use_state(|| as_read.guess().clone());
    let (question, other) = match &*turned {
        Some(turned) if *is_turned => (turned, Some(as_read)),
        turned => (as_read, turned.as_ref()),
    };
    // The page behind redraws while it searches, and a long file takes a while to read.
    let answer = use_memo((*is_turned, Choices::clone(&choices)), |(_, choices)| {
        let answer = question.answer(choices);
        (
            Same(Rc::new(answer.contents)),
            answer.assumed_unit,
            answer.ambiguous,
        )
    });
    let (outcome, assumed_unit, ambiguous) = &*answer;
    let across = other.map(|other| {
        let (other, is_turned, choices) = (other.clone(), is_turned.clone(), choices.setter());
        let turn = Callback::from(move |_| {
            is_turned.set(!*is_turned);
            choices.set(other.guess().clone());
        });
        tick(t!(import_across), question.has_positions(), turn)
    });
    let is_rounded = choices.precision == Precision::Rounded;
    let round = editing(&choices, move |choices, _| {
        choices.precision = if is_rounded {
            Precision::Exact
        } else {
            Precision::Rounded
        };
    });
    // The key gives a turned table new controls, which keep nothing of the other's choices.
    let table = html! { <Table key={u8::from(*is_turned)} question={question.clone()} choices={choices.clone()} /> };
    html! {
        <Dialog request={request.clone()} title={t!(import_question)} reasons={question.reasons()} outcome={outcome.clone()}>
            <>{ table }</>
            { across }
            if let Some(unit) = *assumed_unit {
                { unit_choice(unit, &choices) }
            }
            if let Some(number) = ambiguous {
                { mark_choice(number, &choices) }
            }
            if question.can_round() {
                { tick(t!(import_round), is_rounded, round.reform(|_| 0)) }
            }
            <p class="muted">{ t!(import_columns_hint) }</p>
        </Dialog>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct RoundingQuestionProps {
    pub request: Request,
    pub rounding: Same<Rounding>,
}

#[component]
pub(super) fn RoundingQuestion(
    RoundingQuestionProps { request, rounding }: &RoundingQuestionProps,
) -> Html {
    let is_rounded = use_state(|| true);
    let outcome = use_memo(*is_rounded, |&is_rounded| {
        let contents = if is_rounded {
            &rounding.rounded
        } else {
            &rounding.exact
        };
        contents.clone().map_err(Obstacle::Fault)
    });
    let toggle = Callback::from({
        let is_rounded = is_rounded.clone();
        move |_| is_rounded.set(!*is_rounded)
    });
    html! {
        <Dialog request={request.clone()} title={t!(import_rounding_question)} reasons={vec![Reason::FloatingPoint]} outcome={Same(outcome)}>
            { tick(t!(import_round), *is_rounded, toggle) }
        </Dialog>
    }
}
