//! A lesson that can be played: a built-in one, or a teacher's with every link in it checked.

use std::sync::{Arc, OnceLock};

use crate::error::{Error, Result};
use crate::formats::lesson::{self, Lesson, Step, packed};
use crate::state::State;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BuiltIn {
    /// The way in for a newcomer.
    Short,
    Paper,
}

impl BuiltIn {
    pub const ALL: [BuiltIn; 2] = [BuiltIn::Short, BuiltIn::Paper];

    pub fn name(self) -> &'static str {
        match self {
            BuiltIn::Short => "short",
            BuiltIn::Paper => "paper",
        }
    }

    pub fn source(self) -> &'static str {
        match self {
            BuiltIn::Short => include_str!("../../../static/locales/en/lessons/short.md"),
            BuiltIn::Paper => include_str!("../../../static/locales/en/lessons/paper.md"),
        }
    }

    /// It is read when it is first needed.
    pub fn script(self) -> Arc<Script> {
        static SCRIPTS: [OnceLock<Arc<Script>>; BuiltIn::ALL.len()] =
            [const { OnceLock::new() }; BuiltIn::ALL.len()];
        let read = || Script {
            source: self.source().into(),
            origin: Origin::BuiltIn(self),
            lesson: lesson::read(self.source()).expect("a test reads each built-in lesson"),
        };
        SCRIPTS[self as usize]
            .get_or_init(|| Arc::new(read()))
            .clone()
    }
}

/// How a link names a lesson.
#[derive(Debug, PartialEq)]
pub(super) enum Origin {
    BuiltIn(BuiltIn),
    /// With its source as a link's value.
    Own(String),
}

#[derive(Debug)]
pub(crate) struct Script {
    pub source: String,
    pub(super) origin: Origin,
    pub lesson: Lesson,
}

impl PartialEq for Script {
    fn eq(&self, other: &Script) -> bool {
        self.origin == other.origin
    }
}

impl Script {
    /// A teacher's lesson. An error names its line.
    pub fn read(source: &str) -> Result<Script> {
        let lesson = lesson::read(source)?;
        let passages = lesson.steps.iter().flat_map(|step| &step.passages);
        for link in passages.filter_map(|passage| passage.view.as_ref()) {
            let (_, faults) = State::view_of_link(&link.hash);
            if let Some(fault) = faults.into_iter().next() {
                return Err(Error::from(fault).at(format!("line {}", link.line)));
            }
        }
        Ok(Script {
            source: source.to_owned(),
            origin: Origin::Own(packed::pack(source)),
            lesson,
        })
    }

    pub fn steps(&self) -> &[Step] {
        &self.lesson.steps
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self.origin, Origin::BuiltIn(_))
    }

    /// The plain link that plays it from the start.
    pub fn link(&self) -> String {
        match &self.origin {
            Origin::BuiltIn(built_in) => format!("built-in={}&lesson=1", built_in.name()),
            Origin::Own(packed) => format!("own-lesson={packed}&lesson=1"),
        }
    }
}
