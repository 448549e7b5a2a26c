//! A link's key: how it is written and read, and what the history and a damaged link make of it.

use super::State;
use super::link::reading::Reading;
use crate::error::{Error, Result};

pub(super) struct Key {
    pub name: &'static str,
    /// An empty value is left out, and so is the default one unless `is_always_written`.
    pub write: fn(&State) -> String,
    pub read: fn(&mut Reading, &str) -> Result<()>,
    pub phase: Phase,
    pub history: History,
    pub is_always_written: bool,
    /// Whether homework counts as damaged if this key's value cannot be read.
    pub is_essential: bool,
}

/// When a key is read. Within a phase, keys are read in the table's order.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    /// First, since a lesson's step sets the defaults of the other keys.
    Lesson,
    Main,
    /// Last, since the key describes the instance.
    AfterInstance,
}

/// What a change of a key does to the browser's history.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum History {
    /// Each gesture that changes it makes an entry.
    Entry,
    NoEntry,
    /// Only its appearance and its removal make entries.
    EntryOnOpenAndClose,
    /// It holds the user's work, so its removal always makes an entry, for Back to return to.
    Work,
}

impl Key {
    pub const fn new(
        name: &'static str,
        write: fn(&State) -> String,
        read: fn(&mut Reading, &str) -> Result<()>,
    ) -> Key {
        Key {
            name,
            write,
            read,
            phase: Phase::Main,
            history: History::Entry,
            is_always_written: false,
            is_essential: false,
        }
    }

    pub const fn phase(self, phase: Phase) -> Key {
        Key { phase, ..self }
    }

    pub const fn history(self, history: History) -> Key {
        Key { history, ..self }
    }

    pub const fn always_written(mut self) -> Key {
        self.is_always_written = true;
        self
    }

    pub const fn essential(mut self) -> Key {
        self.is_essential = true;
        self
    }
}

/// The key of one field: `key!(name, field.path, write, read)`, or `key!(name, field.path)` for a flag.
macro_rules! key {
    ($name:literal, $($field:ident).+ $([$index:literal])?, $write:expr, $read:expr) => {
        $crate::state::key::Key::new(
            $name,
            |state| $write(&state.$($field).+ $([$index])?),
            |reading, text| {
                reading.state.$($field).+ $([$index])? = $read(text)?;
                Ok(())
            },
        )
    };
    ($name:literal, $($field:ident).+) => {
        key!($name, $($field).+, $crate::state::key::write_flag, $crate::state::key::read_flag)
    };
}

pub(super) use key;

pub(super) fn write_flag(on: &bool) -> String {
    u8::from(*on).to_string()
}

pub(super) fn read_flag(text: &str) -> Result<bool> {
    Ok(whole(text, 0, 1)? == 1)
}

pub(super) fn whole(text: &str, least: u64, most: u64) -> Result<u64> {
    match text.trim().parse() {
        Ok(value) if (least..=most).contains(&value) => Ok(value),
        _ => Err(Error::invalid(format!(
            "must be a whole number from {least} to {most}"
        ))),
    }
}

/// An index that links count from 1.
pub(super) fn read_ordinal(text: &str, choices: usize) -> Result<usize> {
    Ok(whole(text, 1, choices as u64)? as usize - 1)
}
