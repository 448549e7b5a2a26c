//! What the page teaches with, free of the browser: verdicts, proofs, experiments and exercises.

pub(crate) mod activity;
pub(crate) mod annotation;
pub(crate) mod compare;
pub(crate) mod coroutine;
pub(crate) mod experiment;
pub(crate) mod pair;
pub(crate) mod paper;
pub(crate) mod proof;
pub(crate) mod registered;
pub(crate) mod slider_instance;
pub(crate) mod sliver;
pub(crate) mod source;
pub(crate) mod steps;
pub(crate) mod teachers;
pub(crate) mod try_it;
pub(crate) mod worst_cases;
