//! The page for teachers: which of its sections is shown, and what a hand-in's link says.

use super::State;
use super::key::{Key, key, read_text};
use crate::error::Result;
use crate::formats::link::{parts, unpack};
use crate::solve::{Algorithm, by_name};
use crate::study::teachers::mark::Submission;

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
pub(crate) fn read_submission(hash: &str) -> Submission {
    let (state, mut errors) = State::from_link(hash);
    let damage = errors.pop();
    let mut homework = state.try_it.homework.clone();
    if damage.is_some() {
        homework.student = name_in_damaged(hash).unwrap_or_default();
    }
    Submission {
        puzzle: state.puzzle(),
        records_help: state.is_assignment(),
        instance: state.instance,
        options: state.options,
        starts: state.try_it.attempt,
        homework,
        help: state.try_it.help,
        is_handed_in: state.try_it.is_handed_in,
        damage,
    }
}

/// The name stands before the starts, so most cuts leave it whole, and tell whom to ask again.
fn name_in_damaged(hash: &str) -> Option<String> {
    let (plain, _) = unpack(hash);
    // The last part may be the one that was cut.
    let name = parts(&plain)
        .rev()
        .skip(1)
        .find(|part| part.key == "name")?;
    read_text(name.value?).ok()
}

#[cfg(test)]
mod tests;
