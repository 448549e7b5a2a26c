//! What can be wrong with a link.

use crate::error::Error;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fault {
    /// The error's field begins with the key.
    BadValue(Error),
    TooLong,
    /// The link ends in the middle of a key's name.
    Cut,
    /// With the student's name if that is whole, so that a teacher knows whom to ask again.
    DamagedHomework {
        student: String,
    },
}

/// For a link inside a file, whose reader reports its errors in English.
impl From<Fault> for Error {
    fn from(fault: Fault) -> Error {
        match fault {
            Fault::BadValue(error) => error,
            Fault::TooLong => Error::limit("the link is longer than the limit of 1 MiB"),
            Fault::Cut => Error::invalid("the link was cut short"),
            Fault::DamagedHomework { .. } => Error::invalid("the homework’s link is damaged"),
        }
    }
}
