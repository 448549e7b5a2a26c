//! A lower bound for any instance, by counting: the work and the idle time that gaps force, the two
//! ends of a schedule, each family on its own, and the pairs of tasks. It uses none of the theorems.
//!
//! `docs/search.md` and `docs/identical.md` give the arguments.

use super::pair_bounds::{Grid, by_longest_tasks, shared_idle_time};
use super::ticks::common_measure;
use crate::model::{Family, Instance, Time};
use crate::solve::{BoundMethod, LowerBound, identical};

/// No schedule of the instance ends earlier. The cost does not depend on the counts.
pub(crate) fn general_bound(instance: &Instance) -> LowerBound {
    let families: Vec<&Family> = instance.occupied().map(|(_, family)| family).collect();
    let least = |of: fn(&Family) -> Time| families.iter().map(|f| of(f)).min().unwrap_or_default();
    let all_a: Time = families.iter().map(|f| f.a() * f.count()).sum();
    let all_b: Time = families.iter().map(|f| f.b() * f.count()).sum();
    let work = &all_a + &all_b;

    // The last a is followed by its own gap and b; the first b is preceded by its own a and gap.
    let by_ends = (all_b + least(Family::delay)).max(all_a + least(|f| f.gap() + f.b()));
    let waste = Waste::of(&families);
    let mut counted = by_ends.max(&work + forced_idle(&families, &waste));
    counted = counted.max(&work + idle_by_parity(&families));
    let mut long_run = Time::ZERO;
    // Leaving out all tasks but those of one type makes no schedule longer.
    let types = match identical::only_type(instance) {
        Some(family) => vec![(family, instance.task_count())],
        None => families.iter().map(|&f| (f, f.count())).collect(),
    };
    for (family, count) in types {
        counted = counted.max(identical::bound_by_ends(family, count));
        long_run = long_run.max(identical::bound_by_long_run(family, count));
    }

    // Some optimal schedule has every start at a sum or difference of durations.
    let unit = common_measure(families.iter().flat_map(|f| [f.a(), f.gap(), f.b()]));
    let rounded_up = |bound: Time, method| LowerBound {
        value: match &unit {
            Some(unit) => (bound / unit).ceil() * unit,
            None => bound,
        },
        method,
    };
    let grid = Grid::new(unit.clone());
    let (by_longest, longest) = by_longest_tasks(&families, &grid);
    let idle = shared_idle_time(&families, |family| waste.in_gap(family), &grid);
    rounded_up(counted, BoundMethod::Counting)
        .or_greater(rounded_up(by_longest, BoundMethod::LongestTasks(longest)))
        .or_greater(rounded_up(work + idle, BoundMethod::SharedIdleTime))
        .or_greater(rounded_up(long_run, BoundMethod::LongRunFormula))
}

/// Skolem's parity argument. If every operation takes p and every gap is a multiple of p, a schedule
/// without idle time fills 2n slots, and adding up their numbers shows that the gaps hold an even
/// number of slots in all. Otherwise a slot is idle.
fn idle_by_parity(families: &[&Family]) -> Time {
    let Some(p) = families.first().map(|f| f.a()) else {
        return Time::ZERO;
    };
    let mut is_odd = false;
    for family in families {
        if family.a() != p || family.b() != p {
            return Time::ZERO;
        }
        let slots = family.gap() / p;
        if slots != slots.floor() {
            return Time::ZERO;
        }
        is_odd ^= family.count() % 2 == 1 && slots.floor_within(u64::MAX) % 2 == 1;
    }
    if is_odd { p.clone() } else { Time::ZERO }
}

/// The part of a gap that operations cannot fill.
struct Waste {
    least_a: Time,
    least_b: Time,
    /// It divides the length of every operation.
    grain: Option<Time>,
}

impl Waste {
    fn of(families: &[&Family]) -> Waste {
        // A task of one operation has no gap and no b, but its a may fill the gaps of others.
        let coupled = families.iter().filter(|f| !f.is_single());
        Waste {
            least_a: families
                .iter()
                .map(|f| f.a())
                .min()
                .cloned()
                .unwrap_or_default(),
            least_b: coupled.map(|f| f.b()).min().cloned().unwrap_or_default(),
            grain: common_measure(families.iter().flat_map(|f| [f.a(), f.b()])),
        }
    }

    fn in_gap(&self, family: &Family) -> Time {
        let gap = family.gap();
        match &self.grain {
            _ if *gap < self.least_a && *gap < self.least_b => gap.clone(),
            Some(grain) => gap - (gap / grain).floor() * grain,
            None => Time::ZERO,
        }
    }
}

/// Idle time that the gaps force because operations cannot fill them exactly. Where the shortest a
/// and b differ, it can exceed [`shared_idle_time`].
///
/// Take the tasks whose gap is at most g. Those whose gaps cover one instant have their a's end
/// within g of each other, and their b's start within g of each other, so there are few of them.
/// The idle time is at least the sum of what their gaps waste, divided by that number.
fn forced_idle(families: &[&Family], waste: &Waste) -> Time {
    let pitch = (&waste.least_a).max(&waste.least_b);
    let overlap = |family: &Family| (family.gap() / pitch).floor_within(u64::MAX) + 1;

    let mut by_overlap: Vec<(u64, usize)> = families.iter().map(|f| overlap(f)).zip(0..).collect();
    by_overlap.sort_unstable();
    let mut wasted = Time::ZERO;
    let mut idle = Time::ZERO;
    for alike in by_overlap.chunk_by(|x, y| x.0 == y.0) {
        wasted += alike
            .iter()
            .map(|&(_, q)| waste.in_gap(families[q]) * families[q].count())
            .sum::<Time>();
        idle = idle.max(&wasted / alike[0].0);
    }
    idle
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bound(families: &[(&str, &str, &str, u64)]) -> String {
        let time = |text: &str| text.parse::<Time>().unwrap();
        let family = |&(a, gap, b, count): &(_, _, _, _)| {
            Family::new(time(a), time(gap), time(b), count).unwrap()
        };
        general_bound(&Instance::new(families.iter().map(family)).unwrap())
            .value
            .to_string()
    }

    // That the bound is valid is tested with the search, against its brute force.
    #[test]
    fn each_argument_is_tight_somewhere() {
        assert_eq!(bound(&[("1", "4", "1", 0)]), "0");
        assert_eq!(
            bound(&[("1", "4", "1", 5), ("1", "7", "1", 8)]),
            "26",
            "work"
        );
        assert_eq!(
            bound(&[("3", "9", "1", 2), ("3", "10", "1", 1)]),
            "19",
            "the ends"
        );
        assert_eq!(
            bound(&[("1", "3", "1", 5), ("1", "6", "1", 8)]),
            "27",
            "parity"
        );
        assert_eq!(
            bound(&[("1", "30", "3", 4), ("1", "0", "1", 1)]),
            "43",
            "one family"
        );
        assert_eq!(
            bound(&[("3", "2", "3", 2), ("4", "1", "5", 1)]),
            "26",
            "gaps that hold nothing"
        );
        assert_eq!(
            bound(&[("1", "4.5", "1", 1_000_000_000_000_000)]),
            "2100000000000000",
            "the fractions of gaps"
        );
        assert_eq!(
            bound(&[("1", "3.3", "1", 40), ("1", "9.7", "1", 61)]),
            "1042/5",
            "idle time that gaps share"
        );
        assert_eq!(
            bound(&[("1", "20", "1", 3), ("1", "19", "1", 1), ("1", "2", "1", 1)]),
            "25",
            "the longest tasks"
        );
        assert_eq!(
            bound(&[("1", "6.5", "3", 300), ("1", "6.6", "3", 300)]),
            "2510",
            "few gaps cover one instant"
        );
    }
}
