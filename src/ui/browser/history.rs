//! Keeps the address bar and the state in step, as `state::history` decides.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::hooks::use_window_event;
use super::{is_embedded, now_ms, window};
use crate::formats::link::pack;
use crate::state::history::{Command, HistoryPolicy};
use crate::ui::runtime::page::Page;
use crate::ui::runtime::store::Action;
use crate::ui::same::Same;

/// A change that follows a key this closely was made by it.
const KEY_MS: f64 = 50.0;

struct AddressBar {
    policy: HistoryPolicy,
    reminder: Option<Timeout>,
    links_opened: Option<u32>,
    key_pressed_at: f64,
}

type Shared = Rc<RefCell<AddressBar>>;

pub(crate) fn current_hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address with a link, packed for travel, as its hash.
pub(crate) fn address(link: &str) -> String {
    let href = window().location().href().unwrap_or_default();
    let page = href.split('#').next().unwrap_or_default();
    format!("{page}#{}", pack(link))
}

fn carry_out(bar: &Shared, command: Command) {
    // A sandboxed frame may refuse; the page then works without its history.
    let Ok(history) = window().history() else {
        return;
    };
    match command {
        Command::Push(link) => {
            let _ = history.push_state_with_url(&JsValue::NULL, "", Some(&address(&link)));
        }
        Command::Replace(link) => {
            let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address(&link)));
        }
        Command::RemindIn(delay) => {
            if bar.borrow().reminder.is_none() {
                let later = bar.clone();
                bar.borrow_mut().reminder = Some(Timeout::new(delay, move || catch_up(&later)));
            }
        }
    }
}

fn catch_up(bar: &Shared) {
    bar.borrow_mut().reminder = None;
    let command = bar.borrow_mut().policy.catch_up(now_ms());
    if let Some(command) = command {
        carry_out(bar, command);
    }
}

fn end_gesture(bar: &Shared) {
    // A slider reports a change for every arrow key, and a run of those is still one gesture.
    if now_ms() - bar.borrow().key_pressed_at <= KEY_MS {
        return;
    }
    let command = bar.borrow_mut().policy.gesture_ended(now_ms());
    if let Some(command) = command {
        carry_out(bar, command);
    }
}

fn follow(bar: &Shared, link: String, links_opened: u32) {
    if bar.borrow().links_opened != Some(links_opened) {
        bar.borrow_mut().links_opened = Some(links_opened);
        bar.borrow_mut().policy.opened(link);
        return;
    }
    let commands = bar.borrow_mut().policy.changed(link, now_ms());
    for command in commands {
        carry_out(bar, command);
    }
}

#[hook]
pub(crate) fn use_history(page: &Page) {
    let bar = use_mut_ref(|| AddressBar {
        policy: HistoryPolicy::new(is_embedded()),
        reminder: None,
        links_opened: None,
        key_pressed_at: 0.0,
    });
    let on = |action: fn(&Shared)| {
        let bar = bar.clone();
        move |_: &Event| action(&bar)
    };
    use_window_event("click", on(end_gesture));
    use_window_event("change", on(end_gesture));
    use_window_event(
        "keydown",
        on(|bar| bar.borrow_mut().key_pressed_at = now_ms()),
    );
    use_window_event("hashchange", {
        let bar = bar.clone();
        let page = page.clone();
        move |_: &Event| {
            bar.borrow_mut().reminder = None;
            page.dispatch(Action::OpenLink(current_hash()));
        }
    });
    use_effect_with(
        (Same(page.store.state.clone()), page.store.links_opened),
        move |(state, links_opened)| follow(&bar, state.to_link(), *links_opened),
    );
}
