//! Brings the page up to date before each of the user's inputs.
//!
//! After 16 ms of work Yew leaves the rest, and all later renders, to a timer. A browser runs input events before
//! timers, so on a slow machine several keys would reach the handlers of one render, and all but one would be lost.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo_events::{EventListener, EventListenerOptions};

use crate::ui::browser::window;

/// The events that begin an input. A render causes none of them, so Yew's scheduler is never entered twice.
/// `input` is not among them: a render at that moment would overwrite what was just typed.
const INPUT_EVENTS: [&str; 8] = [
    "keydown",
    "beforeinput",
    "pointerdown",
    "pointermove",
    "pointerup",
    "wheel",
    "paste",
    "drop",
];

pub(crate) fn redraw_before_input() {
    for name in INPUT_EVENTS {
        let options = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(&window(), name, options, |_| finish_rendering()).forget();
    }
}

/// The first poll of `flush` runs all that is pending. Only the wait for Yew's timer is left, which is dropped.
fn finish_rendering() {
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}
