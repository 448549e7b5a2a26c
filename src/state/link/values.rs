//! The parts of a link, and the errors met in reading them.

use crate::error::{Error, Result};
use crate::formats::link::{self, CHECK};
use crate::state::key::Key;

struct Part {
    /// In lower case, without spaces.
    key: String,
    /// `None` if the part has no `=`.
    value: Option<String>,
    was_read: bool,
}

pub(super) struct Values {
    parts: Vec<Part>,
    pub errors: Vec<Error>,
    /// Whether one of the errors is in an essential key.
    pub lacks_essential: bool,
}

fn without_spaces(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

impl Part {
    fn of(part: link::Part) -> Part {
        // Only a number, such as `4 1/2`, has spaces of its own.
        let tidy = |value: &str| {
            if value.contains(char::is_numeric) {
                value.trim().to_owned()
            } else {
                without_spaces(value)
            }
        };
        Part {
            key: without_spaces(part.key).to_ascii_lowercase(),
            value: part.value.map(tidy),
            was_read: false,
        }
    }

    fn is_of(&self, name: &str) -> bool {
        self.key.eq_ignore_ascii_case(name)
    }
}

impl Values {
    pub fn of(plain: &str) -> Values {
        Values {
            parts: link::parts(plain).map(Part::of).collect(),
            errors: Vec::new(),
            lacks_essential: false,
        }
    }

    pub fn has(&self, key: &Key) -> bool {
        self.parts.iter().any(|part| part.is_of(key.name))
    }

    /// Whether the link ends with this key, whose value may then be cut short.
    pub fn ends_with(&self, key: &Key) -> bool {
        self.parts.last().is_some_and(|part| part.is_of(key.name))
    }

    /// Reads the key's last value, if it has any.
    pub fn read(&mut self, key: &Key, read: impl FnOnce(&str) -> Result<()>) {
        let Some(part) = self.parts.iter().rfind(|part| part.is_of(key.name)) else {
            return;
        };
        match read(part.value.as_deref().unwrap_or_default()) {
            Ok(()) => {
                for part in &mut self.parts {
                    part.was_read |= part.is_of(key.name);
                }
            }
            Err(error) => self.refuse(key, error),
        }
    }

    fn refuse(&mut self, key: &Key, error: Error) {
        self.lacks_essential |= key.is_essential;
        let is_named = error.field() == key.name;
        self.errors
            .push(if is_named { error } else { error.at(key.name) });
    }

    /// The first letters of a key's name, if the link ends in the middle of that name.
    pub fn cut_key(&self) -> Option<&str> {
        let last = self.parts.last()?;
        let names = || super::keys().map(|key| key.name);
        let begins = |name: &str| name.to_ascii_lowercase().starts_with(&last.key);
        let is_cut = !last.key.is_empty()
            && last.value.is_none()
            && !names().any(|name| last.is_of(name))
            && names().chain([CHECK]).any(begins);
        is_cut.then_some(&last.key)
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
