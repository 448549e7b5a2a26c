//! What the charts show during the play: everything if that is legible, and otherwise the block that a beat speaks of.

use std::ops::Range;

use crate::chart::fold::{FoldPlan, Folding, Series};
use crate::chart::gantt::viewport::{Bounds, Viewport};
use crate::model::Time;

/// With narrower operations, in pixels, a beat's marks cannot be told apart.
const LEAST_OPERATION: f64 = 6.0;
/// Their width when only a part is shown, unless one block leaves less room.
const CLOSE_OPERATION: f64 = 12.0;

pub(crate) struct Framing {
    pub folding: Folding,
    /// Of places on the folded charts.
    pub view: Viewport,
}

impl Framing {
    /// The series include every step of the play, so that all steps have one scale. Their operations take `p`.
    pub fn of(
        all_series: &[Series],
        focus: &Range<Time>,
        p: &Time,
        width: f64,
        may_fold: bool,
    ) -> Framing {
        let makespans = all_series.iter().map(Series::makespan);
        let total = makespans.max().cloned().unwrap_or_default();
        let flat = Folding::flat(&total, all_series.len());
        let plan = FoldPlan::new(all_series, &total, width).filter(|_| may_fold);
        let folded = plan.map(|plan| plan.fold(plan.lengths.tight));
        let time_at = |operation_pixels: f64| p * (width / operation_pixels) as u64;

        let length = folded.as_ref().map_or(&total, |it| &it.length).clone();
        if length <= time_at(LEAST_OPERATION) {
            return Framing {
                folding: folded.unwrap_or(flat),
                view: Viewport {
                    start: Time::ZERO,
                    span: length,
                },
            };
        }
        // The blocks after the focus are those that a move changes.
        let margin = (&focus.end - &focus.start) / 8;
        let view = Viewport {
            start: &focus.start - &margin,
            span: time_at(CLOSE_OPERATION).max(margin * 10),
        };
        let bounds = Bounds {
            total,
            least: p.clone(),
        };
        Framing {
            folding: flat,
            view: bounds.clamp(&view),
        }
    }
}
