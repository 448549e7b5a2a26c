//! Makes the one link that a class gets.

use yew::prelude::*;

use crate::solve::Algorithm;
use crate::state::State;
use crate::study::teachers::Homework;
use crate::study::teachers::level::Level;
use crate::study::try_it::MAX_TASKS;
use crate::study::try_it::standing::{Targets, heuristic_for};
use crate::text::t;
use crate::text::teachers::homework as text;
use crate::text::try_it::too_many_tasks;
use crate::text::words::describe;
use crate::ui::browser::history::address;
use crate::ui::browser::storage::Storage;
use crate::ui::runtime::page::Page;
use crate::ui::views::homework_fields::{link_field, name_field};

const TITLE_KEY: &str = "homework.title";
const LEVEL_KEY: &str = "homework.level";

/// The form outlasts a visit to another view, where the teacher looks at the instance.
fn stored_level() -> Option<Level> {
    let number: usize = Storage::Tab.get(LEVEL_KEY)?.parse().ok()?;
    Level::ALL
        .into_iter()
        .find(|level| level.number() == number)
}

#[component]
pub(super) fn SetHomework(page: &Page) -> Html {
    let title = use_state(|| {
        Storage::Tab
            .get(TITLE_KEY)
            .unwrap_or(t!(homework_default_title).into())
    });
    let level = use_state(stored_level);
    use_effect_with((String::clone(&title), *level), |(title, level)| {
        Storage::Tab.set(TITLE_KEY, title);
        Storage::Tab.set(LEVEL_KEY, &level.map_or(0, Level::number).to_string());
    });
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
        let level = level.setter();
        html! {
            <label class="card">
                <input type="radio" name="tasks" aria-label={name.clone()} {checked} onchange={move |_| level.set(choice)} />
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
                    { name_field(t!(homework_title_field), &title) }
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
