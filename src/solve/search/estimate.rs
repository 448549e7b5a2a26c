//! How early a state can finish at best, and how promising it looks.

use super::ticks::{Kind, Tick};
use super::zone::Zone;

/// Sums and extremes over the tasks that have not begun.
#[derive(Clone, Copy)]
pub(super) struct Rest<T> {
    all_a: T,
    all_b: T,
    least_a: T,
    least_b: T,
    least_delay: T,
    /// From the end of an a to the end of its b.
    least_tail: T,
    longest_span: T,
}

impl<T: Tick> Rest<T> {
    pub fn none() -> Rest<T> {
        let (zero, never) = (T::zero(), T::max_value());
        Rest {
            all_a: zero,
            all_b: zero,
            least_a: never,
            least_b: never,
            least_delay: never,
            least_tail: never,
            longest_span: zero,
        }
    }

    pub fn with(self, kind: &Kind<T>, count: u16) -> Rest<T> {
        if count == 0 {
            return self;
        }
        self.and(&Rest {
            all_a: kind.a * T::of(count),
            all_b: kind.b * T::of(count),
            least_a: kind.a,
            least_b: kind.b,
            least_delay: kind.delay,
            least_tail: kind.span - kind.a,
            longest_span: kind.span,
        })
    }

    pub fn and(self, other: &Rest<T>) -> Rest<T> {
        Rest {
            all_a: self.all_a + other.all_a,
            all_b: self.all_b + other.all_b,
            least_a: self.least_a.min(other.least_a),
            least_b: self.least_b.min(other.least_b),
            least_delay: self.least_delay.min(other.least_delay),
            least_tail: self.least_tail.min(other.least_tail),
            longest_span: self.longest_span.max(other.longest_span),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.all_a.is_zero()
    }

    pub fn work(&self) -> T {
        self.all_a + self.all_b
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Estimate<T> {
    /// Lower is more promising. It decides what a narrow pass keeps, and never what is proved.
    pub rank: T,
    /// No schedule through the state ends earlier.
    pub bound: T,
}

pub(super) struct Estimator<T> {
    /// Divides the length of every operation.
    grain: T,
    /// For each open b: the most work that can be done by its end, and the bound so far.
    marks: Vec<(T, T)>,
}

impl<T: Tick> Estimator<T> {
    pub fn new(kinds: &[Kind<T>]) -> Estimator<T> {
        let grain = kinds.iter().fold(T::zero(), |grain, kind| grain.gcd(&kind.a).gcd(&kind.b));
        Estimator { grain, marks: Vec::new() }
    }

    /// The most work that the rest, which is not empty, can do in the hole before b_i.
    fn filling(&self, zone: Zone<T>, rest: &Rest<T>, i: usize) -> T {
        let b_can_come = -zone.at(i, 0) >= rest.least_delay + rest.least_b;
        let least = if b_can_come && i > 1 { rest.least_a.min(rest.least_b) } else { rest.least_a };
        let hole = zone.hole(i);
        if hole < least {
            T::zero()
        } else if self.grain.is_one() {
            hole
        } else {
            hole - hole % self.grain
        }
    }

    /// The rest must not be empty.
    pub fn estimate(&mut self, zone: Zone<T>, rest: &Rest<T>) -> Estimate<T> {
        let now = zone.at(0, 0);
        let open_work = (1..=zone.open).fold(T::zero(), |sum, i| sum + zone.length(i));
        let unhindered = now + open_work + rest.work();

        // Between two open b's the machine idles for their least distance less the most work
        // that fits. Such stretches add up where they do not overlap.
        let (mut most_work, mut by_idle) = (T::zero(), unhindered);
        self.marks.clear();
        for j in 1..=zone.open {
            most_work = most_work + self.filling(zone, rest, j) + zone.length(j);
            by_idle = by_idle.max(unhindered + zone.at(0, j) - now - most_work);
            for (i, &(work_before, bound_before)) in (1..).zip(&self.marks) {
                let distance = zone.at(i, j) - zone.length(i);
                by_idle = by_idle.max(bound_before + distance - (most_work - work_before));
            }
            self.marks.push((most_work, by_idle));
        }

        let by_ends = (rest.all_a + rest.least_tail).max(rest.least_delay + rest.all_b);
        let bound = by_idle.max(zone.end()).max(now + by_ends.max(rest.longest_span));
        let unfilled = zone.end() + rest.work() - by_idle;
        let rank = bound * T::of(64) + unfilled * T::of(8) + rest.work() * T::of(4);
        Estimate { rank, bound }
    }
}
