//! The optimum for a few dozen identical tasks, by Russian doll search.
//!
//! Number the tasks by their starts. Two starts differ by max(a, b) to the gap, or by at least
//! a + gap + b. The search solves 2, 3, …, n tasks in turn: each optimum bounds every run of that many
//! tasks in the later problems. Each problem starts from its best profile, and branches on the
//! earliest pair of tasks that is undecided. The width of the gap costs nothing.
//!
//! Verfaillie, Lemaître and Schiex, *Russian doll search for solving constraint optimization
//! problems*, AAAI 1996.

use super::{best_stretch, only_type};
use crate::model::{Instance, Schedule};
use crate::solve::BoundMethod;
use crate::solve::common::budget::Budget;
use crate::solve::common::incumbent::Incumbent;
use crate::solve::common::task_types::{ScaledTasks, TaskType};

/// Past this, a proof within minutes is rare, and a state takes over 80 KB.
const MOST_TASKS: u64 = 100;
/// Stands for no constraint. Adding two cannot overflow.
const UNBOUNDED: i64 = i64::MIN / 4;

/// The search for one instance.
pub(crate) struct RussianDoll {
    scaled: ScaledTasks,
    task: TaskType<i64>,
}

impl RussianDoll {
    /// `None` unless the tasks are few and identical, and their times fit 64 bits.
    pub fn of(instance: &Instance) -> Option<RussianDoll> {
        if instance.task_count() > MOST_TASKS || only_type(instance).is_none() {
            return None;
        }
        let counts = instance
            .occupied()
            .map(|(q, family)| (q, family.count() as u16));
        let scaled = ScaledTasks::new(instance, &counts.collect::<Vec<_>>());
        let task = *scaled.narrow_types()?.first()?;
        scaled.is_exact.then_some(RussianDoll { scaled, task })
    }

    /// Ends with the incumbent proved optimal.
    pub async fn prove(&self, incumbent: &Incumbent, budget: &mut Budget) {
        let instance = incumbent.instance();
        let family = only_type(instance).expect("the tasks are identical");
        let count = usize::from(self.task.count);
        let scale = &self.scaled.scale;
        // least[d]: no task starts sooner than this after the one that is d places before it.
        let mut least: Vec<i64> = vec![0];
        for tasks in 2..=count {
            let is_last = tasks == count;
            let known = match is_last {
                true => incumbent.makespan() - family.span(),
                false => best_stretch(family, tasks as u64, 1).length,
            };
            let mut best = scale.ticks_up(&known) as i64;
            let mut open = vec![Network::new(&self.extended(&least, tasks))];
            while let Some(starts) = self.next_shorter(&mut open, best, budget).await {
                best = starts[tasks - 1];
                if is_last {
                    let starts: Vec<_> = starts.iter().map(|&start| (0, start.into())).collect();
                    incumbent.offer(Schedule::from_starts(instance, self.scaled.starts(&starts)));
                }
            }
            least.push(best);
            let bound = self.extended(&least, count)[count - 1] + self.task.span;
            incumbent.raise_bound(scale.time(bound.into()), BoundMethod::ExhaustiveSearch);
            budget.spend(WORK_OF_A_PROFILE).await;
        }
    }

    /// The least distances for more tasks: a run is no shorter than its two parts.
    fn extended(&self, least: &[i64], tasks: usize) -> Vec<i64> {
        let mut least = least.to_vec();
        for distance in least.len()..tasks {
            let splits = (1..distance).map(|part| least[part] + least[distance - part]);
            least.push(splits.max().unwrap_or(self.task.a.max(self.task.b)));
        }
        least
    }

    /// Goes on with a depth-first search, until it has starts whose last is before `best`.
    async fn next_shorter(
        &self,
        open: &mut Vec<Network>,
        best: i64,
        budget: &mut Budget,
    ) -> Option<Vec<i64>> {
        let gap = self.task.delay - self.task.a;
        while let Some(mut network) = open.pop() {
            let last = network.size - 1;
            let choice = network
                .require(last, 0, 1 - best)
                .and_then(|()| network.propagate(gap, self.task.span));
            budget.spend(network.take_work()).await;
            match choice {
                Err(Infeasible) => {}
                Ok(None) => return Some(network.row(0).to_vec()),
                Ok(Some((first, second))) => {
                    let mut near = network.clone();
                    if network.require(first, second, self.task.span).is_ok() {
                        open.push(network);
                    }
                    if near.require(second, first, -gap).is_ok() {
                        open.push(near);
                    }
                }
            }
        }
        None
    }
}

/// In the budget's units: finding one best profile in exact arithmetic.
const WORK_OF_A_PROFILE: usize = 30_000;

struct Infeasible;

/// Difference constraints on the starts, closed under addition: a difference-bound matrix.
#[derive(Clone)]
struct Network {
    size: usize,
    /// Row i, column j: the least value of start j − start i.
    least: Vec<i64>,
    /// Entries visited since the work was last taken.
    work: usize,
}

impl Network {
    /// `by_distance` must be superadditive, which makes the matrix closed.
    fn new(by_distance: &[i64]) -> Network {
        let size = by_distance.len();
        let row = |i: usize| {
            (0..size).map(move |j| j.checked_sub(i).map_or(UNBOUNDED, |it| by_distance[it]))
        };
        Network {
            size,
            least: (0..size).flat_map(row).collect(),
            work: 0,
        }
    }

    fn row(&self, i: usize) -> &[i64] {
        &self.least[i * self.size..][..self.size]
    }

    fn at(&self, i: usize, j: usize) -> i64 {
        self.least[i * self.size + j]
    }

    /// In the budget's units, of which one is about four entries.
    fn take_work(&mut self) -> usize {
        (std::mem::take(&mut self.work) + self.least.len()) / 4
    }

    /// Adds start j − start i ≥ `least`.
    fn require(&mut self, i: usize, j: usize, least: i64) -> Result<(), Infeasible> {
        if self.at(i, j) >= least {
            return Ok(());
        }
        if self.at(j, i) + least > 0 {
            return Err(Infeasible);
        }
        // Only the entries that improve in row i can improve in another row.
        let mut improved = [(0, 0); MOST_TASKS as usize];
        let mut count = 0;
        for (y, (&from_i, &from_j)) in self.row(i).iter().zip(self.row(j)).enumerate() {
            if least + from_j > from_i {
                improved[count] = (y, from_j);
                count += 1;
            }
        }
        for row in self.least.chunks_exact_mut(self.size) {
            let to_j = row[i] + least;
            if to_j > row[j] {
                for &(y, from_j) in &improved[..count] {
                    row[y] = row[y].max(to_j + from_j);
                }
                self.work += 2 * count;
            }
        }
        self.work += 8 * self.size;
        Ok(())
    }

    /// Decides every pair that can only be near or only be far. Returns a pair that can be either:
    /// the first such task, and its last such partner.
    fn propagate(&mut self, gap: i64, span: i64) -> Result<Option<(usize, usize)>, Infeasible> {
        loop {
            let mut has_changed = false;
            let mut undecided = None;
            for i in 0..self.size {
                for j in i + 1..self.size {
                    let (least, most) = (self.at(i, j), -self.at(j, i));
                    self.work += 3;
                    if least >= span {
                        break;
                    } else if most <= gap {
                        continue;
                    } else if least > gap {
                        self.require(i, j, span)?;
                        has_changed = true;
                    } else if most < span {
                        self.require(j, i, -gap)?;
                        has_changed = true;
                    } else if undecided.is_none_or(|(first, _)| first == i) {
                        undecided = Some((i, j));
                    }
                }
            }
            if !has_changed {
                return Ok(undecided);
            }
        }
    }
}
