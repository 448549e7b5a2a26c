//! Text in and out: typed numbers, links and files.

pub(crate) mod invisible;
#[cfg(feature = "app")]
pub(crate) mod lesson;
#[cfg(feature = "app")]
pub(crate) mod link;
#[cfg(feature = "app")]
pub(crate) mod math;
pub(crate) mod minizinc;
pub(crate) mod number;
pub(crate) mod read;
pub(crate) mod show;
pub(crate) mod spreadsheet;
pub(crate) mod write;
