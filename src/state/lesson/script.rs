//! A lesson that can be played: a built-in one, or a teacher's with every link in it checked.

use std::sync::{Arc, LazyLock, OnceLock};

use crate::error::{Error, Result};
use crate::formats::lesson::{self, Lesson, Step, packed};
use crate::state::State;
use crate::text::Language;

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

    /// The English one, which links and the state refer to. It is read when it is first needed.
    pub fn script(self) -> Arc<Script> {
        self.script_in(Language::ENGLISH)
    }

    /// A translation must have the English steps, reveals and choices, or English stands in for it.
    pub fn script_in(self, language: Language) -> Arc<Script> {
        type Scripts = [OnceLock<Arc<Script>>; BuiltIn::ALL.len()];
        static SCRIPTS: LazyLock<Vec<Scripts>> =
            LazyLock::new(|| Language::all().iter().map(|_| Scripts::default()).collect());
        let read = || {
            let source = language.lesson(self.name());
            let script = lesson::read(source).map(|lesson| Script {
                source: source.into(),
                origin: Origin::BuiltIn(self),
                lesson,
            });
            match script {
                _ if language == Language::ENGLISH => {
                    Arc::new(script.expect("a test reads each built-in lesson"))
                }
                Ok(script) if script.outline() == self.script().outline() => Arc::new(script),
                _ => self.script(),
            }
        };
        SCRIPTS[language.index()][self as usize]
            .get_or_init(read)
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
    /// For each step: its passages, and where its question is with how many choices.
    fn outline(&self) -> Vec<(usize, Option<(usize, usize)>)> {
        let outline = |step: &Step| {
            let question = step.question.as_ref();
            (
                step.passages.len(),
                question.map(|it| (it.asked_in, it.choices.len())),
            )
        };
        self.steps().iter().map(outline).collect()
    }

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

#[cfg(test)]
mod tests {
    use super::*;

    /// The view's link without its caption, which is translated.
    fn view_of(passage: &lesson::Passage) -> Option<String> {
        let mut state = State::view_of_link(&passage.view.as_ref()?.hash).0;
        state.staging.caption.clear();
        Some(state.to_link())
    }

    #[test]
    fn a_translated_lesson_has_the_english_views_and_answers() {
        for (language, built_in) in Language::all()
            .into_iter()
            .flat_map(|it| BuiltIn::ALL.map(|lesson| (it, lesson)))
        {
            let place = format!("{language}/lessons/{}.md", built_in.name());
            let own = Script::read(language.lesson(built_in.name())).expect(&place);
            let english = built_in.script();
            assert_eq!(
                (own.outline(), &own.lesson.warnings),
                (english.outline(), &vec![]),
                "{place}"
            );
            for (step, original) in own.steps().iter().zip(english.steps()) {
                let [views, expected] =
                    [step, original].map(|it| it.passages.iter().map(view_of).collect::<Vec<_>>());
                assert_eq!(views, expected, "{place}");
                let [answers, expected] = [step, original].map(|it| {
                    it.question
                        .iter()
                        .flat_map(|it| &it.choices)
                        .map(|choice| choice.is_right)
                        .collect::<Vec<_>>()
                });
                assert_eq!(answers, expected, "{place}");
            }
        }
    }
}
