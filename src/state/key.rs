//! A link's key: how one field of the state is written and read.

use super::State;
pub(super) use super::link::values::Values;
use crate::error::{Error, Result};
pub(super) use crate::formats::link::{read_text, write_text};

/// A key besides the instance's own. It is written only where it differs from the default.
pub(super) struct Key {
    pub name: &'static str,
    pub write: fn(&State) -> String,
    pub read: fn(&mut State, &str) -> Result<()>,
}

/// `key!(name, field.path, write, read)`, or `key!(name, field.path)` for a flag.
macro_rules! key {
    ($name:literal, $($field:ident).+ $([$index:literal])?, $write:expr, $read:expr) => {
        $crate::state::key::Key {
            name: $name,
            write: |state| $write(&state.$($field).+ $([$index])?),
            read: |state, text| {
                state.$($field).+ $([$index])? = $read(text)?;
                Ok(())
            },
        }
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
