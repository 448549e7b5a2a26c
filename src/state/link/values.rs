//! The keys and values of a link, and the faults met in reading them.

use crate::error::{Error, Result};

struct Part {
    /// In lower case, without spaces.
    key: String,
    /// `None` if the part has no `=`.
    value: Option<String>,
    was_read: bool,
}

pub(in crate::state) struct Values {
    parts: Vec<Part>,
    /// Every key that has been asked for, in lower case.
    known: Vec<String>,
    pub errors: Vec<Error>,
}

fn squeezed(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

impl Part {
    fn of(text: &str) -> Part {
        let (key, value) = match text.split_once('=') {
            Some((key, value)) => (key, Some(value.trim())),
            None => (text, None),
        };
        // Only a number, such as `4 1/2`, has spaces of its own.
        let tidy = |value: &str| {
            if value.contains(char::is_numeric) {
                value.to_owned()
            } else {
                squeezed(value)
            }
        };
        Part {
            key: squeezed(key).to_ascii_lowercase(),
            value: value.map(tidy),
            was_read: false,
        }
    }
}

impl Values {
    pub fn of(plain: &str) -> Values {
        Values {
            parts: plain.split('&').map(Part::of).collect(),
            known: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// The last value of a key, if it has one that reads.
    pub fn read<T>(&mut self, key: &str, read: impl FnOnce(&str) -> Result<T>) -> Option<T> {
        let lower = key.to_ascii_lowercase();
        self.known.push(lower.clone());
        let part = self.parts.iter().rfind(|part| part.key == lower)?;
        match read(part.value.as_deref().unwrap_or_default()) {
            Ok(value) => {
                for part in &mut self.parts {
                    part.was_read |= part.key == lower;
                }
                Some(value)
            }
            Err(error) => {
                self.refuse(key, error);
                None
            }
        }
    }

    fn refuse(&mut self, key: &str, error: Error) {
        let is_named = error.field() == key;
        self.errors
            .push(if is_named { error } else { error.at(key) });
    }

    /// What is left of a known key, or of `another`, in the middle of which the link ends.
    pub fn cut_key(&self, another: &str) -> Option<&str> {
        let Part { key, value, .. } = self.parts.last()?;
        let begins = |known: &str| known.starts_with(key.as_str());
        let is_cut = !key.is_empty()
            && value.is_none()
            && !self.known.contains(key)
            && (begins(another) || self.known.iter().any(|known| begins(known)));
        is_cut.then_some(key)
    }

    /// Whether a flag is in the link but could not be read: its value is bad, or it has run
    /// into its neighbour.
    pub fn garbles(&self, flag: &str) -> bool {
        let letters = |text: &str| text.replace(|c: char| !c.is_ascii_alphabetic(), "");
        let flag = letters(flag);
        self.parts.iter().filter(|part| !part.was_read).any(|part| {
            let value = part.value.as_deref().unwrap_or_default();
            let has_run_on = value.contains('=');
            letters(&part.key).ends_with(&flag)
                || has_run_on && letters(&format!("{}{value}", part.key)).contains(&flag)
        })
    }
}
