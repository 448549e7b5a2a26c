//! What a student sees of an exercise: the question of their name, and then their task.

use yew::prelude::*;

use crate::model::Instance;
use crate::state::session::alert::Content;
use crate::state::try_it::TryItEdit;
use crate::state::{Edit, State, View};
use crate::study::teachers::student::folded;
use crate::study::try_it::standing::Targets;
use crate::text::t;
use crate::text::try_it::exercise as text;
use crate::ui::runtime::page::Page;
use crate::ui::sentence::{SLOTS, with_elements};
use crate::ui::views::homework_fields::{decompose, name_field, normalized_name, setting};

fn instance_of(state: &State, student: &str) -> Instance {
    let homework = &state.try_it.homework;
    match homework.level {
        Some(level) => level.instance_for(&homework.assignment, student, decompose),
        None => state.instance.clone(),
    }
}

/// A link that was written by hand may have a name without that name's numbers.
pub(super) fn must_ask_name(page: &Page) -> bool {
    let state = &page.state;
    let is_at_work =
        state.is_personal() && !state.try_it.is_handed_in() && !page.session.visit.is_marking();
    let student = &state.try_it.homework.student;
    state.awaits_name() || (is_at_work && instance_of(state, student) != state.instance)
}

#[derive(PartialEq, Properties)]
pub(super) struct NameFormProps {
    pub page: Page,
    pub ondone: Callback<()>,
}

#[component]
pub(super) fn NameForm(NameFormProps { page, ondone }: &NameFormProps) -> Html {
    let homework = &page.try_it.homework;
    let name = use_state(|| homework.student.clone());
    let student = normalized_name(&name);
    let is_blank = folded(&student).is_empty();
    let ondone = ondone.clone();
    let begin = page.callback(move |page, event: MouseEvent| {
        event.prevent_default();
        if !is_blank {
            let instance = instance_of(page, &student);
            let student = student.clone();
            page.dispatch(TryItEdit::Begin { student, instance });
            ondone.emit(());
        }
    });
    let use_of_name = match homework.level {
        Some(_) => t!(exercise_name_draws_numbers),
        None => t!(exercise_name_is_handed_in),
    };
    html! {
        <form class="card name-form">
            <h2><bdi>{ text::title(homework) }</bdi></h2>
            <p>{ t!(exercise_aim) }</p>
            <div class="row">
                { name_field(t!(exercise_name_field), &name, setting(&name)) }
                // A sandboxed frame submits no form, but Enter in the field still clicks this button.
                <button type="submit" class="primary" disabled={is_blank} onclick={begin}>{ t!(exercise_start) }</button>
            </div>
            <p class="muted">{ use_of_name }{ " " }{ t!(exercise_help_is_recorded) }</p>
            <p>{ leave_button(page) }</p>
        </form>
    }
}

fn quiet_button(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="quiet" {onclick}>{ label }</button> }
}

fn leave_button(page: &Page) -> Html {
    let has_work = !page.try_it.attempt.is_empty() && !page.try_it.is_handed_in();
    let leave = page.callback(move |page, _| {
        page.dispatch(TryItEdit::LeaveExercise);
        if has_work && page.session.unstored.failure(Content::Work).is_none() {
            page.notify(t!(exercise_work_is_kept));
        }
    });
    quiet_button(t!(exercise_leave), leave)
}

pub(super) fn exercise_brief(page: &Page, targets: &Targets, onrename: &Callback<()>) -> Html {
    let try_it = &page.try_it;
    let student = &try_it.homework.student;
    let is_students_own = !try_it.is_handed_in() && !page.session.visit.is_marking();
    let task = if student.is_empty() {
        t!(exercise_task, title = SLOTS[0])
    } else {
        t!(exercise_task_for, title = SLOTS[0], student = SLOTS[1])
    };
    let names = [
        html! { <b><bdi>{ text::title(&try_it.homework) }</bdi></b> },
        html! { <bdi translate="no">{ student }</bdi> },
    ];
    html! {
        <>
            <p class="set-task">
                { with_elements(&task, &names) }{ " " }
                if page.hides_optimum() {
                    { t!(exercise_help_is_recorded) }
                } else {
                    { text::best_makespan(targets) }
                }
            </p>
            <p class="options">
                if page.hides_optimum() {
                    { quiet_button(t!(exercise_show_optimum), page.does(TryItEdit::Reveal)) }
                } else {
                    { quiet_button(t!(exercise_see_chart), page.does(Edit::ShowView(View::Compare))) }
                }
                if page.is_personal() && is_students_own {
                    { quiet_button(t!(exercise_change_name), onrename.reform(|_| ())) }
                }
                if !page.session.visit.is_marking() {
                    { leave_button(page) }
                }
            </p>
        </>
    }
}
