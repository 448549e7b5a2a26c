//! The handle through which every component reads the link, the session and the answers, and asks for edits.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::dispatcher::Dispatcher;
use super::jobs::{Answer, Jobs, Outcome};
use crate::error::Result;
use crate::solve::Algorithm;
use crate::state::Store;
use crate::state::reducer::Action;
use crate::state::session::SessionEdit;
use crate::study::source::Source;
use crate::ui::same::Same;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Page {
    pub store: Same<Store>,
    pub jobs: Same<Jobs>,
    pub dispatcher: Same<Dispatcher>,
}

impl Deref for Page {
    type Target = Store;
    fn deref(&self) -> &Store {
        &self.store
    }
}

impl Page {
    /// The page as it is now. It equals no earlier one, as an answer can change while the store does not.
    pub fn now(dispatcher: &Same<Dispatcher>) -> Page {
        Page {
            store: Same(Rc::new(dispatcher.store())),
            jobs: Same(dispatcher.jobs()),
            dispatcher: dispatcher.clone(),
        }
    }

    /// The page with the actions that came after this one was drawn.
    pub fn latest(&self) -> Page {
        Page::now(&self.dispatcher)
    }

    /// Takes an [`Action`], or any edit of the link or the session.
    pub fn dispatch(&self, action: impl Into<Action>) {
        self.dispatcher.dispatch(action.into());
    }

    /// A callback that dispatches the same action whatever its event.
    pub fn does<E: 'static>(&self, action: impl Into<Action>) -> Callback<E> {
        // Not generic in the action, so that each kind of event is compiled once.
        fn dispatching<E: 'static>(dispatcher: Same<Dispatcher>, action: Action) -> Callback<E> {
            Callback::from(move |_| dispatcher.dispatch(action.clone()))
        }
        dispatching(self.dispatcher.clone(), action.into())
    }

    /// A callback that makes an action of its event.
    pub fn on<E: 'static, A: Into<Action>>(
        &self,
        action: impl Fn(E) -> A + 'static,
    ) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event).into()))
    }

    /// As [`Page::does`], for a button whose place another takes: a double click counts once.
    pub fn does_once(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        let does = self.does(action);
        Callback::from(move |event: MouseEvent| {
            if event.detail() <= 1 {
                does.emit(());
            }
        })
    }

    /// A callback that gets the page as it is at the event, which may be later than the one drawn.
    pub fn callback<E: 'static, R: 'static>(
        &self,
        action: impl Fn(&Page, E) -> R + 'static,
    ) -> Callback<E, R> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| action(&Page::now(&dispatcher), event))
    }

    /// Shows why a file could not be read or written. A success takes such an alert away.
    pub fn report(&self, outcome: Result<()>) {
        self.dispatch(SessionEdit::Report(outcome));
    }

    pub fn notify(&self, notice: impl Into<String>) {
        self.dispatch(SessionEdit::Notify(Some(notice.into())));
    }

    /// Where an algorithm stands. It starts nothing: see [`Store::wanted_algorithms`].
    pub fn outcome(&self, source: impl Into<Source>) -> Outcome {
        match source.into() {
            Source::Own => Outcome::of_own(self.own_schedule().map(Rc::as_ref)),
            source => self.jobs.outcome(source),
        }
    }

    /// The algorithm's best answer so far, unless it is pending or refused.
    pub fn answer(&self, source: impl Into<Source>) -> Option<Answer> {
        match self.outcome(source) {
            Outcome::Answered(answer) => Some(answer),
            Outcome::Pending | Outcome::Refused(_) => None,
        }
    }

    /// A callback that starts a search, or gives a stopped one more time.
    pub fn searches(&self, algorithm: Algorithm) -> Callback<MouseEvent> {
        self.commands(Jobs::search, algorithm)
    }

    /// A callback that stops a search.
    pub fn stops(&self, algorithm: Algorithm) -> Callback<MouseEvent> {
        self.commands(Jobs::stop, algorithm)
    }

    fn commands(
        &self,
        command: fn(&Jobs, Algorithm),
        algorithm: Algorithm,
    ) -> Callback<MouseEvent> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |_| {
            command(&dispatcher.jobs(), algorithm);
            dispatcher.redraw();
        })
    }

    /// CSS pixels to a chart's pixel. Projector mode enlarges type and lines together.
    pub fn magnification(&self) -> f64 {
        if self.projector { 1.3 } else { 1.0 }
    }
}
