//! Lessons: the player, and a teacher's tools.

mod draft;
mod panel;
mod question;
mod tools;

pub(crate) use self::panel::LessonPanel;
pub(crate) use self::tools::{AddViewItem, OwnLessonTools};
