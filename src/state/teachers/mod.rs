//! The page for teachers: which of its sections is shown, and what a hand-in's link says.

use super::State;
use super::fault::Fault;
use super::key::{Key, key};
use crate::error::{Error, Result};
use crate::solve::{Algorithm, by_name};
use crate::study::teachers::mark::HandIn;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Section {
    #[default]
    Homework,
    Marking,
    Lesson,
}

impl Section {
    pub const ALL: [Section; 3] = [Section::Lesson, Section::Homework, Section::Marking];

    pub fn name(self) -> &'static str {
        match self {
            Section::Homework => "homework",
            Section::Marking => "marking",
            Section::Lesson => "lesson",
        }
    }
}

pub(super) const KEYS: &[Key] = &[key!("section", teachers, write_section, read_section)];

fn write_section(section: &Section) -> String {
    section.name().into()
}

fn read_section(text: &str) -> Result<Section> {
    by_name(text, &Section::ALL, Section::name)
}

impl State {
    pub(super) fn wanted_by_teachers(&self) -> Vec<Algorithm> {
        match self.teachers {
            Section::Homework => self.wanted_by_try_it(),
            Section::Marking | Section::Lesson => Vec::new(),
        }
    }
}

/// Reads a link as the page itself would open it.
pub(crate) fn read_hand_in(hash: &str) -> HandIn {
    let (state, mut faults) = State::from_link(hash);
    let damage = faults.pop();
    let mut homework = state.try_it.homework.clone();
    if let Some(Fault::DamagedHomework { student }) = &damage {
        homework.student = student.clone();
    }
    HandIn {
        puzzle: state.puzzle(),
        records_help: state.is_assignment(),
        is_handed_in: state.try_it.is_handed_in(),
        instance: state.instance,
        options: state.options,
        starts: state.try_it.attempt,
        homework,
        help: state.try_it.help,
        damage: damage.map(Error::from),
    }
}

/// Whether a link without a check lists every task of a hand-in.
pub(crate) fn is_whole_hand_in(hash: &str) -> bool {
    let hand_in = read_hand_in(hash);
    hand_in.is_handed_in && hand_in.damage.is_none()
}

#[cfg(test)]
mod tests;
