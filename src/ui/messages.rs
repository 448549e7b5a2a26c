//! The alerts and the passing notice above every view, and the choice of their words.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::runtime::page::Page;
use super::sentence::{SLOTS, with_elements};
use super::widgets::icon_button;
use crate::state::fault::Fault;
use crate::state::session::SessionEdit;
use crate::state::session::alert::Content;
use crate::state::session::alert::{Alert, Refusal};
use crate::state::session::storage::backend::Failure;
use crate::text::registered::unknown_in_link;
use crate::text::t;

/// A notice stays long enough to be read: this long, and more for each letter.
const NOTICE_MS: u32 = 3000;
const NOTICE_MS_PER_LETTER: u32 = 50;

#[component]
pub(super) fn Messages(page: &Page) -> Html {
    let (alerts, notice) = (&page.session.alerts, &page.session.notice);
    use_effect_with(notice.clone(), {
        let hide = page.does(SessionEdit::Notify(None));
        move |notice: &Option<String>| {
            let timer = notice.as_ref().map(|notice| {
                let delay = NOTICE_MS + NOTICE_MS_PER_LETTER * notice.len() as u32;
                Timeout::new(delay, move || hide.emit(()))
            });
            move || drop(timer)
        }
    });
    html! {
        <div class="messages">
            if !alerts.is_empty() {
                <div class="alert">
                    <div role="alert">
                        { for alerts.iter().map(|it| html! { <p>{ alert(it) }</p> }) }
                    </div>
                    { icon_button("×", t!(alert_dismiss), page.does(SessionEdit::DismissAlerts)) }
                </div>
            }
            <div role="status">
                if let Some(notice) = notice {
                    <p class="notice">{ notice }</p>
                }
            </div>
        </div>
    }
}

/// An `Error` is in English in every language, and is marked so.
fn alert(alert: &Alert) -> Html {
    let english = |text: &str| html! { <span lang="en">{ text.to_owned() }</span> };
    let in_link = |key: &str, cause: Html| {
        let message = t!(alert_in_link, key = SLOTS[0], cause = SLOTS[1]);
        with_elements(&message, &[english(key), cause])
    };
    match alert {
        Alert::Refused(Refusal::Invalid(error)) | Alert::File(error) => english(&error.to_string()),
        Alert::Refused(cause) => refusal(cause).into(),
        Alert::Link(Fault::BadValue(error)) => in_link(error.field(), english(error.cause())),
        Alert::Link(Fault::TooLong) => t!(alert_long_link).into(),
        Alert::Link(Fault::Cut) => t!(alert_cut_link).into(),
        Alert::Link(Fault::DamagedHomework { .. }) => t!(alert_damaged_homework).into(),
        Alert::UnknownHeuristic { key, heuristic } => {
            in_link(key, unknown_in_link(*heuristic).into())
        }
        Alert::NotStored(content, failure) => not_stored(*content, *failure).into(),
    }
}

/// The cause alone, without the place of a bad value.
pub(super) fn refusal(refusal: &Refusal) -> &str {
    match refusal {
        Refusal::InstanceIsFixed => t!(exercise_instance_is_fixed),
        Refusal::ControlIsGone => t!(alert_control_is_gone),
        Refusal::Invalid(error) => error.cause(),
    }
}

pub(super) fn not_stored(content: Content, failure: Failure) -> String {
    let cause = match failure {
        Failure::TabOnly | Failure::Full => t!(storage_full),
        Failure::Refused => t!(storage_refused),
    };
    let is_in_tab = failure == Failure::TabOnly;
    let advice = match content {
        Content::Work => t!(storage_work, is_in_tab = is_in_tab),
        Content::Draft => t!(storage_draft, is_in_tab = is_in_tab),
        Content::HandIns => t!(storage_hand_ins).into(),
    };
    format!("{cause} {advice}")
}
