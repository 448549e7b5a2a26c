//! A teacher's course: homework with a student's own numbers, and the marking of what is handed in.

pub(crate) mod class;
pub(crate) mod grades;
pub(crate) mod level;
pub(crate) mod mark;
pub(crate) mod marking;
pub(crate) mod matching;
pub(crate) mod sources;
pub(crate) mod student;

use self::level::Level;

/// In characters, for a student's name and for an assignment's title.
pub(crate) const MAX_NAME_LENGTH: usize = 100;

/// Which assignment an attempt is for, and whose it is. Any part may be missing.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Homework {
    pub assignment: String,
    /// Without one, every student has the teacher's instance.
    pub level: Option<Level>,
    pub student: String,
}

/// The help that a student has taken in a puzzle or an exercise.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Help {
    pub hints: u64,
    pub saw_optimum: bool,
    pub started_from_heuristic: bool,
}

impl Help {
    pub fn is_none(self) -> bool {
        self == Help::default()
    }

    /// Joins two records of the same work.
    pub fn union(self, other: Help) -> Help {
        Help {
            hints: self.hints.max(other.hints),
            saw_optimum: self.saw_optimum || other.saw_optimum,
            started_from_heuristic: self.started_from_heuristic || other.started_from_heuristic,
        }
    }
}
