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
use crate::state::reducer::Action;
use crate::ui::runtime::page::Page;

/// A change that follows a key this closely was made by it.
const KEY_MS: f64 = 50.0;

struct AddressBar {
    policy: HistoryPolicy,
    reminder: Option<Timeout>,
    /// The hash that the page last wrote or opened.
    hash: String,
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
    // The address has changed, and its event is still to come. A write now would replace that link.
    if bar.borrow().hash != current_hash() {
        return;
    }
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
    bar.borrow_mut().hash = current_hash();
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

fn follow_page(bar: &Shared, page: &Page) {
    let commands = bar
        .borrow_mut()
        .policy
        .changed(page.latest().link(), now_ms());
    for command in commands {
        carry_out(bar, command);
    }
}

fn follow_address(bar: &Shared, page: &Page) {
    let hash = current_hash();
    if bar.borrow().hash == hash {
        return;
    }
    page.dispatch(Action::OpenLink(hash.clone()));
    let mut bar = bar.borrow_mut();
    bar.hash = hash;
    bar.reminder = None;
    bar.policy.opened(page.latest().link());
}

#[hook]
pub(crate) fn use_history(page: &Page, first_hash: &str) {
    let bar = use_mut_ref(|| {
        let mut policy = HistoryPolicy::new(is_embedded());
        policy.opened(page.link());
        AddressBar {
            policy,
            reminder: None,
            hash: first_hash.to_owned(),
            key_pressed_at: 0.0,
        }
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
    let on_address = {
        let (bar, page) = (bar.clone(), page.clone());
        move |_: &Event| follow_address(&bar, &page)
    };
    // `popstate` comes with the change. `hashchange` comes later, perhaps after the user's next edit.
    use_window_event("popstate", on_address.clone());
    use_window_event("hashchange", on_address);
    let page = page.clone();
    use_effect_with(page.dispatcher.revision(), move |_| {
        // The address may have changed before the first render, when nothing was listening.
        follow_address(&bar, &page);
        follow_page(&bar, &page);
    });
}
