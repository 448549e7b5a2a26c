//! Keeps the address bar and the state in step. One gesture makes one history entry.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::browser::{now_ms, window};
use super::hooks::use_window_event;
use super::page::{Action, Page};

/// Changes to the same keys that follow this closely are one gesture.
const GESTURE_MS: f64 = 700.0;
/// Safari allows 100 writes in 30 s.
const THROTTLE_MS: u32 = 320;

#[derive(Default)]
struct Writer {
    link: String,
    links_opened: Option<u32>,
    changed_keys: Vec<String>,
    changed_at: f64,
    /// Writes `link` over the current entry when it fires.
    pending: Option<Timeout>,
}

pub(crate) fn current_hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address with a link as its hash.
pub(crate) fn address(link: &str) -> String {
    let href = window().location().href().unwrap_or_default();
    format!("{}#{link}", href.split('#').next().unwrap_or_default())
}

/// A sandboxed frame may refuse; the page then works without its history.
fn write(link: &str, push: bool) {
    let url = address(link);
    let _ = window().history().and_then(|history| {
        if push {
            history.push_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
        }
    });
}

fn changed_keys(old: &str, new: &str) -> Vec<String> {
    let only_in = |these: &str, those: &str| -> Vec<String> {
        these
            .split('&')
            .filter(|part| !those.split('&').any(|other| other == *part))
            .filter_map(|part| Some(part.split_once('=')?.0.to_owned()))
            .collect()
    };
    [only_in(old, new), only_in(new, old)].concat()
}

#[hook]
pub(crate) fn use_history(page: &Page) {
    let writer = use_mut_ref(Writer::default);
    use_window_event("hashchange", {
        let (writer, dispatcher) = (writer.clone(), page.dispatcher.clone());
        move |_: &Event| {
            writer.borrow_mut().pending = None;
            dispatcher.dispatch(Action::OpenLink(current_hash()));
        }
    });
    use_effect_with((page.store.state.clone(), page.store.links_opened), move |(state, links_opened)| {
        let (link, mut this) = (state.to_link(), writer.borrow_mut());
        if this.links_opened != Some(*links_opened) {
            *this = Writer { link, links_opened: Some(*links_opened), ..Writer::default() };
        } else if link != this.link {
            let keys = changed_keys(&this.link, &link);
            let same_gesture = now_ms() - this.changed_at < GESTURE_MS
                && keys.iter().any(|key| this.changed_keys.contains(key));
            if same_gesture || keys.iter().all(|key| key == "step") {
                let writer = writer.clone();
                this.pending.get_or_insert_with(|| {
                    Timeout::new(THROTTLE_MS, move || {
                        write(&writer.borrow().link, false);
                        writer.borrow_mut().pending = None;
                    })
                });
            } else {
                if this.pending.take().is_some() {
                    write(&this.link, false);
                }
                write(&link, true);
            }
            (this.link, this.changed_keys, this.changed_at) = (link, keys, now_ms());
        }
    });
}
