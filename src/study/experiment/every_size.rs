//! The block algorithms at every n. The paper's own sizes nearly all fill their blocks, which hides
//! what the algorithms lose on the tasks that are left over.

use crate::error::Result;
use crate::model::Time;
use crate::solve::{Algorithm, solve};
use crate::study::coroutine::yield_now;
use crate::study::pair::Pair;

pub(crate) const BLOCK_ALGORITHMS: [Algorithm; 3] = [
    Algorithm::Bsa,
    Algorithm::BsaLastBlocks,
    Algorithm::OrmanPotts,
];
/// Instances to one step of the work.
const AT_ONCE: u64 = 20;

/// The makespans at one n, each summed over n1 = 1 to n − 1.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Totals {
    pub n: u64,
    /// By [`BLOCK_ALGORITHMS`], and then the optimum's.
    totals: [Time; 4],
    /// How far each block algorithm's mean lies above the optimum's, in percent.
    pub excesses: [Time; 3],
}

fn algorithms() -> impl Iterator<Item = Algorithm> {
    BLOCK_ALGORITHMS.into_iter().chain([Algorithm::Optimal])
}

impl Totals {
    pub(super) async fn of(pair: &Pair, n: u64) -> Result<Totals> {
        let mut totals: [Time; 4] = Default::default();
        for n1 in 1..n {
            let instance = pair.with_counts([n1, n - n1]).instance()?;
            for (total, algorithm) in totals.iter_mut().zip(algorithms()) {
                *total += solve(&instance, algorithm, || false)?.makespan();
            }
            if n1 % AT_ONCE == 1 {
                yield_now().await;
            }
        }
        let [heuristics @ .., optimum] = &totals;
        let excesses = heuristics
            .each_ref()
            .map(|total| (total / optimum - 1) * 100);
        Ok(Totals {
            n,
            totals,
            excesses,
        })
    }

    pub fn bsa_excess(&self) -> Time {
        self.excesses[0].clone()
    }

    pub fn all(&self) -> impl Iterator<Item = (Algorithm, &Time)> {
        algorithms().zip(&self.totals)
    }
}
