//! The algorithms, one to a file.

mod bound;
mod search;
