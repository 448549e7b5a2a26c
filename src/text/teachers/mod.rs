//! The sentences of the page for teachers.

pub(crate) mod gradebook;
pub(crate) mod homework;
pub(crate) mod marks;
pub(crate) mod scores;
