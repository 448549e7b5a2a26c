//! Text in and out: typed numbers, links and files.

#[cfg(feature = "app")]
pub(crate) mod grade_sheet;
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
#[cfg(feature = "app")]
mod records;
#[cfg(feature = "app")]
mod roster;
pub(crate) mod show;
pub(crate) mod spreadsheet;
#[cfg(feature = "app")]
pub(crate) mod submissions;
pub(crate) mod write;
