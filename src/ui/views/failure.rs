//! The way from the message that a registered heuristic fails to the instance that shows it.

use yew::prelude::*;

use crate::error::Error;
use crate::state::instance::InstanceEdit;
use crate::study::source::Source;
use crate::text::registered::failure_behind;
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

/// Loads the smallest instance on which the source has failed. `None` if the error is no failure of its.
pub(super) fn load_failure(page: &Page, source: Source, error: &Error) -> Option<Html> {
    let instance = failure_behind(source, error)?.instance;
    let is_other = instance != page.instance;
    let load = page.does(InstanceEdit::Open(instance));
    Some(html! { if is_other { { button(t!(registered_load_failure), load) } } })
}
