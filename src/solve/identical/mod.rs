//! Identical tasks, at any count and with any gap: a periodic schedule and two lower bounds, in closed form.
//!
//! In: an instance with one task type. Out: the shortest stretch found in the endless pattern of any
//! *profile*, which is feasible and often optimal, and bounds that hold for each family of any instance.
//! The bound by the ends is a counting argument. The long-run bound is proved in the doc, though not in
//! Lean, and tested against an exhaustive program. For a few dozen tasks, `russian_doll.rs` proves the optimum.
//!
//! Source: Lehoux-Lebacque, Brauner and Finke, *Identical coupled task scheduling: polynomial complexity
//! of the cyclic case* (2015). `docs/identical.md` works an example.

mod profile;
mod russian_doll;
#[cfg(test)]
mod tests;

use std::ops::Range;

use self::profile::{Profile, Stretch};
pub(super) use self::russian_doll::RussianDoll;
use super::heuristics::plain::block_size;
use crate::model::{Family, Instance, Schedule, Time};

/// One pass of the search for a profile tries about this many, evenly spread.
const PROFILES_PER_PASS: u64 = 32;

/// The best stretch of a profile's pattern, if there are tasks and they are all alike.
pub(crate) fn schedule(instance: &Instance) -> Option<Schedule> {
    let families = instance.occupied().count() as u64;
    let stretch = best_stretch(only_type(instance)?, instance.task_count(), families);
    let mut schedule = Schedule::empty(instance);
    let mut placed = 0;
    for (q, family) in instance.occupied() {
        stretch.append(&mut schedule, q, placed..placed + family.count());
        placed += family.count();
    }
    Some(schedule)
}

/// The first family with tasks, if all others with tasks have its durations.
pub(super) fn only_type(instance: &Instance) -> Option<&Family> {
    let mut families = instance.occupied().map(|(_, family)| family);
    let task = families.next()?;
    families
        .all(|f| f.a() == task.a() && f.gap() == task.gap() && f.b() == task.b())
        .then_some(task)
}

/// Tries every profile if they are few, and otherwise closes in on the best from an even spread.
fn best_stretch(task: &Family, count: u64, families: u64) -> Stretch {
    let best_of = |beta| Profile::new(task, beta).best_stretch(count, families);
    let most = Profile::most_pairs(task);
    let mut best = best_of(0);
    let mut betas: Range<u64> = 0..most;
    loop {
        let step = (betas.end - betas.start).div_ceil(PROFILES_PER_PASS).max(1);
        for i in 0..=PROFILES_PER_PASS {
            let beta = (betas.start + i * step).min(betas.end);
            let stretch = best_of(beta);
            if stretch.length < best.length {
                best = stretch;
            }
            if beta == betas.end {
                break;
            }
        }
        if step == 1 {
            return best;
        }
        betas = best.beta().saturating_sub(step - 1)..(best.beta() + step - 1).min(most);
    }
}

/// λ: the least time that such a task takes in the long run.
///
/// By Lehoux-Lebacque, Brauner and Finke (Journal of Scheduling 18, 2015), the best endless
/// schedule is a profile's, with no pairs or with as many as fit.
pub(crate) fn long_run(task: &Family) -> Time {
    let plain = Profile::new(task, 0).time_a_task();
    plain.min(Profile::new(task, Profile::most_pairs(task)).time_a_task())
}

/// No schedule that holds `count` such tasks, at least one, ends earlier.
pub(super) fn bound_by_ends(task: &Family, count: u64) -> Time {
    let block = block_size(task);
    if count <= block {
        return task.pitch() * (count - 1) + task.span();
    }
    // At most a block of a's comes before the first b, and at most a block of b's after the last a.
    // All other operations lie between those two stretches, which last a + gap and gap + b.
    (task.a() + task.b()) * (count - block) + task.span() + task.gap()
}

/// λ·`count`, a bound because a schedule played again and again is an endless one.
/// It is zero for one block or less, where [`bound_by_ends`] is the optimum.
pub(super) fn bound_by_long_run(task: &Family, count: u64) -> Time {
    if count <= block_size(task) {
        return Time::ZERO;
    }
    long_run(task) * count
}
