//! Where the keyboard's focus goes, where the browser's own choice would be wrong.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, HtmlElement};
use yew::prelude::*;

use super::hooks::use_window_event;
use super::keys::{PlayerKey, player_key};
use super::{document, happened_in, is_embedded, window};
use crate::ui::runtime::page::Page;

const FOCUSABLE: &str = "button:enabled, select, summary, [tabindex]";

/// The control nearest to where the pressed one was: the last in the closest ancestor that still has any.
fn successor(pressed: &Element, ancestors: &[Element]) -> Option<HtmlElement> {
    let neighbour = pressed
        .next_element_sibling()
        .filter(|next| pressed.is_connected() && next.matches(FOCUSABLE) == Ok(true));
    let last_in = |ancestor: &Element| {
        let controls = ancestor.query_selector_all(FOCUSABLE).ok()?;
        controls
            .get(controls.length().checked_sub(1)?)
            .map(JsCast::unchecked_into)
    };
    neighbour.map(JsCast::unchecked_into).or_else(|| {
        ancestors
            .iter()
            .filter(|ancestor| ancestor.is_connected())
            .find_map(last_in)
    })
}

/// Keeps the keyboard's place when the button that was pressed disappears or is disabled.
#[hook]
pub(crate) fn use_focus_keeper() {
    use_window_event("click", |event: &MouseEvent| {
        // A click that a key made has no click count.
        let Some(pressed) = event
            .target_dyn_into::<Element>()
            .filter(|_| event.detail() == 0)
        else {
            return;
        };
        let ancestors: Vec<Element> = event
            .composed_path()
            .iter()
            .filter_map(|node| node.dyn_into().ok())
            .collect();
        let restore = move || {
            let lost = document()
                .active_element()
                .is_none_or(|active| active.matches("body, :disabled") == Ok(true));
            if let Some(control) = successor(&pressed, &ancestors).filter(|_| lost) {
                let options = FocusOptions::new();
                options.set_prevent_scroll(true);
                let _ = control.focus_with_options(&options);
            }
        };
        Timeout::new(0, restore).forget();
    });
}

/// A presenter's remote sends Page Down and Page Up, which would edit the last slider or list touched.
/// In a frame they are meant for the host's slides, so it gets the focus back for the next press.
#[hook]
pub(crate) fn use_remote_guard(page: &Page) {
    let is_presented = page.projector || is_embedded();
    // The lesson and the play take those keys themselves.
    let is_guarded = is_presented && page.lesson.is_none() && !page.is_playing();
    use_window_event("keydown", move |event: &KeyboardEvent| {
        let is_remote = matches!(
            player_key(event),
            Some(PlayerKey::PageForward | PlayerKey::PageBack)
        );
        if !is_guarded || !is_remote {
            return;
        }
        if happened_in(event, "input[type=range], select") {
            event.prevent_default();
        }
        if is_embedded()
            && let Ok(Some(host)) = window().parent()
        {
            let _ = host.focus();
        }
    });
}
