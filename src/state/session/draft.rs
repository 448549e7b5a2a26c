//! The Markdown of the lesson that a teacher is writing, and the drafts that it has replaced.

use std::rc::Rc;

const MOST_EARLIER: usize = 20;

#[derive(Clone, Default)]
pub(crate) struct Draft {
    /// Empty if there is none.
    pub text: Rc<String>,
    /// The replaced drafts that held words of the teacher's own, the latest first.
    pub earlier: Rc<Vec<String>>,
    /// The text as it was opened. Until it is changed it exists elsewhere too, and need not be kept.
    pub(super) opened: Rc<String>,
}

#[derive(Clone, Debug)]
pub(crate) enum DraftEdit {
    /// The teacher has typed, or added a step.
    Write(String),
    /// Takes the example, a file, or a lesson from a link.
    Open(String),
    /// Brings back one of [`Draft::earlier`].
    Restore(String),
}

impl Draft {
    pub(super) fn edit(&mut self, edit: DraftEdit) {
        match edit {
            DraftEdit::Write(text) => self.text = Rc::new(text),
            DraftEdit::Open(text) => {
                self.replace(text);
                self.opened = self.text.clone();
            }
            DraftEdit::Restore(text) => {
                Rc::make_mut(&mut self.earlier).retain(|earlier| *earlier != text);
                self.replace(text);
            }
        }
    }

    fn replace(&mut self, text: String) {
        let replaced = std::mem::replace(&mut self.text, Rc::new(text));
        let has_same_words = |other: &str| replaced.split_whitespace().eq(other.split_whitespace());
        if has_same_words("") || has_same_words(&self.opened) {
            return;
        }
        let earlier = Rc::make_mut(&mut self.earlier);
        earlier.retain(|other| *other != *replaced);
        earlier.insert(0, String::clone(&replaced));
        earlier.truncate(MOST_EARLIER);
    }
}
