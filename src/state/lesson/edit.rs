//! Starting, turning, leaving and resuming a lesson.

use std::rc::Rc;
use std::sync::Arc;

use super::link::link_before;
use super::{BuiltIn, LessonState, Script};
use crate::state::State;
use crate::state::Store;

#[derive(Clone, Debug)]
pub(crate) enum LessonEdit {
    /// Goes on where the lesson was left, or starts the short one.
    Resume,
    Start(Arc<Script>),
    /// Shows a step from its beginning. Its guess stays.
    GoTo(usize),
    /// The same choice again takes the guess back.
    Guess(usize),
    /// Shows the step's own view again.
    Restore,
    /// Reveals what the step has left, then goes to the next one. It stops at the end.
    Forward,
    /// Undoes one `Forward`, but no guess.
    Backward,
    /// Gives back what the user had, and keeps the lesson's place.
    Leave,
    /// Leaves, and the lesson will start afresh.
    Finish,
}

impl Store {
    /// The teacher's lesson that was left, if any.
    pub fn paused_own_lesson(&self) -> Option<&Script> {
        let paused = self.session.paused_lesson.as_ref()?;
        Some(&*paused.lesson.as_ref()?.script).filter(|script| !script.is_built_in())
    }

    pub(in crate::state) fn edit_lesson(&mut self, edit: LessonEdit) {
        let Some(current) = self.lesson.clone() else {
            match edit {
                LessonEdit::Resume => self.resume_lesson(),
                LessonEdit::Start(script) => self.start_lesson(script),
                _ => {}
            }
            return;
        };
        let mut lesson = current.clone();
        match edit {
            LessonEdit::Resume => return,
            LessonEdit::Leave => return self.leave_lesson(),
            LessonEdit::Finish => {
                self.leave_lesson();
                self.forget_steps(&lesson);
                self.session.paused_lesson = None;
                return;
            }
            LessonEdit::Start(script) => {
                self.leave_lesson();
                return self.start_lesson(script);
            }
            LessonEdit::Restore => {
                self.forget_step(&lesson, lesson.step);
                return self.show_step(lesson);
            }
            LessonEdit::GoTo(step) => lesson.go_to(step),
            LessonEdit::Guess(choice) => lesson.toggle_guess(choice),
            LessonEdit::Forward => lesson.forward(),
            LessonEdit::Backward => lesson.backward(),
        }
        // Answering must not undo what was done on the page, unless the answer has a view of its own.
        if lesson.step == current.step && lesson.view() == current.view() {
            self.state.lesson = Some(lesson);
        } else if lesson != current {
            self.show_step(lesson);
        }
    }

    /// Follows the opening of a link. A lesson that the link leads out of, as Back may, can be resumed.
    pub(in crate::state) fn follow_lesson_link(&mut self, previous: &Store) {
        match (&self.state.lesson, &previous.lesson) {
            (Some(lesson), Some(earlier)) if lesson.script == earlier.script => return,
            (Some(_), _) => self.session.paused_lesson = None,
            (None, Some(_)) => self.session.paused_lesson = Some(paused(previous)),
            (None, None) => {}
        }
        self.session.before_lesson = None;
    }

    fn start_lesson(&mut self, script: Arc<Script>) {
        let mut lesson = LessonState::new(script);
        self.session.paused_lesson = None;
        self.forget_steps(&lesson);
        self.remember_page_before(&mut lesson);
        self.show_step(lesson);
    }

    fn resume_lesson(&mut self) {
        let mut page = self.session.paused_lesson.take().map(Rc::unwrap_or_clone);
        let Some(lesson) = page.as_mut().and_then(|page| page.lesson.as_mut()) else {
            return self.start_lesson(BuiltIn::Short.script());
        };
        self.remember_page_before(lesson);
        self.show_page(page.unwrap_or_default());
        self.add_saved_help();
    }

    fn remember_page_before(&mut self, lesson: &mut LessonState) {
        lesson.before = link_before(self);
        self.session.before_lesson = lesson.before.is_none().then(|| Rc::new(self.state.clone()));
    }

    /// Gives back the page from before the lesson. Does nothing outside a lesson.
    pub(in crate::state) fn leave_lesson(&mut self) {
        let Some(lesson) = &self.state.lesson else {
            return;
        };
        let before = match (&lesson.before, &self.session.before_lesson) {
            (Some(link), _) => State::view_of_link(link).0,
            (None, Some(page)) => State::clone(page),
            (None, None) => State::default(),
        };
        self.pause_lesson();
        self.show_page(before);
        self.add_saved_help();
    }

    /// Leaves the lesson, and stays on the page that it shows.
    pub(in crate::state) fn pause_lesson(&mut self) {
        if self.lesson.is_some() {
            self.session.paused_lesson = Some(paused(self));
            self.session.before_lesson = None;
            self.state.lesson = None;
            self.state.staging = Default::default();
        }
    }

    fn show_step(&mut self, lesson: LessonState) {
        self.show_page(lesson.page());
        self.resume_step();
    }

    fn forget_steps(&mut self, lesson: &LessonState) {
        for step in 0..lesson.step_count() {
            self.forget_step(lesson, step);
        }
    }
}

/// A lesson's page as it is kept while the lesson waits.
fn paused(page: &State) -> Rc<State> {
    let mut page = page.clone();
    if let Some(lesson) = &mut page.lesson {
        lesson.before = None;
    }
    Rc::new(page)
}
