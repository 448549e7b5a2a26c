//! Try it: a schedule built by hand, with its verdict, puzzles, exercises and hints.

mod brief;
mod drag;
mod editor;
mod exercise;
mod lane_height;
mod puzzles;
mod spoiler_guard;
mod timeline;
mod tools;
mod undo;

use yew::prelude::*;

use self::brief::Brief;
use self::editor::AttemptEditor;
use self::exercise::{NameForm, must_ask_name};
pub(crate) use self::spoiler_guard::SpoilerGuard;
use crate::solve::Algorithm;
use crate::state::instance::InstanceEdit;
use crate::state::try_it::TryItEdit;
use crate::study::try_it::Attempt;
use crate::study::try_it::standing::{Targets, heuristic_for};
use crate::text::t;
use crate::text::try_it::too_many_tasks;
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::{button, working};

#[component]
pub(crate) fn TryIt(page: &Page) -> Html {
    // The visit, by its count of links, in which the student has asked to change their name.
    let renamed_in = use_state_eq(|| None);
    let set_renamed_in = |visit: Option<u32>| {
        let renamed_in = renamed_in.setter();
        Callback::from(move |()| renamed_in.set(visit))
    };
    if page.try_it.is_damaged() {
        return refusal(page, t!(exercise_is_damaged).into());
    }
    let visit = page.session.links_opened;
    if must_ask_name(page) || (page.is_personal() && *renamed_in == Some(visit)) {
        return html! { <NameForm key={visit} page={page.clone()} ondone={set_renamed_in(None)} /> };
    }
    let Some(attempt) = Attempt::new(&page.instance, &page.try_it.attempt) else {
        return refusal(page, too_many_tasks(page.instance.task_count()));
    };
    let by_heuristic = page.answer(heuristic_for(&page.instance));
    let (Some(by_heuristic), Some(best)) = (by_heuristic, page.answer(Algorithm::Optimal)) else {
        return working();
    };
    let targets = Targets::new(&by_heuristic.solution, &best.solution);
    html! {
        <div class={classes!("attempt", page.is_assignment().then_some("assigned"))}>
            <Brief
                page={page.clone()}
                attempt={attempt.clone()}
                targets={targets.clone()}
                onrename={set_renamed_in(Some(visit))}
            />
            <AttemptEditor
                page={page.clone()}
                kept={attempt}
                {targets}
                by_heuristic={Same(by_heuristic.solution)}
                best={Same(best.solution)}
            />
        </div>
    }
}

fn refusal(page: &Page, cause: String) -> Html {
    html! {
        <div class="refusal">
            <p>{ cause }</p>
            <div class="row">
                if page.try_it.is_exercise() {
                    { button(t!(exercise_leave), page.does(TryItEdit::LeaveExercise)) }
                } else {
                    { button(t!(try_start_puzzles), page.does(TryItEdit::OpenPuzzle(0))) }
                    { button(t!(try_figure_5), page.does(InstanceEdit::Reset)) }
                }
            </div>
        </div>
    }
}
