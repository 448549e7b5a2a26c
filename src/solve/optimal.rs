//! The `optimal` algorithm: which method gets which instance. This is the whole decision.
//!
//! Every branch starts from a feasible schedule and a valid lower bound, and stops once they meet.

use super::ablation::{Method, is_on};
use super::common::anytime::Anytime;
use super::common::budget::Budget;
use super::common::incumbent::Incumbent;
use super::common::trace::Trace;
use super::cycles::ScaledInstance;
use super::heuristics::{bsa, plain};
use super::identical::RussianDoll;
use super::shared_floor::instance::SharedFloorInstance;
use super::shared_floor::{stages, theorem_b_schedule};
use super::{LowerBound, cycles_and_search, identical, lower_bound, search};
use crate::error::Result;
use crate::model::Instance;

/// Takes an instance whose tasks all have two operations. Fails only past Theorem B's limit on L.
pub(super) fn start(instance: &Instance, seed: u64) -> Result<Anytime> {
    let bound = lower_bound(instance);
    match SharedFloorInstance::of(instance) {
        Ok(shared) => with_shared_floor(&shared, bound, seed),
        Err(_) => Ok(with_any_tasks(instance, bound, seed)),
    }
}

/// The paper's case: all operations are equally long, and all gaps share a floor.
fn with_shared_floor(
    shared: &SharedFloorInstance,
    bound: LowerBound,
    seed: u64,
) -> Result<Anytime> {
    let blocks = bsa::schedule(shared, &mut Trace::default());
    // Where BSA is optimal, its blocks are the easiest schedule to read.
    if *blocks.makespan() == bound.value {
        return Ok(Anytime::finished(blocks, bound));
    }
    if shared.has_two_gaps_at_most() && is_on(Method::TheoremBStaircase) {
        let staircase = theorem_b_schedule::schedule(shared, &mut Trace::default())?;
        return Ok(Anytime::finished(staircase, bound));
    }
    Ok(Anytime::improving(
        blocks,
        bound,
        async move |incumbent, mut budget| {
            stages::improve(&incumbent, &mut budget).await;
            search::improve(&incumbent, seed, &mut budget).await;
        },
    ))
}

fn with_any_tasks(instance: &Instance, bound: LowerBound, seed: u64) -> Anytime {
    let blocks = plain::schedule(instance);
    let first = match identical::schedule(instance).filter(|_| is_on(Method::IdenticalPatterns)) {
        Some(pattern) if pattern.makespan() <= blocks.makespan() => pattern,
        _ => blocks,
    };
    Anytime::improving(
        first,
        bound,
        async move |incumbent, mut budget| match RussianDoll::of(incumbent.instance())
            .filter(|_| is_on(Method::RussianDoll))
        {
            Some(doll) => with_few_identical_tasks(doll, &incumbent, seed, &mut budget).await,
            None => by_cycles_or_search(&incumbent, seed, &mut budget).await,
        },
    )
}

async fn by_cycles_or_search(incumbent: &Incumbent, seed: u64, budget: &mut Budget) {
    match ScaledInstance::with_few_types(incumbent.instance()).filter(|_| is_on(Method::Cycles)) {
        Some(scaled) => cycles_and_search::improve(scaled, incumbent, seed, budget).await,
        None => search::improve(incumbent, seed, budget).await,
    }
}

/// The other methods prove narrow gaps quickly or not at all, so they have every second slice at
/// first, and later few.
async fn with_few_identical_tasks(
    doll: RussianDoll,
    incumbent: &Incumbent,
    seed: u64,
    budget: &mut Budget,
) {
    const EVENLY_SHARED_SLICES: u64 = 400;
    const SELDOM: u64 = 8;
    let [for_doll, for_others] = [incumbent.clone(), incumbent.clone()];
    let mut doll = budget.spawn(async move |mut budget| doll.prove(&for_doll, &mut budget).await);
    let mut others = budget
        .spawn(async move |mut budget| by_cycles_or_search(&for_others, seed, &mut budget).await);
    for slice in 0u64.. {
        let interval = if slice < EVENLY_SHARED_SLICES {
            2
        } else {
            SELDOM
        };
        if slice.is_multiple_of(interval) && !others.is_finished() {
            others.resume();
        } else {
            doll.resume();
        }
        if doll.is_finished() {
            return;
        }
        budget.end_slice().await;
    }
}
