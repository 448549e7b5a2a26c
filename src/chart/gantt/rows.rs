//! A chart's rows: block brackets, the machine, the lanes, and notes.

use crate::chart::scene::{Extent, at_least, length};

/// Few lanes stay this close, at the top of their row.
const TALLEST_LANE: f64 = 44.0;
/// A task thinner than this takes more of its lane.
const LEGIBLE_TASK: f64 = 7.0;
const WIDEST_SPACE_BETWEEN_LANES: f64 = 13.0;
/// A task is drawn no thicker in its lane.
const THICKEST_TASK: f64 = 28.0;

/// The vertical layout. A row of no height is left out.
#[derive(Clone, Debug)]
pub(crate) struct Rows {
    pub blocks: Extent,
    pub machine: Extent,
    pub lanes: Extent,
    pub notes: Extent,
}

impl Rows {
    pub fn stacked(top: f64, [blocks, machine, lanes, notes]: [f64; 4]) -> Rows {
        let machine = top + blocks..top + blocks + machine;
        let bottom = machine.end + lanes;
        let spacing = (lanes / 12.0).min(8.0);
        Rows {
            blocks: top..machine.start,
            lanes: machine.end + spacing..bottom,
            notes: bottom..bottom + notes,
            machine,
        }
    }

    /// The rows depend on the height alone, so they stay put when the schedule changes.
    pub fn filling(height: f64) -> Rows {
        let blocks = (height * 0.2).clamp(22.0, 27.0);
        let notes = (height * 0.15).clamp(16.0, 21.0);
        let body = (height - blocks - notes).max(0.0);
        let machine = (body * 0.3).clamp(20.0, 60.0);
        Rows::stacked(0.0, [blocks, machine, (body - machine).max(0.0), notes])
    }

    /// Nothing but the machine's row.
    pub fn bare(machine: &Extent) -> Rows {
        Rows::stacked(machine.start, [0.0, length(machine), 0.0, 0.0])
    }

    /// The machine's row and the lanes together.
    pub fn body(&self) -> Extent {
        self.machine.start..self.lanes.end
    }

    /// From one of `count` lanes to the next.
    pub fn lane_pitch(&self, count: u64) -> f64 {
        (length(&self.lanes) / count as f64).min(TALLEST_LANE)
    }

    /// The level of a line of text that clears the blocks' brackets.
    pub fn above_blocks(&self) -> f64 {
        self.blocks.end - 16.0
    }

    /// Where a task is drawn in one of `count` lanes.
    pub fn lane(&self, lane: u64, count: u64) -> Extent {
        let pitch = self.lane_pitch(count);
        let level = self.lanes.start + pitch * (lane as f64 + 0.5);
        let roomy = (pitch * 0.5).max(pitch - WIDEST_SPACE_BETWEEN_LANES);
        let thickness = roomy.max((pitch * 0.75).min(LEGIBLE_TASK));
        at_least(&(level..level), thickness.clamp(1.5, THICKEST_TASK))
    }
}
