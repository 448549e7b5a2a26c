//! When charts fold, and the scale that they keep under a slider.
//!
//! Both follow from the instance and the width, and not from the schedules, which change too much from one count to
//! the next.

use crate::chart::gantt::viewport::shortest_operation;
use crate::chart::scene::Label;
use crate::chart::scene::color::Color;
use crate::model::Instance;
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::text::number;

/// The pixels of a repeat sign.
pub(crate) const SIGN: f64 = 13.0;
/// Charts fold where an operation would be narrower than this many pixels.
const READABLE: f64 = 8.0;
/// Room is kept for a staircase that may come, but not if operations would be narrower than this.
const CRAMPED: f64 = 5.5;
/// A wide count gets room while operations stay this wide.
const COMFORTABLE: f64 = 11.0;
/// Folding stops where operations are this wide.
const GENEROUS: f64 = 44.0;
/// The pixels of a break that holds no count, and of one that holds a short count.
const BARE_BREAK: f64 = 5.0;
const SHORT_BREAK: f64 = 70.0;
/// The percentage by which folded charts shrink for each percent of the threshold that the schedules grow past it.
const CLOSING_RATE: f64 = 2.0;

/// What folded charts aim at. Their schedules may need more.
pub(crate) struct FoldScale {
    /// The time that fills the width while a slider moves.
    pub steady: f64,
    /// The least time that may fill it.
    pub least: f64,
    /// The pixels of the shortest break.
    pub break_pixels: f64,
    /// The most time that the width can show readably.
    pub readable: f64,
}

/// What an instance's schedules may need, in units of time. Each part grows smoothly with every count and gap.
struct Need {
    operation: f64,
    /// No schedule is longer.
    unfolded: f64,
    /// What may be left to draw after folding, or zero if that is unknown.
    folded: f64,
    /// Above this unfolded length there is sure to be a repeat.
    repeating: f64,
    folds: f64,
    /// No repeat has a larger count.
    count: u64,
}

impl Need {
    fn of(instance: &Instance, total: f64) -> Option<Need> {
        let most_tasks = instance.occupied().map(|(_, f)| f.count()).max()?;
        let Ok(shared) = SharedFloorInstance::of(instance) else {
            return Some(Need {
                operation: shortest_operation(instance)?.to_f64(),
                unfolded: total,
                folded: 0.0,
                repeating: 0.0,
                folds: instance.occupied().count() as f64,
                count: most_tasks,
            });
        };
        let k = shared.k as f64;
        let p = shared.p.to_f64();
        let gaps = instance.occupied().map(|(_, f)| f.gap().to_f64());
        let block = gaps.fold(0.0, f64::max) + (k + 1.0) * p;
        let filled = instance.occupied().map(|(_, f)| f.count() as f64 / k);
        let folds: f64 = filled.map(|blocks| blocks.min(1.0)).sum();
        // Two families have their room from the start, so that a count dragged up from zero leaves the scale alone.
        let folds = folds.max(instance.families().len().min(2) as f64);
        // A block for each family, mixed ones, and a staircase of up to K − 1 rounds. Two families may leave
        // a mixed block; each further one leaves half a block on average.
        let mixed = (folds - 1.0).min(folds / 2.0);
        let blocks = folds + mixed + (k - 1.0);
        Some(Need {
            operation: p,
            unfolded: total.max((instance.task_count() as f64 / k + 1.0) * block),
            folded: blocks * block,
            repeating: (blocks + 2.0) * block,
            folds,
            count: most_tasks / shared.k,
        })
    }
}

impl FoldScale {
    /// `None` where schedules of up to `total` are best left unfolded.
    pub fn for_folding(instance: &Instance, total: f64, width: f64) -> Option<FoldScale> {
        let need = Need::of(instance, total)?;
        let length_at = |operation_pixels: f64| width / operation_pixels * need.operation;
        let threshold = length_at(READABLE).max(need.repeating);
        if need.unfolded <= threshold {
            return None;
        }

        let break_pixels_at = |operation_pixels: f64| {
            let drawn = (need.folded / need.operation * operation_pixels).max(width * 0.6);
            (width - drawn - SIGN) / need.folds.max(1.0) - 2.0 * SIGN
        };
        let affordable =
            break_pixels_at(COMFORTABLE).max(break_pixels_at(READABLE).min(SHORT_BREAK));
        // Digits differ in width, and the break must not change with each of them.
        let widest = 4 * 10u64.pow(need.count.max(100).ilog10());
        let wanted = count_label(widest, 24.0).width() + 18.0;
        let holds_a_count = affordable >= SHORT_BREAK * 0.7;
        let break_pixels = if holds_a_count {
            affordable.min(wanted)
        } else {
            BARE_BREAK
        };
        let overhead = (SIGN + need.folds * (2.0 * SIGN + break_pixels)) / width;
        let settled = need.folded / (1.0 - overhead).max(0.1);
        let settled = settled.clamp(length_at(GENEROUS), length_at(CRAMPED));
        // Past the threshold each further task closes the repeats up by the same factor, so the scale never jumps.
        let excess = need.unfolded / threshold - 1.0;
        let closing = threshold * (-CLOSING_RATE * excess).exp();
        Some(FoldScale {
            least: length_at(GENEROUS),
            steady: settled.max(closing).min(total),
            break_pixels,
            readable: length_at(READABLE),
        })
    }
}

/// "× 27", yet to be put somewhere.
pub(crate) fn count_label(count: u64, size: f64) -> Label {
    Label::unplaced(format!("× {}", number::count(count))).strong(size, Color::Text)
}
