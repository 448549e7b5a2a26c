//! The optimum in the paper's case, a *shared floor*: all operations take p, and every gap is L·p plus
//! a fraction of p.
//!
//! The best schedules are plain blocks and one *staircase*, whose rounds overlap so that long gaps
//! share their idle time. For two gaps, Theorem B gives the optimum in closed form. For more, Theorem C
//! gives a bound, and `stages.rs` searches from both sides.
//!
//! The problem is that of Wojciechowicz and Gabay (2020). The theorems are this project's own, and are
//! proved in `docs/theorems.md`. `docs/shared-floor.md` works an example.

mod first_staircase;
mod fixed_rounds;
mod formulas;
mod gap_counts;
pub(crate) mod instance;
mod layout;
mod operation_order;
mod order_relaxation;
pub(super) mod stages;
mod staircase;
mod staircase_beam;
#[cfg(test)]
mod tests;
pub(crate) mod theorem_b;
pub(crate) mod theorem_b_schedule;
mod theorem_c;
mod traced;

pub(super) use self::first_staircase::append_first_staircase;
pub(crate) use self::fixed_rounds::staircase_with_rounds;
pub(crate) use self::formulas::MakespanFormulas;
pub(crate) use self::theorem_c::TheoremC;
pub(crate) use self::traced::best_staircase;

use self::instance::SharedFloorInstance;
use self::theorem_b::Gaps;
use crate::model::Time;

/// Theorem B's makespan. `None` for more than two gaps, and past its limit on L.
pub(super) fn optimum_of_two_gaps(shared: &SharedFloorInstance) -> Option<Time> {
    if !shared.has_two_gaps_at_most() {
        return None;
    }
    let (gaps, counts) = Gaps::of(shared);
    Some(gaps.makespan(&gaps.plan(counts).ok()?))
}
