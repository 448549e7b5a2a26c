//! What several methods share: pausing, the best solution so far, ticks, zones and a lower bound.

pub(crate) mod anytime;
pub(crate) mod budget;
pub(crate) mod counting_bound;
pub(crate) mod incumbent;
mod pair_bounds;
pub(crate) mod queue;
pub(crate) mod random;
pub(crate) mod singles;
pub(crate) mod task_types;
pub(crate) mod ticks;
pub(crate) mod trace;
pub(crate) mod zone;
