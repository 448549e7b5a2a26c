//! `localStorage` and `sessionStorage`, for `state::session::storage`, which decides what goes in them.

use yew::prelude::*;

use super::hooks::use_window_event;
use super::window;
use crate::state::session::storage::backend::{Backend, Failure, Scope};
use crate::ui::runtime::page::Page;

pub(crate) struct WebStorage;

/// `None` where the browser refuses, as in a sandboxed frame.
fn open(scope: Scope) -> Option<web_sys::Storage> {
    match scope {
        Scope::Device => window().local_storage().ok()?,
        Scope::Tab => window().session_storage().ok()?,
    }
}

impl Backend for WebStorage {
    fn keys(&self, scope: Scope) -> Vec<String> {
        let Some(storage) = open(scope) else {
            return Vec::new();
        };
        (0..storage.length().unwrap_or(0))
            .filter_map(|index| storage.key(index).ok()?)
            .collect()
    }

    fn get(&self, scope: Scope, key: &str) -> Option<String> {
        open(scope)?.get_item(key).ok()?
    }

    fn set(&self, scope: Scope, key: &str, value: &str) -> Result<(), Failure> {
        let storage = open(scope).ok_or(Failure::Refused)?;
        storage.set_item(key, value).map_err(|_| Failure::Full)
    }

    fn remove(&self, scope: Scope, key: &str) {
        if let Some(storage) = open(scope) {
            let _ = storage.remove_item(key);
        }
    }
}

#[hook]
pub(crate) fn use_other_tabs(page: &Page) {
    let dispatcher = page.dispatcher.clone();
    let follow = move |_: &Event| dispatcher.follow_other_tabs();
    use_window_event("storage", follow.clone());
    // A page that Back has brought out of the browser's cache has missed those events.
    use_window_event("pageshow", follow);
}
