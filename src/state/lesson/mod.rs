//! The lesson's part of the state: which lesson plays, and how far it has come.

#[cfg(test)]
mod built_in_tests;
mod edit;
mod link;
mod script;
#[cfg(test)]
mod tests;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

pub(crate) use self::edit::LessonEdit;
pub(super) use self::link::KEYS;
use self::script::Origin;
pub(crate) use self::script::{BuiltIn, Script};
use super::staging::Part;
use super::teachers::Section;
use super::{State, View};
use crate::formats::lesson::Step;
use crate::text::Language;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LessonState {
    pub script: Arc<Script>,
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
    pub(super) fn new(script: Arc<Script>) -> LessonState {
        LessonState {
            step: 0,
            guesses: vec![None; script.steps().len()],
            reveals: 0,
            before: None,
            script,
        }
    }

    /// Tells this lesson from others, for the work that is saved in its steps.
    pub(super) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.script.source.hash(&mut hasher);
        hasher.finish()
    }

    /// The lesson at the same place, with a built-in lesson's words in a language.
    pub fn in_language(&self, language: Language) -> LessonState {
        let script = match self.script.origin {
            Origin::BuiltIn(built_in) => built_in.script_in(language),
            Origin::Own(_) => self.script.clone(),
        };
        LessonState {
            script,
            ..self.clone()
        }
    }

    pub fn step_count(&self) -> usize {
        self.guesses.len()
    }

    pub fn current(&self) -> &Step {
        &self.script.steps()[self.step]
    }

    pub fn guess(&self) -> Option<usize> {
        self.guesses[self.step]
    }

    fn choice_count(&self, step: usize) -> usize {
        let question = self.script.steps()[step].question.as_ref();
        question.map_or(0, |question| question.choices.len())
    }

    /// The presses that it takes to show all of the step.
    fn reveal_count(&self) -> usize {
        self.current().passages.len() - 1
    }

    /// After how many reveals the step's question is asked.
    pub fn asked_in(&self) -> Option<usize> {
        Some(self.current().question.as_ref()?.asked_in)
    }

    /// How many of the step's reveals are on the screen. A question with a guess shows its answer.
    pub fn shown(&self) -> usize {
        let is_guessed = self.guess().is_some() && self.asked_in() == Some(self.reveals);
        self.reveals + usize::from(is_guessed)
    }

    pub fn is_answered(&self) -> bool {
        self.asked_in()
            .is_some_and(|asked_in| self.shown() > asked_in)
    }

    pub fn is_at_start(&self) -> bool {
        self.step == 0 && self.earlier_reveals().is_none()
    }

    pub fn is_at_end(&self) -> bool {
        self.step + 1 == self.step_count() && self.shown() == self.reveal_count()
    }

    /// The page that the step shows now, without the lesson.
    pub fn view(&self) -> State {
        let Some(link) = self.current().view(self.shown()) else {
            return State::default();
        };
        let (mut view, _) = State::view_of_link(&link.hash);
        if self.is_answered() {
            view.staging.show_answer();
        }
        view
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
        if self.shown() < self.reveal_count() {
            self.reveals = self.shown() + 1;
        } else if self.step + 1 < self.step_count() {
            self.go_to(self.step + 1);
        }
    }

    /// The screen before this one, if it is in this step. A question with a guess is passed over.
    fn earlier_reveals(&self) -> Option<usize> {
        let earlier = self.shown().checked_sub(1)?;
        let is_guessed = self.guess().is_some() && self.asked_in() == Some(earlier);
        earlier.checked_sub(usize::from(is_guessed))
    }

    fn backward(&mut self) {
        if let Some(reveals) = self.earlier_reveals() {
            self.reveals = reveals;
        } else if self.step > 0 {
            self.go_to(self.step - 1);
            self.reveals = self.reveal_count();
        }
    }

    fn toggle_guess(&mut self, choice: usize) {
        if let Some(asked_in) = self
            .asked_in()
            .filter(|_| choice < self.choice_count(self.step))
        {
            self.guesses[self.step] = (self.guess() != Some(choice)).then_some(choice);
            self.reveals = asked_in;
        }
    }
}

impl State {
    /// Not in a step of words alone, nor where the whole view would give a hidden answer away.
    pub fn shows_view(&self) -> bool {
        let is_words_alone = self
            .lesson
            .as_ref()
            .is_some_and(|it| it.current().view(it.shown()).is_none());
        let tells_answer = match self.view {
            View::Compare => self.compare.why || self.compare.scores || self.is_playing(),
            View::TryIt | View::Teachers => false,
            View::Steps | View::WorstCases | View::Experiment => true,
        };
        !(is_words_alone || tells_answer && self.staging.hides(Part::Answer))
    }

    /// The link with which a lesson's step shows a view of this state.
    pub fn step_link(&self, view: View) -> String {
        let step = State {
            view,
            editor: false,
            projector: false,
            lang: None,
            teachers: Section::default(),
            ..self.clone()
        };
        step.to_link()
    }
}
