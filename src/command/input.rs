//! Reads the files that a command names.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::{ScheduleFile, complain};
use crate::error::{Error, Result};
use crate::formats::read::question::{Contents, open_as_documented};
use crate::formats::read::{MAX_FILE_BYTES, read_with_doubts};
use crate::model::Instance;

pub(super) const STANDARD_INPUT: &str = "-";

pub(super) fn name_of(path: &Path) -> String {
    path.to_string_lossy().into_owned()
}

/// One byte past the limit is enough for the reader to refuse.
fn bytes_of(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut read = |source: &mut dyn Read| {
        source
            .take(MAX_FILE_BYTES as u64 + 1)
            .read_to_end(&mut bytes)
    };
    let outcome = if path == Path::new(STANDARD_INPUT) {
        read(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| read(&mut file))
    };
    match outcome {
        Ok(_) => Ok(bytes),
        Err(error) => Err(Error::invalid(format!("cannot be read: {error}"))),
    }
}

fn tell_doubts(path: &Path, doubts: &[Error]) {
    for doubt in doubts {
        complain(format_args!("{}: doubt: {doubt}", name_of(path)));
    }
}

/// The documented reading. Its doubts go to standard error.
pub(super) fn instance(path: &Path) -> Result<Instance> {
    let reading = read_with_doubts(&bytes_of(path)?)?;
    tell_doubts(path, &reading.doubts);
    Ok(reading.instance)
}

/// An instance with its schedules, or `None` after saying why not.
pub(super) fn contents(ScheduleFile { file, instance }: &ScheduleFile) -> Option<Contents> {
    let refuse = |path: &Path, error: Error| complain(format_args!("{}: {error}", name_of(path)));
    let tasks = match instance {
        Some(path) => Some(
            self::instance(path)
                .map_err(|error| refuse(path, error))
                .ok()?,
        ),
        None => None,
    };
    let opened = bytes_of(file).and_then(|bytes| open_as_documented(&bytes, tasks.as_ref()));
    let (contents, doubts) = opened.map_err(|error| refuse(file, error)).ok()?;
    tell_doubts(file, &doubts);
    Some(contents)
}
