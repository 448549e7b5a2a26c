//! The idle slots that sorted blocks leave together in their last block, and the optimum may spread out.

use std::ops::Range;

use crate::model::{Schedule, Time};
use crate::study::proof::Proof;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Hole {
    /// In the sorted blocks.
    pub span: Range<Time>,
    /// The tasks that would fill a block.
    pub block_size: u64,
    pub tasks: u64,
    /// The fewest blocks that hold the tasks, and the tasks that those lack.
    pub blocks: u64,
    pub missing: u64,
}

impl Hole {
    /// `None` if the last of the sorted blocks is full.
    pub fn of(blocks: &Schedule, proof: &Proof) -> Option<Hole> {
        let bound = &proof.bound;
        let last = blocks.sections().last().filter(|_| bound.m > 0)?;
        Some(Hole {
            span: &last.start + &bound.p * bound.r..&last.start + &bound.p * bound.k,
            block_size: bound.k,
            tasks: bound.n,
            blocks: bound.blocks,
            missing: bound.m,
        })
    }

    /// `None` if the blocks leave no hole, or if the optimum has one as long.
    pub fn split_by(optimum: &Schedule, blocks: &Schedule, proof: &Proof) -> Option<Hole> {
        let hole = Hole::of(blocks, proof)?;
        let bound = &proof.bound;
        let sections = optimum.sections().iter();
        let mut unfilled = sections.filter(|section| section.size() % bound.k != 0);
        let first = unfilled.next()?;
        // The stretch of the optimum whose blocks share the hole out.
        let spread = first.start.clone()..unfilled.next_back().unwrap_or(first).finish();
        let is_split = match &proof.exact {
            // Where BSA is optimal the optimum is its schedule, and the spread is its last block alone.
            Some(_) => &spread.end - &spread.start > &bound.p * (2 * bound.k),
            None => {
                let length = hole.length();
                let mut idle = optimum.idle_in(spread);
                idle.all(|idle| idle.end - idle.start < length)
            }
        };
        is_split.then_some(hole)
    }

    pub fn length(&self) -> Time {
        &self.span.end - &self.span.start
    }
}
