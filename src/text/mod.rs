//! Chooses the message that tells each of `study`'s facts, and its arguments. The words themselves
//! are in `static/locales/`.

pub(crate) mod about;
pub(crate) mod algorithms;
pub(crate) mod catalogue;
pub(crate) mod chart;
pub(crate) mod compare;
pub(crate) mod controls;
pub(crate) mod experiment;
pub(crate) mod export;
pub(crate) mod import;
pub(crate) mod lesson;
pub(crate) mod number;
pub(crate) mod paper;
pub(crate) mod presets;
pub(crate) mod reading;
pub(crate) mod registered;
pub(crate) mod steps;
pub(crate) mod teachers;
pub(crate) mod try_it;
pub(crate) mod words;
pub(crate) mod worst_cases;

pub(crate) use self::catalogue::{Argument, Language, Name, name, t};
