//! The page and the JavaScript API: the only code that knows the browser.

mod about;
mod api;
mod app;
mod board;
mod browser;
mod controls;
mod header;
mod live;
mod markdown;
mod math;
mod modal;
mod runtime;
mod same;
mod sentence;
mod views;
mod widgets;

use std::rc::Rc;

use self::app::{App, AppProps};
use self::runtime::dispatcher::Dispatcher;
use self::runtime::store::{Action, Store};
use self::same::Same;
use crate::state::State;
use crate::text::catalogue;

/// Starts the page. This is the binary's entry point, and no part of the library's API.
pub fn start_app() {
    console_error_panic_hook::set_once();
    browser::typeface::install();
    let language = browser::window().navigator().language();
    catalogue::choose_language(&language.unwrap_or_default());
    let root = browser::document()
        .get_element_by_id("app")
        .expect("index.html has the root element");
    root.set_inner_html("");
    runtime::redraw::redraw_before_input();
    let state = State::default().with_saved_work(views::load_saved_work());
    let opened = Store::of(state).reduce(Action::OpenLink(browser::history::current_hash()));
    let dispatcher = Same(Rc::new(Dispatcher::new(opened)));
    yew::Renderer::<App>::with_root_and_props(
        root,
        AppProps {
            dispatcher: dispatcher.clone(),
        },
    )
    .render();
    api::install(dispatcher.0);
}
