//! The pastes and files that a teacher has brought for marking.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::formats::link::find::IsWhole;
use crate::formats::submissions::{Submission, check_count, read_paste};

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) enum SourceName {
    /// The pastes are numbered from 1.
    Paste(usize),
    File(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Source {
    pub name: SourceName,
    pub submissions: Vec<Submission>,
    /// It is kept, so that it can be restored.
    pub is_removed: bool,
}

/// In the order in which they were added. `Eq` lets an `Rc` of it be compared by its address first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sources(Vec<Source>);

impl Sources {
    /// Version 0.1 stored the text to mark, which now opens as one paste.
    pub fn from_stored(stored: &str, is_whole: IsWhole) -> Sources {
        if let Ok(sources) = serde_json::from_str(stored) {
            return Sources(sources);
        }
        let mut sources = Sources::default();
        let pasted = read_paste(stored, "", is_whole).and_then(|all| sources.add(None, all));
        pasted.map_or(Sources::default(), |()| sources)
    }

    pub fn to_stored(&self) -> String {
        serde_json::to_string(&self.0).expect("it has no map")
    }

    pub fn all(&self) -> &[Source] {
        &self.0
    }

    /// Those of the sources that are not removed, each with its source's index.
    pub fn submissions(&self) -> impl Iterator<Item = (usize, &Submission)> {
        let kept = self.0.iter().enumerate().filter(|(_, it)| !it.is_removed);
        kept.flat_map(|(index, source)| source.submissions.iter().map(move |it| (index, it)))
    }

    /// A source without a file's name is a paste.
    pub fn add(&mut self, file: Option<String>, submissions: Vec<Submission>) -> Result<()> {
        if submissions.is_empty() {
            return Err(Error::invalid("it holds no submissions"));
        }
        check_count(self.submissions().count() + submissions.len())?;
        let is_paste = |source: &&Source| matches!(source.name, SourceName::Paste(_));
        let paste = SourceName::Paste(self.0.iter().filter(is_paste).count() + 1);
        self.0.push(Source {
            name: file.map_or(paste, SourceName::File),
            submissions,
            is_removed: false,
        });
        Ok(())
    }

    pub fn set_removed(&mut self, index: usize, is_removed: bool) -> Result<()> {
        let in_use = self.submissions().count();
        let Some(source) = self.0.get_mut(index) else {
            return Ok(());
        };
        if source.is_removed && !is_removed {
            check_count(in_use + source.submissions.len())?;
        }
        source.is_removed = is_removed;
        Ok(())
    }
}
