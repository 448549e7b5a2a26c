//! What is said of a registered heuristic that has no schedule to show.

use super::algorithms::name_of;
use super::t;
use super::words::{describe, explain};
use crate::error::Error;
use crate::study::registered::{Failure, Heuristic, is_failure};
use crate::study::source::Source;

/// For a link that names it too early.
pub(crate) fn unknown(heuristic: Heuristic) -> String {
    t!(registered_unknown, name = heuristic.name())
}

pub(crate) fn unknown_in_link(heuristic: Heuristic) -> String {
    t!(
        registered_unknown_in_link,
        cause = heuristic.unknown().cause()
    )
}

/// The smallest failure of the source, if the error is one of its failures.
pub(crate) fn failure_behind(source: Source, error: &Error) -> Option<Failure> {
    let heuristic = source.heuristic().filter(|_| is_failure(error))?;
    heuristic.smallest_failure()
}

pub(crate) fn smallest(failure: &Failure) -> String {
    t!(
        registered_smallest_failure,
        instance = describe(&failure.instance),
        cause = failure.error.cause()
    )
}

pub(crate) fn fails(source: Source, failure: &Failure) -> String {
    [
        t!(registered_fails, who = name_of(source)),
        smallest(failure),
    ]
    .join(" ")
}

/// As [`explain`], where the error may be a failure of the source rather than a refusal by `who`.
pub(crate) fn explain_with(source: Source, who: &str, error: &Error) -> String {
    match failure_behind(source, error) {
        Some(failure) => fails(source, &failure),
        // The user's schedule is refused in a whole sentence of the catalogue.
        None if source == Source::Own => error.cause().to_string(),
        None => explain(who, error),
    }
}
