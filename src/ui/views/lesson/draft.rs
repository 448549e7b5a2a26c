//! The steps that the page adds to a teacher's draft, and the way back to earlier drafts.

use yew::prelude::*;

use crate::formats::lesson::step_count;
use crate::formats::link::pack;
use crate::state::View;
use crate::state::session::SessionEdit;
use crate::state::session::draft::DraftEdit;
use crate::text::lesson::new_step;
use crate::text::t;
use crate::text::words::{describe, quoted};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{Choice, ChoiceOption, button};

const MOST_TITLE_LETTERS: usize = 40;

/// Appends a step that shows a view of the page, and returns its number.
pub(super) fn add_view(page: &Page, view: View) -> usize {
    let mut draft = String::clone(&page.session.draft.text);
    if draft.trim().is_empty() {
        draft = format!("# {}\n", t!(lesson_new_title));
    }
    let hash = pack(&page.step_link(view));
    let (steps, level) = step_count(&draft);
    let step = new_step(
        level,
        steps + 1,
        &describe(&page.instance),
        view.title(),
        &hash,
    );
    let longer = format!("{}\n{step}", draft.trim_end());
    page.dispatch(SessionEdit::Draft(DraftEdit::Write(longer)));
    steps + 1
}

/// A button for one earlier draft, and a list for several.
pub(super) fn earlier_drafts(page: &Page) -> Html {
    let earlier = page.session.draft.earlier.clone();
    let options: Vec<_> = earlier.iter().map(|draft| option(draft)).collect();
    let onpick =
        page.on(move |at: usize| SessionEdit::Draft(DraftEdit::Restore(earlier[at].clone())));
    match options.len() {
        0 => Html::default(),
        1 => button(t!(lesson_restore_draft), onpick.reform(|_| 0)),
        _ => {
            html! { <Choice label={t!(lesson_earlier_drafts)} {options} selected={None} {onpick} /> }
        }
    }
}

fn option(draft: &str) -> ChoiceOption {
    let first_line = draft
        .trim_start_matches(['#', ' ', '\r', '\n'])
        .lines()
        .next();
    let title: String = first_line
        .unwrap_or_default()
        .chars()
        .take(MOST_TITLE_LETTERS)
        .collect();
    ChoiceOption {
        group: "",
        name: t!(
            lesson_earlier_draft,
            title = quoted(&title),
            steps = step_count(draft).0
        ),
    }
}
