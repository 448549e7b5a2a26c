//! Export: one button and dialog that save whatever charts and plots are on the screen.
//!
//! A component that draws a picture offers it with [`use_offer`], and a view shows [`Export`].

mod dialog;
mod offers;
mod png;
mod save;

use yew::prelude::*;

use self::dialog::Dialog;
pub(crate) use self::offers::{OfferScope, use_offer};
pub(crate) use self::save::DataFile;
use super::browser::document;
use super::runtime::page::Page;
use crate::text::t;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct ExportProps {
    pub page: Page,
    /// The caption's first line.
    #[prop_or_default]
    pub headline: AttrValue,
    #[prop_or_default]
    pub reason: AttrValue,
    /// The caption's last line, which says what is drawn. By default it describes the page's instance.
    #[prop_or_default]
    pub subject: Option<String>,
    /// The pictures' file name, without its ending.
    #[prop_or("coupled-tasks")]
    pub file_stem: &'static str,
    #[prop_or_default]
    pub data: Vec<DataFile>,
}

#[component]
pub(crate) fn Export(props: &ExportProps) -> Html {
    let is_open = use_state_eq(|| false);
    let set_open = |value: bool| {
        let is_open = is_open.setter();
        Callback::from(move |()| is_open.set(value))
    };
    // Outside the view, whose styles and gestures are not meant for it.
    let dialog = document().body().filter(|_| *is_open).map(|body| {
        let dialog = html! { <Dialog export={props.clone()} onclose={set_open(false)} /> };
        create_portal(dialog, body.into())
    });
    html! {
        <>
            <button type="button" class="plain" aria-haspopup="dialog" onclick={set_open(true).reform(|_| ())}>
                { t!(export_title) }
            </button>
            // Always a node: with one child fewer, Yew would replace the button, which has the focus.
            { dialog.unwrap_or_default() }
        </>
    }
}
