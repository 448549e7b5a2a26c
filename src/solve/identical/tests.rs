//! The profiles and the bound, against a program that goes tick by tick and knows neither.

use rustc_hash::FxHashMap;

use super::*;
use crate::solve::common::anytime::Anytime;
use crate::solve::common::counting_bound::general_bound;
use crate::solve::heuristics::plain;
use crate::solve::{Algorithm, solve};

/// Whole durations, with a + gap + b below 128.
#[derive(Clone, Copy, Debug)]
struct Shape {
    a: u64,
    gap: u64,
    b: u64,
}

/// The start of one more task, `wait` ticks after the last one started.
struct Move {
    from: usize,
    to: usize,
    wait: i64,
}

impl Shape {
    fn family(self, count: u64) -> Family {
        Family::new(self.a, self.gap, self.b, count).unwrap()
    }

    fn instance(self, count: u64) -> Instance {
        Instance::new([self.family(count)]).unwrap()
    }

    /// A node is the set of busy ticks from the latest start on. Node 0 is one task alone.
    fn moves(self) -> Vec<Move> {
        let task: u128 = ((1 << self.a) - 1) | (((1 << self.b) - 1) << (self.a + self.gap));
        let mut nodes = vec![task];
        let mut index = FxHashMap::from_iter([(task, 0)]);
        let mut moves = Vec::new();
        let mut from = 0;
        while let Some(&busy) = nodes.get(from) {
            for wait in 1..=(self.a + self.gap + self.b) as i64 {
                if (busy >> wait) & task == 0 {
                    let next = (busy >> wait) | task;
                    let to = *index.entry(next).or_insert(nodes.len());
                    if to == nodes.len() {
                        nodes.push(next);
                    }
                    moves.push(Move { from, to, wait });
                }
            }
            from += 1;
        }
        moves
    }

    /// The optima for 1, 2, 3, … tasks.
    fn optima(self) -> impl Iterator<Item = Time> {
        let moves = self.moves();
        let mut starts = vec![i64::MAX / 2; node_count(&moves)];
        starts[0] = 0;
        let later = move |starts: &Vec<i64>| {
            let mut next = vec![i64::MAX / 2; starts.len()];
            for step in &moves {
                next[step.to] = next[step.to].min(starts[step.from] + step.wait);
            }
            Some(next)
        };
        std::iter::successors(Some(starts), later)
            .map(move |starts| Time::from(*starts.iter().min().unwrap()) + self.family(1).span())
    }
}

fn node_count(moves: &[Move]) -> usize {
    moves.last().unwrap().from + 1
}

/// Whether no cycle's mean wait is below `mean` (Bellman–Ford settles), and some cycle's equals it.
fn is_least_cycle_mean(mut moves: Vec<Move>, mean: &Time) -> bool {
    let [ticks, tasks] = [mean.numerator(), mean.denominator()].map(|n| i64::try_from(n).unwrap());
    let nodes = node_count(&moves);
    let mut potential = vec![0; nodes];
    let via = |potential: &[i64], step: &Move| potential[step.from] + step.wait * tasks - ticks;
    for pass in 0.. {
        let before = potential.clone();
        for step in &moves {
            potential[step.to] = potential[step.to].min(via(&potential, step));
        }
        if potential == before {
            break;
        } else if pass > nodes {
            return false;
        }
    }
    // A cycle of that mean has only tight moves. Strip those that lead to a dead end.
    moves.retain(|step| via(&potential, step) == potential[step.to]);
    loop {
        let mut leads_on = vec![false; nodes];
        for step in &moves {
            leads_on[step.from] = true;
        }
        let before = moves.len();
        moves.retain(|step| leads_on[step.to]);
        if moves.len() == before {
            return !moves.is_empty();
        }
    }
}

/// Every shape with operations up to `longest` whose gap holds fewer than `room` longer ones.
fn shapes(longest: u64, room: u64) -> impl Iterator<Item = Shape> {
    let pairs = (1..=longest).flat_map(move |a| (1..=longest).map(move |b| (a, b)));
    pairs.flat_map(move |(a, b)| (0..room * a.max(b)).map(move |gap| Shape { a, gap, b }))
}

fn makespan(instance: &Instance) -> Time {
    let schedule = schedule(instance).unwrap();
    assert_eq!(schedule.check(), Ok(()), "{instance:?}");
    schedule.makespan().clone()
}

#[test]
fn the_long_run_is_the_least_cycle_mean() {
    let mut with_pairs_and_slack = 0;
    for shape in shapes(6, 5).chain(shapes(3, 8)) {
        let lambda = long_run(&shape.family(1));
        assert!(is_least_cycle_mean(shape.moves(), &lambda), "{shape:?}");
        let beats_blocks = lambda < Profile::new(&shape.family(1), 0).time_a_task();
        let has_slack = shape.gap % (shape.a + shape.b) % shape.a.max(shape.b) > 0;
        with_pairs_and_slack += u32::from(beats_blocks && has_slack);
    }
    assert!(with_pairs_and_slack > 100, "{with_pairs_and_slack}");

    let shape = Shape { a: 3, gap: 9, b: 1 };
    for error in [Time::ratio(1, 100), Time::ratio(-1, 100)] {
        let wrong = long_run(&shape.family(1)) + error;
        assert!(!is_least_cycle_mean(shape.moves(), &wrong));
    }
}

#[test]
fn the_optimum_lies_between_the_bound_and_the_schedule() {
    let mut cases = 0;
    let mut met = 0;
    for shape in shapes(4, 6) {
        for (count, optimum) in (1..=30).zip(shape.optima()) {
            let instance = shape.instance(count);
            let found = makespan(&instance);
            assert!(general_bound(&instance).value <= optimum, "{instance:?}");
            assert!(optimum <= found, "{instance:?}");
            cases += 1;
            met += u32::from(found == optimum);
        }
    }
    assert!(met * 100 >= cases * 95, "{met} of {cases}");
}

/// The search starts from the bound under test, so it must also match the ticks' optimum.
#[test]
fn full_search_agrees_on_scaled_durations() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let shape = Shape {
            a: rng.u64(1..8),
            gap: rng.u64(0..16),
            b: rng.u64(2..8),
        };
        let count = rng.u64(1..14);
        let [a, gap, b] = [shape.a, shape.gap, shape.b].map(|ticks| Time::from(ticks) / 7);
        let instance = Instance::new([Family::new(a, gap, b, count).unwrap()]).unwrap();
        let searched = solve(&instance, Algorithm::FullSearch, || false).unwrap();
        let optimum = shape.optima().nth(count as usize - 1).unwrap() / 7;
        assert_eq!(*searched.makespan(), optimum, "{instance:?}");
        assert_eq!(*searched.lower_bound(), optimum, "{instance:?}");
        assert!(optimum <= makespan(&instance));
    }
}

/// It starts from plain blocks and no bound, so both the schedule and the proof are its own.
#[test]
fn russian_doll_search_alone_proves_the_optimum() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut improved = 0;
    for _ in 0..150 {
        let shape = Shape {
            a: rng.u64(1..7),
            gap: rng.u64(0..18),
            b: rng.u64(2..7),
        };
        let count = rng.u64(2..22);
        let instance = shape.instance(count);
        let optimum = shape.optima().nth(count as usize - 1).unwrap();
        let blocks = plain::schedule(&instance);
        improved += u32::from(*blocks.makespan() > optimum);
        let doll = RussianDoll::of(&instance).unwrap();
        let mut work = Anytime::improving(blocks, 0.into(), async move |incumbent, mut budget| {
            doll.prove(&incumbent, &mut budget).await;
        });
        while !work.is_finished() {
            assert!(*work.solution().lower_bound() <= optimum, "{instance:?}");
            work.advance();
        }
        let solution = work.solution();
        assert_eq!(solution.schedule().check(), Ok(()), "{instance:?}");
        assert_eq!(
            [solution.makespan(), solution.lower_bound()],
            [&optimum; 2],
            "{instance:?}"
        );
    }
    assert!(improved > 20, "{improved}");
}

#[test]
fn wide_gaps_get_the_best_schedules_known() {
    let of = |a, gap, b, count| makespan(&Shape { a, gap, b }.instance(count));
    assert_eq!(of(5, 100, 3, 48), 480.into());
    assert_eq!(of(3, 100, 5, 48), 480.into());
    assert_eq!(of(4, 72, 2, 50), 372.into());
}

#[test]
fn any_size_is_compact_and_within_two_spans_of_the_long_run() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut up_to = |digits: u32| {
        let digits = rng.u32(0..=digits);
        rng.u64(1..=10u64.pow(digits))
    };
    for _ in 0..300 {
        let [a, gap, b] = [2, 6, 2].map(|digits| Time::from(up_to(digits)) / up_to(2));
        let families: Vec<_> = (0..up_to(1))
            .map(|_| Family::new(&a, &gap, &b, up_to(15)).unwrap())
            .collect();
        let instance = Instance::new(families.clone()).unwrap();
        let schedule = schedule(&instance).unwrap();
        assert_eq!(schedule.check(), Ok(()), "{instance:?}");
        let runs: usize = schedule.sections().iter().map(|s| s.runs.len()).sum();
        assert!(runs < 3000, "{runs} runs for {instance:?}");
        assert!(general_bound(&instance).value <= *schedule.makespan());
        let long_run = long_run(&families[0]) * instance.task_count();
        assert!(schedule.makespan() - long_run < families[0].span() * 2);
    }
}

#[test]
fn only_tasks_of_one_type_are_taken() {
    let task = Family::new(2, 9, 1, 5).unwrap();
    let with = |count| Instance::new([Family::new(2, 8, 1, count).unwrap(), task.clone()]).unwrap();
    assert_eq!(schedule(&with(1)), None);
    assert_eq!(schedule(&with(0)).unwrap().check(), Ok(()));
    assert_eq!(schedule(&Shape { a: 1, gap: 1, b: 1 }.instance(0)), None);
}
