//! The lesson's part of the state: which lesson plays, and how far it has come.

mod edit;
mod link;
pub(crate) mod own;
#[cfg(test)]
mod tests;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

pub(crate) use self::edit::LessonEdit;
pub(super) use self::link::KEYS;
use self::own::OwnLesson;
use super::teachers::Section;
use super::{State, View};
use crate::study::lesson::Stage;
use crate::text::lesson::{Exhibit, FollowUp, STEPS, Topic};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LessonState {
    /// A teacher's own lesson, in place of the built-in one.
    pub own: Option<Rc<OwnLesson>>,
    /// From 0.
    pub step: usize,
    /// The choice made in each step, from 0. It reveals the answer.
    guesses: Vec<Option<usize>>,
    /// How many of the step's reveals a key or a button has shown.
    reveals: usize,
    /// The link that leaving the lesson gives back. See also `Session::before_lesson`.
    before: Option<String>,
}

impl LessonState {
    pub(super) fn new(own: Option<Rc<OwnLesson>>) -> LessonState {
        let steps = own.as_ref().map_or(STEPS.len(), |own| own.steps().len());
        LessonState {
            own,
            step: 0,
            guesses: vec![None; steps],
            reveals: 0,
            before: None,
        }
    }

    /// Tells this lesson from others, for the work that is saved in its steps.
    pub(super) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.own.as_ref().map(|own| &own.source).hash(&mut hasher);
        hasher.finish()
    }

    pub fn step_count(&self) -> usize {
        self.guesses.len()
    }

    pub fn guess(&self) -> Option<usize> {
        self.guesses[self.step]
    }

    /// The step, if the lesson is the built-in one.
    pub fn topic(&self) -> Option<&'static Topic> {
        self.own.is_none().then(|| &STEPS[self.step])
    }

    fn choice_count(&self, step: usize) -> usize {
        match &self.own {
            Some(own) => own.steps()[step]
                .question
                .as_ref()
                .map_or(0, |it| it.choices.len()),
            None => match &STEPS[step].follow_up {
                FollowUp::Question(question) => question.choices.len(),
                _ => 0,
            },
        }
    }

    /// The presses that it takes to show all of the step.
    fn reveal_count(&self) -> usize {
        match self.topic() {
            Some(topic) => topic.reveals(),
            None => usize::from(self.choice_count(self.step) > 0),
        }
    }

    /// A guess shows the answer, which is a question's first reveal.
    fn shown_by_guess(&self) -> usize {
        usize::from(self.guess().is_some() && self.choice_count(self.step) > 0)
    }

    /// How many of the step's reveals are on the screen.
    pub fn shown(&self) -> usize {
        self.reveals.max(self.shown_by_guess())
    }

    pub fn is_all_shown(&self) -> bool {
        self.shown() == self.reveal_count()
    }

    /// What the built-in lesson's charts show.
    pub fn exhibit(&self) -> Option<Exhibit> {
        self.topic().map(|topic| topic.exhibit(self.shown()))
    }

    pub(super) fn stage(&self) -> Option<Stage> {
        self.exhibit().map(|exhibit| exhibit.stage)
    }

    /// The page that the step shows now, without the lesson.
    pub fn view(&self) -> State {
        match &self.own {
            Some(own) => own.view(self.step, self.shown() > 0),
            None => State {
                instance: STEPS[self.step].exhibit(self.shown()).instance(),
                ..State::default()
            },
        }
    }

    /// The step's view, with the lesson.
    pub(super) fn page(self) -> State {
        let view = self.view();
        State {
            lesson: Some(self),
            ..view
        }
    }

    fn go_to(&mut self, step: usize) {
        self.step = step.min(self.step_count() - 1);
        self.reveals = 0;
    }

    fn forward(&mut self) {
        if !self.is_all_shown() {
            self.reveals = self.shown() + 1;
        } else if self.step + 1 < self.step_count() {
            self.go_to(self.step + 1);
        }
    }

    fn backward(&mut self) {
        if self.reveals > self.shown_by_guess() {
            self.reveals -= 1;
        } else if self.step > 0 {
            self.go_to(self.step - 1);
            self.reveals = self.reveal_count();
        }
    }

    fn toggle_guess(&mut self, choice: usize) {
        if choice < self.choice_count(self.step) {
            self.guesses[self.step] = (self.guess() != Some(choice)).then_some(choice);
            self.reveals = 0;
        }
    }
}

impl State {
    /// Whether the built-in lesson plays. It draws Compare's charts in a way of its own.
    pub fn in_built_in_lesson(&self) -> bool {
        self.lesson
            .as_ref()
            .is_some_and(|lesson| lesson.own.is_none())
    }

    /// The link with which a lesson's step shows a view of this state.
    pub fn step_link(&self, view: View) -> String {
        let step = State {
            view,
            editor: false,
            projector: false,
            teachers: Section::default(),
            ..self.clone()
        };
        step.to_link()
    }
}
