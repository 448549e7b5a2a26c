//! The one error type: what was wrong, and where.

use std::fmt;

/// Why a request was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or out of its domain.
    Invalid,
    /// The input is past a stated limit.
    Limit,
    /// The instance breaks an assumption of the algorithm.
    NotApplicable,
    /// A schedule does not solve its instance.
    Infeasible,
}

/// A refusal that prints as `field: cause`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    field: String,
    cause: String,
    unmet: Option<Box<Assumption>>,
}

/// An assumption that an instance does not meet, for the page to tell in its own language.
/// Times are written as in a link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Assumption {
    TwoOperations,
    EqualOperations { lengths: [String; 2] },
    SharedFloor { gaps: [String; 2], floors: [u64; 2] },
    TwoFamilies,
    TwoToSixFamilies,
}

impl Assumption {
    fn cause(&self) -> String {
        match self {
            Self::TwoOperations => "needs every task to have two operations".into(),
            Self::EqualOperations { lengths: [x, y] } => {
                format!("needs all operations to be equally long, but they take {x} and {y}")
            }
            Self::SharedFloor {
                gaps: [x, y],
                floors: [l, m],
            } => {
                format!(
                    "needs all gaps to share a floor, but gaps {x} and {y} have L = {l} and L = {m}"
                )
            }
            Self::TwoFamilies => {
                "needs exactly two families, whose operations are all equally long".into()
            }
            Self::TwoToSixFamilies => {
                "needs two to six families whose operations are all equally long".into()
            }
        }
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self {
            kind,
            field: String::new(),
            cause: cause.into(),
            unmet: None,
        }
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(crate) fn not_meeting(assumption: Assumption) -> Self {
        let mut error = Self::new(ErrorKind::NotApplicable, assumption.cause());
        error.unmet = Some(Box::new(assumption));
        error
    }

    pub(crate) fn unmet_assumption(&self) -> Option<&Assumption> {
        self.unmet.as_deref()
    }

    pub(crate) fn limit(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, cause)
    }

    /// Names the place of the fault, outside any place named so far.
    pub(crate) fn at(mut self, place: impl fmt::Display) -> Self {
        self.field = if self.field.is_empty() {
            place.to_string()
        } else {
            format!("{place}, {}", self.field)
        };
        self
    }

    /// The class of the fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The field, key or line at fault. Empty if there is no single one.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// What is wrong, in words.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.field.is_empty() {
            write!(f, "{}: ", self.field)?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}
