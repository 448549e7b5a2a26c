//! The one place where long work runs: on the page's thread, a slice at a time, in turn.
//!
//! However many pieces of work there are, the browser gets the thread back after every slice.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::Poll;

use gloo_timers::future::TimeoutFuture;
use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::MessageChannel;

use crate::ui::browser::now_ms;

const SLICE_MS: f64 = 8.0;
/// After so many turns in a row in which the work only waited, each further turn follows a short pause.
const EAGER_TURNS: u32 = 100;
const REST_MS: u32 = 4;

/// The time that a piece of work may take before it gives way.
pub(crate) struct Slice {
    until: f64,
}

impl Slice {
    /// A slice outside the turns, for work that is often over at once.
    pub fn head_start(milliseconds: f64) -> Slice {
        Slice {
            until: now_ms() + milliseconds,
        }
    }

    pub fn ending_by(&self, deadline: f64) -> Slice {
        Slice {
            until: self.until.min(deadline),
        }
    }

    pub fn has_time(&self) -> bool {
        now_ms() < self.until
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Progress {
    Unfinished,
    /// Unfinished, and it could do nothing in this turn.
    Waiting,
    Finished,
}

/// Dropping it cancels its work before the next slice.
#[must_use]
pub(crate) struct WorkHandle {
    is_cancelled: Rc<Cell<bool>>,
}

impl Drop for WorkHandle {
    fn drop(&mut self) {
        self.is_cancelled.set(true);
    }
}

struct Turn {
    work: Box<dyn FnMut(&Slice) -> Progress>,
    is_cancelled: Rc<Cell<bool>>,
}

thread_local! {
    static QUEUE: RefCell<VecDeque<Turn>> = RefCell::default();
    static IS_RUNNING: Cell<bool> = const { Cell::new(false) };
    /// Kept, as in Safari a new one takes milliseconds.
    static CHANNEL: MessageChannel = MessageChannel::new().expect("the browser has message channels");
}

/// Gives `work` slices until it is finished or the handle is dropped.
pub(crate) fn schedule(work: impl FnMut(&Slice) -> Progress + 'static) -> WorkHandle {
    let is_cancelled = Rc::new(Cell::new(false));
    enqueue(Turn {
        work: Box::new(work),
        is_cancelled: is_cancelled.clone(),
    });
    WorkHandle { is_cancelled }
}

/// Gives `work` slices until it is finished.
pub(crate) fn schedule_to_the_end(work: impl FnMut(&Slice) -> Progress + 'static) {
    enqueue(Turn {
        work: Box::new(work),
        is_cancelled: Rc::default(),
    });
}

fn enqueue(turn: Turn) {
    QUEUE.with_borrow_mut(|queue| {
        // Cancelled work may hold much memory.
        queue.retain(|turn| !turn.is_cancelled.get());
        queue.push_back(turn);
    });
    if !IS_RUNNING.replace(true) {
        spawn_local(take_turns());
    }
}

/// Runs a future that yields now and then, and lets the others have their turns after each slice.
pub(crate) async fn in_slices<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        let slice = Slice::head_start(SLICE_MS);
        let while_there_is_time = poll_fn(|context| {
            if slice.has_time() {
                work.as_mut().poll(context).map(Some)
            } else {
                Poll::Ready(None)
            }
        });
        match while_there_is_time.await {
            Some(result) => return result,
            None => next_turn().await,
        }
    }
}

pub(crate) async fn next_turn() {
    let turn = Promise::new(&mut |resolve, _| {
        schedule_to_the_end(move |_| {
            resolve
                .call0(&JsValue::NULL)
                .expect("resolving does not throw");
            Progress::Finished
        });
    });
    let _ = JsFuture::from(turn).await;
}

async fn take_turns() {
    let mut idle_turns = 0u32;
    loop {
        if idle_turns > EAGER_TURNS {
            TimeoutFuture::new(REST_MS).await;
        }
        give_way().await;
        let Some(mut turn) = QUEUE.with_borrow_mut(VecDeque::pop_front) else {
            IS_RUNNING.set(false);
            return;
        };
        if turn.is_cancelled.get() {
            continue;
        }
        let slice = Slice {
            until: now_ms() + SLICE_MS,
        };
        let progress = (turn.work)(&slice);
        idle_turns = match progress {
            Progress::Waiting => idle_turns.saturating_add(1),
            Progress::Unfinished | Progress::Finished => 0,
        };
        if progress != Progress::Finished {
            QUEUE.with_borrow_mut(|queue| queue.push_back(turn));
        }
    }
}

/// Lets the browser handle input and paint. Timers would do, but they are throttled.
async fn give_way() {
    let channel = CHANNEL.with(MessageChannel::clone);
    let arrived = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    if channel.port2().post_message(&JsValue::NULL).is_ok() {
        let _ = JsFuture::from(arrived).await;
    }
}
