//! What the session remembers of the attempt on the screen.

use std::rc::Rc;

use crate::state::State;
use crate::study::try_it::Starts;

const MOST_UNDOS: usize = 1000;

/// It ends when another instance, exercise or student takes the attempt's place.
#[derive(Clone, Default)]
pub(crate) struct Visit {
    /// What Undo returns to, the latest last.
    earlier_attempts: Vec<Rc<Starts>>,
    pub(super) viewer: Viewer,
}

/// Who is looking at the attempt.
#[derive(Clone, Default)]
pub(super) enum Viewer {
    #[default]
    Student,
    /// The reader of a hand-in, who has asked for the optimum. The hand-in's own record stays as it is.
    Reader,
    /// A teacher who came from the table of marks, with the page to go back to.
    Marker(Rc<State>),
}

impl Visit {
    pub fn can_undo(&self) -> bool {
        !self.earlier_attempts.is_empty()
    }

    pub fn is_marking(&self) -> bool {
        matches!(self.viewer, Viewer::Marker(_))
    }

    pub(super) fn shows_optimum(&self) -> bool {
        !matches!(self.viewer, Viewer::Student)
    }

    pub(super) fn remember(&mut self, replaced: Starts) {
        if self.earlier_attempts.len() == MOST_UNDOS {
            self.earlier_attempts.remove(0);
        }
        self.earlier_attempts.push(Rc::new(replaced));
    }

    pub(super) fn undo(&mut self) -> Option<Starts> {
        self.earlier_attempts.pop().map(Rc::unwrap_or_clone)
    }

    /// Goes back to an attempt that this visit has made. Any other may be another student's, and ends the visit.
    pub(super) fn rewind_to(&mut self, attempt: &Starts) {
        match self
            .earlier_attempts
            .iter()
            .rposition(|it| **it == *attempt)
        {
            Some(place) => self.earlier_attempts.truncate(place),
            None => *self = Visit::default(),
        }
    }
}
