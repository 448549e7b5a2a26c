//! Replays a solver's own trace, and keeps one step of it.

pub(crate) mod backlog;

use crate::error::{Error, ErrorKind, Result};
use crate::model::{Family, Instance, Schedule, Time};
use crate::solve::common::trace::{Event, Snapshot, Trace};
use crate::solve::heuristics::{bsa, greedy};
use crate::solve::shared_floor::best_staircase;
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::solve::{Algorithm, Options, solve};

/// The algorithms that can be stepped through. Of `Optimal` it is the staircase that it starts from.
pub(crate) const TRACED: [Algorithm; 3] = [Algorithm::Bsa, Algorithm::Greedy, Algorithm::Optimal];

pub(crate) struct Replay {
    pub step: Snapshot,
    pub index: usize,
    pub steps: usize,
    /// The schedule that the last step reaches.
    pub finished: Schedule,
    /// Whether that schedule aims at the optimum, and is not proved to reach it.
    pub is_unproved: bool,
}

/// A round of a staircase.
pub(crate) struct Round {
    /// From 1.
    pub number: u64,
    pub empty_slots: u64,
    /// The three parts of the idle time that its stretch shows: that of its slots, what the gaps
    /// exceed whole operations by, and what later rounds fill.
    pub idle_in_slots: Time,
    pub idle_in_fractions: Time,
    pub filled_later: Time,
    /// The tasks in its middle, whose longest gap sets its length.
    pub paying_tasks: u64,
    pub paid_gap: Time,
    /// The tasks that it adds before and after those.
    pub other_tasks: u64,
    pub pauses: bool,
}

impl Replay {
    /// The length of the stretch that this step worked on.
    pub fn time_added(&self) -> Time {
        let fresh = self.step.fresh.as_ref();
        fresh.map_or(Time::ZERO, |fresh| &fresh.end - &fresh.start)
    }

    /// The number of the family's latest task. Tasks are numbered family after family, in order of start.
    pub fn latest_task(&self, family: usize) -> u64 {
        let schedule = &self.step.schedule;
        let earlier = schedule.instance().families()[..family].iter();
        let own = schedule.tasks().filter(|task| task.family == family);
        earlier.map(Family::count).sum::<u64>() + own.count() as u64
    }

    /// The round that this step adds, if it adds one.
    pub fn round(&self) -> Option<Round> {
        let Snapshot {
            event,
            schedule,
            fresh,
        } = &self.step;
        let &Event::Round {
            round,
            slots,
            short,
            long,
            pause,
        } = event
        else {
            return None;
        };
        // The middle tasks are as many as the last of the blocks would hold.
        let instance = schedule.instance();
        let k = SharedFloorInstance::of(instance).ok()?.k;
        let paying_tasks = (instance.task_count() - 1) % k + 1;
        let first = schedule.tasks_before(&fresh.as_ref()?.start);
        let last = schedule.task(first + paying_tasks - 1)?;
        let stretch = fresh.as_ref()?;
        let stretch = stretch.start.clone()..(&stretch.end).min(schedule.makespan()).clone();
        let busy_in_the_end = self.finished.load(&stretch).busy;
        let idle_in_slots = schedule.family(last.family).a() * slots;
        Some(Round {
            idle_in_fractions: &stretch.end - &stretch.start - &busy_in_the_end - &idle_in_slots,
            filled_later: busy_in_the_end - schedule.load(&stretch).busy,
            idle_in_slots,
            number: round,
            empty_slots: slots,
            paying_tasks,
            paid_gap: schedule.family(last.family).gap().clone(),
            other_tasks: short + long - paying_tasks,
            pauses: pause,
        })
    }
}

/// Runs an algorithm that is quick enough to run again for each step. Greedy has [`replay_greedy`].
pub(crate) fn replay(instance: &Instance, algorithm: Algorithm, index: usize) -> Result<Replay> {
    let shared_floor = SharedFloorInstance::of(instance)?;
    match algorithm {
        Algorithm::Bsa => keep_step(index, &|trace| Ok(bsa::schedule(&shared_floor, trace))),
        Algorithm::Optimal => {
            let mut replay = keep_step(index, &|trace| best_staircase(&shared_floor, trace))?;
            let without_search = solve(instance, Algorithm::Optimal, || true)?;
            replay.is_unproved = replay.finished.makespan() > without_search.lower_bound();
            Ok(replay)
        }
        Algorithm::Greedy
        | Algorithm::BsaLastBlocks
        | Algorithm::OrmanPotts
        | Algorithm::PlainBlocks
        | Algorithm::FullSearch => Err(Error::new(
            ErrorKind::NotApplicable,
            "has no steps to replay",
        )),
    }
}

/// Greedy can take long, so one of its steps is told from its finished schedule.
pub(crate) fn replay_greedy(
    finished: &Schedule,
    options: &Options,
    index: usize,
) -> Result<Replay> {
    keep_step(index, &|trace| {
        greedy::retrace(finished, options, trace)?;
        Ok(finished.clone())
    })
}

/// Keeps the last step if there are not that many.
fn keep_step(index: usize, run: &dyn Fn(&mut Trace) -> Result<Schedule>) -> Result<Replay> {
    let mut trace = Trace::keeping(index);
    let finished = run(&mut trace)?;
    match trace.kept {
        Some(step) => Ok(Replay {
            step,
            index,
            steps: trace.steps,
            finished,
            is_unproved: false,
        }),
        None => keep_step(trace.steps - 1, run),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::pair::Pair;

    #[test]
    fn every_step_keeps_the_last_one_s_tasks_and_the_end_is_the_solver_s_schedule() {
        for pair in [
            Pair::default(),
            Pair::tenths([40, 48], [9, 17]),
            Pair::tenths([0, 5], [2, 0]),
            Pair::tenths([40, 45], [0, 0]),
        ] {
            for algorithm in TRACED {
                let solved = crate::solve::solve(&pair.built(), algorithm, || false).unwrap();
                let at = |index| {
                    if algorithm == Algorithm::Greedy {
                        replay_greedy(solved.schedule(), &Options::default(), index).unwrap()
                    } else {
                        replay(&pair.built(), algorithm, index).unwrap()
                    }
                };
                let starts = |index| {
                    at(index)
                        .step
                        .schedule
                        .tasks()
                        .map(|t| (t.family, t.start))
                        .collect::<Vec<_>>()
                };
                let last = at(usize::MAX);
                assert!(starts(0).is_empty());
                assert!(
                    (1..last.steps)
                        .all(|i| starts(i - 1).iter().all(|task| starts(i).contains(task)))
                );
                assert_eq!(
                    (&last.step.schedule, last.index + 1),
                    (&last.finished, last.steps)
                );
                assert_eq!(last.finished.check(), Ok(()));
            }
        }
    }

    #[test]
    fn the_rounds_of_three_families_pay_the_gaps_that_add_up_to_the_optimum() {
        let instance = instance_of(&[(40, 2), (42, 2), (45, 12)]);
        let round = |index| {
            replay(&instance, Algorithm::Optimal, index)
                .unwrap()
                .round()
        };
        let mut paid: Vec<String> = (1..=4)
            .map(|index| round(index).unwrap().paid_gap.pretty())
            .collect();
        paid.sort();
        assert_eq!(paid, ["4", "4", "4.2", "4.2"]);
    }

    #[test]
    fn the_rounds_count_the_tasks_that_they_place_and_only_a_proved_end_is_the_optimum() {
        let mut rng = fastrand::Rng::with_seed(3);
        let mut unproved = 0;
        for _ in 0..150 {
            let families: Vec<_> = (0..rng.usize(1..5))
                .map(|_| (rng.i64(50..60), rng.u64(..14)))
                .collect();
            let instance = instance_of(&families);
            let at = |index| replay(&instance, Algorithm::Optimal, index).unwrap();
            let last = at(usize::MAX);
            for index in 1..last.steps {
                let placed = |index| at(index).step.schedule.task_count();
                if let Some(round) = at(index).round() {
                    assert_eq!(
                        round.paying_tasks + round.other_tasks,
                        placed(index) - placed(index - 1)
                    );
                }
            }
            let best = crate::solve::solve(&instance, Algorithm::Optimal, || true).unwrap();
            assert!(
                last.is_unproved || last.finished.makespan() == best.lower_bound(),
                "{families:?}"
            );
            unproved += u32::from(last.is_unproved);
        }
        assert!(unproved > 0);
    }

    /// Gaps in tenths, with their counts.
    fn instance_of(families: &[(i64, u64)]) -> Instance {
        let family = |&(gap, count)| Family::new(1, Time::ratio(gap, 10), 1, count).unwrap();
        Instance::new(families.iter().map(family)).unwrap()
    }
}
