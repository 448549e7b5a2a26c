//! What the page has to tell the user, as values. `ui/messages.rs` chooses the words.

use super::storage::backend::Failure;
use crate::error::Error;
use crate::state::fault::Fault;
use crate::study::registered::Heuristic;

/// Why an edit changed nothing.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Refusal {
    /// An exercise keeps its instance until it is left.
    InstanceIsFixed,
    /// The edit came from a control that was drawn for an earlier instance.
    ControlIsGone,
    /// A number, or the instance that it would give, is not valid.
    Invalid(Error),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        Refusal::Invalid(error)
    }
}

/// What the user would miss if it were not stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Content {
    Work,
    Draft,
    HandIns,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Alert {
    Refused(Refusal),
    Link(Fault),
    /// A link's key names a heuristic that is not registered. The key keeps the name.
    UnknownHeuristic {
        key: &'static str,
        heuristic: Heuristic,
    },
    NotStored(Content, Failure),
    /// A file could not be read or written.
    File(Error),
}
