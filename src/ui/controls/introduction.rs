//! The problem and its aim, beside a picture of one task. The loading screen has the same markup.

use yew::prelude::*;

use crate::state::View;
use crate::text::t;
use crate::ui::runtime::page::Page;

/// Only the first view states the problem, and only where no teacher or lesson does.
pub(super) fn is_introduced(page: &Page) -> bool {
    page.view == View::Compare && !page.is_slide()
}

/// In full, for the rail and for About.
pub(crate) fn introduction() -> Html {
    statement(None, t!(problem_machine))
}

/// Above the view, on a screen that is too narrow for the rail.
pub(crate) fn short_introduction(page: &Page) -> Html {
    html! {
        if is_introduced(page) {
            { statement(Some("short"), t!(problem_machine_short)) }
        }
    }
}

fn statement(class: Option<&'static str>, machine: &'static str) -> Html {
    html! {
        <div class={classes!("problem-statement", class)}>
            <div class="problem-picture" role="img" aria-label={t!(problem_picture)}>
                <b translate="no">{ "a" }</b>
                <span>{ t!(problem_gap) }</span>
                <b translate="no">{ "b" }</b>
            </div>
            <p>{ t!(problem_task) }{ " " }{ machine }{ " " }<b>{ t!(problem_aim) }</b></p>
        </div>
    }
}
