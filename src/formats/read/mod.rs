//! An instance, and perhaps its schedules, from a file or from pasted text. `docs/files.md` describes the formats.
//!
//! A wrong instance is worse than a refusal: whatever might be a task is read or reported.
//!
//! Every form but JSON becomes a sheet of cells (`table`, `assignments`). `infer` says how to read it
//! and what is in doubt, and `values` parses it. A program gets the documented reading with its
//! doubts, whereas the page puts them to its user (`question`).

mod assignments;
mod columns;
mod decode;
mod doubt;
mod export;
#[cfg(test)]
mod fuzz;
mod infer;
mod instance;
mod json;
mod merge;
mod message;
mod names;
mod phases;
mod precision;
pub(crate) mod question;
mod row;
mod sheet;
mod starts;
mod summary;
mod table;
mod units;
mod values;
mod words;

pub(crate) use self::decode::{MAX_FILE_BYTES, data_text, decode_text, decode_text_of_any_size};
pub use self::phases::Reading;
pub(crate) use self::phases::{Inferred, Parsed};
pub(crate) use self::starts::check_start;
use crate::error::Result;
use crate::model::Instance;

/// Reads bare `a gap b` lines, a CSV or TSV table, OPL or MiniZinc data, or JSON, in any usual encoding.
///
/// Each row is one family, in the file's order. Past 1,000 rows, equal rows are merged.
/// Where two readings are likely it takes the documented one; [`read_with_doubts`] says so.
///
/// ```
/// let instance = coupled_tasks::read(b"gap;count\n4;4\n4,5;12\n")?;
/// assert_eq!(instance.families()[1].gap().to_string(), "9/2");
/// assert_eq!(instance.task_count(), 16);
/// # Ok::<(), coupled_tasks::Error>(())
/// ```
///
/// # Errors
/// If the file is past a limit or malformed, or its documented reading is unlikely. The error names the line where there is one.
pub fn read(bytes: &[u8]) -> Result<Instance> {
    read_with_doubts(bytes).map(|reading| reading.instance)
}

/// As [`read`], with the reasons to check the result.
///
/// ```
/// let reading = coupled_tasks::read_with_doubts(b"name,gap\nCut,4\n#12,5\n")?;
/// assert_eq!(reading.instance.task_count(), 1);
/// assert_eq!(reading.doubts[0].field(), "line 3");
/// # Ok::<(), coupled_tasks::Error>(())
/// ```
///
/// # Errors
/// Those of [`read`].
pub fn read_with_doubts(bytes: &[u8]) -> Result<Reading> {
    Parsed::of(bytes)?.infer().reading()
}
