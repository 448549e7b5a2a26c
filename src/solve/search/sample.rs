//! Too many tasks to place one by one: search a sample, repeat it, and go on with what is left.

use super::engine::{Effort, Engine, engine};
use super::plain;
use super::ticks::Grid;
use crate::model::{Instance, Run, Schedule, Time};

/// The tasks in a sample.
const SAMPLE_TASKS: u64 = 240;

/// What is left after this many samples stays in plain blocks.
const MAX_SAMPLES: usize = 24;

/// The first sample stands for the most tasks. Each later one gets half the width, down to this.
const WIDTHS: std::ops::RangeInclusive<usize> = 16..=1024;

/// A schedule of a sample, played `repeats` times.
struct Pattern {
    runs: Vec<Run>,
    repeats: u64,
}

/// The sample being searched.
struct Trial {
    repeats: u64,
    grid: Grid,
    engine: Box<dyn Engine>,
    /// The makespan of all other tasks.
    others: Time,
    /// For each family, the tasks in no pattern once this one is.
    left: Vec<u64>,
    /// Whether it has beaten plain blocks, and so is the last of the patterns.
    is_adopted: bool,
}

pub(super) struct Sampler {
    instance: Instance,
    seed: u64,
    patterns: Vec<Pattern>,
    /// For each family, the tasks in no pattern.
    left: Vec<u64>,
    /// For each family, the tasks that have been in no sample.
    untried: Vec<u64>,
    trials: usize,
    trial: Option<Trial>,
    /// Of the patterns and then plain blocks of what is left.
    makespan: Time,
    states: u64,
}

impl Sampler {
    /// `plain_makespan` is that of all tasks in plain blocks.
    pub fn new(instance: &Instance, plain_makespan: Time, seed: u64) -> Sampler {
        let counts: Vec<u64> = instance.families().iter().map(|family| family.count()).collect();
        Sampler {
            instance: instance.clone(),
            seed,
            patterns: Vec::new(),
            left: counts.clone(),
            untried: counts,
            trials: 0,
            trial: None,
            makespan: plain_makespan,
            states: 0,
        }
    }

    pub fn advance(&mut self) {
        let mut trial = match self.trial.take() {
            Some(mut trial) => {
                trial.engine.advance();
                trial
            }
            None => self.next_trial(),
        };
        if let Some(starts) = trial.engine.take_best() {
            let starts = trial.grid.starts(&starts);
            self.consider(&mut trial, starts);
        }
        if trial.engine.is_finished() {
            self.states += trial.engine.states();
        } else {
            self.trial = Some(trial);
        }
    }

    /// Adopts a schedule of the trial's sample if that shortens the whole.
    fn consider(&mut self, trial: &mut Trial, starts: Vec<(usize, Time)>) {
        let ends = starts.iter().map(|(q, start)| start + self.instance.families()[*q].span());
        let makespan = &trial.others + ends.max().unwrap_or_default() * trial.repeats;
        if makespan < self.makespan {
            if std::mem::replace(&mut trial.is_adopted, true) {
                self.patterns.pop();
            }
            let runs = starts.into_iter().map(|(family, start)| Run { family, start, count: 1 }).collect();
            self.patterns.push(Pattern { runs, repeats: trial.repeats });
            self.left.clone_from(&trial.left);
            self.makespan = makespan;
        }
    }

    /// Takes the sample that can be repeated most often out of what is left.
    fn next_trial(&mut self) -> Trial {
        let fills_a_sample =
            |repeats: u64| self.untried.iter().map(|n| n / repeats).sum::<u64>() >= SAMPLE_TASKS;
        let (mut repeats, mut too_many) = (1, self.untried.iter().sum::<u64>() / SAMPLE_TASKS + 1);
        while repeats + 1 < too_many {
            let middle = repeats.midpoint(too_many);
            *(if fills_a_sample(middle) { &mut repeats } else { &mut too_many }) = middle;
        }

        let (mut tasks, mut room, mut freed) = (Vec::new(), SAMPLE_TASKS, Time::ZERO);
        let mut left = self.left.clone();
        for (q, untried) in self.untried.iter_mut().enumerate() {
            let count = (*untried / repeats).min(room);
            if count > 0 {
                *untried -= count * repeats;
                left[q] -= count * repeats;
                freed += plain::length(&self.instance, q, self.left[q])
                    - plain::length(&self.instance, q, left[q]);
                room -= count;
                tasks.push((q, count as u16));
            }
        }
        let grid = Grid::new(&self.instance, &tasks);
        let width = (WIDTHS.end() >> self.trials).max(*WIDTHS.start());
        let engine = engine(&grid, 0..i128::MAX, Effort { width, ..Effort::FULL }, self.seed);
        self.trials += 1;
        Trial { repeats, grid, engine, others: &self.makespan - freed, left, is_adopted: false }
    }

    pub fn is_finished(&self) -> bool {
        self.trial.is_none() && (self.trials == MAX_SAMPLES || self.untried.iter().all(|&n| n == 0))
    }

    pub fn makespan(&self) -> &Time {
        &self.makespan
    }

    pub fn schedule(&self) -> Schedule {
        let mut schedule = Schedule::empty(&self.instance);
        for pattern in &self.patterns {
            schedule.append(pattern.runs.clone(), pattern.repeats);
        }
        plain::append(&mut schedule, self.left.iter().copied());
        schedule
    }

    pub fn states(&self) -> u64 {
        self.states + self.trial.as_ref().map_or(0, |trial| trial.engine.states())
    }
}
