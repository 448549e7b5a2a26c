//! Where a schedule comes from: what a chart shows, or a map is about.

use std::fmt;
use std::str::FromStr;

use super::registered::{self, Heuristic};
use crate::error::{Error, Result};
use crate::solve::Algorithm;

/// It prints and parses as its name in links.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Source {
    BuiltIn(Algorithm),
    /// A link may name it before it is registered.
    Registered(Heuristic),
    /// The schedule that the user opened from a file. Only Compare's charts take it, so it does not parse.
    Own,
}

impl Source {
    /// The given algorithms, and then the registered heuristics.
    pub fn with_registered(algorithms: &[Algorithm]) -> Vec<Source> {
        let built_in = algorithms.iter().copied().map(Source::BuiltIn);
        built_in
            .chain(registered::all().into_iter().map(Source::Registered))
            .collect()
    }

    pub fn built_in(self) -> Option<Algorithm> {
        match self {
            Source::BuiltIn(algorithm) => Some(algorithm),
            Source::Registered(_) | Source::Own => None,
        }
    }

    pub fn heuristic(self) -> Option<Heuristic> {
        match self {
            Source::BuiltIn(_) | Source::Own => None,
            Source::Registered(heuristic) => Some(heuristic),
        }
    }

    /// It changes when the same name may give other schedules.
    pub fn revision(self) -> u32 {
        self.heuristic().map_or(0, Heuristic::revision)
    }

    pub fn name(self) -> &'static str {
        match self {
            Source::BuiltIn(algorithm) => algorithm.name(),
            Source::Registered(heuristic) => heuristic.name(),
            Source::Own => "own",
        }
    }
}

/// What [`Source::Own`] gives where a method is asked for a schedule.
pub(crate) fn no_method() -> Error {
    Error::invalid("a schedule from a file is for its own instance only")
}

impl From<Algorithm> for Source {
    fn from(algorithm: Algorithm) -> Source {
        Source::BuiltIn(algorithm)
    }
}

impl PartialEq<Algorithm> for Source {
    fn eq(&self, algorithm: &Algorithm) -> bool {
        self.built_in() == Some(*algorithm)
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Source {
    type Err = Error;

    fn from_str(text: &str) -> Result<Source> {
        text.parse().map(Source::BuiltIn).or_else(|error: Error| {
            let heuristic = Heuristic::named(text).map_err(|_| error)?;
            Ok(Source::Registered(heuristic))
        })
    }
}
