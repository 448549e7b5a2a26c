//! A teacher's own lesson, with every link in it checked.

use crate::error::{Error, Result};
use crate::formats::lesson::{self, Lesson, Step, ViewLink, packed};
use crate::state::State;

#[derive(Debug)]
pub(crate) struct OwnLesson {
    pub source: String,
    /// The source as a link's value.
    pub(super) packed: String,
    lesson: Lesson,
}

impl PartialEq for OwnLesson {
    fn eq(&self, other: &OwnLesson) -> bool {
        self.source == other.source
    }
}

impl OwnLesson {
    /// An error names its line.
    pub fn read(source: &str) -> Result<OwnLesson> {
        let lesson = lesson::read(source)?;
        for step in &lesson.steps {
            check(&step.view)?;
            if let Some(view) = answer_view(step) {
                check(view)?;
            }
        }
        Ok(OwnLesson {
            source: source.to_owned(),
            packed: packed::pack(source),
            lesson,
        })
    }

    pub fn title(&self) -> Option<&str> {
        self.lesson.title.as_deref()
    }

    pub fn steps(&self) -> &[Step] {
        &self.lesson.steps
    }

    /// The plain link that plays it from the start.
    pub fn link(&self) -> String {
        format!("own-lesson={}&lesson=1", self.packed)
    }

    pub(super) fn view(&self, step: usize, is_answered: bool) -> State {
        let step = &self.steps()[step];
        let link = answer_view(step)
            .filter(|_| is_answered)
            .unwrap_or(&step.view);
        State::view_of_link(&link.hash).0
    }
}

fn answer_view(step: &Step) -> Option<&ViewLink> {
    step.question.as_ref()?.view.as_ref()
}

fn check(link: &ViewLink) -> Result<()> {
    let (_, faults) = State::view_of_link(&link.hash);
    match faults.into_iter().next() {
        Some(fault) => Err(Error::from(fault).at(format!("line {}", link.line))),
        None => Ok(()),
    }
}
