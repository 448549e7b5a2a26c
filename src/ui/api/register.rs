//! `coupledTasks.register`: makes a JavaScript function the rule behind a heuristic's name.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};

use super::arguments::{self, field};
use super::foreign::{property, thrown};
use super::listing::Listing;
use super::{HEAD_START_MS, Settled, rejection};
use crate::error::{Error, Result};
use crate::formats::write;
use crate::model::{Instance, Name};
use crate::state::reducer::Action;
use crate::study::coroutine::yield_now;
use crate::study::registered::{Heuristic, Proposal};
use crate::study::source::Source;
use crate::text::registered::{failure_behind, smallest};
use crate::text::words::quoted;
use crate::ui::runtime::dispatcher::Dispatcher;
use crate::ui::runtime::scheduler::{Progress, Slice, in_slices, next_turn};

thread_local! {
    /// Those registered since the page last followed.
    static UNANNOUNCED: RefCell<Vec<Heuristic>> = RefCell::default();
}

pub(super) fn register(definition: JsValue, dispatcher: Rc<Dispatcher>) -> Result<()> {
    let heuristic = field(&definition, "name", Heuristic::named)?
        .ok_or_else(|| Error::invalid("is missing").at("name"))?;
    let title = field(&definition, "title", |text| Ok(Name::new(text)))?.unwrap_or_default();
    let schedule = property(&definition, "schedule")?;
    if !schedule.is_function() {
        let cause = "must be a function, such as (families) => ({ order: [1, 0] })";
        return Err(Error::invalid(cause).at("schedule"));
    }
    let schedule: Function = schedule.unchecked_into();
    heuristic.register(
        &quoted(title.get().unwrap_or(heuristic.name())),
        Box::new(move |instance| {
            let returned = schedule.call1(&definition, &families(instance));
            Box::pin(async move { proposal(&settled(returned).await.map_err(thrown)?) })
        }),
    );
    announce(heuristic, dispatcher);
    Ok(())
}

/// The page follows in a turn of its own, as the caller may be a rule that the page is running.
/// All that are registered until then share that turn, and so one render.
fn announce(heuristic: Heuristic, dispatcher: Rc<Dispatcher>) {
    let is_first = UNANNOUNCED.with_borrow(Vec::is_empty);
    UNANNOUNCED.with_borrow_mut(|waiting| waiting.push(heuristic));
    if is_first {
        spawn_local(async move {
            next_turn().await;
            for heuristic in UNANNOUNCED.take() {
                dispatcher.dispatch(Action::Registered(heuristic));
            }
        });
    }
}

/// `coupledTasks.solve` with a registered heuristic.
pub(super) fn solve(heuristic: Heuristic, instance: Instance) -> Promise {
    future_to_promise(in_slices(async move {
        let solved = heuristic.solve(&instance).await;
        let mut listing = Listing::new(solved.map_err(|error| refusal(heuristic, error))?);
        while listing.advance(&Slice::head_start(HEAD_START_MS)) != Progress::Finished {
            yield_now().await;
        }
        listing.result()
    }))
}

fn refusal(heuristic: Heuristic, error: Error) -> JsValue {
    let error = match failure_behind(Source::Registered(heuristic), &error) {
        Some(failure) => Error::invalid(format!("{error}. {}", smallest(&failure))),
        None => error,
    };
    rejection(error.at(format!("algorithm {}", heuristic.name())))
}

/// New for each call, so that a rule may change them.
fn families(instance: &Instance) -> JsValue {
    serde_wasm_bindgen::to_value(&write::families(instance))
        .expect("strings and counts up to 10^15 always serialize")
}

/// Awaits anything that has a `then`, as a promise from another window is not of this one's class.
async fn settled(returned: Settled) -> Settled {
    let value = returned?;
    if value.is_object() && Reflect::get(&value, &"then".into())?.is_function() {
        JsFuture::from(Promise::resolve(&value)).await
    } else {
        Ok(value)
    }
}

fn proposal(answer: &JsValue) -> Result<Proposal> {
    if !property(answer, "starts")?.is_null_or_undefined() {
        return arguments::starts(answer).map(Proposal::Starts);
    }
    let order = arguments::order(answer)?.map(Proposal::Order);
    order.ok_or_else(|| Error::invalid("it must return { order: [...] } or { starts: [...] }"))
}
