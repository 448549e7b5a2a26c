//! What a chart points out about its schedule.

use std::ops::Range;
use std::rc::Rc;

use super::compare::play::marks::Marks;
use super::proof::Witness;
use super::sliver::Sliver;
use crate::model::{Overlap, Time};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Annotations {
    /// Where the shorter of two compared schedules ends.
    pub finish: Option<Time>,
    /// The idle periods that explain the difference, in order of their first.
    pub slivers: Vec<Sliver>,
    pub other_idle: OtherIdle,
    /// The hole in the last of BSA's blocks.
    pub hole: Option<Range<Time>>,
    /// What a beat of "Show me" points out.
    pub play: Marks,
    /// Theorem A's windows.
    pub witness: Option<Witness>,
    /// The idle periods between those windows.
    pub pauses: Vec<Range<Time>>,
    /// Shows only the first so many of the witness's windows.
    pub first_windows: Option<u64>,
    /// Where a user's schedule is infeasible, in order of time.
    pub overlaps: Rc<[Overlap]>,
    /// What a solver's latest step placed.
    pub fresh: Option<Range<Time>>,
    /// Writes the length of a lit task's gap on it.
    pub label_gap: bool,
    pub hidden: Hidden,
}

/// What is known of the idle time that no sliver marks.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum OtherIdle {
    #[default]
    Unknown,
    /// Every schedule idles for as long.
    Unavoidable,
    /// It is unavoidable, and waits that the other schedule loses fall in it.
    HidesWaits,
}

/// What a chart and its legend leave unsaid, because it has not been taught yet.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Hidden {
    /// The brackets over blocks, and their captions.
    pub blocks: bool,
    /// The makespan, the difference between two ends, and the time axis.
    pub times: bool,
    /// The legend's word "gap".
    pub gap: bool,
    /// The legend's entry for idle time.
    pub idle: bool,
    /// The legend's entries for families with no tasks.
    pub empty_families: bool,
}

impl Annotations {
    pub fn shows_loss(&self) -> bool {
        self.finish.is_some() || !self.slivers.is_empty()
    }
}
