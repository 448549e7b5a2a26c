//! Text in and out: typed numbers, links and files.

pub(crate) mod number;
pub(crate) mod show;
