//! Iterative forward search, for tasks whose operations each take one tick.
//!
//! It tries to fit all tasks into one tick less than the incumbent takes. A step places a waiting task
//! where it evicts the least weight, and a task gains weight whenever it has to be placed again, so
//! the tasks that are hard to place come to keep their places. It proves nothing, and never ends.
//!
//! The method is that of the CPSolver timetabling library, with one weight for each task.

use fastrand::Rng;

use super::tick_incumbent::TickIncumbent;
use super::tick_schedule::TickSchedule;
use crate::solve::common::budget::Budget;
use crate::solve::common::random::index_below;
use crate::solve::common::task_types::TaskType;
use crate::solve::common::ticks::Tick;

/// A step looks at every tick, so longer gaps are left to the other methods.
const LONGEST_SPAN: i32 = 2000;

pub(super) fn suits<T: Tick>(types: &[TaskType<T>]) -> bool {
    let suits =
        |task: &TaskType<T>| task.a.is_one() && task.b.is_one() && task.span <= T::of(LONGEST_SPAN);
    types.iter().all(suits)
}

struct Task {
    task_type: u16,
    /// From its a to its b.
    delay: usize,
    /// `None` while it waits.
    start: Option<usize>,
    weight: u64,
}

struct Packing {
    tasks: Vec<Task>,
    waiting: Vec<usize>,
    /// For each tick, the task that runs in it and that task's weight, which is 0 if it is idle.
    owners: Vec<usize>,
    weights: Vec<u64>,
}

pub(super) async fn improve(incumbent: &TickIncumbent<i64>, seed: u64, budget: &mut Budget) {
    let mut rng = Rng::with_seed(seed);
    while incumbent.cutoff() > incumbent.bound() {
        let cutoff = incumbent.cutoff();
        let mut packing = Packing::new(&incumbent.types, cutoff as usize - 1);
        while !packing.waiting.is_empty() && incumbent.cutoff() == cutoff {
            for _ in 0..STEPS_PER_LOOK {
                packing.step(&mut rng);
            }
            budget
                .spend(STEPS_PER_LOOK * packing.owners.len() / 2)
                .await;
        }
        if let Some(starts) = packing.starts() {
            incumbent.offer(TickSchedule::new(&incumbent.types, starts));
        }
    }
}

/// The steps between two looks at the incumbent.
const STEPS_PER_LOOK: usize = 64;

impl Packing {
    /// No task may be longer than the horizon.
    fn new(types: &[TaskType<i64>], horizon: usize) -> Packing {
        let mut tasks = Vec::new();
        for (task_type, of_type) in (0..).zip(types) {
            tasks.extend((0..of_type.count).map(|_| Task {
                task_type,
                delay: of_type.delay as usize,
                start: None,
                weight: 0,
            }));
        }
        Packing {
            waiting: (0..tasks.len()).collect(),
            tasks,
            owners: vec![0; horizon],
            weights: vec![0; horizon],
        }
    }

    fn step(&mut self, rng: &mut Rng) {
        if self.waiting.is_empty() {
            return;
        }
        let index = self
            .waiting
            .swap_remove(index_below(self.waiting.len(), rng));
        let delay = self.tasks[index].delay;
        let start = self.lightest_start(delay, rng);
        for tick in [start, start + delay] {
            if self.weights[tick] > 0 {
                self.evict(self.owners[tick]);
            }
        }
        let task = &mut self.tasks[index];
        task.start = Some(start);
        task.weight += 1;
        for tick in [start, start + delay] {
            self.owners[tick] = index;
            self.weights[tick] = task.weight;
        }
    }

    /// Ties are broken at random.
    fn lightest_start(&self, delay: usize, rng: &mut Rng) -> usize {
        let (mut best, mut least, mut ties) = (0, u64::MAX, 0);
        for (start, (at_a, at_b)) in self.weights.iter().zip(&self.weights[delay..]).enumerate() {
            let evicted = at_a + at_b;
            if evicted < least {
                (best, least, ties) = (start, evicted, 1);
            } else if evicted == least {
                ties += 1;
                if index_below(ties, rng) == 0 {
                    best = start;
                }
            }
        }
        best
    }

    fn evict(&mut self, index: usize) {
        let task = &mut self.tasks[index];
        if let Some(start) = task.start.take() {
            self.weights[start] = 0;
            self.weights[start + task.delay] = 0;
            self.waiting.push(index);
        }
    }

    /// `None` while a task waits. The first start is 0.
    fn starts(&self) -> Option<Vec<(u16, i64)>> {
        let first = self.tasks.iter().map(|task| task.start).min()??;
        let start_of = |task: &Task| Some((task.task_type, (task.start? - first) as i64));
        self.tasks.iter().map(start_of).collect()
    }
}
