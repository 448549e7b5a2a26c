//! The parts of the session that are stored, and their texts. A released key keeps its meaning.

use std::rc::Rc;

use super::backend::Scope;
use crate::state::State;
use crate::state::session::alert::Content;
use crate::state::session::marking::Shown;
use crate::state::session::{Session, Theme};
use crate::state::teachers::is_whole_hand_in;
use crate::study::teachers::grades::Rubric;
use crate::study::teachers::level::Level;
use crate::study::teachers::sources::Sources;
use crate::text::Language;

pub(super) struct Item {
    pub key: &'static str,
    pub scope: Scope,
    /// What to call it if it cannot be stored. The loss of a mere setting is not reported.
    pub content: Option<Content>,
    pub differs: fn(&Session, &Session) -> bool,
    pub write: fn(&Session) -> String,
    pub read: fn(&mut Session, &str),
}

/// `item!(key, scope, field.path, content)`, for a field whose type is [`Storable`].
macro_rules! item {
    ($key:literal, $scope:ident, $($field:ident).+, $content:expr) => {
        Item {
            key: $key,
            scope: Scope::$scope,
            content: $content,
            differs: |one, other| one.$($field).+ != other.$($field).+,
            write: |session| Storable::to_text(&session.$($field).+),
            read: |session, text| session.$($field).+ = Storable::from_text(text),
        }
    };
}

/// Saved work is not here, as it has a key for each puzzle, exercise and step of a lesson.
pub(super) const ITEMS: &[Item] = &[
    item!("theme", Device, theme, None),
    // The loading screen reads it too.
    item!("language", Device, chosen_language, None),
    item!(
        "lesson.earlier",
        Device,
        draft.earlier,
        Some(Content::Draft)
    ),
    item!("lesson", Device, draft.text, Some(Content::Draft)),
    item!("lesson.opened", Device, draft.opened, None),
    item!("lesson.paused", Tab, paused_lesson, None),
    item!("homework.title", Tab, homework_form.title, None),
    item!("homework.level", Tab, homework_form.level, None),
    item!("hand-ins", Tab, marking.sources, Some(Content::HandIns)),
    item!("class-plot", Tab, marking.shown, None),
    item!("rubric", Tab, marking.rubric, None),
];

pub(in crate::state) trait Storable {
    fn to_text(&self) -> String;

    /// A text that cannot be read gives the default.
    fn from_text(text: &str) -> Self;
}

impl Storable for bool {
    fn to_text(&self) -> String {
        u8::from(*self).to_string()
    }

    fn from_text(text: &str) -> bool {
        text == "1"
    }
}

impl Storable for Rc<String> {
    fn to_text(&self) -> String {
        String::clone(self)
    }

    fn from_text(text: &str) -> Rc<String> {
        Rc::new(text.to_owned())
    }
}

impl Storable for Option<String> {
    fn to_text(&self) -> String {
        self.clone().unwrap_or_default()
    }

    fn from_text(text: &str) -> Option<String> {
        Some(text.to_owned())
    }
}

/// NUL separates the texts, so that one text alone is a list too. Markdown reads a NUL as U+FFFD.
impl Storable for Rc<Vec<String>> {
    fn to_text(&self) -> String {
        let texts = self.iter().map(|text| text.replace('\0', "\u{fffd}"));
        texts.collect::<Vec<_>>().join("\0")
    }

    fn from_text(text: &str) -> Rc<Vec<String>> {
        Rc::new(text.split_terminator('\0').map(String::from).collect())
    }
}

impl Storable for Option<Theme> {
    fn to_text(&self) -> String {
        self.map_or("", Theme::name).to_owned()
    }

    fn from_text(text: &str) -> Option<Theme> {
        let mut themes = [Theme::Light, Theme::Dark].into_iter();
        themes.find(|theme| theme.name() == text)
    }
}

impl Storable for Option<Language> {
    fn to_text(&self) -> String {
        self.map_or("", Language::tag).to_owned()
    }

    fn from_text(text: &str) -> Option<Language> {
        text.parse().ok()
    }
}

impl Storable for Option<Level> {
    fn to_text(&self) -> String {
        self.map_or(0, Level::number).to_string()
    }

    fn from_text(text: &str) -> Option<Level> {
        let mut levels = Level::ALL.into_iter();
        levels.find(|level| text.parse() == Ok(level.number()))
    }
}

impl Storable for Option<Rc<State>> {
    fn to_text(&self) -> String {
        self.as_deref().map(State::to_link).unwrap_or_default()
    }

    fn from_text(text: &str) -> Option<Rc<State>> {
        (!text.is_empty()).then(|| Rc::new(State::from_link(text).0))
    }
}

impl Storable for Rc<Sources> {
    fn to_text(&self) -> String {
        self.to_stored()
    }

    fn from_text(text: &str) -> Rc<Sources> {
        Rc::new(Sources::from_stored(text, is_whole_hand_in))
    }
}

impl Storable for Rubric {
    fn to_text(&self) -> String {
        self.to_stored()
    }

    fn from_text(text: &str) -> Rubric {
        Rubric::from_stored(text)
    }
}

/// The key began as a flag for the plot.
impl Storable for Shown {
    fn to_text(&self) -> String {
        let text = match self {
            Shown::Marks => "0",
            Shown::ClassPlot => "1",
            Shown::Scores => "scores",
        };
        text.to_owned()
    }

    fn from_text(text: &str) -> Shown {
        match text {
            "1" => Shown::ClassPlot,
            "scores" => Shown::Scores,
            _ => Shown::Marks,
        }
    }
}
