//! What a chart points out about its schedule.

use std::ops::Range;

use super::proof::Witness;
use crate::model::Time;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Annotations {
    /// Where the shorter of two compared schedules ends.
    pub finish: Option<Time>,
    /// The idle periods that explain the difference, in time order.
    pub slivers: Vec<Range<Time>>,
    /// Theorem A's windows.
    pub witness: Option<Witness>,
    /// What a solver's latest step placed.
    pub fresh: Option<Range<Time>>,
}

impl Annotations {
    pub fn shows_loss(&self) -> bool {
        self.finish.is_some() || !self.slivers.is_empty()
    }
}
