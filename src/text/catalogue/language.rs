//! The languages: one for each folder of `static/locales/`.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::solve::by_name;

struct Folder {
    /// Its name, which is the language's tag: `en`, `pt-BR`.
    tag: &'static str,
    /// All its Fluent files.
    messages: &'static str,
    /// Each lesson's name, and its Markdown.
    lessons: &'static [(&'static str, &'static str)],
}

/// English is first.
static FOLDERS: &[Folder] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

/// It prints and parses as its tag. The default is English.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Language(usize);

impl Language {
    pub const ENGLISH: Language = Language(0);

    pub fn all() -> Vec<Language> {
        (0..FOLDERS.len()).map(Language).collect()
    }

    /// The first that we have of a browser's languages. `fr-CA` takes `fr` if there is no folder of its own.
    pub fn preferred<'a>(tags: impl IntoIterator<Item = &'a str>) -> Language {
        let tags = tags
            .into_iter()
            .flat_map(|tag| [tag, tag.split('-').next().unwrap_or(tag)]);
        tags.filter_map(|tag| tag.parse().ok())
            .next()
            .unwrap_or_default()
    }

    pub fn tag(self) -> &'static str {
        FOLDERS[self.0].tag
    }

    /// Its position in [`Language::all`].
    pub fn index(self) -> usize {
        self.0
    }

    pub(super) fn messages(self) -> &'static str {
        FOLDERS[self.0].messages
    }

    /// A built-in lesson, in English if this language lacks it.
    pub fn lesson(self, name: &str) -> &'static str {
        let mut lessons = [self, Language::ENGLISH]
            .into_iter()
            .flat_map(|it| FOLDERS[it.0].lessons);
        let found = lessons.find(|(own, _)| *own == name);
        found.expect("English has every built-in lesson").1
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.tag())
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(text: &str) -> Result<Language> {
        by_name(text, &Language::all(), Language::tag)
    }
}
