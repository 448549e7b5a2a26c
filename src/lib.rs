//! Exact solvers for coupled tasks on one machine, minimising the makespan.

// Much of the crate exists for the page, and is built and tested without it too.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

mod error;
mod formats;
mod model;
mod solve;

pub use error::{Error, ErrorKind};
pub use formats::read::read;
pub use model::{Block, Family, Instance, Schedule, Task, Time, Window};
