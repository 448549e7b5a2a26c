//! Random draws that are the same on every platform.

use fastrand::Rng;

/// A draw from `0..length`, whatever the size of `usize`.
pub(crate) fn index_below(length: usize, rng: &mut Rng) -> usize {
    rng.u32(..length as u32) as usize
}
