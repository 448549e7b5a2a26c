//! The page and the JavaScript API: the only code that knows the browser.

mod about;
mod api;
mod app;
mod board;
mod browser;
mod controls;
mod export;
mod header;
mod live;
mod markdown;
mod math;
mod messages;
mod modal;
mod qr_code;
mod runtime;
mod same;
mod sentence;
mod views;
mod widgets;

use std::rc::Rc;

use yew::prelude::*;

use self::app::{App, AppProps};
use self::browser::history::current_hash;
use self::browser::storage::WebStorage;
use self::export::OfferScope;
use self::runtime::dispatcher::Dispatcher;
use self::same::Same;
use crate::state::session::storage::Storage;
use crate::text::{Language, catalogue};

#[component]
fn Root(props: &AppProps) -> Html {
    html! { <OfferScope><App dispatcher={props.dispatcher.clone()} first_hash={props.first_hash.clone()} /></OfferScope> }
}

/// Starts the page. This is the binary's entry point, and no part of the library's API.
pub fn start_app() {
    console_error_panic_hook::set_once();
    browser::typeface::install();
    let languages = browser::window().navigator().languages();
    let tags: Vec<String> = languages.iter().filter_map(|tag| tag.as_string()).collect();
    if tags
        .first()
        .is_some_and(|tag| tag == catalogue::PSEUDO_LOCALE)
    {
        catalogue::use_pseudo_locale();
    }
    let language = Language::preferred(tags.iter().map(String::as_str));
    let root = browser::document()
        .get_element_by_id("app")
        .expect("index.html has the root element");
    root.set_inner_html("");
    runtime::redraw::redraw_before_input();
    let first_hash = current_hash();
    let dispatcher = Dispatcher::new(Storage::new(WebStorage), &first_hash, language);
    let dispatcher = Same(Rc::new(dispatcher));
    yew::Renderer::<Root>::with_root_and_props(
        root,
        AppProps {
            dispatcher: dispatcher.clone(),
            first_hash,
        },
    )
    .render();
    api::install(dispatcher.0);
}
