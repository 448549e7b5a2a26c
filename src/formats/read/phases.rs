//! The phases of reading: decode, parse, infer. The page draws a frame between them.

use super::infer::Inference;
use super::json::{self, Document};
use super::precision::Precision;
use super::sheet::Sheet;
use super::values::Values;
use super::{assignments, decode, instance, table};
use crate::error::{Error, Result};
use crate::model::Instance;

/// An instance as a file's documented reading has it, and the reasons to think that another was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// What `read` gives.
    pub instance: Instance,
    /// Each names its line and its cause. Empty if no other reading is likely.
    pub doubts: Vec<Error>,
}

/// A file whose form is known.
pub(crate) enum Parsed {
    /// A list of families, which leaves no doubts.
    Json(String),
    Sheet(Sheet),
}

/// A file whose doubts are known.
pub(crate) enum Inferred {
    Json(String),
    Sheet(Box<(Sheet, Inference)>),
}

impl Parsed {
    pub(crate) fn of(bytes: &[u8]) -> Result<Parsed> {
        Parsed::of_text(decode::data_text(bytes)?)
    }

    pub(crate) fn of_text(text: String) -> Result<Parsed> {
        if !json::opens(&text) {
            return sheet(&text).map(Parsed::Sheet);
        }
        match Document::parse(&text, Precision::Exact)?.as_sheet() {
            Some(sheet) => sheet.map(Parsed::Sheet),
            None => Ok(Parsed::Json(text)),
        }
    }

    pub(crate) fn infer(self) -> Inferred {
        match self {
            Parsed::Json(text) => Inferred::Json(text),
            Parsed::Sheet(sheet) => {
                let inference = Inference::about(&sheet);
                Inferred::Sheet(Box::new((sheet, inference)))
            }
        }
    }
}

fn sheet(text: &str) -> Result<Sheet> {
    let reads = |sheet: &Sheet| {
        sheet.has_gap_name()
            && Values::of(sheet, &sheet.as_named()).is_ok_and(|values| values.families().is_ok())
    };
    match assignments::sheet(text) {
        Some(Ok(sheet)) => Ok(sheet),
        // A table's title may look like an assignment.
        Some(Err(error)) => table::sheet(text).ok().filter(reads).ok_or(error),
        None => table::sheet(text),
    }
}

impl Inferred {
    /// The documented reading, for a program.
    pub(crate) fn reading(&self) -> Result<Reading> {
        let (sheet, inference) = match self {
            Inferred::Json(text) => {
                let instance = Document::parse(text, Precision::Exact)?
                    .families()?
                    .instance;
                return Ok(Reading {
                    instance,
                    doubts: Vec::new(),
                });
            }
            Inferred::Sheet(inferred) => &**inferred,
        };
        let has_tasks = sheet.listed().next().is_some();
        if let Some(doubt) = inference
            .all_doubts()
            .find(|doubt| doubt.is_refusal || !has_tasks)
        {
            return Err(doubt.reason.clone());
        }
        Ok(Reading {
            instance: instance::instance(&Values::of(sheet, &inference.documented)?)?,
            doubts: inference
                .all_doubts()
                .map(|doubt| doubt.reason.clone())
                .collect(),
        })
    }
}
