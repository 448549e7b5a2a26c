//! Makes the one link that a class gets.

use std::rc::Rc;

use yew::prelude::*;

use crate::solve::{Algorithm, Solution, solve};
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
use crate::ui::same::Same;
use crate::ui::views::homework_fields::{Audience, LinkField, decompose, name_field};
use crate::ui::views::worksheet::PrintWorksheet;
use crate::ui::widgets::headline;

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
    let assignment = homework.assignment.clone();
    // On paper everyone has the numbers that a level gives to the empty name.
    let of_level = use_memo((*level, assignment.clone()), |(level, assignment)| {
        let instance = (*level)?.instance_for(assignment, "", decompose);
        let solved = |algorithm| solve(&instance, algorithm, || false).ok().map(Rc::new);
        solved(Algorithm::Bsa).zip(solved(Algorithm::Optimal))
    });
    let solutions = Option::clone(&of_level).or_else(|| own_solutions(page));
    let tasks = page.instance.task_count();
    let can_be_set = level.is_some() || (1..=MAX_TASKS).contains(&tasks);
    let warning = match *level {
        Some(_) => None,
        None if !can_be_set => Some(too_many_tasks(tasks)),
        None if page.instance == State::default().instance => {
            Some(t!(homework_is_opening_example).into())
        }
        None => solutions
            .as_ref()
            .and_then(|(by_heuristic, best)| text::warning(&Targets::new(by_heuristic, best))),
    };
    let link = address(&page.exercise(homework).to_link());
    html! {
        <section class="homework" aria-label={t!(teachers_homework)}>
            { headline(t!(homework_headline), t!(homework_how_it_works)) }
            <div class="levels" role="radiogroup" aria-label={t!(homework_tasks)}>
                { choice(None) }
                { for Level::ALL.map(Some).map(choice) }
            </div>
            <div role="status">
                if let Some(warning) = warning {
                    <p class="homework-warning">{ warning }</p>
                }
            </div>
            if can_be_set {
                <div class="row">
                    { name_field(t!(homework_title_field), title, page.on(SessionEdit::SetHomeworkTitle)) }
                    if level.is_some() {
                        <span class="muted">{ t!(homework_level_note) }</span>
                    }
                </div>
                <div class="link">
                    <b aria-hidden="true">{ t!(homework_link) }</b>
                    <LinkField page={page.clone()} label={t!(homework_link)} address={link.clone()} audience={Audience::Class} />
                </div>
                <div class="row quiet-tools">
                    <a href={link} target="_blank">{ t!(homework_open_as_student) }</a>
                    if let Some((by_heuristic, best)) = solutions {
                        <PrintWorksheet title={assignment} by_heuristic={Same(by_heuristic)} best={Same(best)} hides_solution=false />
                    }
                </div>
                <p class="muted note">{ t!(homework_no_exam_lock) }</p>
            }
        </section>
    }
}

/// The heuristic's schedule, and the best one.
fn own_solutions(page: &Page) -> Option<(Rc<Solution>, Rc<Solution>)> {
    let by_heuristic = page.answer(heuristic_for(&page.instance))?;
    Some((
        by_heuristic.solution,
        page.answer(Algorithm::Optimal)?.solution,
    ))
}
