//! The beam search's evaluation of a state: a lower bound that prunes, and a rank that guides.
//!
//! The bound adds the work left and the idle time forced between open b's to the time so far, and
//! never exceeds the makespan of a completion. The rank is a heuristic, and no proof rests on it.

use crate::solve::common::task_types::TaskType;
use crate::solve::common::ticks::Tick;
use crate::solve::common::zone::Zone;

/// Sums and extremes over the tasks that have not begun.
#[derive(Clone, Copy)]
pub(super) struct TasksLeft<T> {
    all_a: T,
    all_b: T,
    least_a: T,
    least_b: T,
    least_delay: T,
    /// From the end of an a to the end of its b.
    least_tail: T,
    longest_span: T,
    /// What they add to a state's rank: see [`rank_penalties`].
    penalty: T,
}

impl<T: Tick> TasksLeft<T> {
    pub fn none() -> TasksLeft<T> {
        let zero = T::zero();
        let never = T::max_value();
        TasksLeft {
            all_a: zero,
            all_b: zero,
            least_a: never,
            least_b: never,
            least_delay: never,
            least_tail: never,
            longest_span: zero,
            penalty: zero,
        }
    }

    pub fn one(task: &TaskType<T>, penalty: T) -> TasksLeft<T> {
        TasksLeft {
            all_a: task.a,
            all_b: task.b,
            least_a: task.a,
            least_b: task.b,
            least_delay: task.delay,
            least_tail: task.span - task.a,
            longest_span: task.span,
            penalty,
        }
    }

    /// These tasks, and `count` copies of the others.
    #[inline(always)]
    pub fn with(self, others: &TasksLeft<T>, count: u16) -> TasksLeft<T> {
        if count == 0 {
            return self;
        }
        self.and(&TasksLeft {
            all_a: others.all_a * T::of(count),
            all_b: others.all_b * T::of(count),
            penalty: others.penalty * T::of(count),
            ..*others
        })
    }

    #[inline(always)]
    pub fn and(self, other: &TasksLeft<T>) -> TasksLeft<T> {
        TasksLeft {
            all_a: self.all_a + other.all_a,
            all_b: self.all_b + other.all_b,
            least_a: self.least_a.min(other.least_a),
            least_b: self.least_b.min(other.least_b),
            least_delay: self.least_delay.min(other.least_delay),
            least_tail: self.least_tail.min(other.least_tail),
            longest_span: self.longest_span.max(other.longest_span),
            penalty: self.penalty + other.penalty,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.all_a.is_zero()
    }

    /// These tasks, of which there is at least one, cannot be done in less time.
    pub fn least_length(&self) -> T {
        let by_ends = (self.all_a + self.least_tail).max(self.least_delay + self.all_b);
        by_ends.max(self.longest_span)
    }

    pub fn work(&self) -> T {
        self.all_a + self.all_b
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Evaluation<T> {
    /// Lower is more promising. It decides what a narrow beam keeps, and never what is proved.
    pub rank: T,
    /// No schedule through the state ends earlier.
    pub bound: T,
}

/// Evaluates states.
pub(super) struct NodeBound<T> {
    /// The greatest common divisor of the operations' lengths.
    divisor: T,
    mean_operation: T,
    /// Of the state being evaluated.
    open_bs: Vec<OpenB<T>>,
}

/// What is known at the end of an open b.
struct OpenB<T> {
    /// The most work that can be done by then.
    most_work: T,
    /// A bound on the makespan, from the idle time until then.
    bound: T,
}

fn mean_operation<T: Tick>(types: &[TaskType<T>]) -> T {
    types
        .iter()
        .fold(T::zero(), |sum, task_type| sum + task_type.a + task_type.b)
        / T::of(2 * types.len() as u16)
}

/// For each type, what a task that is left adds to a state's rank: long a's are hard to place late,
/// and short operations are worth keeping to fill holes.
pub(super) fn rank_penalties<T: Tick>(types: &[TaskType<T>]) -> Vec<T> {
    let mean = mean_operation(types);
    let penalty =
        |task: &TaskType<T>| task.a * T::of(3) - (task.a.min(mean) + task.b.min(mean)) * T::of(2);
    types.iter().map(penalty).collect()
}

impl<T: Tick> NodeBound<T> {
    pub fn new(types: &[TaskType<T>]) -> NodeBound<T> {
        let divisor = types.iter().fold(T::zero(), |divisor, task_type| {
            divisor.gcd(&task_type.a).gcd(&task_type.b)
        });
        NodeBound {
            divisor,
            mean_operation: mean_operation(types),
            open_bs: Vec::new(),
        }
    }

    /// The most work that the tasks left, at least one, can do in the hole before b_i.
    fn most_work_in(&self, zone: Zone<T>, left: &TasksLeft<T>, i: usize) -> T {
        let b_can_come = -zone.at(i, 0) >= left.least_delay + left.least_b;
        let least = if b_can_come && i > 1 {
            left.least_a.min(left.least_b)
        } else {
            left.least_a
        };
        let hole = zone.hole(i);
        if hole < least {
            T::zero()
        } else if self.divisor.is_one() {
            hole
        } else {
            hole - hole % self.divisor
        }
    }

    /// At least one task must be left.
    pub fn evaluate(&mut self, zone: Zone<T>, left: &TasksLeft<T>) -> Evaluation<T> {
        let now = zone.at(0, 0);
        let open_work = (1..=zone.open).fold(T::zero(), |sum, i| sum + zone.length(i));
        let without_idle = now + open_work + left.work();

        // Between two open b's the machine idles for their least distance less the most work
        // that fits. Such stretches add up where they do not overlap.
        let mut most_work = T::zero();
        let mut by_idle = without_idle;
        let mut fragmentation = T::zero();
        self.open_bs.clear();
        for j in 1..=zone.open {
            let in_hole = self.most_work_in(zone, left, j);
            most_work = most_work + in_hole + zone.length(j);
            fragmentation = fragmentation + in_hole.min(self.mean_operation) + self.mean_operation
                - zone.length(j);
            by_idle = by_idle.max(without_idle + zone.at(0, j) - now - most_work);
            for (i, earlier) in (1..).zip(&self.open_bs) {
                let distance = zone.at(i, j) - zone.length(i);
                by_idle = by_idle.max(earlier.bound + distance - (most_work - earlier.most_work));
            }
            self.open_bs.push(OpenB {
                most_work,
                bound: by_idle,
            });
        }

        let bound = by_idle.max(zone.end()).max(now + left.least_length());
        // Idle time counts most. Holes still to be filled and short open b's tend to cause more,
        // and a long reach ahead gives later tasks more places. The weights are empirical.
        let rank = (bound + by_idle) * T::of(8) + fragmentation * T::of(2) - (zone.end() - now)
            + left.penalty;
        Evaluation { rank, bound }
    }
}
