//! The line above an attempt: what is set, and the link that hands it in.

use yew::prelude::*;

use super::exercise::exercise_brief;
use super::puzzles::{puzzle_brief, puzzle_list};
use crate::state::try_it::TryItEdit;
use crate::study::try_it::Attempt;
use crate::study::try_it::standing::Targets;
use crate::text::t;
use crate::text::try_it::exercise::help_recorded;
use crate::text::try_it::verdict::result;
use crate::ui::browser::history::address;
use crate::ui::runtime::page::Page;
use crate::ui::sentence::{SLOTS, with_elements};
use crate::ui::views::homework_fields::{Audience, LinkField, name_field, setting};
use crate::ui::widgets::button;

#[derive(PartialEq, Properties)]
pub(super) struct BriefProps {
    pub page: Page,
    pub attempt: Attempt,
    pub targets: Targets,
    pub onrename: Callback<()>,
}

#[component]
pub(super) fn Brief(props: &BriefProps) -> Html {
    let BriefProps {
        page,
        attempt,
        targets,
        onrename,
    } = props;
    let try_it = &page.try_it;
    let typed_name = use_state(String::new);
    // The panel closes when another link, instance or student takes the place of those it was opened for.
    let opened_for = use_state(|| None);
    let work = (
        page.session.links_opened,
        page.instance.clone(),
        try_it.homework.clone(),
    );
    let is_handing_in = opened_for.as_ref() == Some(&work);
    let toggle = move |_| opened_for.set((!is_handing_in).then(|| work.clone()));
    let result = result(&attempt.progress(), targets, page.hides_optimum());
    let help = page
        .is_assignment()
        .then(|| help_recorded(try_it.help, targets.heuristic));
    let has_name = !try_it.homework.student.is_empty();
    let student = if has_name {
        &try_it.homework.student
    } else {
        &*typed_name
    };
    html! {
        <section class="assignment" aria-label={t!(exercise_section)}>
            if try_it.is_exercise() {
                <div class="brief of-exercise">{ exercise_brief(page, targets, onrename) }</div>
            } else {
                { puzzle_list(page) }
                <div class="brief">{ puzzle_brief(page) }</div>
            }
            if page.session.visit.is_marking() {
                { button(t!(exercise_back_to_marks), page.does(TryItEdit::LeaveExercise)) }
            } else {
                <button type="button" aria-expanded={is_handing_in.to_string()} onclick={toggle}>
                    { t!(exercise_hand_in) }
                </button>
            }
            if is_handing_in {
                <div class="card hand-in">
                    <p>{ t!(exercise_how_to_hand_in) }</p>
                    if !has_name {
                        { name_field(t!(exercise_name_field), &typed_name, setting(&typed_name)) }
                    }
                    <LinkField page={page.clone()} label={t!(exercise_link_to_hand_in)} address={address(&page.hand_in(student).to_link())} audience={Audience::Teacher} />
                    <p class="muted">{ &result }{ " " }{ help.clone() }</p>
                </div>
            } else if try_it.is_handed_in() {
                <div class="card result">
                    <h2>{ handed_in(&try_it.homework.student, &result) }</h2>
                    <p>{ help }</p>
                </div>
            }
        </section>
    }
}

fn handed_in(student: &str, result: &str) -> Html {
    if student.is_empty() {
        return t!(exercise_handed_in, result = result).into();
    }
    let message = t!(exercise_handed_in_by, student = SLOTS[0], result = result);
    with_elements(&message, &[html! { <bdi translate="no">{ student }</bdi> }])
}
