//! The algorithms, one to a file, behind one resumable [`Solver`].

mod algorithm;
pub(crate) mod bound;
pub(crate) mod bsa;
pub(crate) mod greedy;
mod last_blocks;
mod orman_potts;
mod queue;
mod search;
pub(crate) mod setting;
mod solver;
pub(crate) mod staircase;
pub(crate) mod theorem;
pub(crate) mod trace;

pub(crate) use algorithm::by_name;
pub use algorithm::{Algorithm, Options, Order};
pub use solver::{Solution, Solver, Status, solve};
