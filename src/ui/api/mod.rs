//! `window.coupledTasks`. Its types are in `static/coupled-tasks.d.ts`.

mod arguments;
mod call;
mod check;
mod files;
mod foreign;
mod listing;
mod register;

use std::rc::Rc;

use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use self::call::Call;
use super::browser;
use super::runtime::dispatcher::Dispatcher;
use super::runtime::scheduler::{Progress, Slice, schedule_to_the_end};
use crate::error::Error;
use crate::study::source::{Source, no_method};

/// A call that ends within this does not wait for its turn.
const HEAD_START_MS: f64 = 2.0;

type Settled = Result<JsValue, JsValue>;

pub(crate) fn install(dispatcher: Rc<Dispatcher>) {
    let api = Object::new();
    add_method(&api, "solve", solve);
    add_method(&api, "read", |bytes| {
        let bytes = arguments::bytes(&bytes);
        future_to_promise(async { files::read(bytes).await.map_err(rejection) })
    });
    add_method(&api, "check", |request| {
        promise(check::check(&request).map_err(rejection))
    });
    let register = Closure::<dyn Fn(JsValue) -> Result<(), JsValue>>::new(move |definition| {
        register::register(definition, dispatcher.clone()).map_err(rejection)
    });
    Reflect::set(&api, &"register".into(), &register.into_js_value())
        .expect("a new object is writable");
    Reflect::set(&browser::window(), &"coupledTasks".into(), &api).expect("the window is writable");
}

fn add_method(api: &Object, name: &str, method: fn(JsValue) -> Promise) {
    let function = Closure::<dyn Fn(JsValue) -> Promise>::new(method).into_js_value();
    Reflect::set(api, &name.into(), &function).expect("a new object is writable");
}

fn promise(settled: Settled) -> Promise {
    match settled {
        Ok(value) => Promise::resolve(&value),
        Err(error) => Promise::reject(&error),
    }
}

fn rejection(error: Error) -> JsValue {
    js_sys::Error::new(&error.to_string()).into()
}

fn solve(request: JsValue) -> Promise {
    let started = arguments::request(&request).and_then(|request| match request.algorithm {
        Source::BuiltIn(algorithm) => Call::new(&request, algorithm).map(run),
        Source::Registered(heuristic) => Ok(register::solve(heuristic, request.instance)),
        Source::Own => Err(no_method()),
    });
    started.unwrap_or_else(|error| promise(Err(rejection(error))))
}

fn run(mut call: Call) -> Promise {
    if call.advance(&Slice::head_start(HEAD_START_MS)) == Progress::Finished {
        return promise(call.result());
    }
    let mut resolver = None;
    let pending = Promise::new(&mut |resolve, _| resolver = Some(resolve));
    let resolve = resolver.expect("a promise runs its executor at once");
    schedule_to_the_end(move |slice| {
        let progress = call.advance(slice);
        if progress == Progress::Finished {
            let result = promise(call.result());
            resolve
                .call1(&JsValue::NULL, &result)
                .expect("resolving does not throw");
        }
        progress
    });
    pending
}
