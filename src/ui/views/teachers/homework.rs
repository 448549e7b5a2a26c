//! Makes the one link that a class gets.

use yew::prelude::*;

use crate::solve::Algorithm;
use crate::state::State;
use crate::state::session::SessionEdit;
use crate::study::teachers::Homework;
use crate::study::teachers::level::Level;
use crate::study::try_it::MAX_TASKS;
use crate::study::try_it::standing::{Targets, heuristic_for};
use crate::text::t;
use crate::text::teachers::homework as text;
use crate::text::try_it::too_many_tasks;
use crate::text::words::describe;
use crate::ui::browser::history::address;
use crate::ui::runtime::page::Page;
use crate::ui::views::homework_fields::{link_field, name_field};

#[component]
pub(super) fn SetHomework(page: &Page) -> Html {
    let form = &page.session.homework_form;
    let title = form.title.as_deref().unwrap_or(t!(homework_default_title));
    let level = &form.level;
    let choice = |choice: Option<Level>| {
        let (name, description) = match choice {
            Some(level) => (
                t!(homework_level, number = level.number()),
                text::level_description(level),
            ),
            None => (
                t!(homework_own_instance).into(),
                t!(
                    homework_own_description,
                    instance = describe(&page.instance)
                ),
            ),
        };
        let checked = *level == choice;
        html! {
            <label class="card">
                <input type="radio" name="tasks" aria-label={name.clone()} {checked} onchange={page.does(SessionEdit::SetHomeworkLevel(choice))} />
                <b>{ name }</b>
                <span>{ description }</span>
            </label>
        }
    };
    let homework = Homework {
        assignment: match title.trim() {
            "" => t!(homework_default_title).into(),
            title => title.into(),
        },
        level: *level,
        student: String::new(),
    };
    let tasks = page.instance.task_count();
    let can_be_set = level.is_some() || (1..=MAX_TASKS).contains(&tasks);
    let warning = match *level {
        Some(_) => None,
        None if !can_be_set => Some(too_many_tasks(tasks)),
        None if page.instance == State::default().instance => {
            Some(t!(homework_is_opening_example).into())
        }
        None => own_targets(page).as_ref().and_then(text::warning),
    };
    let link = address(&page.exercise(homework).to_link());
    html! {
        <section class="homework" aria-label={t!(teachers_homework)}>
            <p>{ t!(homework_how_it_works) }</p>
            <div class="levels" role="radiogroup" aria-label={t!(homework_tasks)}>
                { choice(None) }
                { for Level::ALL.map(Some).map(choice) }
            </div>
            <div role="status">
                if let Some(warning) = warning {
                    <p class="warning">{ warning }</p>
                }
            </div>
            if can_be_set {
                <div class="row">
                    { name_field(t!(homework_title_field), title, page.on(SessionEdit::SetHomeworkTitle)) }
                    if level.is_some() {
                        <span class="muted">{ t!(homework_level_note) }</span>
                    }
                </div>
                <div>
                    <b aria-hidden="true">{ t!(homework_link) }</b>
                    { link_field(page, t!(homework_link), &link) }
                </div>
                <p class="muted">
                    <a href={link} target="_blank">{ t!(homework_open_as_student) }</a>
                    { ". " }
                    { t!(homework_no_exam_lock) }
                </p>
            }
        </section>
    }
}

fn own_targets(page: &Page) -> Option<Targets> {
    let by_heuristic = page.answer(heuristic_for(&page.instance))?;
    let best = page.answer(Algorithm::Optimal)?;
    Some(Targets::new(&by_heuristic.solution, &best.solution))
}
