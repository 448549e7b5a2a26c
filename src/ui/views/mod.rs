//! One module for each view.

mod compare;
mod experiment;
mod failure;
mod homework_fields;
mod lesson;
mod panels;
mod plots;
mod steps;
mod teachers;
mod try_it;
mod worksheet;
mod worst_cases;

pub(crate) use compare::{Compare, show_everything, staging_classes};
pub(crate) use experiment::ExperimentView;
pub(crate) use lesson::{AddViewItem, LessonPanel};
pub(crate) use panels::Panels;
pub(crate) use steps::Steps;
pub(crate) use teachers::Teachers;
pub(crate) use try_it::{SpoilerGuard, TryIt};
pub(crate) use worst_cases::WorstCases;
